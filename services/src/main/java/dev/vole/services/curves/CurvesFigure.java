package dev.vole.services.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.StableRegions;
import dev.vole.model.State;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The picture of bifurcation curves: solid where an attractor changes, and dotted elsewhere. */
final class CurvesFigure {
    private static final int TINT = 0x40000000;

    private CurvesFigure() {}

    static Figure alone(CurvesResult result) {
        Curves curves = result.curves();
        Subject subject = result.subject();
        StableRegions regions = new StableRegions(subject.system(), curves, Execution.allCores());
        List<Layer.Key> keys =
                regions.sinks().stream().map(sinks -> key(subject, sinks)).toList();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Cells(
                curves.across().interval(),
                curves.up().interval(),
                (x, y) -> keys.get(regions.patch((int) (x * StableRegions.CELLS), (int) (y * StableRegions.CELLS)))
                        .argb())));
        keys.stream()
                .distinct()
                .filter(key -> key.argb() != 0)
                .sorted(Comparator.comparing(Layer.Key::label).reversed())
                .forEach(layers::add);
        layers.addAll(layers(curves));
        return Figure.of(
                subject.caption(curves.across(), curves.up()), Axis.of(curves.across()), Axis.of(curves.up()), layers);
    }

    private static Layer.Key key(Subject subject, List<State> sinks) {
        if (sinks.size() != 1) {
            return sinks.isEmpty() ? new Layer.Key("", 0) : new Layer.Key("several are stable", TINT | Ink.GREEN.rgb());
        }
        boolean absent = IntStream.range(0, subject.system().dimension())
                .anyMatch(i -> sinks.get(0).get(i) == 0
                        && subject.system().domain().get(i).lower() == 0);
        return absent
                ? new Layer.Key("stable with a species absent", TINT | Ink.FAINT.rgb())
                : new Layer.Key("stable " + subject.restName(), TINT | Ink.SKY.rgb());
    }

    static List<Layer> layers(Curves curves) {
        List<Layer> layers = new ArrayList<>();
        for (BifurcationCurve curve : curves.curves()) {
            List<BifurcationCurve.Point> points = curve.points();
            IntPredicate solid =
                    to -> points.get(to - 1).attracting() && points.get(to).attracting();
            for (int from = 0, to = 1; to < points.size(); to++) {
                if (to == points.size() - 1 || solid.test(to) != solid.test(to + 1)) {
                    layers.add(new Layer.Line(
                            Narration.name(curve.type()) + (solid.test(to) ? "" : ", unstable"),
                            Points.of(
                                    points.subList(from, to + 1),
                                    BifurcationCurve.Point::across,
                                    BifurcationCurve.Point::up),
                            ink(curve.type()),
                            solid.test(to) ? Layer.Pen.BOLD : Layer.Pen.DOTTED));
                    from = to;
                }
            }
        }
        layers.add(new Layer.Marks(
                "",
                Points.of(curves.points(), CodimensionTwo::across, CodimensionTwo::up),
                Ink.PLAIN,
                Layer.Mark.DIAMOND));
        curves.points().forEach(point -> layers.add(new Layer.Note(label(point.type()), point.across(), point.up())));
        return layers;
    }

    private static Ink ink(BifurcationType type) {
        return switch (type) {
            case FOLD, HOMOCLINIC, HETEROCLINIC -> Ink.BLUE;
            case TRANSCRITICAL, PITCHFORK -> Ink.PURPLE;
            case FLIP -> Ink.GREEN;
            case HOPF, NEIMARK_SACKER -> Ink.RED;
        };
    }

    private static String label(CodimensionTwo.Type type) {
        return switch (type) {
            case BOGDANOV_TAKENS -> "Bogdanov-Takens";
            case GENERALIZED_HOPF -> "generalised Hopf";
            case GENERALIZED_FLIP -> "generalised flip";
            case CHENCINER -> "Chenciner";
            default -> CurvesResult.name(type).replace("resonance-", "");
        };
    }
}
