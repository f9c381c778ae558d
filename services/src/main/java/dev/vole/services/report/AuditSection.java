package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Options;
import dev.vole.services.option.Values;
import dev.vole.services.schemes.ConsistencyRequest;
import dev.vole.services.schemes.ConsistencyResult;
import dev.vole.services.schemes.Shifts;
import dev.vole.services.task.StabilityAnalyses;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The part of a report that holds a scheme against its flow. */
final class AuditSection {
    private AuditSection() {}

    /** The map's bifurcations are those already found for the report, if a parameter varies. */
    static void add(SectionRunner runner, Optional<Bifurcations> discrete, Execution execution) {
        Subject subject = runner.subject();
        runner.report()
                .addAndSummarize(List.of(new Part.Heading(
                        2,
                        "The scheme against its flow, at dt = "
                                + Numbers.brief(subject.system().stepSize()))));
        List<String> vary = discrete.map(found -> Options.NONE.with(
                        StabilityAnalyses.RANGE, new Values.Sweep(found.range(), OptionalInt.empty())))
                .orElse(Options.NONE)
                .words();
        runner.whole(Section.AUDIT, vary, () -> audit(subject, discrete, execution))
                .ifPresent(result -> show(runner.report(), result));
    }

    private static ConsistencyResult audit(Subject subject, Optional<Bifurcations> discrete, Execution execution) {
        ConsistencyResult audited = ConsistencyRequest.of(subject).runLogged(execution);
        Optional<Shifts> shifts = discrete.map(found ->
                Shifts.of(subject, found.range(), Map.of(subject.system().stepSize(), found), execution));
        return new ConsistencyResult(subject, audited.reference(), audited.audit(), shifts);
    }

    private static void show(Report.Builder report, ConsistencyResult result) {
        Subject subject = result.subject();
        ConsistencyResult audited =
                new ConsistencyResult(subject, result.reference(), result.audit(), Optional.empty());
        List<String> failures =
                result.audit().failures().stream().map(Words::of).toList();
        report.keep(result);
        report.say(
                failures.isEmpty()
                        ? "No check fails."
                        : (failures.size() == 1 ? "This check fails: " : "These checks fail: ")
                                + Words.series(failures, "and") + ".");
        report.add(result.findings());
        report.add(List.of(
                new Part.Picture(
                        "audit",
                        result.figure(),
                        "The orbit of the flow and that of the scheme at dt = "
                                + Numbers.brief(subject.system().stepSize()) + ", against time, both from "
                                + subject.system().start() + "."),
                new Part.Data("audit", audited.data())));
        report.merge(result.json());
    }
}
