package dev.vole.services.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.services.bifurcation.Narration;

/** What curves and their ends are called. */
final class CurveNames {
    private CurveNames() {}

    /** Whether its type alone would be taken for one of equilibria. */
    static boolean isOfCycles(BifurcationCurve curve) {
        return curve.cycle() && !curve.type().isConnecting();
    }

    /** Without the period of a map's cycles. */
    static String kind(BifurcationCurve curve, boolean map) {
        if (!isOfCycles(curve)) {
            return Narration.name(curve.type());
        }
        return curve.type() == BifurcationType.NEIMARK_SACKER && !map
                ? "torus"
                : Narration.name(curve.type()) + " of cycles";
    }

    static String name(BifurcationCurve curve, boolean map) {
        return curve.period().isPresent()
                ? Narration.name(curve.type()) + ", period " + curve.period().getAsInt()
                : kind(curve, map);
    }

    static String end(CurveEnd end) {
        return switch (end.reason()) {
            case POINT -> Unfolding.name(end.point().orElseThrow().type());
            case RANGE -> "leaves the rectangle";
            case CLOSED -> "closes";
            case DOMAIN -> "the state leaves the domain";
            case UNBOUNDED -> "the state runs off to infinity";
            case EQUILIBRIUM -> "the cycle shrinks to a point";
            case SHORTER_CYCLE -> "meets a shorter cycle";
            case TONGUE_TIP -> "tip of its tongue";
            case REAL_PAIR -> "the critical pair becomes real";
            case UNBOUNDED_PERIOD -> "the period has no bound";
            case SADDLE_NODE -> "its saddle meets a node";
            case STALLED -> "could not be followed";
            case LIMIT -> "too long to follow";
            case LONG_WAVES -> "the wavenumber falls to 0";
            case SHORT_WAVES -> "the wavenumber has no bound";
        };
    }
}
