package dev.vole.services.formulas;

import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.formulas.EquilibriumFormula;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.analysis.formulas.Inequality;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Matrix;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriaResult;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The closed forms of a system.
 *
 * @param subject the system
 * @param parameter the parameter of the thresholds, if any
 * @param formulas what was derived
 * @param listed the equilibria at the current values, in the order that gives them their names
 */
public record FormulasResult(Subject subject, Optional<String> parameter, Formulas formulas, List<State> listed)
        implements Result {
    /** A formula gives a listed state if each variable agrees to this share: a double root has only half its digits. */
    private static final double SAME = 1e-6;

    /** A variable that should be 0 may be off by this share of the largest. */
    private static final double ROUNDING = 1e-12;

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
        return new FormulasText(subject, parameter, formulas, names()).parts();
    }

    /**
     * The name of each formula: that of the listed equilibrium which it gives, or those of several. The formulas that
     * give none are numbered after the list.
     */
    private List<String> names() {
        List<String> names = new ArrayList<>();
        // Two formulas give one state where they cross, and only the first has its name.
        Set<Integer> taken = new HashSet<>();
        int further = listed.size();
        for (EquilibriumFormula formula : formulas.equilibria()) {
            List<String> own = new ArrayList<>();
            for (int k = 0; k < listed.size(); k++) {
                State known = listed.get(k);
                if (formula.now().stream().anyMatch(state -> isSame(state, known)) && taken.add(k)) {
                    own.add(EquilibriaResult.name(k));
                }
            }
            names.add(own.isEmpty() ? EquilibriaResult.name(further++) : Words.series(own, "and"));
        }
        return names;
    }

    private static boolean isSame(State first, State second) {
        double[] values = first.toArray();
        return IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - second.get(i))
                        <= SAME * Math.abs(values[i]) + ROUNDING * Doubles.largest(values));
    }

    @Override
    public Json json() {
        List<String> names = names();
        return subject.json()
                .put("assumptions", formulas.assumptions())
                .merge(twins("jacobian", formulas.jacobian(), this::matrix))
                .put(
                        "equilibria",
                        IntStream.range(0, names.size())
                                .mapToObj(
                                        k -> json(formulas.equilibria().get(k)).put("name", names.get(k)))
                                .toList())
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
                .put("gaps", new FormulasText(subject, parameter, formulas, names).gaps());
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
        List<String> names = names();
        List<List<Object>> rows = new ArrayList<>();
        BiConsumer<String, Expr> add = (name, formula) -> rows.add(Table.row(name, formula, formula.toLatex()));
        for (int k = 0; k < formulas.equilibria().size(); k++) {
            EquilibriumFormula equilibrium = formulas.equilibria().get(k);
            String name = names.get(k) + ": ";
            IntStream.range(0, equilibrium.state().size())
                    .forEach(i -> add.accept(
                            name + subject.system().variableNames().get(i),
                            equilibrium.state().get(i)));
            equilibrium.root().ifPresent(root -> add.accept(name + "vanishes at " + root.left(), root.right()));
            equilibrium.existence().forEach(condition -> add.accept(name + condition.meaning(), condition.formula()));
            equilibrium.linearization().ifPresent(linear -> {
                new Matrix("J", linear.jacobian())
                        .equations()
                        .forEach(entry -> add.accept(name + entry.left(), entry.right()));
                add.accept(name + "trace", linear.trace());
                add.accept(name + "det", linear.determinant());
                linear.stability().forEach(condition -> add.accept(name + condition.meaning(), condition.formula()));
            });
        }
        formulas.thresholds()
                .forEach(threshold -> add.accept(
                        names.get(threshold.equilibrium()) + ": " + Words.of(threshold.type()), threshold.formula()));
        return Table.of(List.of("quantity", "formula", "latex"), rows);
    }

    /** {@return the eigenvalues at the current values, since formulas have no picture of their own} */
    @Override
    public Figure figure() {
        return new EquilibriaResult(subject, RestStates.landmarks(subject.system())).figure();
    }
}
