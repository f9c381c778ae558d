package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Nearby;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.PortraitResult;
import dev.vole.services.orbit.SimulateRequest;
import dev.vole.services.orbit.SimulateResult;
import dev.vole.services.orbit.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The part of a report with time series and portraits on each side of each bifurcation. */
final class SidesSection {
    /** Bifurcations within this share of the range are at one value, with no side between them. */
    private static final double SIMULTANEOUS = 1e-9;

    /** More would bury the report; those at which an attractor changes come first. */
    private static final int MAX_BIFURCATIONS = 10;
    /** A side is sampled this share of the range away, or halfway to the next bifurcation if that is nearer. */
    private static final double OFFSET = 0.06;

    private SidesSection() {}

    static List<Part> of(BifurcationsResult result, Execution execution) {
        List<Bifurcation> points = result.notable().stream()
                .sorted(Comparator.comparing(point -> !point.othersStable()))
                .limit(MAX_BIFURCATIONS)
                .sorted(Comparator.comparingDouble(Bifurcation::value))
                .toList();
        List<List<Part>> sides = execution.map(
                "Orbits on each side",
                2 * points.size(),
                k -> side(result, points.get(k / 2), k / 2 + 1, k % 2 == 0 ? Side.BELOW : Side.ABOVE));
        List<Part> parts = new ArrayList<>();
        if (points.size() < result.notable().size()) {
            parts.add(new Part.Text("Orbits follow for " + points.size()
                    + " of the bifurcations; narrow the range to see the others."));
        }
        for (int k = 0; k < points.size(); k++) {
            parts.add(new Part.Heading(2, result.narration().title(points.get(k))));
            parts.addAll(sides.get(2 * k));
            parts.addAll(sides.get(2 * k + 1));
        }
        return parts;
    }

    private static List<Part> side(BifurcationsResult result, Bifurcation point, int number, Side side) {
        String parameter = result.bifurcations().range().name();
        double value = valueBeside(result, point, side == Side.ABOVE ? 1 : -1);
        if (value == point.value()) {
            return List.of();
        }
        Subject moved = result.subject().withParameter(parameter, value);
        State near = Nearby.state(moved.system(), point.state());
        SimulateResult series = new SimulateRequest(moved.withStart(near), Span.AUTOMATIC).run(Execution.serial());
        List<State> starts =
                moved.isMap() ? List.of(near) : List.of(near, moved.system().start());
        PortraitResult portrait =
                new PortraitRequest(moved, starts, Span.AUTOMATIC, Map.of(), List.of()).run(Execution.serial());
        String name = number + "-" + Words.of(point.type()) + "-" + Words.of(side);
        String title = Axis.typeset(parameter) + " = " + Numbers.exact(value);
        String outcome = series.failure()
                .map(failure -> " " + Words.capitalize(failure) + ".")
                .orElse("");
        return List.of(
                new Part.Heading(3, Words.capitalize(Words.of(side)) + ": " + parameter + " = " + Numbers.exact(value)),
                new Part.Picture(name + "-series", series.figure(title), "Time series from " + near + "." + outcome),
                new Part.Picture(
                        name + "-portrait",
                        portrait.figure(title),
                        starts.size() == 1
                                ? "Portrait from the same start."
                                : "Portrait from the same start and from the model's."),
                new Part.Data(name + "-series", series.data()));
    }

    /** A round number on one side, within the range and short of the next bifurcation. */
    private static double valueBeside(BifurcationsResult result, Bifurcation point, int sign) {
        Interval range = result.bifurcations().range().interval();
        double room = result.notable().stream()
                .mapToDouble(other -> sign * (other.value() - point.value()) / 2)
                .filter(half -> half > SIMULTANEOUS * range.width())
                .reduce(OFFSET * range.width(), Math::min);
        double target = range.clamp(point.value() + sign * room);
        return IntStream.rangeClosed(1, 15)
                .mapToDouble(digits -> Numbers.round(target, digits))
                .filter(value ->
                        range.contains(value) && Math.abs(value - target) <= Math.abs(target - point.value()) / 5)
                .findFirst()
                .orElse(target);
    }
}
