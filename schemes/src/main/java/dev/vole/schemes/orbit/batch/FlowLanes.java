package dev.vole.schemes.orbit.batch;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.kernel.BlockFunction;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.support.Work;
import dev.vole.schemes.orbit.Ending;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * A block of orbits under one rule, each with an adaptive step of its own, and those that wait for a lane.
 *
 * <p>All lanes attempt a step together. Only those whose step fails, ends their orbit or is observed are then touched one
 * by one. After each round of attempts every lane is inspected, and free ones are filled. An orbit thus meets its
 * inspections after the same attempts whatever its neighbours do, and its result is the same to the last bit.
 */
final class FlowLanes implements OrbitQueue.Batch {
    /** Enough lanes to hide the cost of entering a loop. */
    private static final int CAPACITY = 256;

    /** From this many orbits on, vectorised loops are the faster, even if they must be filled up with idle lanes. */
    private static final int FEW = 4;

    /** The attempts in a round: enough to hide the cost of inspection, and too few for an orbit to get far out of hand. */
    private static final int ROUND = 16;

    /** After a failure, the step is at least this share of what it was. */
    private static final double MOST_SHRINKING = 0.2;

    private static final BlockKernel NEXT_STEP = nextStep();

    private final FlowRule rule;
    private final long cost;

    private final Deque<RunningOrbit> waiting = new ArrayDeque<>();
    private final List<RunningOrbit> running = new ArrayList<>();
    private final RungeKuttaBlock block;
    private final StepControl control;
    private final LaneSegment segment;
    private final BlockFunction.Call chooseSteps;

    /** The step that a lane would take if it had no stop. */
    private final double[] wanted;

    /** The time at which a lane's step ends, the time that it must not pass, and the longest that it may be. */
    private final double[] end;

    private final double[] stop;
    private final double[] longest;

    /** A step that ends at this time or later needs attention. */
    private final double[] alarm;

    private final double[] stiffness;

    /** The attempts of a lane in this round that were no steps. */
    private final double[] failures;

    /** All the columns that hold something from one attempt to the next. */
    private final double[][] lasting;

    /** The lanes that have finished in the present attempt, in rising order. */
    private final List<Integer> finished = new ArrayList<>();

