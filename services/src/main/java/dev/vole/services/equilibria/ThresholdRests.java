package dev.vole.services.equilibria;

import dev.vole.analysis.equilibria.PseudoEquilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.equilibria.SlidingRegion;
import dev.vole.analysis.portrait.ThresholdSegment;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the thresholds and triggers of a model add to its list of equilibria, in words and as JSON.
 *
 * @param rests the rest states
 * @param regions where orbits slide, in formulas
 * @param window where the segments were sought
 * @param segments for two variables, the parts of each threshold
 */
public record ThresholdRests(
        RestStates rests, List<SlidingRegion> regions, Window window, List<ThresholdSegment> segments) {
    /** Longer formulas and lists are left to the JSON result. */
    private static final int LONGEST_FORMULA = 60;

    private static final int SHOWN = 12;

    static ThresholdRests of(DynamicalSystem skeleton, RestStates rests) {
        Window window = Window.enclosing(
                skeleton,
                Stream.concat(rests.states().stream(), ThresholdSegment.tangencies(skeleton).stream())
                        .toList());
        return new ThresholdRests(rests, SlidingRegion.of(skeleton), window, ThresholdSegment.of(skeleton, window));
    }

    /** {@return a threshold as an equation, such as "x = h"} */
    public static String equation(Expr threshold) {
        return threshold.is(Operator.SUBTRACT)
                ? threshold.operand(0) + " = " + threshold.operand(1)
                : threshold + " = 0";
    }

    /** {@return the class of a pseudo-equilibrium in words} */
    public static String describe(PseudoEquilibrium point) {
        return "pseudo-equilibrium, " + kind(point);
    }

    private static String kind(PseudoEquilibrium point) {
        boolean fused = point.spectrum().isEmpty() && point.stability() != Stability.SADDLE;
        return point.stability() == Stability.UNKNOWN
                ? "stability unknown"
                : Words.of(point.stability()) + (fused ? " (fused focus)" : "");
    }

    List<Part> findings(DynamicalSystem system) {
        List<Part> parts = new ArrayList<>();
        List<PseudoEquilibrium> points = rests.pseudoEquilibria();
        if (!points.isEmpty()) {
            parts.add(
                    new Part.Text(
                            "At a pseudo-equilibrium the rates on the two sides of a threshold cancel. The share is the weight of those above it."));
            parts.add(new Part.Grid(Table.of(
                    Table.columns("", system.variableNames(), "class", "threshold", "share", "eigenvalues along it"),
                    IntStream.range(0, points.size())
                            .mapToObj(k -> row("P" + (k + 1), points.get(k)))
                            .toList())));
        }
        if (points.stream().anyMatch(point -> point.stability() == Stability.UNKNOWN)) {
            parts.add(new Part.Text("Where orbits are tangent to a threshold, or thresholds meet, the first derivatives"
                    + " may not decide stability; simulate from a start nearby."));
        }
        if (system.dimension() == 2) {
            parts.addAll(segmentFindings());
        } else if (system.dimension() > 2) {
            regions.stream().limit(SHOWN).forEach(region -> parts.add(new Part.Text(describe(region))));
        }
        if (!rests.beyondTrigger().isEmpty()) {
            parts.add(new Part.Text("Beyond a trigger: " + Words.list(rests.beyondTrigger())
                    + ". An orbit that comes from the other side jumps before it arrives, so the class holds only for"
                    + " starts that are already beyond."));
        }
        if (!rests.onTrigger().isEmpty()) {
            parts.add(new Part.Text("On a trigger: " + Words.list(rests.onTrigger())
                    + ". The class is that without the event, which the least disturbance may set off."));
        }
        return parts;
    }

    private static List<Object> row(String name, PseudoEquilibrium point) {
        return Table.row(
                name,
                point.state(),
                kind(point),
                Words.list(point.thresholds().stream()
                                .map(ThresholdRests::equation)
                                .toList())
                        + switch (point.surfaceAttracts()) {
                            case HOLDS -> ", attracting";
                            case FAILS -> ", repelling";
                            case UNKNOWN -> "";
                        },
                Words.list(point.shares().stream().map(Numbers::brief).toList()),
                point.spectrum().map(EquilibriumText::eigenvalues).orElse(""));
    }

    private List<Part> segmentFindings() {
        if (sliding().isEmpty()) {
            return regions.isEmpty() ? List.of() : List.of(new Part.Text("No sliding segment was found."));
        }
        return sliding().stream()
                .limit(SHOWN)
                .<Part>map(segment -> new Part.Text(
                        (segment.kind() == ThresholdSegment.Kind.SLIDING ? "Orbits slide on " : "Orbits escape from ")
                                + equation(segment.threshold()) + " between " + first(segment) + " and " + last(segment)
                                + (isCutOff(segment) ? ", as far as it was followed." : ".")))
                .toList();
    }

    private boolean isCutOff(ThresholdSegment segment) {
        return Stream.of(first(segment), last(segment))
                .anyMatch(end -> IntStream.range(0, 2)
                        .anyMatch(i -> !window.side(i)
                                        .widen(-Axis.CONSTANT_WITHIN
                                                * window.side(i).width())
                                        .contains(end.get(i))
                                && rests.equilibria()
                                        .searched()
                                        .get(i)
                                        .widen(-Axis.CONSTANT_WITHIN
                                                * window.side(i).width())
                                        .contains(end.get(i))));
    }

    private static String describe(SlidingRegion region) {
        String threshold = equation(region.threshold())
                + region.sides().stream().map(side -> ", " + side + " > 0").collect(Collectors.joining());
        return Graph.nodes(List.of(region.fromBelow(), region.fromAbove())).size() > LONGEST_FORMULA
                ? "The JSON result says where orbits slide on " + threshold + "."
                : "On " + threshold + ", orbits slide where " + region.fromBelow() + " and " + region.fromAbove()
                        + " are both positive, and escape where both are negative.";
    }

    private List<ThresholdSegment> sliding() {
        return segments.stream()
                .filter(segment -> segment.kind() != ThresholdSegment.Kind.CROSSING)
                .toList();
    }

    private static State first(ThresholdSegment segment) {
        return segment.points().get(0);
    }

    private static State last(ThresholdSegment segment) {
        return segment.points().get(segment.points().size() - 1);
    }

    Json json() {
        return Json.object()
                .put(
                        "pseudoEquilibria",
                        rests.pseudoEquilibria().stream()
                                .map(ThresholdRests::json)
                                .toList())
                .put(
                        "slidingRegions",
                        regions.stream()
                                .map(region -> Json.object()
                                        .put("threshold", equation(region.threshold()))
                                        .put("fromBelow", region.fromBelow().toString())
                                        .put("fromAbove", region.fromAbove().toString())
                                        .put(
                                                "sides",
                                                region.sides().stream()
                                                        .map(Expr::toString)
                                                        .toList()))
                                .toList())
                .put(
                        "slidingSegments",
                        sliding().stream()
                                .map(segment -> Json.object()
                                        .put("kind", segment.kind())
                                        .put("threshold", equation(segment.threshold()))
                                        .put("from", first(segment))
                                        .put("to", last(segment))
                                        .put("cutOff", isCutOff(segment)))
                                .toList())
                .put("onTrigger", rests.onTrigger())
                .put("beyondTrigger", rests.beyondTrigger());
    }

    /** {@return one pseudo-equilibrium as JSON} */
    public static Json json(PseudoEquilibrium point) {
        return Json.object()
                .put("state", point.state())
                .put(
                        "thresholds",
                        point.thresholds().stream()
                                .map(ThresholdRests::equation)
                                .toList())
                .put("shares", point.shares())
                .put("surfaceAttracts", EquilibriumText.truth(point.surfaceAttracts()))
                .put("eigenvalues", point.spectrum().map(Spectrum::eigenvalues))
                .put("stability", point.stability())
                .put("attracting", EquilibriumText.truth(point.attracting()))
                .put("proved", point.proved());
    }
}
