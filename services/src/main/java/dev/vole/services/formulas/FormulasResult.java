package dev.vole.services.formulas;

import dev.vole.analysis.formulas.DelayConditions;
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
import dev.vole.services.document.Twins;
import dev.vole.services.document.Words;
import dev.vole.services.epidemics.ReproductionResult;
import dev.vole.services.equilibria.EquilibriaRequest;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The closed forms of a system.
 *
 * @param subject the system
 * @param parameter the parameter of the thresholds, if any
 * @param formulas what was derived
 * @param listed the equilibria at the current values, in the order that gives them their names
 * @param reproduction the reproduction number, if infected variables were named
 */
public record FormulasResult(
        Subject subject,
        Optional<String> parameter,
        Formulas formulas,
        List<State> listed,
        Optional<ReproductionResult> reproduction)
        implements Result {
    /** A formula gives a listed state if each variable agrees to this share: a double root has only half its digits. */
    private static final double SAME = 1e-6;

    /** A variable that should be 0 may be off by this share of the largest. */
    private static final double ROUNDING = 1e-12;

    /** Makes a result with no reproduction number. */
    public FormulasResult(Subject subject, Optional<String> parameter, Formulas formulas, List<State> listed) {
        this(subject, parameter, formulas, listed, Optional.empty());
    }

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
        List<Part> parts = new ArrayList<>();
        reproduction.ifPresent(number -> {
            parts.addAll(number.summary());
            parts.add(new Part.Heading(3, "The " + subject.restNames()));
        });
        parts.addAll(new FormulasText(subject, parameter, formulas, names()).parts());
        return parts;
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
                .merge(Twins.ofMatrix("jacobian", formulas.jacobian()))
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
                                        .merge(Twins.of("value", threshold.formula()))
                                        .put("conditions", json(threshold.conditions()))
                                        .put("current", threshold.now())
                                        .put("occurs", threshold.occurs()))
                                .toList())
                .put("gaps", new FormulasText(subject, parameter, formulas, names).gaps())
                .merge(reproduction.map(ReproductionResult::json).orElse(Json.object()));
    }

    private Json json(EquilibriumFormula equilibrium) {
        Json json = Twins.of(
                        "state", equilibrium.state(), texts -> EquilibriumText.byVariable(subject.skeleton(), texts))
                .put(
                        "root",
                        equilibrium
                                .root()
                                .map(root -> Json.object()
                                        .put("variable", root.left())
                                        .merge(Twins.of("equation", root.right()))))
                .put("existence", json(equilibrium.existence()))
                .put("current", equilibrium.now());
        equilibrium
                .linearization()
                .map(linear -> Twins.ofMatrix("jacobian", linear.jacobian())
                        .merge(Twins.of("trace", linear.trace()))
                        .merge(Twins.of("determinant", linear.determinant()))
                        .put("stability", json(linear.stability())))
                .map(fields -> equilibrium
                        .delays()
                        .map(delays -> json(delays).put("withoutLags", fields))
                        .orElse(fields))
                .ifPresent(json::merge);
        equilibrium.turing().ifPresent(turing -> {
            json.put("turing", json(turing.conditions()));
            turing.squaredWavenumber().ifPresent(square -> json.merge(Twins.of("squaredWavenumber", square)));
        });
        return json;
    }

    private static Json json(DelayConditions delays) {
        return Twins.of("characteristic", delays.characteristic())
                .merge(delays.frequencies()
                        .map(equation -> Twins.of("frequencyEquation", equation.right()))
                        .orElse(Json.object()))
                .put("harmless", Optional.of(true).filter(proved -> delays.harmless()))
                .put(
                        "crossings",
                        delays.crossings().stream()
                                .map(crossing -> Twins.of("frequency", crossing.frequency())
                                        .merge(Twins.of("delay", crossing.delay()))
                                        .put("destabilising", crossing.destabilising())
                                        .put("conditions", json(crossing.conditions())))
                                .toList());
    }

    private static List<Json> json(List<Inequality> conditions) {
        return conditions.stream()
                .map(condition -> Json.object()
                        .put("meaning", condition.meaning())
                        .merge(Twins.of("positive", condition.formula())))
                .toList();
    }

    @Override
    public Table data() {
        List<String> names = names();
        List<List<Object>> rows = new ArrayList<>();
        reproduction.ifPresent(number -> number.data().rows().get().forEach(rows::add));
        BiConsumer<String, Expr> add = (name, formula) -> rows.add(Table.row(name, formula, formula.toLatex()));
        for (int k = 0; k < formulas.equilibria().size(); k++) {
            EquilibriumFormula equilibrium = formulas.equilibria().get(k);
            String name = names.get(k) + ": ";
            IntStream.range(0, equilibrium.state().size())
                    .forEach(i -> add.accept(
                            name + subject.skeleton().variableNames().get(i),
                            equilibrium.state().get(i)));
            equilibrium.root().ifPresent(root -> add.accept(name + "vanishes at " + root.left(), root.right()));
            equilibrium.existence().forEach(condition -> add.accept(name + condition.meaning(), condition.formula()));
            equilibrium.delays().ifPresent(delays -> {
                add.accept(name + "characteristic function", delays.characteristic());
                for (DelayConditions.Crossing crossing : delays.crossings()) {
                    add.accept(name + "frequency", crossing.frequency());
                    add.accept(name + "critical delay", crossing.delay());
                }
            });
            equilibrium
                    .linearization()
                    .filter(linear -> equilibrium.delays().isEmpty())
                    .ifPresent(linear -> {
                        new Matrix("J", linear.jacobian())
                                .equations()
                                .forEach(entry -> add.accept(name + entry.left(), entry.right()));
                        add.accept(name + "trace", linear.trace());
                        add.accept(name + "det", linear.determinant());
                        linear.stability()
                                .forEach(condition -> add.accept(name + condition.meaning(), condition.formula()));
                    });
            equilibrium.turing().ifPresent(turing -> {
                turing.conditions().forEach(condition -> add.accept(name + condition.meaning(), condition.formula()));
                turing.squaredWavenumber().ifPresent(square -> add.accept(name + "k^2", square));
            });
        }
        formulas.thresholds()
                .forEach(threshold -> add.accept(
                        names.get(threshold.equilibrium()) + ": " + Words.of(threshold.type()), threshold.formula()));
        return Table.of(List.of("quantity", "formula", "latex"), rows);
    }

    /** {@return the sensitivity indices of the reproduction number, or else the eigenvalues at the current values} */
    @Override
    public Figure figure() {
        return reproduction
                .flatMap(ReproductionResult::picture)
                .map(Part.Picture::figure)
                .orElseGet(() -> new EquilibriaRequest(subject).survey().figure());
    }
}
