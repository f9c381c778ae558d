package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cycles of a system over a range, in words and as JSON.
 *
 * @param subject the system
 * @param equilibria the bifurcations of its equilibria
 * @param cycles what was found
 * @param maxPeriod the longest period followed, for a map
 * @param regimes what is stable in each stretch of the range
 */
public record CycleFindings(
        Subject subject, Bifurcations equilibria, CycleBifurcations cycles, int maxPeriod, Regimes regimes) {
    private static final int SHOWN = 40;
    private static final int LABELLED = 5;

    private String parameter() {
        return equilibria.range().name();
    }

    List<Part> findings() {
        String periods = subject.isMap() ? " of period up to " + maxPeriod : "";
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(3, "Cycles"),
                new Part.Text(
                        cycles.branches().isEmpty()
                                ? "No cycle" + periods + " was found numerically."
                                : Words.count(cycles.branches().size(), "branch") + " of cycles" + periods
                                        + Words.agree(cycles.branches(), " was", " were") + " found numerically, with "
                                        + Words.count(cycles.points().size(), "bifurcation") + ".")));
        List<CycleBifurcation> shown = cycles.points().stream()
                .sorted(Comparator.comparingDouble(CycleBifurcation::period))
                .limit(SHOWN)
                .sorted(Comparator.comparingDouble(CycleBifurcation::value))
                .toList();
        if (!shown.isEmpty()) {
            parts.add(new Part.Grid(Table.of(
                    Table.columns(
                            "type",
                            parameter(),
                            "period",
                            "of",
                            subject.isMap() ? List.of("criticality", "coefficient") : List.of()),
                    shown.stream()
                            .map(point -> Table.row(
                                    name(point),
                                    Numbers.rounded(point.value(), subject.isMap() ? 10 : 7),
                                    point.period(),
                                    point.attracting() ? "a stable cycle" : "an unstable cycle",
                                    subject.isMap()
                                            ? List.of(
                                                    point.normalForm().flatMap(NormalForm::criticality),
                                                    point.normalForm()
                                                            .orElseThrow()
                                                            .coefficient())
                                            : List.of()))
                            .toList())));
        }
        if (shown.size() < cycles.points().size()) {
            parts.add(new Part.Text("Those of the longest periods are left out here; the JSON result lists them all."));
        }
        shown.stream()
                .filter(point -> Double.isInfinite(point.period()))
                .forEach(point -> parts.add(new Part.Text(describe(point))));
        for (List<CycleBifurcation> cascade : cycles.cascades(equilibria)) {
            parts.add(new Part.Text("The doublings from period "
                    + Numbers.exact(cascade.get(0).period()) + " at " + parameter() + " = "
                    + Numbers.brief(cascade.get(0).value()) + " have the Feigenbaum "
                    + Words.agree(ratios(cascade), "ratio ", "ratios ")
                    + Words.series(
                            ratios(cascade).stream()
                                    .map(ratio -> Numbers.rounded(ratio, 5))
                                    .toList(),
                            "and") + "; in a full cascade such ratios tend to 4.6692."));
        }
        cycles.obstacles().stream().limit(SHOWN / 8).forEach(obstacle -> parts.add(new Part.Text(describe(obstacle))));
        cycles.exits(equilibria).stream().limit(SHOWN / 8).forEach(exit -> parts.add(new Part.Text(describe(exit))));
        parts.addAll(regimes.findings());
        return parts;
    }

    String name(CycleBifurcation point) {
        return switch (point.type()) {
            case FOLD -> "fold of cycles";
            case FLIP -> subject.isMap() ? "flip" : "period doubling";
            case NEIMARK_SACKER -> subject.isMap() ? "Neimark-Sacker" : "torus";
            default -> Narration.name(point.type());
        };
    }

    private String describe(CycleBifurcation point) {
        String place = "At " + parameter() + " = " + Numbers.rounded(point.value(), 7)
                + (point.attracting() ? " a stable cycle" : " an unstable cycle");
        if (point.type() == BifurcationType.HETEROCLINIC) {
            return place + " ends in a heteroclinic loop through several states at rest, among them " + point.state()
                    + ", and its period grows without bound.";
        }
        boolean ghost = equilibria.points().stream().anyMatch(fold -> fold.value() == point.value());
        return point.type() == BifurcationType.HOMOCLINIC
                ? place + " ends in a homoclinic orbit: it meets the " + (ghost ? "saddle-node " : "state at rest ")
                        + point.state() + ", and its period grows without bound."
                : place + " of period " + Numbers.brief(point.period()) + " has a "
                        + name(point).replace(" of cycles", "").replace(' ', '-') + " bifurcation.";
    }

    private String describe(Obstacle obstacle) {
        return new Narration(subject, parameter())
                .describe(obstacle)
                .replaceFirst("^A branch", "A branch of cycles")
                .replace("are singular or not smooth", "are singular, not smooth or too stiff");
    }

    private static List<Double> ratios(List<CycleBifurcation> cascade) {
        return IntStream.range(2, cascade.size())
                .mapToObj(k -> (cascade.get(k - 1).value() - cascade.get(k - 2).value())
                        / (cascade.get(k).value() - cascade.get(k - 1).value()))
                .toList();
    }

    private String describe(Exit exit) {
        return "At " + parameter() + " = " + Numbers.rounded(exit.value(), 4)
                + " a stable cycle reaches an edge of the domain. It lies inside for " + parameter() + " just "
                + Words.of(exit.side()) + " this value.";
    }

    Stream<Json> exits() {
        return cycles.exits(equilibria).stream().map(exit -> BifurcationsJson.of(exit, true, describe(exit)));
    }

    Stream<Map.Entry<Double, Json>> points() {
        return cycles.points().stream()
                .map(point -> Map.entry(
                        point.value(),
                        Json.object()
                                .put("type", point.type())
                                .put("value", point.value())
                                .put("state", point.state())
                                .put("period", period(point.period()))
                                .put("cycle", true)
                                .merge(BifurcationsJson.of(point.normalForm()))
                                .put("eigenvalues", point.multipliers())
                                .put("attracting", point.attracting())
                                .put("description", describe(point))));
    }

    private Number period(double period) {
        if (subject.isMap()) {
            return (int) period;
        }
        return period;
    }

    Stream<Json> obstacles() {
        return cycles.obstacles().stream().map(obstacle -> BifurcationsJson.of(obstacle, describe(obstacle)));
    }

    Json json() {
        return Json.object()
                .put("regimes", regimes.json())
                .put(
                        "cascades",
                        cycles.cascades(equilibria).stream()
                                .map(cascade -> Json.object()
                                        .put("period", period(cascade.get(0).period()))
                                        .put(
                                                "values",
                                                cascade.stream()
                                                        .map(CycleBifurcation::value)
                                                        .toList())
                                        .put("ratios", ratios(cascade)))
                                .toList())
                .putStream(
                        "cycles",
                        () -> cycles.branches().stream()
                                .map(branch -> Json.object()
                                        .putStream(
                                                "points",
                                                () -> branch.points().stream()
                                                        .map(point -> Json.object()
                                                                .put("value", point.value())
                                                                .put("period", period(point.period()))
                                                                .put(
                                                                        "range",
                                                                        EquilibriumText.byVariable(
                                                                                subject.system(), point.extent()))
                                                                .put("multipliers", point.multipliers())
                                                                .put("stability", point.stability())))));
    }

    /** Rows like those of the equilibria, numbered after them, with the period: each state of a map, a flow's extremes. */
    Stream<List<Object>> rows() {
        return IntStream.range(0, cycles.branches().size())
                .boxed()
                .flatMap(k -> cycles.branches().get(k).points().stream()
                        .flatMap(point -> point.states().stream()
                                .map(state -> Table.row(
                                        equilibria.branches().size() + k + 1,
                                        point.value(),
                                        state,
                                        point.stability(),
                                        cycles.points().stream()
                                                .filter(found -> found.value() == point.value())
                                                .map(CycleBifurcation::type)
                                                .findFirst(),
                                        point.period()))));
    }

    /** The cycles' branches for one variable. Unstable ones of a long period would only blur the picture. */
    List<Layer> layers(int variable) {
        List<Layer> unstable = new ArrayList<>();
        List<Layer> stable = new ArrayList<>();
        for (CycleBranch branch : cycles.branches()) {
            List<CycleBranch.Point> points = branch.points();
            BranchFigure.runs(points.stream().map(CycleBranch.Point::stability).toList())
                    .forEach(run -> {
                        for (int k = 0; k < points.get(0).states().size(); k++) {
                            int phase = k;
                            Points line = Points.of(
                                    points.subList(run.from(), run.to() + 1),
                                    CycleBranch.Point::value,
                                    point -> point.states().get(phase).get(variable));
                            if (run.kind() == Stability.SINK) {
                                stable.add(new Layer.Line(
                                        "stable cycle",
                                        line,
                                        Ink.GREEN,
                                        subject.isMap() ? Layer.Pen.SOLID : Layer.Pen.BOLD));
                            } else if (points.get(0).states().size() <= 4) {
                                unstable.add(new Layer.Line(
                                        run.kind() == Stability.SADDLE ? "unstable cycle" : "",
                                        line,
                                        run.kind() == Stability.SADDLE ? Ink.PURPLE : Ink.FAINT,
                                        Layer.Pen.DOTTED));
                            }
                        }
                    });
        }
        List<CycleBifurcation> named = cycles.points().stream()
                .filter(point -> !subject.isMap() || (point.attracting() && point.period() <= 4))
                .sorted(Comparator.comparingDouble(point -> Double.isFinite(point.period()) ? point.period() : 0))
                .toList();
        ToDoubleFunction<CycleBifurcation> height = point -> cycles.branches().stream()
                .flatMap(branch -> branch.points().stream())
                .filter(other -> other.value() == point.value())
                .mapToDouble(other -> other.extent().get(variable).upper())
                .findFirst()
                .orElse(point.state().get(variable));
        stable.add(
                new Layer.Marks("", Points.of(named, CycleBifurcation::value, height), Ink.PLAIN, Layer.Mark.SQUARE));
        named.stream()
                .limit(LABELLED)
                .forEach(point -> stable.add(new Layer.Note(name(point), point.value(), height.applyAsDouble(point))));
        return Stream.concat(unstable.stream(), stable.stream()).toList();
    }

    /** The values that the stable cycles take, and in a flow the others too. */
    Interval extent(int variable) {
        return cycles.branches().stream()
                .flatMap(branch -> branch.points().stream())
                .filter(point -> !subject.isMap() || point.stability() == Stability.SINK)
                .map(point -> point.extent().get(variable))
                .reduce(Interval.EMPTY, Interval::hull);
    }
}
