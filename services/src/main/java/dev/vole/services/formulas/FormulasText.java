package dev.vole.services.formulas;

import dev.vole.analysis.formulas.DelayConditions;
import dev.vole.analysis.formulas.EquilibriumFormula;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.analysis.formulas.Inequality;
import dev.vole.analysis.formulas.Threshold;
import dev.vole.analysis.formulas.TuringConditions;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Numbers;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.document.Matrix;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Closed forms, with the sentences around them.
 *
 * @param names the name of each equilibrium's formula
 */
record FormulasText(Subject subject, Optional<String> parameter, Formulas formulas, List<String> names) {
    /** A longer formula helps no reader, and is given only as data. */
    private static final int READABLE = 600;

    /** How a gap refers to a formula, by its position. */
    private static final Pattern POSITION = Pattern.compile("(?<=^The stability of |^The Jacobian of |^For )E(\\d+)");

    List<Part> parts() {
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Text("Derived exactly for generic parameters, and checked numerically."
                        + (formulas.assumptions().isEmpty()
                                ? ""
                                : " Assumed positive: " + Words.list(formulas.assumptions()) + "."))));
        gaps().forEach(gap -> parts.add(new Part.Text(gap)));
        if (!formulas.jacobian().isEmpty()) {
            parts.addAll(List.of(new Part.Heading(3, "The Jacobian"), matrix(formulas.jacobian())));
        }
        IntStream.range(0, names.size())
                .forEach(k ->
                        parts.addAll(section(names.get(k), formulas.equilibria().get(k))));
        parameter.ifPresent(name -> {
            parts.add(new Part.Heading(
                    3, "Thresholds in " + name + (formulas.thresholds().isEmpty() ? ": none was derived" : "")));
            formulas.thresholds().forEach(threshold -> parts.addAll(section(name, threshold)));
        });
        return parts;
    }

    /** What could not be derived, with each formula under its name. */
    List<String> gaps() {
        return formulas.gaps().stream()
                .map(gap ->
                        POSITION.matcher(gap).replaceFirst(found -> names.get(Integer.parseInt(found.group(1)) - 1)))
                .toList();
    }

    private List<Part> section(String name, EquilibriumFormula equilibrium) {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(3, name),
                new Part.Text(
                        equilibrium.now().isEmpty()
                                ? "At the current values it is not in the domain. In general,"
                                : "At the current values this is " + Words.series(equilibrium.now(), "and")
                                        + ". In general,")));
        List<Expr> variables = subject.skeleton().stateSymbols();
        List<Equation> state = IntStream.range(0, variables.size())
                .mapToObj(
                        i -> new Equation(variables.get(i), equilibrium.state().get(i)))
                .filter(equation -> !equation.left().equals(equation.right()))
                .toList();
        if (!state.isEmpty()) {
            parts.add(show(state));
        }
        equilibrium
                .root()
                .ifPresent(root -> parts.addAll(List.of(
                        new Part.Text((state.isEmpty() ? "here" : "Here") + " and below, " + root.left() + " solves"),
                        show(List.of(new Equation(Expr.ZERO, root.right()))))));
        if (!equilibrium.existence().isEmpty()) {
            parts.addAll(conditions("It exists", "H", equilibrium.existence()));
        }
        equilibrium
                .linearization()
                .ifPresent(linear ->
                        parts.addAll(stability(linear, equilibrium.delays().isPresent())));
        equilibrium.delays().ifPresent(delays -> parts.addAll(delays(delays)));
        equilibrium.turing().ifPresent(turing -> parts.addAll(turing(turing)));
        return parts;
    }

    private List<Part> turing(TuringConditions turing) {
        List<Inequality> open = open(turing.conditions());
        if (open.stream().anyMatch(condition -> condition.formula().symbols().isEmpty())) {
            return List.of(new Part.Text("Diffusion never gives it a Turing instability."));
        }
        List<Part> parts = new ArrayList<>(List.of(new Part.Text("With D for the matrix of diffusion,"
                + " det(J - k^2 D) = det D k^4 - H k^2 + det J, and a sink has a Turing instability if that is negative for some k."
                + " The equations are ill-posed where det D < 0, which is left aside.")));
        parts.addAll(open.isEmpty() ? List.of(new Part.Text("It always is.")) : conditions("It is", "T", open));
        turing.squaredWavenumber()
                .ifPresent(square -> parts.addAll(List.of(
                        new Part.Text("At the threshold the critical wavenumber k has the square"),
                        show(List.of(new Equation(Expr.symbol("k_c").pow(2), square))))));
        return parts;
    }

    private List<Part> delays(DelayConditions delays) {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Text("With the lags, its characteristic roots " + delays.root() + " solve"),
                show(List.of(new Equation(Expr.ZERO, delays.characteristic())))));
        delays.frequencies().ifPresent(equation -> {
            parts.add(new Part.Text("Through the delay, a root has the frequency " + equation.left()
                    + " on the imaginary axis only if"));
            parts.add(show(List.of(new Equation(Expr.ZERO, equation.right()))));
            if (delays.harmless()) {
                parts.add(new Part.Text("No term is negative, so no delay makes it oscillate."));
            }
            for (DelayConditions.Crossing crossing : delays.crossings()) {
                parts.add(new Part.Text("With the coefficients held, a pair crosses to the "
                        + (crossing.destabilising() ? "right" : "left")
                        + " as the delay passes this value, and again after each further period:"));
                parts.add(show(List.of(
                        new Equation(equation.left(), crossing.frequency()),
                        new Equation(Expr.symbol("delay"), crossing.delay()))));
                parts.addAll(
                        crossing.conditions().isEmpty()
                                ? List.of()
                                : conditions("That holds", "L", crossing.conditions()));
            }
        });
        return parts;
    }

    private static List<Inequality> open(List<Inequality> conditions) {
        return conditions.stream()
                .filter(condition -> !condition.formula().equals(Expr.ONE))
                .toList();
    }

    private List<Part> stability(EquilibriumFormula.Linear linear, boolean lagging) {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Text(lagging ? "Without the lags its Jacobian is" : "Its Jacobian is"),
                matrix(linear.jacobian())));
        if (linear.jacobian().size() > 1) {
            parts.add(show(List.of(
                    new Equation(Expr.symbol("tr J"), linear.trace()),
                    new Equation(Expr.symbol("det J"), linear.determinant()))));
        }
        List<Inequality> open = open(linear.stability());
        String it =
                subject.whole().inSpace().isPresent() ? "Without diffusion it" : lagging ? "Without the lags it" : "It";
        Optional<Inequality> never = open.stream()
                .filter(condition -> condition.formula().symbols().isEmpty())
                .findFirst();
        if (never.isPresent()) {
            parts.add(new Part.Text(it + " is never a sink, which would need " + need(never.get()) + "."));
        } else {
            parts.addAll(
                    open.isEmpty()
                            ? List.of(new Part.Text(it + " is a sink wherever it exists."))
                            : conditions(it + " is a sink", "C", open));
        }
        return parts;
    }

    private List<Part> section(String name, Threshold threshold) {
        String now = threshold.now().isEmpty()
                ? "It is not real at the current values."
                : "At the current values this is " + name + " = "
                        + Numbers.rounded(threshold.now().getAsDouble(), 10)
                        + (threshold.occurs()
                                ? "."
                                : ", where a condition or an assumption fails or the value is out of range, so no such bifurcation occurs.");
        List<String> needs =
                threshold.conditions().stream().map(FormulasText::need).toList();
        return List.of(
                new Part.Text(Words.capitalize(Narration.name(threshold.type())) + " bifurcation of "
                        + names.get(threshold.equilibrium()) + ":"),
                show(List.of(new Equation(Expr.symbol(name), threshold.formula()))),
                new Part.Text(
                        (needs.isEmpty() ? "" : "At that value it needs " + Words.series(needs, "and") + ". ") + now));
    }

    /** A condition as the object of "needs". */
    private static String need(Inequality condition) {
        String[] halves = condition.meaning().split("(?= for )", 2);
        return need(halves[0]) + (halves.length > 1 ? halves[1] : "");
    }

    private static String need(String quantity) {
        if (quantity.endsWith(" is real")) {
            return "a real " + quantity.replace(" is real", "");
        }
        return switch (quantity) {
            case "-eigenvalue" -> "a negative eigenvalue";
            case "1 - multiplier" -> "a multiplier below 1";
            case "1 + multiplier" -> "a multiplier above -1";
            // The usual name of the last coefficient may be that of a parameter.
            default ->
                quantity.endsWith("> 0")
                        ? quantity
                        : quantity.replaceFirst("^a\\d*[13579]$", "-det J")
                                        .replaceFirst("^a\\d+$", "det J")
                                        .replace("minor", "determinant")
                                + " > 0";
        };
    }

    private List<Part> conditions(String claim, String usual, List<Inequality> conditions) {
        List<Expr> taken = Graph.concat(
                subject.skeleton().stateSymbols(), subject.skeleton().parameterSymbols());
        String letter = Stream.of(usual, "Q", "Z")
                .filter(free -> taken.stream().noneMatch(symbol -> symbol.name().matches(free + "_?\\d+")))
                .findFirst()
                .orElse(usual);
        List<Equation> equations = IntStream.range(0, conditions.size())
                .mapToObj(k -> new Equation(
                        Expr.symbol(letter + "_" + (k + 1)), conditions.get(k).formula()))
                .toList();
        List<String> each = IntStream.range(0, conditions.size())
                .mapToObj(k -> equations.get(k).left() + " > 0 (which gives " + need(conditions.get(k)) + ")")
                .toList();
        return List.of(new Part.Text(claim + " when " + Words.series(each, "and") + ", where"), show(equations));
    }

    private static Part matrix(List<Expr> entries) {
        return new Part.Formulas(
                new Matrix("J", entries.stream().map(FormulasText::readable).toList()));
    }

    private static Part show(List<Equation> equations) {
        return new Part.Formulas(equations.stream()
                .map(equation -> new Equation(equation.left(), readable(equation.right())))
                .toList());
    }

    private static Expr readable(Expr formula) {
        return formula.toString().length() <= READABLE ? formula : Expr.symbol("(too long: see the data)");
    }
}
