package dev.vole.analysis.filippov;

import dev.vole.analysis.dynamics.Jumps;
import dev.vole.model.Flow;
import dev.vole.model.Variable;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A flow within one region between its thresholds, or on some of them. On a threshold the rates are f- + s (f+ - f-), with
 * the share s of the upper side as a further unknown (Filippov 1988).
 *
 * @param rates the rates of the flow's variables, which have values beyond the piece too
 * @param surfaces what vanishes on each threshold that it lies on; none for a region
 * @param shares the symbol of the share on each of those
 * @param sides for each other threshold that bounds it, what vanishes there and is positive within the piece
 */
public record Piece(List<Expr> rates, List<Expr> surfaces, List<Expr> shares, List<Expr> sides) {
    /** {@return whether it lies on a threshold} */
    public boolean slides() {
        return !surfaces.isEmpty();
    }

    /** {@return what is at least 0 where the piece is part of the flow: the sides, then s and 1 - s for each share} */
    public List<Expr> margins() {
        return Graph.concat(
                sides,
                shares.stream().flatMap(s -> Stream.of(s, Expr.ONE.minus(s))).toList());
    }

    /** {@return the threshold at which a margin vanishes} */
    public Expr threshold(int margin, Flow flow) {
        return margin < sides.size()
                ? upright(sides.get(margin), flow.stateSymbols())
                : surfaces.get((margin - sides.size()) / 2);
    }

    /**
     * {@return a system with the piece's rest states} Its variables are the flow's and then the shares, which get a domain
     * and have the surfaces as their rates. So on a threshold its orbits and eigenvalues mean nothing.
     */
    public Flow system(Flow flow, Interval domain) {
        Stream<Variable> added = shares.stream()
                .map(share -> Variable.of(share.name())
                        .startingAt(Expr.constant(domain.midpoint()))
                        .atLeast(Expr.constant(domain.lower()))
                        .atMost(Expr.constant(domain.upper())));
        return flow.withRightSides(
                Stream.concat(flow.variables().stream(), added).toList(), Graph.concat(rates, surfaces));
    }

    /** {@return the rate at which the flow below its one surface approaches it, and the same for the flow above} */
    public List<Expr> approaches(Flow flow) {
        Expr speed = Derivatives.along(surfaces, Graph.pairs(flow.stateSymbols(), rates))
                .get(0);
        return List.of(
                speed.substitute(Map.of(shares.get(0), Expr.ZERO)),
                speed.substitute(Map.of(shares.get(0), Expr.ONE)).negate());
    }

    /** Whether it is one line in the plane, and the speed across it is proved to be the same on both sides. */
    boolean hasTwoFolds(Flow flow) {
        if (flow.dimension() != 2 || surfaces.size() != 1) {
            return false;
        }
        List<Expr> speeds = approaches(flow);
        return Jumps.agreeWhereZero(
                surfaces.get(0), speeds.subList(0, 1), List.of(speeds.get(1).negate()));
    }

    /** {@return a guard or its negative, whichever reads as "state minus level"} */
    public static Expr upright(Expr guard, List<Expr> state) {
        if (guard.is(Operator.NEGATE)) {
            return guard.operand(0);
        }
        return guard.is(Operator.SUBTRACT) && !guard.operand(0).dependsOn(state)
                ? guard.operand(1).minus(guard.operand(0))
                : guard;
    }

    Piece substitute(Expr mode, Expr value) {
        Map<Expr, Expr> replacement = Map.of(mode, value);
        return new Piece(
                Graph.substitute(rates, replacement),
                Graph.substitute(surfaces, replacement),
                shares,
                Graph.substitute(sides, replacement));
    }

    Piece boundedBy(Expr side) {
        return new Piece(rates, surfaces, shares, Graph.concat(sides, List.of(side)));
    }

    /** The piece on the surface between this one and that above. */
    Piece blend(Piece above, Expr surface, Expr share) {
        return new Piece(
                Vectors.combine(rates, above.rates, (low, high) -> low.plus(share.times(high.minus(low)))),
                Graph.concat(surfaces, List.of(surface)),
                Graph.concat(shares, List.of(share)),
                sides);
    }
}
