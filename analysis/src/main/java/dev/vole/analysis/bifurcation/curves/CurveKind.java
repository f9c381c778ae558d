package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.faces.Face;
import java.util.List;

/**
 * What a curve is a curve of: a kind of bifurcation among some variables, on a face.
 *
 * @param type the bifurcation
 * @param face the face
 * @param block the variables of the diagonal block of the Jacobian that holds the critical mode
 * @param otherBlocks the remaining blocks, without those of a species whose mode is neutral all over the face
 * @param neutral whether the critical block is itself such a one
 */
record CurveKind(
        BifurcationType type, Face face, List<Integer> block, List<List<Integer>> otherBlocks, boolean neutral) {
    boolean isCrossing() {
        return type.isCrossing();
    }

    boolean oscillates() {
        return type.oscillates();
    }

    /** Whether the variables of a block are all 0 on the face. */
    boolean isAbsent(List<Integer> variables) {
        return variables.stream().map(face.state()::get).noneMatch(face.free()::contains);
    }

    /** Whether a curve of the other kind can be this one. A transcritical point is a pitchfork where its quadratic term vanishes. */
    boolean isAlike(CurveKind other) {
        return face.equals(other.face)
                && block.equals(other.block)
                && (type == other.type || (isCrossing() && other.isCrossing()));
    }

    CurveKind as(BifurcationType other) {
        return new CurveKind(other, face, block, otherBlocks, neutral);
    }
}
