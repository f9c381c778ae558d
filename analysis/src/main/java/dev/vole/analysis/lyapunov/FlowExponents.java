package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Progress;
import dev.vole.analysis.linear.Frame;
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
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The exponents of a flow, by the continuous QR method (Dieci, Russell and Van Vleck 1997).
 *
 * <p>An orthonormal frame Q turns with the flow, and each vector grows at the rate q'Jq. State, frame and growths make
 * one larger flow, so the integrator controls the error of them all.
 */
final class FlowExponents {
    /** A population that comes back from a dip this deep is perturbed relatively, or errors would swamp its tangent. */
    private static final double DEEP_DIP = 1e3;

    private static final Integrator PLAIN = new Integrator(1e-8, 20_000_000);

    /** The tangents may take this many times the steps of the plain orbit, and a few more; then they have stalled. */
    private static final int PATIENCE = 30;

    private static final int SPARE_STEPS = 100_000;

    private final Flow flow;
    private final int count;
    private final Averaging averaging;
    private final boolean[] dipping;
    private int plainSteps;

    FlowExponents(Flow flow, int count, Averaging averaging) {
        this.flow = flow;
        this.count = count;
        this.averaging = averaging;
        this.dipping = new boolean[flow.dimension()];
    }

    Measurement measure(Progress progress) {
        double end = averaging.discard() + averaging.length();
        Ending plain = survey(end);
        if (!plain.isCompleted()) {
            return new Measurement(new Exponents(List.of(), plain), new double[0], new double[0]);
        }
        Flow extended = extended();
        List<double[]> marks = new ArrayList<>();
        IntToDoubleFunction time =
                part -> part == Exponent.PARTS ? end : averaging.discard() + averaging.length() * part / Exponent.PARTS;
        Ending ending = new Integrator(PLAIN.tolerance(), PATIENCE * plainSteps + SPARE_STEPS)
                .follow(extended, end, segment -> {
                    while (marks.size() <= Exponent.PARTS && time.applyAsDouble(marks.size()) <= segment.to()) {
                        progress.report(Exponents.STAGE, marks.size(), Exponent.PARTS);
                        marks.add(segment.stateAt(time.applyAsDouble(marks.size())));
                    }
                    return true;
                });
        Exponents found = new Exponents(
                IntStream.range(extended.dimension() - count, ending.isCompleted() ? extended.dimension() : 0)
                        .mapToObj(i -> Exponent.of(
                                Doubles.of(Exponent.PARTS, k -> marks.get(k + 1)[i] - marks.get(k)[i]),
                                averaging.length()))
                        .toList(),
                ending);
        IntFunction<double[]> state =
                mark -> ending.isCompleted() ? Arrays.copyOf(marks.get(mark), flow.dimension()) : new double[0];
        return new Measurement(found, state.apply(0), state.apply(Exponent.PARTS));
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
        Frame frame = Frame.symbolic(n, count);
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
        double[] starts = Doubles.concat(Frame.generic(n, count), Doubles.of(count, k -> 1));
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
