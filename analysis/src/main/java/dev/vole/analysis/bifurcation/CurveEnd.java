package dev.vole.analysis.bifurcation;

import java.util.Optional;

/**
 * Why a bifurcation curve ends.
 *
 * @param reason the reason
 * @param point the point of codimension two in which it ends, if it does
 */
public record CurveEnd(Reason reason, Optional<CodimensionTwo> point) {
    /**
     * {@return an end that is no point of codimension two}
     *
     * @param reason its reason
     */
    public static CurveEnd of(Reason reason) {
        return new CurveEnd(reason, Optional.empty());
    }

    /** The reasons. */
    public enum Reason {
        /** It leaves the rectangle. */
        RANGE,
        /** It returns to its other end. */
        CLOSED,
        /** It meets a point of codimension two. */
        POINT,
        /** The equilibrium or cycle reaches an edge of the domain. */
        DOMAIN,
        /** The equilibrium or cycle grows beyond all that is searched. */
        UNBOUNDED,
        /** The cycle shrinks to an equilibrium. */
        EQUILIBRIUM,
        /** The cycle merges with one of a shorter period. */
        SHORTER_CYCLE,
        /** It is an edge of an Arnold tongue, and meets the other one on the Neimark-Sacker curve. */
        TONGUE_TIP,
        /** The critical pair of eigenvalues or multipliers becomes real. */
        REAL_PAIR,
        /** The cycle's period grows without bound. */
        UNBOUNDED_PERIOD,
        /** The saddle of a homoclinic orbit meets a node, on a fold curve. */
        SADDLE_NODE,
        /** No step succeeds: the equations are singular or not smooth there, or a cycle is too unstable. */
        STALLED,
        /** It has used up its steps. */
        LIMIT,
        /** The critical wave grows infinitely long, where the curve meets one of uniform modes. */
        LONG_WAVES,
        /** The critical wave grows infinitely short. */
        SHORT_WAVES
    }
}
