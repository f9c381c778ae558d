package dev.vole.services.equilibria;

import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;

/** Eigenvalues in the complex plane, with the boundary of stability. */
final class SpectrumFigure {
    private static final int SHOWN = 12;

    /** A larger multiplier would shrink the unit circle to a dot. It is marked at this distance, with its modulus. */
    private static final double FARTHEST = 4;

    private SpectrumFigure() {}

    static Figure of(Subject subject, List<Equilibrium> points) {
        List<Layer> layers = new ArrayList<>();
        Interval across = subject.isMap() ? new Interval(-1, 1) : Interval.point(0);
        double height = subject.isMap() ? 1 : 0;
        if (subject.isMap()) {
            layers.add(new Layer.Isometric());
            layers.add(new Layer.Line(
                    "unit circle",
                    new Points(
                            Doubles.of(181, k -> Math.cos(k * Math.PI / 90)),
                            Doubles.of(181, k -> Math.sin(k * Math.PI / 90))),
                    Ink.FAINT,
                    Layer.Pen.SOLID));
        } else {
            layers.add(new Layer.Guide("", 0));
        }
        List<Layer.Mark> marks =
                List.of(Layer.Mark.SQUARE, Layer.Mark.CROSS, Layer.Mark.DISC, Layer.Mark.RING, Layer.Mark.DIAMOND);
        for (int i = 0; i < Math.min(points.size(), SHOWN); i++) {
            List<Eigenvalue> values = new ArrayList<>();
            for (Eigenvalue value : points.get(i).spectrum().eigenvalues()) {
                double modulus = Math.hypot(value.re(), value.im());
                double shrinking = subject.isMap() ? Math.min(1, FARTHEST / modulus) : 1;
                values.add(new Eigenvalue(shrinking * value.re(), shrinking * value.im()));
                if (shrinking < 1) {
                    layers.add(new Layer.Note(
                            EquilibriaResult.name(i) + " is off scale, at " + Numbers.rounded(modulus, 3),
                            shrinking * value.re(),
                            shrinking * value.im()));
                }
            }
            String label =
                    EquilibriaResult.name(i) + ": " + Words.of(points.get(i).stability());
            layers.add(new Layer.Marks(
                    label,
                    Points.of(values, Eigenvalue::re, Eigenvalue::im),
                    Ink.series(i),
                    marks.get(i % marks.size())));
            for (Eigenvalue value : values) {
                across = across.hull(Interval.point(value.re()));
                height = Math.max(height, value.im());
            }
        }
        double half = 1.1 * Math.max(height, across.width() / 4);
        half = half > 0 ? half : 1;
        return Figure.of(
                subject.caption(),
                Axis.of("real part").over(across.widen(Math.max(0.05 * across.width(), half / 5))),
                Axis.of("imaginary part").over(new Interval(-half, half)),
                layers);
    }
}
