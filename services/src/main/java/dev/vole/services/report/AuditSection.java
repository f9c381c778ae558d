package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.consistency.Aspect;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import dev.vole.services.schemes.ConsistencyRequest;
import dev.vole.services.schemes.ConsistencyResult;
import dev.vole.services.schemes.Shifts;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of a report that holds a scheme against its flow. */
final class AuditSection {
    private AuditSection() {}

    /** The map's bifurcations are those already found for the report, if a parameter varies. */
    static void add(Report.Builder report, Subject subject, Optional<Bifurcations> discrete, Execution execution) {
        ConsistencyResult audited = ConsistencyRequest.of(subject).runLogged(execution);
        Optional<Shifts> shifts = discrete.map(found ->
                Shifts.of(subject, found.range(), Map.of(subject.system().stepSize(), found), execution));
        ConsistencyResult result = new ConsistencyResult(subject, audited.reference(), audited.audit(), shifts);
        List<Aspect> failures = result.audit().failures();
        Part heading = new Part.Heading(
                2,
                "The scheme against its flow, at dt = "
                        + Numbers.brief(subject.system().stepSize()));
        report.addAndSummarize(List.of(
                heading,
                new Part.Text(
                        failures.isEmpty()
                                ? "No check fails."
                                : "These checks fail: "
                                        + Words.list(
                                                failures.stream().map(Words::of).toList()) + ".")));
        report.add(result.findings());
        report.add(List.of(
                new Part.Picture(
                        "audit",
                        result.figure(),
                        "The flow and the scheme from " + subject.system().start() + "."),
                new Part.Data("audit", audited.data())));
        report.merge(result.json());
    }
}
