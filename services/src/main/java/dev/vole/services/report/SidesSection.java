package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Nearby;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.PortraitResult;
import dev.vole.services.orbit.SimulateRequest;
import dev.vole.services.orbit.SimulateResult;
import dev.vole.services.orbit.Span;
import dev.vole.services.typeset.Markup;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** Each side has an equal share of the budget, so one that is stiff does not cost the others theirs. */
    static void add(SectionRunner runner, BifurcationsResult result, Execution execution) {
        List<Bifurcation> points = result.notable().stream()
                .sorted(Comparator.comparing(point -> !point.othersStable()))
                .limit(MAX_BIFURCATIONS)
                .sorted(Comparator.comparingDouble(Bifurcation::value))
                .toList();
        int count = 2 * points.size();
        List<Optional<List<Part>>> sides = execution.map(
                "Orbits on each side",
                count,
                k -> runner.attempt(
                        Section.SIDES, 1.0 / count, () -> side(result, points.get(k / 2), k / 2 + 1, sideOf(k))));
        Report.Builder report = runner.report();
        if (points.size() < result.notable().size()) {
            report.add(new Part.Text("The sections below show orbits beside " + points.size() + " of the "
                    + result.notable().size() + " bifurcations; narrow the range to see the others."));
        }
        int[] missing =
                IntStream.range(0, count).filter(k -> sides.get(k).isEmpty()).toArray();
        if (missing.length > 0) {
            runner.cut(
                    Section.SIDES,
                    Optional.of((count - missing.length) + " of the " + count + " sides")
                            .filter(some -> missing.length < count),
                    beside(result, points.get(missing[0] / 2), sideOf(missing[0])),
                    List.of());
        }
        for (int k = 0; k < count; k++) {
            if (sideOf(k) == Side.BELOW) {
                report.add(new Part.Heading(2, result.narration().title(points.get(k / 2))));
            }
            report.add(sides.get(k)
                    .orElse(List.of(new Part.Text("Cut: the orbits " + Words.of(sideOf(k))
                            + " this value ran out of their budget of work."))));
        }
    }

    private static Side sideOf(int index) {
        return index % 2 == 0 ? Side.BELOW : Side.ABOVE;
    }

    private static Subject beside(BifurcationsResult result, Bifurcation point, Side side) {
        return result.subject()
                .withParameter(
                        result.bifurcations().range().name(), valueBeside(result, point, side == Side.ABOVE ? 1 : -1));
    }

    private static List<Part> side(BifurcationsResult result, Bifurcation point, int number, Side side) {
        String parameter = result.bifurcations().range().name();
        Subject moved = beside(result, point, side);
        double value = moved.system().parameter(parameter).value();
        if (value == point.value()) {
            return List.of();
        }
        State near = Nearby.state(moved.system(), point.state());
        SimulateResult series = new SimulateRequest(moved.withStart(near), Span.AUTOMATIC).run(Execution.serial());
        List<State> starts =
                moved.isMap() ? List.of(near) : List.of(near, moved.system().start());
        PortraitResult portrait =
                new PortraitRequest(moved, starts, Span.AUTOMATIC, Map.of(), List.of()).run(Execution.serial());
        String name = number + "-" + Words.of(point.type()) + "-" + Words.of(side);
        String title = Markup.withValues(parameter + " = " + Numbers.exact(value));
        String at = " at " + parameter + " = " + Numbers.exact(value) + ", " + Words.of(side) + " the "
                + Narration.name(point.type()) + " bifurcation";
        String outcome = series.failure()
                .map(failure -> " " + Words.capitalize(failure) + ".")
                .orElse("");
        return List.of(
                new Part.Heading(3, Words.capitalize(Words.of(side)) + ": " + parameter + " = " + Numbers.exact(value)),
                new Part.Picture(name + "-series", series.figure(title), Captions.series(moved, near, at) + outcome),
                new Part.Picture(name + "-portrait", portrait.figure(title), Captions.portrait(portrait, at)),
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
