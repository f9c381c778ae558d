package dev.vole.services.report;

import dev.vole.analysis.NoAnswerException;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.epidemics.ReproductionResult;
import dev.vole.services.option.Options;
import dev.vole.services.task.StabilityAnalyses;
import java.util.List;
import java.util.Optional;

/** The reproduction number in a report. */
final class ReproductionSection {
    private ReproductionSection() {}

    /** A model that breaks the number's conditions is told why, and keeps the rest of its report. */
    static void add(SectionRunner runner, List<String> infected, Optional<String> varied) {
        Report.Builder report = runner.report();
        report.add(new Part.Heading(2, "The reproduction number"));
        Options options = Options.NONE.with(StabilityAnalyses.INFECTED, infected);
        try {
            runner.whole(
                            Section.REPRODUCTION,
                            varied.map(name -> options.with(StabilityAnalyses.FOR, name))
                                    .orElse(options)
                                    .words(),
                            () -> ReproductionResult.of(runner.subject(), infected, varied))
                    .ifPresent(result -> {
                        List<Part> parts = result.summary();
                        report.keep(result);
                        report.add(parts.subList(1, parts.size()));
                        result.picture().ifPresent(report::add);
                        report.add(new Part.Data("reproduction", result.data()));
                        report.merge(result.json());
                    });
        } catch (NoAnswerException e) {
            report.say(Words.capitalize(String.valueOf(e.getMessage())) + ".");
            report.merge(Json.object().put("reproduction", Optional.empty()));
        }
    }
}
