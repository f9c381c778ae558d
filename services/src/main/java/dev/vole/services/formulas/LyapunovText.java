package dev.vole.services.formulas;

import dev.vole.analysis.global.LyapunovFunction;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Lyapunov function with its argument, as a paper would give it and as JSON. */
final class LyapunovText {
    private LyapunovText() {}

    static List<Part> parts(LyapunovFunction proof) {
        Expr name = proof.function().left();
        List<Part> parts = new ArrayList<>();
        if (!proof.eliminated().isEmpty()) {
            parts.add(new Part.Text(Words.agree(proof.totals(), "A total", "Each total")
                    + (proof.settling().isEmpty() ? " that is conserved" : " that settles") + " removes a variable:"));
            parts.add(new Part.Formulas(Stream.of(proof.totals(), proof.settling(), proof.eliminated())
                    .flatMap(List::stream)
                    .toList()));
        }
        boolean starred = proof.function().right().symbols().stream()
                .anyMatch(symbol -> symbol.name().endsWith("_star"));
        parts.add(new Part.Text(starred ? "With a star for the value at the equilibrium, let" : "Let"));
        parts.add(new Part.Formulas(Stream.of(
                        List.of(proof.function()), proof.weights(), starred ? proof.coordinates() : List.<Equation>of())
                .flatMap(List::stream)
                .toList()));
        String values = proof.weights().stream()
                        .allMatch(weight -> weight.right().symbols().isEmpty())
                ? ""
                : Words.agree(proof.weights(), "The weight is ", "The weights are ")
                        + Words.series(
                                proof.weights().stream()
                                        .map(weight -> weight.left() + " = "
                                                + Numbers.brief(proof.values()
                                                        .getOrDefault(
                                                                weight.left().name(), Double.NaN)))
                                        .toList(),
                                "and")
                        + " at the given values. ";
        parts.add(new Part.Text(
                values + "Along orbits" + (proof.settling().isEmpty() ? "" : " with each total at its limit")
                        + (starred ? ", by the equations of the equilibrium," : ",")));
        parts.add(new Part.Formulas(List.of(new Equation(Expr.symbol(name + "'"), proof.derivative()))));
        if (!proof.isConserved()) {
            parts.addAll(laSalle(proof));
        }
        parts.add(new Part.Text("The identity was checked in exact arithmetic, and the signs "
                + (proof.exact()
                        ? "by intervals at the exact equilibrium."
                        : "by intervals that enclose the equilibrium and the constants.")
                + (proof.rounded() ? " Long numbers are rounded here." : "")));
        proof.conditions().ifPresent(conditions -> parts.addAll(conditions(proof, conditions)));
        return parts;
    }

    private static List<Part> laSalle(LyapunovFunction proof) {
        String rate = proof.function().left() + "'";
        String box = CertificateText.where(" where ", proof.within(), "");
        List<String> reasons = new ArrayList<>();
        if (proof.means()) {
            reasons.add(
                    "The terms with ratios are not positive, by the inequality of the arithmetic and geometric means.");
        }
        proof.definite()
                .forEach(form -> reasons.add("The quadratic form in " + Words.series(form, "and")
                        + " is positive definite, by its leading minors."));
        reasons.add((proof.means() ? "Nor is any other term" : "No term is positive")
                + (box.isEmpty() ? "" : box + ", a box that every positive orbit enters for good") + ". So " + rate
                + " <= 0, and " + rate + " = 0 only if");
        List<Part> parts = new ArrayList<>(List.of(new Part.Text(String.join(" ", reasons)), equations(proof, false)));
        if (proof.invariantSet().stream().anyMatch(step -> step.from().isPresent())) {
            parts.add(new Part.Text(
                    "On an orbit that stays in this set, differentiating each equation in turn also gives"));
            parts.add(equations(proof, true));
        }
        if (!proof.settling().isEmpty()) {
            parts.add(new Part.Text("While the totals settle, the true derivative exceeds this " + rate
                    + " by at most (1 - " + rate + ") times a function that decays exponentially. So "
                    + proof.function().left()
                    + " still converges, and these equations hold on the limit set of each orbit."));
        }
        List<String> followers = proof.followers();
        parts.add(new Part.Text(
                followers.isEmpty()
                        ? "So the only invariant set there is the equilibrium, and by LaSalle's principle it is the limit of each orbit."
                        : "By LaSalle's principle these variables tend to their values at the equilibrium. Then so "
                                + Words.agree(followers, "does ", "do ") + Words.series(followers, "and")
                                + Words.agree(followers, ", whose equation", " in turn, since the equation of each")
                                + " is stable in that limit."));
        return parts;
    }

