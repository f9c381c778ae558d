package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.space.Grid;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriaRequest;
import dev.vole.services.equilibria.EquilibriaResult;
import dev.vole.services.option.Options;
import dev.vole.services.space.GridAuditRequest;
import dev.vole.services.space.PatternRequest;
import dev.vole.services.space.PatternResult;
import dev.vole.services.task.SpaceOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a report on a model with diffusion that hold at the current values, and the paragraphs that sum them up. */
record SpaceSections(SectionRunner runner, ReactionDiffusion model, Execution execution) {

    void add() {
        if (runner.subject().dynamics().has(Need.REST_STATES)) {
            uniformStates();
        } else {
            runner.report().say("The reactions vary in space or time, or jump, so there is no linear analysis.");
        }
        pattern();
    }

    private void uniformStates() {
        Report.Builder report = runner.report();
        report.addAndSummarize(List.of(new Part.Heading(2, "Uniform states")));
        runner.whole(Section.EQUILIBRIA, List.of(), () -> new EquilibriaRequest(runner.subject()).runLogged(execution))
                .ifPresent(result -> {
                    report.keep(result);
                    report.addAndSummarize(result.findings());
                    if (result.uniform().stream()
                            .anyMatch(state -> state.waves().isPresent())) {
                        report.add(List.of(
                                new Part.Picture(
                                        "dispersion",
                                        result.figure(),
                                        "The dispersion relation: the growth rate of a wave on the uniform state."),
                                new Part.Data("dispersion", result.data())));
                    }
                    report.merge(result.json());
                });
    }

    /** A simulation that runs out of work is shown as far as it came. */
    private void pattern() {
        Report.Builder report = runner.report();
        report.addAndSummarize(List.of(new Part.Heading(2, "The pattern from the start")));
        Options options = SpaceOptions.lively(model);
        PatternRequest request = SpaceOptions.simulation(options, runner.subject());
        List<PatternResult> begun = new ArrayList<>();
        Optional<PatternResult> whole;
        try {
            whole = runner.attempt(
                    Section.PATTERN,
                    1,
                    () -> request.runLogged(execution, part -> {
                        begun.clear();
                        begun.add((PatternResult) part);
                    }));
        } catch (InvalidInputException refusal) {
            report.say("There is no simulation: " + refusal.getMessage() + ".");
            return;
        }
        if (whole.isEmpty()) {
            runner.cut(
                    Section.PATTERN,
                    begun.stream()
                            .findFirst()
                            .map(part -> "the frames up to t = "
                                    + Numbers.brief(part.simulation().last().time())
                                    + ", whose resolution was not checked"),
                    runner.subject(),
                    options.words());
        }
        whole.or(() -> begun.stream().findFirst()).ifPresent(this::show);
    }

    private void show(PatternResult result) {
        Report.Builder report = runner.report();
        Grid grid = result.simulation().last().grid();
        report.keep(result);
        result.warnings().forEach(warning -> report.say("Warning: " + warning + "."));
        result.failure().ifPresent(failure -> report.say(Words.capitalize(failure) + "."));
        report.addAndSummarize(result.findings());
        report.add(List.of(
                new Part.Picture(
                        "pattern",
                        result.figure(),
                        grid.isLine() ? "Each variable over space and time." : "The last state."),
                new Part.Picture("snapshots", result.snapshots(), "The state at three times."),
                new Part.Data("pattern", result.data())));
        report.merge(Json.object().put("simulation", result.json()));
        boolean linear = report.kept(EquilibriaResult.class).stream()
                .flatMap(found -> found.uniform().stream())
                .anyMatch(state -> state.waves().isPresent());
        if (linear) {
            audit(Collections.max(grid.cells()));
        }
    }

    private void audit(int cells) {
        Report.Builder report = runner.report();
        report.add(new Part.Heading(2, "The explicit scheme on that grid"));
        runner.whole(
                        Section.AUDIT,
                        Options.NONE.with(SpaceOptions.GRID, cells).words(),
                        () -> new GridAuditRequest(runner.subject(), OptionalInt.of(cells), OptionalDouble.empty())
                                .runLogged(execution))
                .ifPresent(result -> {
                    report.add(result.findings());
                    report.merge(Json.object().put("explicitScheme", result.json()));
                });
    }

    /** One paragraph for the given values, and one for a range. */
    static List<String> findings(Report.Builder report) {
        Stream<String> states = report.kept(EquilibriaResult.class).stream()
                .flatMap(found -> found.uniform().stream())
                .filter(state -> state.fronts().isEmpty())
                .map(state -> "The uniform state " + state.mixed().state()
                        + switch (state.attracting()) {
                            case HOLDS -> " is stable in this habitat.";
                            case FAILS ->
                                state.mixed().attracting() == Verdict.HOLDS
                                        ? " is stable without diffusion, and diffusion makes it unstable."
                                        : " is unstable.";
                            case UNKNOWN -> " may or may not be stable.";
                        });
        Stream<String> pattern = report.kept(PatternResult.class).stream()
                .flatMap(found -> Stream.concat(
                        Stream.of(found.headline()),
                        found.simulation().fronts().stream().map(PatternResult::describe)));
        Stream<String> range = report.kept(BifurcationsResult.class).stream()
                .map(found -> found.headline()
                        + found.notable().stream()
                                .filter(Bifurcation::othersStable)
                                .map(point -> " " + found.narration().title(point) + " changes a stable state.")
                                .collect(Collectors.joining()));
        return Stream.of(Stream.of(Stream.concat(states, pattern).collect(Collectors.joining(" "))), range)
                .flatMap(paragraphs -> paragraphs)
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }
}
