package dev.vole.analysis.bifurcation.curves;

import static dev.vole.analysis.bifurcation.BifurcationType.FLIP;
import static dev.vole.analysis.bifurcation.BifurcationType.FOLD;
import static dev.vole.analysis.bifurcation.BifurcationType.HOPF;
import static dev.vole.analysis.bifurcation.BifurcationType.NEIMARK_SACKER;
import static dev.vole.analysis.bifurcation.BifurcationType.PITCHFORK;
import static dev.vole.analysis.bifurcation.BifurcationType.TRANSCRITICAL;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.normalform.CriticalEigenvalue;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two modes that are critical at once.
 *
 * @param modes the two, in the order of their types, and the faster one first
 */
record ModeInteraction(List<CriticalEigenvalue> modes) {
    /** Rounding splits a double eigenvalue by up to this share of the Jacobian's size. */
    private static final double SPLIT = 1e-6;

    private static final Map<List<BifurcationType>, CodimensionTwo.Type> NAMES = Map.ofEntries(
            Map.entry(List.of(FOLD, TRANSCRITICAL), CodimensionTwo.Type.FOLD_TRANSCRITICAL),
            Map.entry(List.of(FOLD, PITCHFORK), CodimensionTwo.Type.FOLD_PITCHFORK),
            Map.entry(List.of(FOLD, FLIP), CodimensionTwo.Type.FOLD_FLIP),
            Map.entry(List.of(FOLD, NEIMARK_SACKER), CodimensionTwo.Type.FOLD_NEIMARK_SACKER),
            Map.entry(List.of(FOLD, HOPF), CodimensionTwo.Type.ZERO_HOPF),
            Map.entry(List.of(TRANSCRITICAL, TRANSCRITICAL), CodimensionTwo.Type.DOUBLE_TRANSCRITICAL),
            Map.entry(List.of(TRANSCRITICAL, FLIP), CodimensionTwo.Type.TRANSCRITICAL_FLIP),
            Map.entry(List.of(TRANSCRITICAL, NEIMARK_SACKER), CodimensionTwo.Type.TRANSCRITICAL_NEIMARK_SACKER),
            Map.entry(List.of(TRANSCRITICAL, HOPF), CodimensionTwo.Type.TRANSCRITICAL_HOPF),
            Map.entry(List.of(PITCHFORK, HOPF), CodimensionTwo.Type.PITCHFORK_HOPF),
            Map.entry(List.of(FLIP, NEIMARK_SACKER), CodimensionTwo.Type.FLIP_NEIMARK_SACKER),
            Map.entry(List.of(NEIMARK_SACKER, NEIMARK_SACKER), CodimensionTwo.Type.DOUBLE_NEIMARK_SACKER),
            Map.entry(List.of(HOPF, HOPF), CodimensionTwo.Type.DOUBLE_HOPF));

    /**
     * The interaction of a curve's own mode with another. A double eigenvalue of one block is none.
     *
     * @param crossing whether another curve of the same equations crosses here, so that a zero mode is no fold
     */
    static Optional<ModeInteraction> of(
            CurvePoint point, CurveKind kind, CurvePoint.BlockMode other, boolean crossing) {
        CriticalEigenvalue own = point.critical();
        CriticalEigenvalue second = point.critical(type(point, kind, other, crossing), other.rate(), other.block());
        boolean paired = !second.oscillates()
                || point.others().stream()
                        .anyMatch(mode -> mode.rate().equals(other.rate().conjugate()));
        return !paired
                        || (own.block().equals(second.block())
                                && own.rate().subtract(second.rate()).abs() < SPLIT * point.size())
                ? Optional.empty()
                : Optional.of(new ModeInteraction(Stream.of(own, second)
                        .sorted(Comparator.comparing(CriticalEigenvalue::type)
                                .thenComparingDouble(mode -> -mode.rate().getImaginary())
                                .thenComparingInt(mode -> mode.block().get(0)))
                        .toList()));
    }

    private static BifurcationType type(
            CurvePoint point, CurveKind kind, CurvePoint.BlockMode other, boolean crossing) {
        if (Math.abs(other.rate().getImaginary()) > SPLIT * point.size()) {
            return point.step == 0 ? HOPF : NEIMARK_SACKER;
        }
        if (point.step * other.rate().getReal() < -1) {
            return FLIP;
        }
        if (!kind.isAbsent(other.block()) && !crossing) {
            return FOLD;
        }
        List<CriticalEigenvalue> both =
                List.of(point.critical(TRANSCRITICAL, other.rate(), other.block()), point.critical());
        return point.forms(both).isSymmetric() ? PITCHFORK : TRANSCRITICAL;
    }

    CodimensionTwo.Type type() {
        return NAMES.getOrDefault(
                modes.stream().map(CriticalEigenvalue::type).toList(), CodimensionTwo.Type.MODE_INTERACTION);
    }
}
