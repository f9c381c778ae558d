package dev.vole.schemes.stepper;

import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.FlowOrbits;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The growth of a flow's tangent vectors. The state and a {@link TurningFrame} make one larger flow, so the integrator
 * controls the error of them all.
 */
final class FlowTangents {
    /** A population that comes back from a dip this deep is perturbed relatively, or errors would swamp its tangent. */
    private static final double DEEP_DIP = 1e3;

    /** The plain orbit is followed first, only to see how deep it dips and how many steps it takes. */
    private static final Integrator PLAIN = new Integrator(1e-6, 2_000_000);

    /** The share of the time for which it is followed. */
    private static final double SURVEYED = 1.0 / 3;

    /** The tangents may take this many times the steps of the plain orbit, and a few more; then they have stalled. */
    private static final int PATIENCE = 150;

    private static final int SPARE_STEPS = 100_000;

    private final FlowOrbits orbits;
    private final Flow flow;
    private final boolean events;
    private final int count;
    private final TangentGrowth.Plan plan;
    private final boolean[] dipping;

    FlowTangents(OrbitQueue queue, HybridFlow whole, TangentGrowth.Plan plan) {
        this.orbits = FlowOrbits.of(queue, whole);
        this.flow = whole.skeleton();
        this.events = !whole.events().isEmpty();
        this.count = plan.vectors();
        this.plan = plan;
        this.dipping = new boolean[flow.dimension()];
    }

    Pending<TangentGrowth.Measured> measure(IntConsumer partsDone) {
        double end = plan.discard() + plan.length();
        return survey(SURVEYED * end).then(plain -> {
            if (!plain.ending().isCompleted()) {
                return Pending.of(lost(plain.ending()));
            }
            Marks marks = new Marks(plan, partsDone);
            int steps = (int) Math.min(Integer.MAX_VALUE, PATIENCE * plain.steps() + SPARE_STEPS);
            return orbits.carrying(
                            List.of(count, Arrays.toString(dipping)),
                            () -> new TurningFrame(flow.stateSymbols(), count, dipping, events))
                    .follow(
                            Doubles.concat(flow.start().toArray(), TurningFrame.start(flow.dimension(), count, events)),
                            flow.parameterValues(),
                            new Integrator(plan.tolerance(), steps),
                            end,
                            marks)
                    .map(arrival -> arrival.ending().isCompleted()
                            ? measured(marks.endingIn(arrival.state()), arrival)
                            : lost(arrival.ending()));
        });
    }

    /** Takes the state at the beginning of each part. */
    private static final class Marks implements OrbitObserver {
        private final TangentGrowth.Plan plan;
        private final IntConsumer partsDone;
        private final List<double[]> states = new ArrayList<>();

        Marks(TangentGrowth.Plan plan, IntConsumer partsDone) {
            this.plan = plan;
            this.partsDone = partsDone;
        }

        @Override
        public double from() {
            return states.size() < plan.parts()
                    ? plan.discard() + plan.length() * states.size() / plan.parts()
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean see(Segment segment) {
            while (from() <= segment.to()) {
                take(segment.stateAt(from()));
            }
            return true;
        }

        /** The states at the ends of all parts. */
        List<double[]> endingIn(double[] last) {
            while (states.size() <= plan.parts()) {
                take(last);
            }
            return states;
        }

        private void take(double[] state) {
            partsDone.accept(states.size());
            states.add(state);
        }
    }

    /** An orbit that slides has no finite exponent across its surfaces, nor in a direction that its events flatten. */
    private TangentGrowth.Measured measured(List<double[]> marks, Arrival arrival) {
        int width = marks.get(0).length;
        double[][] logarithms = IntStream.range(width - count, width)
                .limit(Math.max(0, flow.dimension() - arrival.surfaces()))
                .filter(i -> !events || Math.rint(marks.get(plan.parts())[i - count] - marks.get(0)[i - count]) == 0)
                .mapToObj(i -> Doubles.of(plan.parts(), k -> marks.get(k + 1)[i] - marks.get(k)[i]))
                .toArray(double[][]::new);
        return new TangentGrowth.Measured(
                logarithms,
                plan.length(),
                Arrays.copyOf(marks.get(0), flow.dimension()),
                Arrays.copyOf(marks.get(plan.parts()), flow.dimension()),
                arrival.ending());
    }

    private TangentGrowth.Measured lost(Ending ending) {
        return new TangentGrowth.Measured(new double[0][], plan.length(), new double[0], new double[0], ending);
    }

    /** Follows the plain orbit, and notes which variables rise from a deep dip. Their exponents are the same in logarithms. */
    private Pending<Arrival> survey(double end) {
        double[] least = flow.start().toArray();
        double[] greatest = least.clone();
        boolean[] fell = new boolean[least.length];
        boolean[] vanishes = new boolean[least.length];
        return orbits.follow(
                flow.start().toArray(), flow.parameterValues(), PLAIN, end, OrbitObserver.after(0, segment -> {
                    double[] state = segment.stateAt(segment.to());
                    for (int i = 0; i < state.length; i++) {
                        // Only a recovery in the later half shows that the population persists.
                        least[i] = segment.to() < end / 2 ? state[i] : Math.min(least[i], state[i]);
                        greatest[i] = Math.max(greatest[i], state[i]);
                        fell[i] |= state[i] < greatest[i] / 2;
                        dipping[i] |= fell[i] && least[i] > 0 && state[i] > DEEP_DIP * least[i];
                        vanishes[i] |= !(state[i] > 0);
                        dipping[i] &= !vanishes[i];
                    }
                    return true;
                }));
    }
}
