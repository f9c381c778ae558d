package dev.vole.analysis.consistency;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.reduction.Conservation;
import dev.vole.model.DiscreteMap;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Does the map keep the linear totals that its flow conserves? */
final class TotalsCheck {
    /** A witness changes the total by at least this share of its terms, which shows in the digits printed. */
    private static final double VISIBLE = 1e-5;

    private static final int MAX_WITNESS_STEPS = 1000;

    /** Exact arithmetic on more nodes, as in the stages of a Runge-Kutta method, would take longer than the whole audit. */
    private static final int MAX_PROVED_NODES = 120;

    private TotalsCheck() {}

    /** Nothing if the flow conserves nothing. */
    static Optional<Check> of(Reference reference, DiscreteMap map) {
        List<Total> totals = reference.totals;
        if (totals.isEmpty()) {
            return Optional.empty();
        }
        Function<Total, List<Expr>> weights = total -> Derivatives.jacobian(List.of(total.sum()), map.stateSymbols());
        String names = totals.stream().map(total -> total.sum().toString()).collect(Collectors.joining(" and "));
        return Optional.of(totals.stream()
                .filter(total -> !Conservation.keeps(map, weights.apply(total)))
                .findFirst()
                .map(total -> drift(reference, map, total))
                .orElseGet(() -> totals.stream().allMatch(total -> isProved(map, weights.apply(total)))
                        ? Check.proved(true, "No step changes " + names + ".")
                        : Check.observed("No step that was tried changes " + names + " by more than rounding.")));
    }

    private static boolean isProved(DiscreteMap map, List<Expr> weights) {
        Expr change = Vectors.dot(weights, map.rates());
        return Graph.nodes(List.of(change)).size() <= MAX_PROVED_NODES && Fractions.areEqual(change, Expr.ZERO);
    }

    /** The first visible change on the orbit from some start, or failing that the largest. */
    private static Check drift(Reference reference, DiscreteMap map, Total total) {
        Field sum = new Field(map, List.of(total.sum()));
        Check largest = Check.unknown(
                "Its formula does not keep " + total.sum() + ", but no orbit was found on which that shows.");
        double most = 0;
        for (double[] start : reference.starts) {
            Orbit orbit = Orbit.iterate(map.withStart(map.state(start)), MAX_WITNESS_STEPS);
            double before = sum.at(start)[0];
            for (int step = 1; step < orbit.size(); step++) {
                double change = sum.at(orbit.state(step).toArray())[0] - before;
                if (Math.abs(change) > most) {
                    most = Math.abs(change);
                    largest = Check.fails(
                            "From " + orbit.state(0) + " the total " + total.sum() + " changes by "
                                    + Numbers.rounded(change, 3)
                                    + (step == 1 ? " in one step." : " in " + step + " steps."),
                            Witness.orbit(orbit.state(0), step));
                }
                if (most > VISIBLE * Math.max(Math.abs(before), Doubles.largest(start))) {
                    return largest;
                }
            }
        }
        return largest;
    }
}
