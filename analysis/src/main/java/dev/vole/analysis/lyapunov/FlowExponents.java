package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Progress;
import dev.vole.analysis.linear.Frame;
import dev.vole.model.Flow;
import dev.vole.model.Variable;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Factors;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private static final Integrator INTEGRATOR = new Integrator(1e-8, 20_000_000);

    private final Flow flow;
    private final int count;
    private final Averaging averaging;

    FlowExponents(Flow flow, int count, Averaging averaging) {
        this.flow = flow;
        this.count = count;
        this.averaging = averaging;
    }

    Exponents measure(Progress progress) {
        Flow extended = extended(dipping());
        double end = averaging.discard() + averaging.length();
        List<double[]> marks = new ArrayList<>();
        IntToDoubleFunction time =
                part -> part == Exponent.PARTS ? end : averaging.discard() + averaging.length() * part / Exponent.PARTS;
        Ending ending = INTEGRATOR.follow(extended, end, segment -> {
            while (marks.size() <= Exponent.PARTS && time.applyAsDouble(marks.size()) <= segment.to()) {
                progress.report(Exponents.STAGE, marks.size(), Exponent.PARTS);
                marks.add(segment.stateAt(time.applyAsDouble(marks.size())));
            }
            return true;
        });
        return new Exponents(
                IntStream.range(extended.dimension() - count, ending.isCompleted() ? extended.dimension() : 0)
                        .mapToObj(i -> Exponent.of(
                                Doubles.of(Exponent.PARTS, k -> marks.get(k + 1)[i] - marks.get(k)[i]),
                                averaging.length()))
                        .toList(),
                ending);
    }

    /** Which variables rise from a deep dip early in the orbit. Their exponents are the same in logarithms. */
    private boolean[] dipping() {
        int n = flow.dimension();
        double[] least = flow.start().toArray();
        boolean[] dips = new boolean[n];

        double span = averaging.discard() + averaging.length() / 4;
        Integrator.SURVEY.follow(flow, span, segment -> {
            double[] state = segment.stateAt(segment.to());
            for (int i = 0; i < n; i++) {
                // Only a recovery in the later half shows that the population persists.
                least[i] = segment.to() < span / 2 ? state[i] : Math.min(least[i], state[i]);
                dips[i] |= least[i] > 0 && state[i] > DEEP_DIP * least[i];
            }
            return true;
        });
        return dips;
    }

    private Flow extended(boolean[] dipping) {
        int n = flow.dimension();
        Frame frame = Frame.symbolic(n, count);
        List<List<Expr>> units = frame.orthonormal(0).frame().vectors();
        List<Expr> jacobian = jacobian(dipping);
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
    private List<Expr> jacobian(boolean[] dipping) {
        List<Expr> state = flow.stateSymbols();
        int n = state.size();
        List<Optional<Expr>> growth = IntStream.range(0, n)
                .mapToObj(
                        i -> Factors.quotient(flow.rates().get(i), state.get(i)).filter(rate -> dipping[i]))
                .toList();
        List<Expr> slopes = Derivatives.jacobian(
                IntStream.range(0, n)
                        .mapToObj(i -> growth.get(i).orElse(flow.rates().get(i)))
                        .toList(),
                state);
        return IntStream.range(0, n * n)
                .mapToObj(k -> growth.get(k % n).isPresent() ? slopes.get(k).times(state.get(k % n)) : slopes.get(k))
                .toList();
    }
}
