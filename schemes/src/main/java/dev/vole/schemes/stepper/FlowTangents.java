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
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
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

    private static final Integrator PLAIN = new Integrator(1e-8, 20_000_000);

    /** The tangents may take this many times the steps of the plain orbit, and a few more; then they have stalled. */
    private static final int PATIENCE = 30;

    private static final int SPARE_STEPS = 100_000;

    private final Flow flow;
    private final int count;
    private final TangentGrowth.Plan plan;
    private final boolean[] dipping;
    private int plainSteps;

    FlowTangents(Flow flow, TangentGrowth.Plan plan) {
        this.flow = flow;
        this.count = plan.vectors();
        this.plan = plan;
        this.dipping = new boolean[flow.dimension()];
    }

    TangentGrowth.Measured measure(IntConsumer partsDone) {
        double end = plan.discard() + plan.length();
        Ending plain = survey(end);
        if (!plain.isCompleted()) {
            return lost(plain);
        }
        Flow extended = extended();
        List<double[]> marks = new ArrayList<>();
        IntToDoubleFunction time =
                part -> part == plan.parts() ? end : plan.discard() + plan.length() * part / plan.parts();
        Ending ending = new Integrator(PLAIN.tolerance(), PATIENCE * plainSteps + SPARE_STEPS)
                .follow(extended, end, segment -> {
                    while (marks.size() <= plan.parts() && time.applyAsDouble(marks.size()) <= segment.to()) {
                        partsDone.accept(marks.size());
                        marks.add(segment.stateAt(time.applyAsDouble(marks.size())));
                    }
                    return true;
                });
        if (!ending.isCompleted()) {
            return lost(ending);
        }
        double[][] logarithms = IntStream.range(extended.dimension() - count, extended.dimension())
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
    private Ending survey(double end) {
        double[] least = flow.start().toArray();
        double[] greatest = least.clone();
        boolean[] fell = new boolean[least.length];
        return PLAIN.follow(flow, end, segment -> {
            double[] state = segment.stateAt(segment.to());
            for (int i = 0; i < state.length; i++) {
                // Only a recovery in the later half shows that the population persists.
                least[i] = segment.to() < end / 2 ? state[i] : Math.min(least[i], state[i]);
                greatest[i] = Math.max(greatest[i], state[i]);
                fell[i] |= state[i] < greatest[i] / 2;
                dipping[i] |= fell[i] && least[i] > 0 && state[i] > DEEP_DIP * least[i];
            }
            plainSteps++;
            return true;
        });
    }

    private Flow extended() {
        int n = flow.dimension();
        TangentFrame frame = TangentFrame.symbolic(n, count);
        List<List<Expr>> units = frame.orthonormal(0).frame().vectors();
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
        List<Expr> added = Graph.concat(frame.entries(), Graph.auxiliaries("growth", count));
        double[] starts = Doubles.concat(TangentFrame.generic(n, count), Doubles.of(count, k -> 1));
        List<Variable> variables = new ArrayList<>(flow.variables());
        IntStream.range(0, added.size())
                .forEach(k -> variables.add(Variable.of(added.get(k).name()).startingAt(Expr.constant(starts[k]))));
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
