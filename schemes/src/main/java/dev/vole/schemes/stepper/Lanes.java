package dev.vole.schemes.stepper;

import dev.vole.model.kernel.Block;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import dev.vole.schemes.orbit.Ending;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/** A block of orbits, numbered as they are added. An orbit that diverges or becomes undefined frees its lane. */
public final class Lanes {
    /** Enough lanes to hide the latency and the loops' overhead, and few enough to stay in the first-level cache. */
    public static final int BLOCK = 256;

    /** Lanes are inspected after this many steps, which makes the cost of that small. */
    private static final int BATCH = 256;

    private final LaneRule rule;
    private final Block block;
    private final int[] orbits;
    private final double[][] parameters;
    private final double[][] checkpoint;
    /** With time counted in steps. */
    private final Map<Integer, Ending> lost = new HashMap<>();

    private int added;
    private long steps;

    /** Makes room for some orbits. */
    public Lanes(LaneRule rule, int capacity) {
        this.rule = rule;
        this.block = rule.blocks.newBlock(capacity, rule.shared);
        this.orbits = new int[capacity];
        this.parameters = new double[capacity][];
        this.checkpoint = new double[rule.carried][capacity];
    }

    /** Starts the next orbit, before any step is taken. */
    public void add(double[] state, double... laneParameters) {
        orbits[block.size()] = added;
        parameters[added++] = laneParameters;
        block.add(Arrays.copyOf(state, rule.width), laneParameters);
    }

    /** {@return the number of orbits still running} */
    public int size() {
        return block.size();
    }

    /** {@return the number of the orbit in a lane} */
    public int orbit(int lane) {
        return orbits[lane];
    }

    /** {@return one variable of every lane, valid until the next step} */
    public double[] column(int variable) {
        return block.column(variable);
    }

    /** {@return the state of a lane} */
    public double[] state(int lane) {
        return Arrays.copyOf(carried(lane), rule.dimension);
    }

    /** {@return what a lane needs to go on in another block: its state, and its step count if the map is forced} */
    public double[] carried(int lane) {
        return Doubles.of(rule.carried, i -> block.column(i)[lane]);
    }

    /** Frees a lane, into which the last one moves. */
    public void retire(int lane) {
        block.remove(lane);
        orbits[lane] = orbits[size()];
    }

    /** {@return how an orbit has fared so far, given the time that one of its steps takes} */
    public Ending ending(int orbit, double step) {
        Ending counted = lost.getOrDefault(orbit, new Ending(Ending.Kind.COMPLETED, (double) steps));
        return new Ending(counted.kind(), counted.time() * step);
    }

    /** Steps every running orbit. */
    public void advance(long count) {
        for (long left = count; left > 0 && size() > 0; left -= BATCH) {
            int batch = (int) Math.min(left, BATCH);
            guarded(batch, () -> block.step(batch));
        }
    }

    /** Takes a few steps, and tells an observer the count after each. No lane moves until the last. */
    public void watch(int count, IntConsumer observer) {
        guarded(count, () -> {
            for (int step = 1; step <= count; step++) {
                block.step(1);
                observer.accept(step);
            }
        });
    }

    private void guarded(int batch, Runnable stepping) {
        Cancellation.check();
        Work.spend(size() * (batch * rule.blocks.cost() / BlockKernel.VECTOR));
        for (int i = 0; i < rule.carried; i++) {
            System.arraycopy(block.column(i), 0, checkpoint[i], 0, size());
        }
        stepping.run();
        if (rule.singular.hasRatios()) {
            extinguish(batch);
        }
        if (!isOrdinary()) {
            inspect(batch);
        }
        steps += batch;
    }

    /** Removes the populations of a ratio that have vanished. One that underflowed on the way is followed again step by step. */
    private void extinguish(int batch) {
        double[] state = new double[rule.dimension];
        for (int lane = 0; lane < size(); lane++) {
            boolean underflowed = false;
            for (int i = 0; i < state.length; i++) {
                state[i] = block.column(i)[lane];
                underflowed |= Double.isNaN(state[i]) || (state[i] == 0 && checkpoint[i][lane] != 0);
            }
            if (underflowed || rule.singular.extinguish(state)) {
                double[] mended = underflowed ? repeat(lane, batch).state() : state;
                for (int i = 0; i < state.length; i++) {
                    block.column(i)[lane] = mended[i];
                }
            }
        }
    }

    private boolean isOrdinary() {
        for (int i = 0; i < rule.dimension; i++) {
            double[] column = block.column(i);
            for (int lane = 0, lanes = size(); lane < lanes; lane++) {
                double size = Math.abs(column[lane]);
                if (!(size <= Ending.DIVERGENCE) || (size < Double.MIN_NORMAL && size != 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void inspect(int batch) {
        for (int lane = size() - 1; lane >= 0; lane--) {
            boolean finite = true;
            for (int i = 0; i < rule.dimension; i++) {
                double[] column = block.column(i);
                double size = Math.abs(column[lane]);
                finite &= size <= Ending.DIVERGENCE;
                // A dying population would stay subnormal for ever, and slow its whole block.
                if (size < Double.MIN_NORMAL) {
                    column[lane] = 0;
                }
            }
            if (!finite) {
                Ending ending = repeat(lane, batch).ending();
                lost.put(
                        orbits[lane],
                        ending.isCompleted() ? new Ending(Ending.Kind.DIVERGED, ending.time() - 1) : ending);
                retire(lane);
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Repeated(double[] state, Ending ending) {}

    /** Repeats a batch one step at a time for one lane, to learn how and when it is lost, if it is. */
    private Repeated repeat(int lane, int batch) {
        Block single = rule.blocks.newBlock(1, rule.shared);
        single.add(Doubles.of(rule.width, i -> i < rule.carried ? checkpoint[i][lane] : 0), parameters[orbits[lane]]);
        double[] state = Doubles.of(rule.dimension, i -> single.column(i)[0]);
        for (int step = 0; step < batch; step++) {
            double[] previous = state;
            single.step(1);
            state = Doubles.of(rule.dimension, i -> single.column(i)[0]);
            Ending.Kind kind = Ending.Kind.after(previous, state);
            if (kind != Ending.Kind.COMPLETED) {
                return new Repeated(state, new Ending(kind, (double) steps + step));
            }
            if (rule.singular.extinguish(state)) {
                for (int i = 0; i < state.length; i++) {
                    single.column(i)[0] = state[i];
                }
            }
        }
        return new Repeated(state, new Ending(Ending.Kind.COMPLETED, (double) steps + batch));
    }
}
