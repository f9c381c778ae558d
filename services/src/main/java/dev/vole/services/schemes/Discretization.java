package dev.vole.services.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.text.ModelWriter;
import dev.vole.services.document.Json;
import dev.vole.services.document.Latex;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The equations of a scheme on a model.
 *
 * @param subject a discretised flow
 */
public record Discretization(Subject subject) {
    /** Solved equations with more nodes than this are left to the defining ones. */
    private static final int READABLE = 150;

    /** Checks that there is a scheme. */
    public Discretization {
        requireScheme(subject);
    }

    static void requireScheme(Subject subject) {
        subject.flow();
        if (subject.scheme().isEmpty()) {
            throw new InvalidInputException(
                    "choose a scheme and a step, as with --scheme nsfd --dt 0.1; 'vole schemes' lists them");
        }
    }

    /** {@return the equations, their solved form where that differs, the assumptions, and the LaTeX} */
    public List<Part> summary() {
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Heading(1, subject.caption()), new Part.Formulas(equations())));
        if (!solved().isEmpty()) {
            parts.addAll(List.of(new Part.Text("Solved for the next state:"), new Part.Formulas(solved())));
        }
        assumptions(subject).ifPresent(parts::add);
        parts.addAll(List.of(new Part.Text("In LaTeX:"), new Part.Code(latex())));
        return parts;
    }

    /** {@return a paragraph on the signs that a scheme's derivation rests on, if there are any} */
    public static Optional<Part> assumptions(Subject subject) {
        List<String> assumed = assumed(subject);
        return assumed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Part.Text("The derivation assumes " + Words.list(assumed)
                        + ", as at the current values. At values that break this, the scheme is derived anew."));
    }

    private static List<String> assumed(Subject subject) {
        return subject.map().assumptions().stream()
                .map(expr -> expr.isNegated() ? expr.negate() + " <= 0" : expr + " >= 0")
                .toList();
    }

    /** {@return the same for a program} */
    public Json json() {
        Function<List<Equation>, List<Json>> twins = equations -> equations.stream()
                .map(equation -> Json.object().put("text", equation.toString()).put("latex", equation.toLatex()))
                .toList();
        return subject.json()
                .put("equations", twins.apply(equations()))
                .put("solved", twins.apply(solved()))
                .put("assumptions", assumed(subject))
                .put("latex", latex())
                .put("text", modelText());
    }

    /** {@return the map as a model file} */
    public String modelText() {
        return ModelWriter.write(
                subject.model().title() + " (" + subject.scheme().orElseThrow().name() + " scheme)", subject.system());
    }

    private String latex() {
        return Latex.of(equations());
    }

    private List<Equation> equations() {
        return ModelWriter.abbreviate(subject.map().equations()).all();
    }

    private List<Equation> solved() {
        DiscreteMap map = subject.map();
        List<Expr> nexts = map.variables().stream().map(Variable::next).toList();
        boolean direct = map.equations().stream()
                .allMatch(equation ->
                        nexts.contains(equation.left()) && !equation.right().dependsOn(List.of(equation.left())));
        return direct
                        || !Graph.isExplicit(map.next())
                        || Graph.nodes(map.next()).size() > READABLE
                ? List.of()
                : ModelWriter.abbreviate(IntStream.range(0, nexts.size())
                                .mapToObj(i ->
                                        new Equation(nexts.get(i), map.next().get(i)))
                                .toList())
                        .all();
    }
}