    private static Part equations(LyapunovFunction proof, boolean differentiated) {
        return new Part.Formulas(proof.invariantSet().stream()
                .filter(step -> step.from().isPresent() == differentiated)
                .map(LyapunovFunction.Deduction::equation)
                .toList());
    }

    private static List<Part> conditions(LyapunovFunction proof, LyapunovFunction.Conditions conditions) {
        boolean unsolved = proof.coordinates().isEmpty()
                && proof.values().keySet().stream().anyMatch(symbol -> symbol.endsWith("_star"));
        List<String> provisos = new ArrayList<>();
        if (!conditions.fixed().isEmpty()) {
            provisos.add(Words.series(conditions.fixed(), "and")
                    + Words.agree(conditions.fixed(), " keeps its value", " keep their values"));
        }
        if (unsolved) {
            provisos.add("there is an equilibrium with coordinates of the present signs");
        }
        if (!conditions.positive().isEmpty()) {
            provisos.add(Words.agree(conditions.positive(), "this is positive", "these are positive"));
        }
        String sentence = "The proof holds for all parameters of the present signs"
                + (provisos.isEmpty() ? "" : ", as long as " + Words.series(provisos, "and"));
        return conditions.positive().isEmpty()
                ? List.of(new Part.Text(sentence + "."))
                : List.of(
                        new Part.Text(sentence + ":"),
                        new Part.Formulas(IntStream.range(
                                        0, conditions.positive().size())
                                .mapToObj(k -> new Equation(
                                        Expr.symbol("condition (" + (k + 1) + ")"),
                                        conditions.positive().get(k)))
                                .toList()));
    }

    static Json json(LyapunovFunction proof) {
        Json json = Json.object()
                .put("equilibrium", proof.equilibrium())
                .put("totals", json(proof.totals()))
                .put("settling", json(proof.settling()))
                .put("eliminated", json(proof.eliminated()))
                .put("function", proof.function().right())
                .put("functionLatex", proof.function().right().toLatex())
                .put("weights", json(proof.weights()))
                .put("coordinates", json(proof.coordinates()))
                .put("values", proof.values())
                .put("derivative", proof.derivative())
                .put("derivativeLatex", proof.derivative().toLatex())
                .put("within", proof.within())
                .put(
                        "invariantSet",
                        proof.invariantSet().stream()
                                .map(step -> json(step.equation()).put("from", step.from()))
                                .toList())
                .put("followers", proof.followers())
                .put("exact", proof.exact())
                .put("rounded", proof.rounded());
        proof.conditions()
                .ifPresent(conditions -> json.put(
                                "conditions",
                                conditions.positive().stream()
                                        .map(LyapunovText::json)
                                        .toList())
                        .put("fixed", conditions.fixed()));
        return json;
    }

    private static List<Json> json(List<Equation> equations) {
        return equations.stream().map(LyapunovText::json).toList();
    }

    private static Json json(Equation equation) {
        return Json.object().put("name", equation.left()).merge(json(equation.right()));
    }

    private static Json json(Expr formula) {
        return Json.object().put("formula", formula).put("formulaLatex", formula.toLatex());
    }
}
