package dev.vole.services.schemes;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.consistency.Aspect;
import dev.vole.analysis.consistency.Audit;
import dev.vole.analysis.consistency.Check;
import dev.vole.analysis.consistency.CriticalStep;
import dev.vole.analysis.consistency.Reference;
import dev.vole.analysis.consistency.Witness;
import dev.vole.model.State;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.CommandText;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import dev.vole.services.orbit.Nearby;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The audit of one scheme.
 *
 * @param subject a discretised flow
 * @param reference what is known about the flow
 * @param audit the verdicts
 * @param shifts how its bifurcations move, if that was asked
 */
public record ConsistencyResult(Subject subject, Reference reference, Audit audit, Optional<Shifts> shifts)
        implements Result {
    /** An order below half the last printed digit would otherwise read -0.00. */
    private static final double PRINTS_AS_ZERO = 0.005;

    @Override
    public List<Part> summary() {
        return Stream.concat(Stream.of(new Part.Heading(1, subject.caption())), findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Grid(Table.of(
                List.of("check", "verdict", "how sure"),
                audit.checks().entrySet().stream()
                        .map(entry ->
                                Table.row(entry.getKey(), entry.getValue().verdict(), certainty(entry.getValue())))
                        .toList()))));
        audit.checks().forEach((aspect, check) -> parts.addAll(details(aspect, check)));
        parts.add(
                new Part.Text(
                        criticalStep() + " "
                                + audit.order().stream()
                                        .mapToObj(order -> "The measured order is "
                                                + String.format(
                                                        Locale.ROOT,
                                                        "%.2f",
                                                        Math.abs(order) < PRINTS_AS_ZERO ? 0 : order)
                                                + ".")
                                        .findFirst()
                                        .orElse(
                                                "No order could be measured: the error is at rounding level, or the orbits are lost.")));
        Discretization.assumptions(subject).ifPresent(parts::add);
        shifts.ifPresent(found -> parts.addAll(found.findings()));
        return parts;
    }

    /** {@return what one check found, with the command that shows a failure} */
    public List<Part> details(Aspect aspect, Check check) {
        List<Part> parts = new ArrayList<>(
                List.of(new Part.Text(Words.capitalize(Words.of(aspect)) + ": " + finding(aspect, check))));
        if (aspect == Aspect.EQUATIONS && !audit.discrepancies().isEmpty()) {
            parts.add(new Part.Text("As dt goes to 0 it tends to"));
            parts.add(new Part.Formulas(audit.discrepancies().stream()
                    .map(found -> new Equation(Expr.symbol(found.variable() + "'"), found.limit()))
                    .toList()));
            parts.add(new Part.Text("which exceeds the flow's rate by"));
            parts.add(new Part.Formulas(audit.discrepancies().stream()
                    .map(found -> new Equation(Expr.symbol("Delta_" + found.variable()), found.difference()))
                    .toList()));
        }
        check.witness().ifPresent(witness -> parts.add(new Part.Code(command(witness))));
        return parts;
    }

    private String finding(Aspect aspect, Check check) {
        boolean lost = aspect == Aspect.BOUNDEDNESS && check.verdict() == Verdict.FAILS;
        return check.finding()
                + Endings.caveat(subject)
                        .filter(clause -> lost)
                        .map(clause -> " " + Words.capitalize(clause) + ".")
                        .orElse("");
    }

    /** {@return how sure a verdict is, in a few words} */
    public static String certainty(Check check) {
        return switch (check.verdict()) {
            case HOLDS ->
                !check.proved()
                        ? "found numerically"
                        : check.everyStep() ? "proved for every step" : "proved at this step";
            case FAILS -> "with a witness";
            case UNKNOWN -> "";
        };
    }

    private String criticalStep() {
        return audit.criticalStep()
                .map(critical -> {
                    String change = critical.equilibrium().state() + " turns from "
                            + Words.of(critical.equilibrium().stability()) + " to " + Words.of(critical.becomes());
                    return critical.step() == 0
                            ? "There is no safe step: however short it is, " + change + "."
                            : "The critical step is " + Numbers.rounded(critical.step(), 10) + ": there " + change
                                    + critical.bifurcation()
                                            .map(point -> ", by a " + Narration.kind(point) + " bifurcation")
                                            .orElse("")
                                    + ".";
                })
                .orElse("No step was found at which an equilibrium that the map keeps changes class.");
    }

    /** {@return the command that shows a witness} */
    public String command(Witness witness) {
        return switch (witness.kind()) {
            case RATES -> CommandText.of("discretize", subject);
            case FIXED_POINT -> CommandText.of("equilibria", subject);
            case ORBIT ->
                CommandText.of(
                        "simulate", subject.withStart(witness.state()), "--steps", Integer.toString(witness.steps()));
        };
    }

    /** {@return the orbits of the flow and the map from a witness} Those from a fixed point start just beside it. */
    public Figure figure(Witness witness) {
        State start = witness.kind() == Witness.Kind.FIXED_POINT
                ? Nearby.state(subject.system(), witness.state())
                : witness.state();
        double step = subject.system().stepSize();
        double duration =
                witness.kind() == Witness.Kind.ORBIT ? Math.max(witness.steps(), 5) * step : 4 * reference.duration();
        return SeriesFigure.of(subject.caption(), subject.flow().withStart(start), List.of(subject), duration);
    }

    @Override
    public Json json() {
        Json json = subject.json().merge(auditJson());
        shifts.ifPresent(found -> json.merge(found.json()));
        return json;
    }

    /** {@return the verdicts, the order and the critical step} */
    public Json auditJson() {
        Json checks = Json.object();
        audit.checks()
                .forEach((aspect, check) -> checks.put(
                        Words.of(aspect),
                        Json.object()
                                .put("verdict", check.verdict())
                                .put("proved", check.proved())
                                .put("everyStep", check.everyStep())
                                .put("finding", finding(aspect, check))
                                .put(
                                        "witness",
                                        check.witness()
                                                .map(witness -> Json.object()
                                                        .put("state", witness.state())
                                                        .put("steps", witness.steps())
                                                        .put("command", command(witness))))));
        return Json.object()
                .put("checks", checks)
                .put("order", audit.order())
                .put("criticalStep", audit.criticalStep().map(CriticalStep::step))
                .put(
                        "critical",
                        audit.criticalStep()
                                .map(critical -> Json.object()
                                        .put("state", critical.equilibrium().state())
                                        .put("from", critical.equilibrium().stability())
                                        .put("to", critical.becomes())
                                        .put("type", critical.bifurcation().map(Bifurcation::type))
                                        .put(
                                                "criticality",
                                                critical.bifurcation()
                                                        .flatMap(point -> point.normalForm()
                                                                .criticality()))))
                .put(
                        "discrepancies",
                        audit.discrepancies().stream()
                                .map(found -> Json.object()
                                        .put("variable", found.variable())
                                        .put("limit", found.limit())
                                        .put("difference", found.difference()))
                                .toList());
    }

    @Override
    public Table data() {
        return shifts.map(Shifts::data)
                .orElseGet(() -> Table.of(
                        List.of("check", "verdict", "proved", "everyStep", "finding"),
                        audit.checks().entrySet().stream()
                                .map(entry -> Table.row(
                                        entry.getKey(),
                                        entry.getValue().verdict(),
                                        entry.getValue().proved(),
                                        entry.getValue().everyStep(),
                                        entry.getValue().finding()))
                                .toList()));
    }

    /** {@return the shift of the thresholds if several steps were compared, and else the orbits from the start} */
    @Override
    public Figure figure() {
        return shifts.filter(found -> found.bySteps().size() > 1)
                .map(Shifts::figure)
                .orElseGet(() ->
                        SeriesFigure.of(subject.caption(), subject.flow(), List.of(subject), reference.duration()));
    }
}
