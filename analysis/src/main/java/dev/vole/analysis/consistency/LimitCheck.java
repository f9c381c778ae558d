package dev.vole.analysis.consistency;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Does the scheme tend to this flow as its step goes to 0? */
final class LimitCheck {
    /** Where the limit has no formula, the rates are taken at this share of the fastest time scale. */
    private static final double TINY_STEP = 1e-9;

    /** Rates differ if they are this far apart, relative to the flow's over the window: by formula, and at a tiny step. */
    private static final double EXACT = 1e-11;

    private static final double APPROXIMATE = 1e-5;

    /**
     * The verdict, and if the scheme tends to another flow the equations in which that differs.
     */
    record Outcome(Check check, List<Discrepancy> discrepancies) {}

    private LimitCheck() {}

    static Outcome of(Reference reference, DiscreteMap map) {
        Flow flow = reference.flow;
        int n = flow.dimension();
        List<Expr> limit = map.limitRates();
        Field exact = new Field(flow, flow.rates());
        List<double[]> states = reference.starts.stream()
                .filter(state -> Doubles.isFinite(exact.at(state)))
                .toList();
        double[] sizes = Doubles.of(
                n,
                i -> states.stream()
                                .mapToDouble(state -> Math.abs(exact.at(state)[i]))
                                .max()
                                .orElse(0)
                        + reference.window.side(i).width() / reference.horizon.time());
        Field nearly = new Field(
                map.withParameter(DiscreteMap.STEP.name(), TINY_STEP * fastestTime(reference, states)), map.rates());
        Field formula = new Field(flow, limit);
        boolean trusted = firstGap(states, formula, nearly, sizes, APPROXIMATE).isEmpty();
        Field tendsTo = trusted ? formula : nearly;
        Optional<double[]> gap = firstGap(states, tendsTo, exact, sizes, trusted ? EXACT : APPROXIMATE);
        if (gap.isEmpty()) {
            boolean identical = trusted
                    && IntStream.range(0, n)
                            .allMatch(i -> Fractions.areEqual(
                                    limit.get(i), flow.rates().get(i)));
            return new Outcome(
                    identical
                            ? Check.proved(true, "As dt goes to 0 its equations become the flow's.")
                            : states.isEmpty()
                                    ? Check.unknown("The flow has no value at the states tried.")
                                    : Check.observed("As dt goes to 0 its rates tend to the flow's at " + states.size()
                                            + " states, for these parameter values."),
                    List.of());
        }
        double[] state = gap.get();
        List<Discrepancy> discrepancies = IntStream.range(0, trusted ? n : 0)
                .mapToObj(i -> new Discrepancy(
                        flow.variableNames().get(i),
                        shortest(limit.get(i), flow),
                        shortest(limit.get(i).minus(flow.rates().get(i)), flow)))
                .filter(found -> !found.difference().isZero())
                .toList();
        return new Outcome(
                Check.fails(
                        (trusted ? "It discretises another model. " : "") + "At " + flow.state(state)
                                + (trusted ? " its rates tend to " : " and a tiny step its rates are ")
                                + flow.state(tendsTo.at(state))
                                + ", but the flow's are " + flow.state(exact.at(state)) + ".",
                        new Witness(Witness.Kind.RATES, flow.state(state), 0)),
                discrepancies);
    }

    /** A stiff flow can be far faster at the states tried than at rest. */
    private static double fastestTime(Reference reference, List<double[]> states) {
        Field jacobian =
                new Field(reference.flow, Derivatives.jacobian(reference.flow.rates(), reference.flow.stateSymbols()));
        return states.stream()
                .mapToDouble(state -> 1 / Spectrum.of(jacobian.at(state), 0).fastestRate())
                .reduce(reference.fastestTime(), Math::min);
    }

    private static Expr shortest(Expr expr, Flow flow) {
        Expr reduced = Fractions.reducedIfSmall(expr);
        return reduced.equals(expr)
                ? expr
                : Simplifier.shortest(expr, new Simplifier(flow.valuesByName()).of(Fractions.factored(reduced)));
    }

    private static Optional<double[]> firstGap(
            List<double[]> states, Field first, Field second, double[] sizes, double tolerance) {
        return states.stream()
                .filter(state -> {
                    double[] gap = Doubles.plus(first.at(state), -1, second.at(state));
                    // A state on an edge, at which a scheme may have no value, decides nothing.
                    boolean onEdge = Arrays.stream(state).anyMatch(x -> x == 0) && !Doubles.isFinite(gap);
                    return !onEdge && !(Doubles.largest(Doubles.of(gap.length, i -> gap[i] / sizes[i])) <= tolerance);
                })
                .findFirst();
    }
}
