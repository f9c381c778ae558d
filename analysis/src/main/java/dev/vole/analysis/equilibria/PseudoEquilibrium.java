package dev.vole.analysis.equilibria;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Optional;

/**
 * A state on a threshold at which the rates of the two sides cancel, so that a sliding orbit rests there (Filippov 1988).
 *
 * @param state the state
 * @param thresholds what vanishes on each threshold that it lies on
 * @param shares for each of those, the weight from 0 to 1 of the rates on its positive side
 * @param surfaceAttracts whether orbits from all sides reach the thresholds here; unknown where they are tangent to one
 * @param spectrum that of the motion along the thresholds, unless that has no derivative; without modes if no direction is left
 * @param stability its class in the whole space, where the direction across an attracting threshold counts as stable; for a
 *     fused focus in the plane, which has no spectrum, that of the return map to the threshold
 * @param proved whether interval arithmetic proved that it exists and is alone in its neighbourhood
 */
public record PseudoEquilibrium(
        State state,
        List<Expr> thresholds,
        List<Double> shares,
        Verdict surfaceAttracts,
        Optional<Spectrum> spectrum,
        Stability stability,
        boolean proved) {
    /** {@return whether all orbits that start near it tend to it} */
    public Verdict attracting() {
        return switch (stability) {
            case SINK -> Verdict.HOLDS;
            case SOURCE, SADDLE -> Verdict.FAILS;
            case NON_HYPERBOLIC, UNKNOWN -> surfaceAttracts == Verdict.FAILS ? Verdict.FAILS : Verdict.UNKNOWN;
        };
    }
}
