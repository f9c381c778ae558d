package dev.vole.analysis.bifurcation;

import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import java.util.List;

/**
 * A bifurcation on a threshold across which the rates of a flow jump. It is found numerically.
 *
 * @param type what happens
 * @param value the value of the parameter
 * @param state where it happens
 * @param threshold what vanishes on the threshold
 * @param arms the branches that end there; none where branches only turn, cross or change stability
 */
public record ThresholdBifurcation(Type type, double value, State state, Expr threshold, List<Arm> arms) {
    /** The boundary equilibrium bifurcations (di Bernardo et al. 2008), and those of the motion along a threshold. */
    public enum Type {
        /** A rest state meets the threshold, and goes on as one of another kind. */
        PERSISTENCE,
        /** Two rest states meet at the threshold and vanish. */
        NONSMOOTH_FOLD,
        /** A rest state meets the threshold, and not exactly one other branch was found to end there. */
        BORDER_COLLISION,
        /** Two pseudo-equilibria meet and vanish. */
        PSEUDO_SADDLE_NODE,
        /** Two branches of pseudo-equilibria cross. */
        PSEUDO_BRANCH_POINT,
        /** A pair of eigenvalues of the motion along the threshold crosses the imaginary axis. */
        SLIDING_HOPF,
        /** A pseudo-equilibrium leaves the domain, or runs off to infinity. */
        PSEUDO_EXIT
    }

    /**
     * A branch close to its end.
     *
     * @param pseudo whether it is one of pseudo-equilibria
     * @param side the values of the parameter for which it exists
     * @param stability its class there
     */
    public record Arm(boolean pseudo, Side side, Stability stability) {}
}