    /** A block that is charged a cost for each attempt of a lane. */
    FlowLanes(FlowRule rule, long cost) {
        double[][] columns = BlockKernel.columns(7, CAPACITY);
        this.rule = rule;
        this.cost = cost;

        this.block = new RungeKuttaBlock(rule, CAPACITY);
        this.control = new StepControl(rule, block, CAPACITY);
        this.segment = new LaneSegment(rule, block, new DenseOutput(block, CAPACITY));
        this.end = columns[0];
        this.stop = columns[1];
        this.longest = columns[2];
        this.alarm = columns[3];
        this.stiffness = columns[4];
        this.failures = columns[5];
        this.wanted = columns[6];
        this.chooseSteps = NEXT_STEP
                .newFunction(CAPACITY)
                .bind(List.of(block.time, control.proposal, longest, stop), List.of(end, block.length, wanted));
        this.lasting = Stream.of(block.state, control.floor, new double[][] {
                    block.time, control.proposal, control.tolerance, stop, longest, alarm, stiffness, failures
                })
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** The end of the next step, which lands exactly on the stop if it reaches that, its length, and the length wanted. */
    private static BlockKernel nextStep() {
        List<Expr> inputs = Graph.auxiliaries("input", 4);
        Expr time = inputs.get(0);
        Expr wanted = Expr.of(Operator.MIN, inputs.get(1), inputs.get(2));
        Expr end = Expr.of(Operator.MIN, time.plus(wanted), inputs.get(3));
        return BlockKernel.of(List.of(end, end.minus(time), wanted), inputs, List.of(), List.of());
    }

    void add(RunningOrbit orbit) {
        waiting.add(orbit);
    }

    @Override
    public int size() {
        return running.size() + waiting.size();
    }

    @Override
    public void advance() {
        while (running.size() < CAPACITY && !waiting.isEmpty()) {
            running.add(waiting.remove());
            load(running.size() - 1, 0);
        }
        for (int attempt = 1; attempt <= ROUND && !running.isEmpty(); attempt++) {
            attempt(attempt == ROUND);
            while (!finished.isEmpty()) {
                endLeg(finished.remove(finished.size() - 1), attempt);
            }
        }
        for (int lane = running.size() - 1; lane >= 0; lane--) {
            inspect(lane);
        }
    }

    /** An orbit whose next leg is for this block keeps its lane, so that short legs do not empty the block in each round. */
    private void endLeg(int lane, int attempts) {
        RunningOrbit orbit = read(lane, attempts);
        orbit.end(rule, Ending.Kind.COMPLETED);
        if (orbit.equals(waiting.peekLast())) {
            waiting.removeLast();
            load(lane, attempts);
        } else {
            free(lane);
        }
    }

    /** Sets a lane to the present leg of its orbit, after some attempts of a round. */
    private void load(int lane, int attempts) {
        RunningOrbit orbit = running.get(lane);
        block.rates.setParameters(lane, orbit.laneParameters);
        for (int i = 0; i < rule.dimension; i++) {
            block.state[i][lane] = orbit.coordinates[i];
        }
        block.time[lane] = orbit.time;
        control.proposal[lane] = orbit.step;
        control.tolerance[lane] = orbit.plan.accuracy().tolerance();
        longest[lane] = orbit.plan.longestStep();
        failures[lane] = attempts;
        setFloors(lane, orbit);
        setStop(lane, orbit, orbit.time);
    }

    private void setFloors(int lane, RunningOrbit orbit) {
        for (int i = 0; i < rule.dimension; i++) {
            control.floor[i][lane] =
                    rule.holdsLogarithm(i) ? 1 : rule.isRelative(i) ? StepControl.NOTHING : orbit.floor(i);
        }
    }

    /** A lane runs unseen to where its observer begins, and from there is seen at every step. */
    private void setStop(int lane, RunningOrbit orbit, double time) {
        double from = orbit.observer.from();
        stop[lane] = from > time && from < orbit.until ? from : orbit.until;
        alarm[lane] = from > time ? stop[lane] : Double.NEGATIVE_INFINITY;
    }

    private void attempt(boolean measureStiffness) {
        int lanes = running.size();
        Work.spend(cost * lanes);
        int width = lanes < FEW ? lanes : Math.max(lanes, BlockKernel.WIDE);
        chooseSteps.run(width);
        block.attempt(width);
        control.run(width);
        if (measureStiffness) {
            block.evaluateEnd(width);
            for (int lane = 0; lane < lanes; lane++) {
                stiffness[lane] = block.stiffness(lane);
            }
        }
        for (int lane = nextInNeed(0, lanes); lane < lanes; lane = nextInNeed(lane + 1, lanes)) {
            if (control.error[lane] <= 1) {
                attend(lane, width);
            } else {
                reject(lane);
            }
        }
        block.commit(lanes);
        System.arraycopy(end, 0, block.time, 0, lanes);
    }

    /** The first lane from some on whose step has failed or sets off its alarm, or else the number of lanes. */
    private int nextInNeed(int first, int lanes) {
        double[] error = control.error;
        int lane = first;
        while (lane < lanes && error[lane] <= 1 && end[lane] < alarm[lane]) {
            lane++;
        }
        return lane;
    }

    private void reject(int lane) {
        double least = MOST_SHRINKING * block.length[lane];
        control.proposal[lane] = control.proposal[lane] > least ? control.proposal[lane] : least;
        end[lane] = block.time[lane];
        failures[lane]++;
        block.undo(lane);
    }

    private void attend(int lane, int width) {
        RunningOrbit orbit = running.get(lane);
        boolean observed = alarm[lane] == Double.NEGATIVE_INFINITY;
        boolean goOn = true;
        if (observed && end[lane] > block.time[lane]) {
            segment.select(lane, width, end[lane]);
            goOn = orbit.observer.see(segment);
        }
        if (end[lane] == stop[lane]) {
            // The step was cut short to land here, and says little about the next.
            control.proposal[lane] = Math.max(control.proposal[lane], wanted[lane]);
        }
        if (goOn && end[lane] < orbit.until) {
            setStop(lane, orbit, end[lane]);
        } else {
            finished.add(lane);
        }
    }

    private void inspect(int lane) {
        RunningOrbit orbit = read(lane, ROUND);
        RunningOrbit.Course course = orbit.inspect(rule, stiffness[lane]);
        if (course != RunningOrbit.Course.STAY) {
            free(lane);
        }
        switch (course) {
            case STAY -> setFloors(lane, orbit);
            case LOGARITHMS -> orbit.enqueue();
            case ALONE -> orbit.finishAlone(rule);
            case STALL -> orbit.end(rule, Ending.Kind.STALLED);
        }
    }

    /** The orbit in a lane, brought up to date after some attempts. */
    private RunningOrbit read(int lane, int attempts) {
        RunningOrbit orbit = running.get(lane);
        for (int i = 0; i < rule.dimension; i++) {
            orbit.coordinates[i] = block.state[i][lane];
        }
        orbit.time = block.time[lane];
        orbit.step = control.proposal[lane];
        orbit.steps += attempts - (int) failures[lane];
        failures[lane] = 0;
        return orbit;
    }

    /** Frees a lane by moving the last one into its place. */
    private void free(int lane) {
        int last = running.size() - 1;
        for (double[] column : lasting) {
            column[lane] = column[last];
        }
        block.rates.copyParameters(last, lane);
        running.set(lane, running.get(last));
        running.remove(last);
    }
}
