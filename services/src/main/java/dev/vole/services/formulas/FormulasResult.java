package dev.vole.services.formulas;

import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.formulas.EquilibriumFormula;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.analysis.formulas.Inequality;
import dev.vole.analysis.formulas.Threshold;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriaResult;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The closed forms of a system.
 *
 * @param subject the system
 * @param parameter the parameter of the thresholds, if any
 * @param formulas what was derived
 */
public record FormulasResult(Subject subject, Optional<String> parameter, Formulas formulas) implements Result {
    /** A longer formula helps no reader, and is given only as data. */
    private static final int READABLE = 600;

    @Override
    public List<Part> summary() {
        return Stream.concat(
                        Stream.of(new Part.Heading(
                                1,
                                subject.model().title()
                                        + subject.scheme()
                                                .map(scheme -> " (" + scheme.name() + " scheme)")
                                                .orElse(""))),
                        findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Text("Derived exactly for generic parameters, and checked numerically."
                        + (formulas.assumptions().isEmpty()
                                ? ""
                                : " Assumed positive: " + Words.list(formulas.assumptions()) + "."))));
        formulas.gaps().forEach(gap -> parts.add(new Part.Text(gap)));
        if (!formulas.jacobian().isEmpty()) {
            parts.addAll(List.of(new Part.Heading(3, "The Jacobian"), show(entries(formulas.jacobian()))));
        }
        IntStream.range(0, formulas.equilibria().size())
                .forEach(k -> parts.addAll(section(k, formulas.equilibria().get(k))));
        parameter.ifPresent(name -> {
            parts.add(new Part.Heading(
                    3, "Thresholds in " + name + (formulas.thresholds().isEmpty() ? ": none was derived" : "")));
            formulas.thresholds().forEach(threshold -> parts.addAll(section(name, threshold)));
        });
        return parts;
    }

    private List<Part> section(int index, EquilibriumFormula equilibrium) {
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(
                3,
                EquilibriaResult.name(index)
                        + (equilibrium.now().isEmpty()
                                ? ", which is not in the domain now"
                                : ", now " + Words.list(equilibrium.now())))));
        List<Expr> variables = subject.system().stateSymbols();
        parts.add(show(IntStream.range(0, variables.size())
                .mapToObj(
                        i -> new Equation(variables.get(i), equilibrium.state().get(i)))
                .filter(equation -> !equation.left().equals(equation.right()))
                .toList()));
        equilibrium
                .root()
                .ifPresent(root -> parts.addAll(List.of(
                        new Part.Text("Here and below, " + root.left() + " solves"),
                        show(List.of(new Equation(Expr.ZERO, root.right()))))));
        parts.addAll(conditions(
                "It exists",
                "P",
                equilibrium.existence(),
                equilibrium.existence().isEmpty() ? "" : " when these are positive"));
        equilibrium.linearization().ifPresent(linear -> {
            List<Equation> equations = new ArrayList<>(entries(linear.jacobian()));
            equations.addAll(List.of(
                    new Equation(Expr.symbol("trace"), linear.trace()),
                    new Equation(Expr.symbol("det"), linear.determinant())));
            parts.addAll(List.of(new Part.Text("Its Jacobian:"), show(equations)));
            List<Inequality> open = linear.stability().stream()
                    .filter(condition -> !condition.formula().equals(Expr.ONE))
                    .toList();
            Optional<Inequality> never = open.stream()
                    .filter(condition -> condition.formula().symbols().isEmpty())
                    .findFirst();
            parts.addAll(
                    never.isPresent()
                            ? List.of(new Part.Text(
                                    "It is never a sink: " + never.get().meaning() + " is never positive."))
                            : conditions(
                                    "It is a sink",
                                    "C",
                                    open,
                                    open.isEmpty() ? " wherever it exists" : " when these are positive"));
        });
        return parts;
    }

    private List<Part> section(String name, Threshold threshold) {
        String now = threshold.now().isEmpty()
                ? "It is not real at the current values."
                : "At the current values " + name + " = "
                        + Numbers.rounded(threshold.now().getAsDouble(), 10)
                        + (threshold.occurs()
                                ? "."
                                : ", where a condition fails or the value is out of range, so no such bifurcation occurs.");
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Text(Words.capitalize(Narration.name(threshold.type())) + " of "
                        + EquilibriaResult.name(threshold.equilibrium()) + ". " + now),
                show(List.of(new Equation(Expr.symbol(name), threshold.formula())))));
        if (!threshold.conditions().isEmpty()) {
            parts.add(new Part.Text("It needs, at that value: "
                    + Words.list(threshold.conditions().stream()
                            .map(Inequality::meaning)
                            .map(text -> text.matches(".*(> 0|is real)") ? text : text + " > 0")
                            .toList())
                    + "."));
        }
        return parts;
    }

    private static List<Part> conditions(String claim, String letter, List<Inequality> conditions, String when) {
        if (conditions.isEmpty()) {
            return when.isEmpty() ? List.of() : List.of(new Part.Text(claim + when + "."));
        }
        return List.of(
                new Part.Text(claim + when + " ("
                        + conditions.stream().map(Inequality::meaning).collect(Collectors.joining("; ")) + "):"),
                show(IntStream.range(0, conditions.size())
                        .mapToObj(k -> new Equation(
                                Expr.symbol(letter + "_" + (k + 1)),
                                conditions.get(k).formula()))
                        .toList()));
    }

    private List<Equation> entries(List<Expr> matrix) {
        int n = (int) Math.sqrt(matrix.size());
        return IntStream.range(0, n * n)
                .filter(k -> n <= 2 || !matrix.get(k).isZero())
                .mapToObj(k ->
                        new Equation(Expr.symbol("J_" + (k / n + 1) + (n > 9 ? "_" : "") + (k % n + 1)), matrix.get(k)))
                .toList();
    }

    private static Part show(List<Equation> equations) {
        return new Part.Formulas(equations.stream()
                .map(equation -> equation.toString().length() <= READABLE
                        ? equation
                        : new Equation(equation.left(), Expr.symbol("(too long: see the data)")))
                .toList());
    }

    @Override
    public Json json() {
        return subject.json()
                .put("assumptions", formulas.assumptions())
                .merge(twins("jacobian", formulas.jacobian(), this::matrix))
                .put(
                        "equilibria",
                        formulas.equilibria().stream().map(this::json).toList())
                .put("parameter", parameter)
                .put(
                        "thresholds",
                        formulas.thresholds().stream()
                                .map(threshold -> Json.object()
                                        .put("type", threshold.type())
                                        .put("equilibrium", threshold.equilibrium())
                                        .merge(twins("value", threshold.formula()))
                                        .put("conditions", json(threshold.conditions()))
                                        .put("current", threshold.now())
                                        .put("occurs", threshold.occurs()))
                                .toList())
                .put("gaps", formulas.gaps());
    }

    private Json json(EquilibriumFormula equilibrium) {
        Json json = twins("state", equilibrium.state(), texts -> EquilibriumText.byVariable(subject.system(), texts))
                .put(
                        "root",
                        equilibrium
                                .root()
                                .map(root -> Json.object()
                                        .put("variable", root.left())
                                        .merge(twins("equation", root.right()))))
                .put("existence", json(equilibrium.existence()))
                .put("current", equilibrium.now());
        equilibrium
                .linearization()
                .ifPresent(linear -> json.merge(twins("jacobian", linear.jacobian(), this::matrix))
                        .merge(twins("trace", linear.trace()))
                        .merge(twins("determinant", linear.determinant()))
                        .put("stability", json(linear.stability())));
        return json;
    }

    private static List<Json> json(List<Inequality> conditions) {
        return conditions.stream()
                .map(condition ->
                        Json.object().put("meaning", condition.meaning()).merge(twins("positive", condition.formula())))
                .toList();
    }

    private Object matrix(List<String> entries) {
        int n = (int) Math.sqrt(entries.size());
        return IntStream.range(0, n)
                .mapToObj(row -> entries.subList(row * n, (row + 1) * n))
                .toList();
    }

    private static Json twins(String name, Expr formula) {
        return twins(name, List.of(formula), texts -> texts.get(0));
    }

    private static Json twins(String name, List<Expr> formulas, Function<List<String>, Object> shape) {
        return Json.object()
                .put(name, shape.apply(formulas.stream().map(Expr::toString).toList()))
                .put(
                        name + "Latex",
                        shape.apply(formulas.stream().map(Expr::toLatex).toList()));
    }

    @Override
    public Table data() {
        List<List<Object>> rows = new ArrayList<>();
        BiConsumer<String, Expr> add = (name, formula) -> rows.add(Table.row(name, formula, formula.toLatex()));
        for (int k = 0; k < formulas.equilibria().size(); k++) {
            EquilibriumFormula equilibrium = formulas.equilibria().get(k);
            String name = EquilibriaResult.name(k) + ": ";
            IntStream.range(0, equilibrium.state().size())
                    .forEach(i -> add.accept(
                            name + subject.system().variableNames().get(i),
                            equilibrium.state().get(i)));
            equilibrium.root().ifPresent(root -> add.accept(name + "vanishes at " + root.left(), root.right()));
            equilibrium.existence().forEach(condition -> add.accept(name + condition.meaning(), condition.formula()));
            equilibrium.linearization().ifPresent(linear -> {
                entries(linear.jacobian()).forEach(entry -> add.accept(name + entry.left(), entry.right()));
                add.accept(name + "trace", linear.trace());
                add.accept(name + "det", linear.determinant());
                linear.stability().forEach(condition -> add.accept(name + condition.meaning(), condition.formula()));
            });
        }
        formulas.thresholds()
                .forEach(threshold -> add.accept(
                        EquilibriaResult.name(threshold.equilibrium()) + ": " + Words.of(threshold.type()),
                        threshold.formula()));
        return Table.of(List.of("quantity", "formula", "latex"), rows);
    }

    /** {@return the eigenvalues at the current values, since formulas have no picture of their own} */
    @Override
    public Figure figure() {
        return new EquilibriaResult(subject, RestStates.landmarks(subject.system())).figure();
    }
}
