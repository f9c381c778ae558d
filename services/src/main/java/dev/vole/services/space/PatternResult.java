package dev.vole.services.space;

import dev.vole.analysis.space.Front;
import dev.vole.analysis.space.Plan;
import dev.vole.analysis.space.Simulation;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.Snapshot;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A simulation in space.
 *
 * @param subject the model
 * @param plan what was asked for
 * @param simulation what was found
 */
public record PatternResult(Subject subject, Plan plan, Simulation simulation) implements Result {
    /** A variable whose spread is below this share of its size is called uniform. */
    private static final double FLAT = 1e-4;

    @Override
    public List<Part> summary() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(1, caption())));
        warnings().forEach(warning -> parts.add(new Part.Text("Warning: " + warning + ".")));
        parts.addAll(findings());
        parts.add(new Part.Hint("--plot, --plot-snapshots and --gif draw it, and --csv FILE gives the values."));
        return parts;
    }

    /** {@return the summary without its heading and its warnings} */
    public List<Part> findings() {
        Snapshot last = simulation.last();
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Text(headline()),
                new Part.Grid(Table.of(
                        List.of("", "min", "max", "mean"),
                        variables()
                                .mapToObj(i -> Table.row(
                                        names().get(i),
                                        last.range(i).lower(),
                                        last.range(i).upper(),
                                        last.mean(i)))
                                .toList())),
                new Part.Text(method())));
        simulation.fronts().forEach(front -> parts.add(new Part.Text(describe(front))));
        return parts;
    }

    /** {@return one sentence on the last state} */
    public String headline() {
        List<String> varying = variables()
                .filter(i -> simulation.last().range(i).width() > FLAT * size(i))
                .mapToObj(names()::get)
                .toList();
        return "At t = " + Numbers.brief(simulation.last().time()) + ", on "
                + simulation.last().grid() + " cells, "
                + (varying.isEmpty()
                        ? "the state is uniform"
                        : Words.series(varying, "and") + Words.agree(varying, " varies", " vary") + " in space")
                + " (found numerically).";
    }

    private double size(int variable) {
        return Math.max(
                simulation.last().range(variable).magnitude(),
                simulation.frames().get(0).range(variable).magnitude());
    }

    private String method() {
        String start = plan.start().perturbation() > 0
                ? " Each starting value was moved at random by up to "
                        + Words.percent(plan.start().perturbation()) + ", with the seed "
                        + plan.start().seed() + "."
                : isRandom() ? " The random start has the seed " + plan.start().seed() + "." : "";
        return (simulation.tolerance().isPresent()
                        ? "It took " + Words.count(simulation.steps(), "step") + ", each with a relative error below "
                                + Numbers.brief(simulation.tolerance().getAsDouble())
                                + (simulation.gridError() > 0
                                        ? ". The grid's error in the Laplacian is at most about "
                                                + Numbers.rounded(simulation.gridError(), 1) + " of it."
                                        : ".")
                        : "It took " + Words.count(simulation.steps(), "step")
                                + " of Euler's method with the five-point Laplacian, whose error is not controlled.")
                + start;
    }

    private boolean isRandom() {
        return !ReactionDiffusion.draws(model().profiles()).isEmpty();
    }

    /** {@return a front's measured speed, beside the least of the linearisation} */
    public static String describe(Front front) {
        return "A front of " + front.variable() + (front.speed() > 0 ? " advances" : " retreats") + " at a speed of "
                + Numbers.rounded(Math.abs(front.speed()), 4) + ", measured from t = "
                + Numbers.rounded(front.times().lower(), 4) + " to "
                + Numbers.rounded(front.times().upper(), 4) + ". "
                + (front.least().isPresent()
                        ? "The least speed of the linearisation ahead of it is "
                                + Numbers.brief(front.least().getAsDouble())
                                + "; a front from a steep start nears that slowly from below, unless it is pushed."
                        : "No linearisation at a uniform state ahead of it gives it a speed.");
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (PatternRequest.staysUniform(model()) && plan.start().perturbation() == 0) {
            warnings.add("the start is the same everywhere, so it stays so and shows no pattern; add --perturb "
                    + PatternRequest.USUAL_PERTURBATION + ", or use random() or a coordinate in 'init'");
        }
        if (!simulation.isResolved()) {
            warnings.add(
                    "the pattern is not resolved: it varies from one cell to the next, so its shape may be the grid's;"
                            + (simulation.tolerance().isPresent()
                                    ? " raise --grid from "
                                            + Collections.max(
                                                    simulation.last().grid().cells())
                                    : " 'vole consistency' audits this step and grid"));
        }
        variables()
                .filter(this::leavesDomain)
                .forEach(i -> warnings.add(names().get(i) + " leaves its domain "
                        + subject.skeleton().domain().get(i) + " in a part of the habitat"));
        return warnings;
    }

    private boolean leavesDomain(int variable) {
        Interval allowed = subject.skeleton().domain().get(variable).widen(FLAT * size(variable));
        return simulation.frames().stream()
                .skip(1)
                .map(frame -> frame.range(variable))
                .anyMatch(range -> !allowed.contains(range.lower()) || !allowed.contains(range.upper()));
    }

    @Override
    public Optional<String> failure() {
        Ending ending = simulation.ending();
        String why =
                switch (ending.kind()) {
                    case UNDEFINED -> ": the equations have no value somewhere";
                    case STALLED ->
                        ": the reactions are too stiff or not smooth, and the steps became too many or too short";
                    default -> "";
                };
        return Optional.of("the solution " + Endings.verb(ending.kind()) + " at t = " + Numbers.brief(ending.time())
                        + why
                        + (plan.explicitStep().isPresent() ? "; 'vole consistency' gives the longest safe step" : ""))
                .filter(words -> !ending.isCompleted());
    }

    @Override
    public Json json() {
        Snapshot last = simulation.last();
        return subject.json()
                .put(
                        "scheme",
                        plan.explicitStep().isPresent() ? Optional.of(GridAuditRequest.SCHEME) : Optional.empty())
                .put("outcome", simulation.ending().kind())
                .put("time", last.time())
                .put("fields", fields(last))
                .put("grid", last.grid().cells())
                .put("steps", simulation.steps())
                .put("tolerance", simulation.tolerance())
                .put("gridError", simulation.gridError())
                .put("resolved", simulation.isResolved())
                .put("seed", plan.start().seed())
                .put(
                        "fronts",
                        simulation.fronts().stream()
                                .map(front -> Json.object()
                                        .put("variable", front.variable())
                                        .put("speed", front.speed())
                                        .put("times", front.times())
                                        .put("leastSpeed", front.least()))
                                .toList())
                .put("warnings", warnings())
                .putStream(
                        "frames",
                        () -> simulation.frames().stream()
                                .map(frame ->
                                        Json.object().put("t", frame.time()).put("fields", fields(frame))));
    }

    private Json fields(Snapshot frame) {
        Json fields = Json.object();
        variables()
                .forEach(i -> fields.put(
                        names().get(i),
                        Json.object()
                                .put("min", frame.range(i).lower())
                                .put("max", frame.range(i).upper())
                                .put("mean", frame.mean(i))));
        return fields;
    }

    /** {@return each cell at the times that were asked for; with none, in every frame of a line and the last of a plane} */
    @Override
    public Table data() {
        Grid grid = simulation.last().grid();
        List<Snapshot> frames = !plan.moments().isEmpty()
                ? plan.moments().stream().map(simulation::at).toList()
                : grid.isLine() ? simulation.frames() : List.of(simulation.last());
        int cells = grid.size();
        return new Table(
                Table.columns("t", model().habitat().coordinates(), names()),
                () -> IntStream.range(0, frames.size() * cells).mapToObj(k -> {
                    Snapshot frame = frames.get(k / cells);
                    int[] place = {k % cells % grid.columns(), k % cells / grid.columns()};
                    return Table.row(
                            frame.time(),
                            IntStream.range(0, grid.cells().size())
                                    .mapToObj(d -> grid.coordinate(d, place[d]))
                                    .toList(),
                            variables()
                                    .mapToObj(i -> frame.value(i, place[0], place[1]))
                                    .toList());
                }));
    }

    /** {@return a line's space-time plot, or the last state of a plane} */
    @Override
    public Figure figure() {
        return pictures().main(caption());
    }

    @Override
    public Map<String, Supplier<Figure>> furtherFigures() {
        return simulation.last().grid().isLine()
                ? Map.of(
                        "profile",
                        () -> pictures().state(simulation.last()),
                        "series",
                        () -> pictures().series(caption()))
                : Map.of("series", () -> pictures().series(caption()));
    }

    /** {@return the state at a few times, in lettered panels} */
    public Sheet snapshots() {
        return pictures().snapshots(caption(), plan.moments());
    }

    /** {@return the frames of an animation} */
    public List<Figure> animation() {
        return pictures().animation(caption());
    }

    private FieldFigures pictures() {
        return new FieldFigures(model(), simulation);
    }

    private String caption() {
        return subject.caption()
                + plan.explicitStep().stream()
                        .mapToObj(step -> " (" + GridAuditRequest.SCHEME + " scheme, dt = " + Numbers.brief(step) + ")")
                        .collect(Collectors.joining());
    }

    private ReactionDiffusion model() {
        return subject.whole().inSpace().orElseThrow();
    }

    private List<String> names() {
        return subject.skeleton().variableNames();
    }

    private IntStream variables() {
        return IntStream.range(0, names().size());
    }
}
