package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.model.support.Doubles;
import java.util.BitSet;

/** Curves drawn into a square grid of cells over their rectangle, so that no path from cell to cell can cross one. */
public final class Walls {
    private Walls() {}

    /** {@return for each cell, by rows from the lowest, whether a curve runs through it} */
    public static BitSet of(Curves curves, int cells) {
        Rectangle rectangle = new Rectangle(curves.across(), curves.up());
        BitSet walls = new BitSet(cells * cells);
        for (BifurcationCurve curve : curves.curves()) {
            for (int k = 1; k < curve.points().size(); k++) {
                double[] from =
                        Doubles.times(cells, rectangle.place(curve.points().get(k - 1)));
                double[] chord = Doubles.plus(
                        Doubles.times(cells, rectangle.place(curve.points().get(k))), -1, from);
                int pieces = 1 + (int) (2 * Doubles.norm(chord));
                for (int piece = 0; piece <= pieces; piece++) {
                    double[] point = Doubles.plus(from, (double) piece / pieces, chord);
                    walls.set(cell(point[1], cells) * cells + cell(point[0], cells));
                }
            }
        }
        return walls;
    }

    private static int cell(double place, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) place));
    }
}
