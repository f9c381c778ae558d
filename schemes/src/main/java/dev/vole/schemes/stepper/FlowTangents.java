package dev.vole.schemes.stepper;

import dev.vole.model.Flow;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.batch.Arrival;
import dev.vole.schemes.batch.FlowOrbits;
import dev.vole.schemes.batch.OrbitObserver;
import dev.vole.schemes.batch.OrbitQueue;
import dev.vole.schemes.batch.Pending;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The growth of a flow's tangent vectors, by the continuous QR method (Dieci, Russell and Van Vleck 1997).
 *
 * <p>An orthonormal frame Q turns with the flow, and each vector grows at the rate q'Jq. State, frame and growths make
 * one larger flow, so the integrator controls the error of them all.
 */
final class FlowTangents {
    /** A population that comes back from a dip this deep is perturbed relatively, or errors would swamp its tangent. */
    private static final double DEEP_DIP = 1e3;

    private static final double TOLERANCE = 1e-8;

    /** The plain orbit is followed first, only to see how deep it dips and how many steps it takes. */
    private static final Integrator PLAIN = new Integrator(1e-6, 2_000_000);

    /** The tangents may take this many times the steps of the plain orbit, and a few more; then they have stalled. */
    private static final int PATIENCE = 50;

    private static final int SPARE_STEPS = 100_000;

    /**
     * The entries of the frame and the growths are held with this much added. The integrator's relative tolerance then becomes
     * an absolute one, which suits a unit vector: it would otherwise take short steps wherever an entry passes through 0.
     */
    private static final double OFFSET = 10;

    private final OrbitQueue queue;
    private final Flow flow;
    private final int count;
    private final TangentGrowth.Plan plan;
    private final boolean[] dipping;

    FlowTangents(OrbitQueue queue, Flow flow, TangentGrowth.Plan plan) {
        this.queue = queue;
        this.flow = flow;
        this.count = plan.vectors();
        this.plan = plan;
        this.dipping = new boolean[flow.dimension()];
    }

    Pending<TangentGrowth.Measured> measure(IntConsumer partsDone) {
        double end = plan.discard() + plan.length();
        return survey(end).then(plain -> {
            if (!plain.ending().isCompleted()) {
                return Pending.of(lost(plain.ending()));
            }
            Marks marks = new Marks(plan, partsDone);
            int steps = (int) Math.min(Integer.MAX_VALUE, PATIENCE * plain.steps() + SPARE_STEPS);
            return FlowOrbits.follow(queue, extended(), new Integrator(TOLERANCE, steps), end, marks)
                    .map(arrival -> arrival.ending().isCompleted()
                            ? measured(marks.endingIn(arrival.state()), arrival.ending())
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

    private TangentGrowth.Measured measured(List<double[]> marks, Ending ending) {
        int width = marks.get(0).length;
        double[][] logarithms = IntStream.range(width - count, width)
                .mapToObj(i -> Doubles.of(plan.parts(), k -> marks.get(k + 1)[i] - marks.get(k)[i]))
                .toArray(double[][]::new);
        return new TangentGrowth.Measured(
                logarithms,
                plan.length(),
                Arrays.copyOf(marks.get(0), flow.dimension()),
                Arrays.copyOf(marks.get(plan.parts()), flow.dimension()),
                ending);
    }

    private TangentGrowth.Measured lost(Ending ending) {
        return new TangentGrowth.Measured(new double[0][], plan.length(), new double[0], new double[0], ending);
    }

    /** Follows the plain orbit, and notes which variables rise from a deep dip. Their exponents are the same in logarithms. */
    private Pending<Arrival> survey(double end) {
        double[] least = flow.start().toArray();
        double[] greatest = least.clone();
        boolean[] fell = new boolean[least.length];
        return FlowOrbits.follow(queue, flow, PLAIN, end, OrbitObserver.after(0, segment -> {
            double[] state = segment.stateAt(segment.to());
            for (int i = 0; i < state.length; i++) {
                // Only a recovery in the later half shows that the population persists.
                least[i] = segment.to() < end / 2 ? state[i] : Math.min(least[i], state[i]);
                greatest[i] = Math.max(greatest[i], state[i]);
                fell[i] |= state[i] < greatest[i] / 2;
                dipping[i] |= fell[i] && least[i] > 0 && state[i] > DEEP_DIP * least[i];
            }
            return true;
        }));
    }

    private record Extended(Flow flow) {}

    /** The larger flow at this orbit's start and parameters. Its equations are derived once for all orbits that dip alike. */
    private Flow extended() {
        Flow extended = queue.prepared(
                        Extended.class,
                        List.of(queue.family(flow), count, Arrays.toString(dipping)),
                        () -> new Extended(derive()))
                .flow();
        for (String name : queue.varied()) {
            extended = extended.withParameter(name, flow.parameter(name).value());
        }
        double[] added = Doubles.concat(TangentFrame.generic(flow.dimension(), count), new double[count]);
        return extended.withStart(extended.state(
                Doubles.concat(flow.start().toArray(), Doubles.of(added.length, k -> OFFSET + added[k]))));
    }

    private Flow derive() {
        int n = flow.dimension();
        TangentFrame frame = TangentFrame.symbolic(n, count);
        List<List<Expr>> units =
                frame.less(Expr.constant(OFFSET)).orthonormal(0).frame().vectors();
        List<Expr> jacobian = jacobian();
        List<List<Expr>> images =
                units.stream().map(unit -> Vectors.multiply(jacobian, unit)).toList();
        List<Expr> rates = new ArrayList<>(flow.rates());
        for (int j = 0; j < count; j++) {
            // q_j' = J q_j - (q_j'J q_j) q_j - the sum over i < j of (q_i'J q_j + q_j'J q_i) q_i.
            List<Expr> turn = images.get(j);
            for (int i = 0; i <= j; i++) {
                Expr share = Vectors.dot(units.get(i), images.get(j))
                        .plus(i < j ? Vectors.dot(units.get(j), images.get(i)) : Expr.ZERO);
                turn = Vectors.combine(turn, units.get(i), (entry, along) -> entry.minus(share.times(along)));
            }
            rates.addAll(n == 1 ? List.of(Expr.ZERO) : turn);
        }
        IntStream.range(0, count).forEach(j -> rates.add(Vectors.dot(units.get(j), images.get(j))));
        List<Variable> variables = new ArrayList<>(flow.variables());
        Graph.concat(frame.entries(), Graph.auxiliaries("growth", count))
                .forEach(added -> variables.add(Variable.of(added.name())));
        return Flow.of(variables, flow.parameters(), rates);
    }

    /** The Jacobian in coordinates that are logarithmic for the variables that dip. */
    private List<Expr> jacobian() {
        List<Expr> state = flow.stateSymbols();
        int n = state.size();
        List<Expr> rates = Singularities.of(flow.rates(), state).differentiable();
        List<Optional<Expr>> growth = IntStream.range(0, n)
                .mapToObj(i -> Factors.quotient(rates.get(i), state.get(i)).filter(rate -> dipping[i]))
                .toList();
        List<Expr> slopes = Derivatives.jacobian(
                IntStream.range(0, n)
                        .mapToObj(i -> growth.get(i).orElse(rates.get(i)))
                        .toList(),
                state);
        return IntStream.range(0, n * n)
                .mapToObj(k -> growth.get(k % n).isPresent() ? slopes.get(k).times(state.get(k % n)) : slopes.get(k))
                .toList();
    }
}
