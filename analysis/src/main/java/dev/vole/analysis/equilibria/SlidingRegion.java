package dev.vole.analysis.equilibria;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.filippov.Pieces;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import java.util.List;

/**
 * Where orbits slide on a threshold, in formulas. They slide where both speeds are positive, are repelled where both are
 * negative, and otherwise cross.
 *
 * @param threshold what vanishes on it
 * @param fromBelow the speed at which the flow on its negative side approaches it
 * @param fromAbove the same for its positive side
 * @param sides what must be positive for these formulas to hold, where there are other thresholds
 */
public record SlidingRegion(Expr threshold, Expr fromBelow, Expr fromAbove, List<Expr> sides) {
    /**
     * {@return the regions of each threshold across which the rates jump}
     *
     * @param system a system; a map, and a flow that depends on time, have none
     */
    public static List<SlidingRegion> of(DynamicalSystem system) {
        return Dynamics.of(system).flow().stream()
                .flatMap(flow -> Pieces.of(flow).list().stream()
                        .filter(piece -> piece.surfaces().size() == 1)
                        .map(piece -> {
                            List<Expr> speeds = piece.approaches(flow).stream()
                                    .map(Fractions::reducedIfSmall)
                                    .toList();
                            return new SlidingRegion(
                                    piece.surfaces().get(0), speeds.get(0), speeds.get(1), piece.sides());
                        }))
                .toList();
    }
}
