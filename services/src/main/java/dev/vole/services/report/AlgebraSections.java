package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.model.State;
import dev.vole.model.support.Stages;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.equilibria.EquilibriaResult;
import dev.vole.services.formulas.FormulasResult;
import dev.vole.services.formulas.PersistenceRequest;
import dev.vole.services.formulas.PersistenceResult;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Options;
import dev.vole.services.task.StabilityAnalyses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parts of a report that are derived and proved. */
final class AlgebraSections {
    /** The command for formulas has a time limit of its own, which must be well beyond the budget to give more. */
    private static final double AMPLE_SECONDS = 600;

    /** The stages of a scheme multiply the degrees of even a small model, so its formulas get this many budgets. */
    private static final double WITH_SCHEME = 3;

    private final Subject subject;
    private final Optional<String> varied;
    private final List<String> infected;
    private final Budget budget;
    private final Report.Builder reproduction = new Report.Builder(Json.object());
    private final Report.Builder formulas = new Report.Builder(Json.object());
    private final Report.Builder persistence = new Report.Builder(Json.object());

    AlgebraSections(Subject subject, Optional<String> varied, List<String> infected, Budget budget) {
        this.infected = infected;
        this.subject = subject;
        this.varied = varied;
        this.budget = budget;
    }

    /** Does the work, which needs nothing from the other sections. */
    void derive() {
        if (subject.isStroboscopic()) {
            formulas.add(
                    List.of(
                            new Part.Heading(2, "Formulas and persistence"),
                            new Part.Text(
                                    "A stroboscopic map has no closed form, so no formulas are derived and nothing is proved.")));
        } else if (subject.dynamics().has(Need.REST_STATES)) {
            if (!infected.isEmpty()) {
                ReproductionSection.add(new SectionRunner(reproduction, subject, budget), infected, varied);
            }
            formulas(new SectionRunner(formulas, subject, budget));
            if (subject.dynamics().has(Need.MIXING)) {
                persistence(new SectionRunner(persistence, subject, budget));
            }
        }
    }

    /** Adds the sections, in which each equilibrium has the name that it has in the report so far. */
    void addTo(Report.Builder report) {
        List<State> listed = report.kept(EquilibriaResult.class)
                .map(found -> found.equilibria().states())
                .orElse(List.of());
        formulas.kept(FormulasResult.class)
                .map(found -> new FormulasResult(subject, varied, found.formulas(), listed))
                .ifPresent(result -> {
                    formulas.add(result.findings());
                    formulas.add(new Part.Data("formulas", result.data()));
                    formulas.merge(Json.object().put("formulas", result.json()));
                });
        report.followedBy(reproduction).followedBy(formulas).followedBy(persistence);
    }

    private void formulas(SectionRunner runner) {
        formulas.add(new Part.Heading(2, "Formulas"));
        List<Formulas> unfinished = new ArrayList<>();
        Optional<Formulas> all = runner.attempt(
                Section.FORMULAS,
                subject.scheme().isPresent() ? WITH_SCHEME : 1,
                () -> Stages.timed(
                        "Deriving formulas", () -> Formulas.derive(subject.whole(), varied, unfinished::add)));
        Optional<Formulas> kept = all.or(() -> unfinished.stream().findFirst());
        if (all.isEmpty()) {
            Options options = varied.map(name -> Options.NONE.with(StabilityAnalyses.FOR, name))
                    .orElse(Options.NONE);
            runner.cut(
                    Section.FORMULAS,
                    kept.map(part -> "the formulas that were finished"),
                    subject,
                    options.with(StabilityAnalyses.SECONDS, AMPLE_SECONDS).words());
        }
        kept.ifPresent(found -> formulas.keep(new FormulasResult(subject, varied, found, List.of())));
    }

    private static void persistence(SectionRunner runner) {
        Report.Builder report = runner.report();
        Subject written = runner.subject().asWritten();
        report.add(
                new Part.Heading(2, "Persistence" + (runner.subject().scheme().isPresent() ? " of the flow" : "")));
        Optional<PersistenceResult> found = new SectionRunner(report, written, runner.budget())
                .whole(
                        Section.PERSISTENCE,
                        List.of(),
                        () -> new PersistenceRequest(written).runLogged(Execution.serial()));
        found.ifPresent(result -> {
            report.keep(result);
            report.add(result.findings());
            report.merge(Json.object().put("persistence", result.json()));
        });
    }
}
