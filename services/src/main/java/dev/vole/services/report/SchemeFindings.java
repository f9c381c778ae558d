package dev.vole.services.report;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.consistency.Aspect;
import dev.vole.analysis.consistency.Audit;
import dev.vole.analysis.consistency.Check;
import dev.vole.analysis.consistency.Thresholds;
import dev.vole.model.DiscreteMap;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import dev.vole.services.schemes.ConsistencyResult;
import dev.vole.services.schemes.Shifts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Whether a scheme can be trusted, from its audit. */
final class SchemeFindings {
    private SchemeFindings() {}

    static String paragraph(Subject subject, Optional<ConsistencyResult> found) {
        String scheme = "the " + subject.scheme().orElseThrow().name() + " scheme";
        String at = " at dt = " + Numbers.brief(subject.skeleton().stepSize());
        return found.map(result -> verdict(scheme, at, result.audit())
                        + criticalStep(result.audit())
                        + result.shifts().map(SchemeFindings::bifurcations).orElse(""))
                .orElse("Whether " + scheme + " can be trusted" + at + " is unknown, since its audit was cut.");
    }

    private static String verdict(String scheme, String at, Audit audit) {
        if (!audit.failures().isEmpty()) {
            return Words.capitalize(scheme) + " cannot be trusted" + at + ": it "
                    + Words.series(
                            audit.failures().stream().map(SchemeFindings::fault).toList(), "and")
                    + Words.agree(audit.failures(), " (shown by an example).", " (each shown by an example).");
        }
        List<String> open = audit.checks().entrySet().stream()
                .filter(check -> check.getValue().verdict() == Verdict.UNKNOWN)
                .map(check -> Words.of(check.getKey()))
                .toList();
        if (!open.isEmpty()) {
            return Words.capitalize(scheme) + " fails no check" + at
                    + ", but whether it can be trusted is unknown: the " + Words.agree(open, "check of ", "checks of ")
                    + Words.series(open, "and") + " could not be decided.";
        }
        int all = audit.checks().size();
        long proved = audit.checks().values().stream().filter(Check::proved).count();
        return Words.capitalize(scheme) + " can be trusted" + at + " as far as its audit goes: it passes all " + all
                + " checks ("
                + (proved == 0
                        ? "found numerically"
                        : proved == all ? "proved" : proved + " proved and " + (all - proved) + " found numerically")
                + ").";
    }

    private static String fault(Aspect aspect) {
        return switch (aspect) {
            case EQUATIONS -> "tends to other equations than the flow's";
            case POSITIVITY -> "makes a population negative";
            case DOMAIN -> "steps out of the domain";
            case EQUILIBRIA -> "has other fixed points than the flow's equilibria";
            case STABILITY -> "changes the class of an equilibrium";
            case BOUNDEDNESS -> "loses orbits that the flow keeps bounded";
            case ATTRACTORS -> "ends on other attractors than the flow";
            case TOTALS -> "changes a conserved total";
        };
    }

    private static String criticalStep(Audit audit) {
        return audit.criticalStep()
                .map(critical -> critical.step() == 0
                        ? " No step is short enough for every equilibrium to keep its class."
                        : " An equilibrium first changes class at dt = " + Numbers.brief(critical.step()) + ".")
                .orElse("");
    }

    private static String bifurcations(Shifts shifts) {
        if (shifts.range().name().equals(DiscreteMap.STEP.name())) {
            return " Whatever changes with dt is the doing of the scheme, and not of the model.";
        }
        Thresholds found = shifts.current();
        long lost =
                found.pairs().stream().filter(pair -> pair.discrete().isEmpty()).count();
        List<String> changes = new ArrayList<>();
        if (!found.mapOnly().isEmpty()) {
            changes.add("has " + Words.count(found.mapOnly().size(), "bifurcation") + " that the flow lacks");
        }
        if (lost > 0) {
            changes.add("lacks " + Words.count(lost, "bifurcation") + " of the flow");
        }
        return changes.isEmpty() ? "" : " For " + shifts.range() + ", the map " + Words.series(changes, "and") + ".";
    }
}
