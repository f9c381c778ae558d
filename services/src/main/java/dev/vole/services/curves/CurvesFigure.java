package dev.vole.services.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.PatternRegions;
import dev.vole.analysis.bifurcation.StableRegions;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.State;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The picture of bifurcation curves: solid where an attractor changes, and dotted elsewhere. */
final class CurvesFigure {
    private static final int TINT = 0x40000000;
    private static final String ABSENT = "stable with a species absent";

    private CurvesFigure() {}

    static Figure alone(CurvesResult result) {
        Curves curves = result.curves();
        Subject subject = result.subject();
        List<Layer> layers =
                subject.whole().inSpace().map(model -> patterns(model, curves)).orElseGet(() -> sinks(subject, curves));
        layers.addAll(layers(result));
        return Figure.of(
                subject.caption(curves.across(), curves.up()), Axis.of(curves.across()), Axis.of(curves.up()), layers);
    }

    private static List<Layer> patterns(ReactionDiffusion model, Curves curves) {
        PatternRegions regions = new PatternRegions(model, curves, Execution.allCores());
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Cells(
                curves.across().interval(),
                curves.up().interval(),
                (x, y) -> key(regions.at((int) (x * StableRegions.CELLS), (int) (y * StableRegions.CELLS)))
                        .argb())));
        regions.kinds().stream().map(CurvesFigure::key).forEach(layers::add);
        return layers;
    }

    private static Layer.Key key(PatternRegions.Kind kind) {
        return switch (kind) {
            case STABLE -> new Layer.Key("stable", TINT | Ink.SKY.rgb());
            case TURING -> new Layer.Key("Turing patterns", TINT | Ink.GREEN.rgb());
            case WAVE -> new Layer.Key("waves", TINT | Ink.YELLOW.rgb());
            case TURING_AND_WAVE -> new Layer.Key("Turing and waves", TINT | Ink.BLUE.rgb());
            case HOPF -> new Layer.Key("Hopf oscillation", TINT | Ink.ORANGE.rgb());
            case TURING_AND_HOPF -> new Layer.Key("Turing and Hopf", TINT | Ink.PURPLE.rgb());
            case ABSENT -> new Layer.Key(ABSENT, TINT | Ink.FAINT.rgb());
            case NONE -> new Layer.Key("", 0);
            case ILL_POSED -> new Layer.Key("ill-posed", TINT | Ink.PLAIN.rgb());
        };
    }

    private static List<Layer> sinks(Subject subject, Curves curves) {
        StableRegions regions = new StableRegions(subject.skeleton(), curves, Execution.allCores());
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
        return layers;
    }

    private static Layer.Key key(Subject subject, List<State> sinks) {
        if (sinks.size() != 1) {
            return sinks.isEmpty() ? new Layer.Key("", 0) : new Layer.Key("several are stable", TINT | Ink.GREEN.rgb());
        }
        boolean absent = IntStream.range(0, subject.skeleton().dimension())
                .anyMatch(i -> sinks.get(0).get(i) == 0
                        && subject.skeleton().domain().get(i).lower() == 0);
        return absent
                ? new Layer.Key(ABSENT, TINT | Ink.FAINT.rgb())
                : new Layer.Key("stable " + subject.restName(), TINT | Ink.SKY.rgb());
    }

    static List<Layer> layers(CurvesResult result) {
        Curves curves = result.curves();
        Map<Boolean, List<CodimensionTwo>> points =
                curves.points().stream().collect(Collectors.partitioningBy(point -> point.period() > 1));
        List<Layer> layers = new ArrayList<>();
        curves.curves()
                .forEach(curve -> layers.addAll(lines(curve, result.subject().isMap())));
        points.forEach((ofCycles, own) -> layers.add(new Layer.Marks(
                "",
                Points.of(own, CodimensionTwo::across, CodimensionTwo::up),
                Ink.PLAIN,
                ofCycles ? Layer.Mark.DOT : Layer.Mark.DIAMOND)));
        curves.points().stream()
                .filter(point -> point.period() == 1)
                .forEach(point -> layers.add(new Layer.Note(
                        Unfolding.name(point.type()).replace(" resonance", ""), point.across(), point.up())));
        layers.addAll(periods(curves));
        result.regions().map(Regions::layers).ifPresent(layers::addAll);
        return layers;
    }

    private static List<Layer> lines(BifurcationCurve curve, boolean map) {
        List<Layer> lines = new ArrayList<>();
        List<BifurcationCurve.Point> points = curve.points();
        IntPredicate solid =
                to -> points.get(to - 1).attracting() && points.get(to).attracting();
        for (int from = 0, to = 1; to < points.size(); to++) {
            if (to == points.size() - 1 || solid.test(to) != solid.test(to + 1)) {
                lines.add(new Layer.Line(
                        CurveNames.kind(curve, map) + (solid.test(to) ? "" : ", unstable"),
                        Points.of(
                                points.subList(from, to + 1),
                                BifurcationCurve.Point::across,
                                BifurcationCurve.Point::up),
                        ink(curve, map),
                        !solid.test(to) ? Layer.Pen.DOTTED : curve.cycle() ? Layer.Pen.SOLID : Layer.Pen.BOLD));
                from = to;
            }
        }
        return lines;
    }

    /** A map's cycles of each period are named at the tips of their tongues, or else once, in the middle of their first curve. */
    private static List<Layer> periods(Curves curves) {
        Set<Integer> named = new HashSet<>();
        List<Layer> notes = new ArrayList<>();
        for (BifurcationCurve curve : curves.curves()) {
            curve.period()
                    .ifPresent(period -> IntStream.range(0, 2)
                            .filter(end -> curve.ends().get(end).reason() == CurveEnd.Reason.TONGUE_TIP)
                            .mapToObj(curve::pointAtEnd)
                            .findFirst()
                            .or(() -> Optional.of(
                                            curve.points().get(curve.points().size() / 2))
                                    .filter(middle -> !named.contains(period)))
                            .ifPresent(point -> {
                                named.add(period);
                                notes.add(new Layer.Note("period " + period, point.across(), point.up()));
                            }));
        }
        return notes;
    }

    /** A flow has no flip of equilibria, and a map no homoclinic curve, so their cycles can have those colours. */
    private static Ink ink(BifurcationCurve curve, boolean map) {
        return switch (curve.type()) {
            case HOMOCLINIC -> Ink.PLAIN;
            case HETEROCLINIC -> Ink.GREY;
            case TURING -> Ink.GREEN;
            case WAVE -> Ink.ORANGE;
            case FOLD -> curve.cycle() ? Ink.SKY : Ink.BLUE;
            case TRANSCRITICAL, PITCHFORK -> curve.cycle() ? Ink.FAINT : Ink.PURPLE;
            case FLIP -> curve.cycle() && map ? Ink.PLAIN : Ink.GREEN;
            case HOPF, NEIMARK_SACKER -> curve.cycle() ? Ink.ORANGE : Ink.RED;
        };
    }
}
