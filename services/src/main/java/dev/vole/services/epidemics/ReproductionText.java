package dev.vole.services.epidemics;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.epidemics.Gain;
import dev.vole.analysis.epidemics.NextGeneration;
import dev.vole.analysis.epidemics.Onset;
import dev.vole.analysis.epidemics.Reproduction;
import dev.vole.analysis.epidemics.Sensitivity;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Matrix;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The reproduction number, with the sentences around its formulas. */
record ReproductionText(Subject subject, Reproduction reproduction) {
    /** A longer formula helps no reader, and is given only as data. */
    private static final int READABLE = 600;
    /** The same for a cell of a table. */
    private static final int TABULAR = 70;
    /** A number this near to 1 is 1 but for rounding. */
    private static final double CRITICAL = 1e-12;

    private static final Expr NUMBER = Expr.symbol("R_0");

    List<Part> parts() {
        NextGeneration generation = reproduction.generation();
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Heading(3, "The reproduction number"), new Part.Text(finding())));
        parts.addAll(number(generation));
        reproduction.notes().forEach(note -> parts.add(new Part.Text(note)));
        parts.addAll(gains());
        parts.addAll(matrices(generation));
        reproduction.others().forEach(other -> parts.addAll(other(other)));
        parts.addAll(sensitivities());
        reproduction.onset().ifPresent(onset -> parts.addAll(onset(onset)));
        return parts;
    }

    String finding() {
        NextGeneration generation = reproduction.generation();
        double excess = generation.current() - 1;
        return "With " + Words.series(reproduction.infected(), "and")
                + " infected, the reproduction number at the disease-free state "
                + generation.now() + " is " + Numbers.brief(generation.current())
                + (Math.abs(excess) <= CRITICAL
                        ? ", which is its threshold."
                        : excess > 0 ? ", so the infection can invade." : ", so a small outbreak dies out.")
                + (excess < 0
                                && reproduction
                                        .onset()
                                        .filter(onset -> onset.direction() == Onset.Direction.BACKWARD)
                                        .isPresent()
                        ? " The bifurcation at 1 is backward, so an endemic state exists for numbers just below 1 too."
                        : "");
    }

    private List<Part> number(NextGeneration generation) {
        List<NextGeneration.Strain> strains = generation.strains();
        if (strains.isEmpty()) {
            return generation
                    .value()
                    .map(value -> List.of(show(List.of(new Equation(NUMBER, value)))))
                    .orElse(
                            List.of(
                                    new Part.Text(
                                            "No closed form was derived for it; the number is the spectral radius, found numerically.")));
        }
        List<String> each = new ArrayList<>();
        List<Equation> equations = new ArrayList<>();
        for (NextGeneration.Strain strain : strains) {
            Expr name = Expr.symbol("R_" + (each.size() + 1));
            each.add(name + " = " + Numbers.brief(strain.current()) + " for " + Words.list(strain.variables())
                    + (strain.value().isEmpty() ? " (with no closed form)" : ""));
            strain.value().ifPresent(value -> equations.add(new Equation(name, value)));
        }
        Part sentence = new Part.Text("It is the " + (strains.size() > 2 ? "largest" : "larger") + " of "
                + Words.series(each, "and") + (equations.isEmpty() ? "." : ", where"));
        return equations.isEmpty() ? List.of(sentence) : List.of(sentence, show(equations));
    }

    private List<Part> gains() {
        return List.of(
                new Part.Heading(3, "New infections and transfers"),
                new Part.Text(
                        "Each term that adds to an infected variable is sorted by its form, and every other term is a loss."
                                + " Another sorting can give another number, but that is above 1 exactly when this one is."),
                new Part.Grid(Table.of(
                        List.of("adds to", "term", "counts as", "because"),
                        reproduction.gains().stream()
                                .map(gain -> Table.row(
                                        gain.variable(),
                                        gain.term(),
                                        gain.infection() ? "new infection" : "transfer",
                                        reason(gain)))
                                .toList())));
    }

    private static String reason(Gain gain) {
        return switch (gain.kind()) {
            case INCIDENCE -> "it is taken from " + gain.source() + ", which is not infected";
            case PROGRESSION -> "it comes from " + gain.source() + ", which is infected";
            case CONTACT ->
                gain.source().equals(gain.variable())
                        ? "it grows with the part of a total that is not infected"
                        : "it grows with " + gain.source() + ", which is not infected";
            case OFFSPRING -> "by it " + gain.source() + " adds to itself";
            case SURVIVAL -> "it is the part of " + gain.source() + " that stays";
            case SHEDDING ->
                gain.source() + " produces it"
                        + (gain.infection()
                                ? ", and the conditions fail if it is a transfer"
                                : ", and no host is newly infected");
        };
    }

    private List<Part> matrices(NextGeneration generation) {
        String letter = unused("K", "G", "M");
        boolean map = Dynamics.of(subject.model().whole()).has(Need.MAP);
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(3, "The next-generation matrix")));
        parts.addAll(state("The disease-free state is stable while the infection is absent.", generation));
        parts.addAll(List.of(
                new Part.Text("There the new infections have the Jacobian F, and "
                        + (map
                                ? "all else has the Jacobian T, which leaves V as the identity less T"
                                : "the losses less the transfers have the Jacobian V")
                        + (reproduction.infected().size() > 1
                                ? ", in the order " + Words.list(reproduction.infected())
                                : "")
                        + "."),
                matrix("F", generation.infections()),
                matrix("V", generation.transfers()),
                new Part.Text("At the current values F has no negative entry and V is a non-singular M-matrix, as "
                        + (map ? "Allen and van den Driessche (2008)" : "van den Driessche and Watmough (2002)")
                        + " require. The number is the spectral radius of " + letter + " = F V^(-1).")));
        if (generation.matrix().size() > 1) {
            parts.add(matrix(letter, generation.matrix()));
        }
        return parts;
    }

    private List<Part> state(String opening, NextGeneration generation) {
        List<Expr> variables = subject.system().stateSymbols();
        List<Expr> open =
                variables.stream().filter(generation.state()::contains).toList();
        List<Equation> closed = IntStream.range(0, variables.size())
                .mapToObj(i -> new Equation(variables.get(i), generation.state().get(i)))
                .filter(equation -> !open.contains(equation.left())
                        && !reproduction.infected().contains(equation.left().name()))
                .toList();
        Part sentence = new Part.Text(opening
                + (open.isEmpty()
                        ? ""
                        : " No closed form was derived for " + Words.series(open, "and") + ", which in the formulas "
                                + Words.agree(open, "stands for its value", "stand for their values") + " there.")
                + (closed.isEmpty() ? "" : " The state has"));
        return closed.isEmpty() ? List.of(sentence) : List.of(sentence, show(closed));
    }

    private List<Part> other(NextGeneration other) {
        List<Part> parts = new ArrayList<>(state(
                other.stable()
                        ? "The disease-free state " + other.now()
                                + " is stable without the infection too, and has the number "
                                + Numbers.brief(other.current()) + "."
                        : "The disease-free state " + other.now()
                                + " does not attract even without the infection, so its number, "
                                + Numbers.brief(other.current())
                                + ", only tells whether the infection grows close to it.",
                other));
        other.value().ifPresent(value -> parts.add(show(List.of(new Equation(NUMBER, value)))));
        return parts;
    }

    private List<Part> sensitivities() {
        List<Sensitivity> indices = reproduction.sensitivities();
        if (indices.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Part.Heading(3, "Sensitivity"),
                new Part.Text(
                        "A small relative change of a parameter, times its index, is the relative change of the number."),
                new Part.Grid(Table.of(
                        List.of("parameter", "index", "in general"),
                        indices.stream()
                                .map(index -> Table.row(
                                        index.parameter(),
                                        index.index(),
                                        index.formula()
                                                .filter(formula ->
                                                        formula.toString().length() <= TABULAR)))
                                .toList())));
    }

    private List<Part> onset(Onset onset) {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(3, "The bifurcation at R_0 = 1"),
                new Part.Text("With the other parameters at their values, the number is 1 at " + onset.parameter()
                        + " = " + Numbers.rounded(onset.current(), 10)
                        + onset.threshold()
                                .map(formula -> ", and in general at")
                                .orElse("."))));
        onset.threshold()
                .ifPresent(formula -> parts.add(show(List.of(new Equation(Expr.symbol(onset.parameter()), formula)))));
        parts.add(new Part.Text("There the quadratic coefficient of Castillo-Chavez and Song (2004) is "
                + Numbers.brief(onset.a()) + ", so "
                + switch (onset.direction()) {
                    case FORWARD ->
                        "the bifurcation is forward: a small stable endemic state exists just above R_0 = 1.";
                    case BACKWARD ->
                        "the bifurcation is backward: a small unstable endemic state exists just below R_0 = 1.";
                    case DEGENERATE -> "terms of higher order decide between forward and backward.";
                }));
        String letter = unused("B", "Q", "Z");
        String scope =
                (onset.assumptions().isEmpty() ? "" : "Assumed positive: " + Words.list(onset.assumptions()) + ". ")
                        + "Wherever that threshold exists and the disease-free state is stable without the infection, ";
        onset.backward()
                .filter(sign -> !sign.isZero())
                .ifPresent(sign -> parts.addAll(
                        sign.symbols().isEmpty()
                                ? List.of(new Part.Text(
                                        scope + "it is proved to be " + Words.of(onset.direction()) + "."))
                                : List.of(
                                        new Part.Text(scope + "it is backward when " + letter + " > 0 and forward when "
                                                + letter + " < 0, where"),
                                        show(List.of(new Equation(Expr.symbol(letter), sign))))));
        return parts;
    }

    /** The first of some letters that is no name in the model. */
    private String unused(String... letters) {
        List<Expr> taken =
                Graph.concat(subject.system().stateSymbols(), subject.system().parameterSymbols());
        return Stream.of(letters)
                .filter(letter -> !taken.contains(Expr.symbol(letter)))
                .findFirst()
                .orElse(letters[0]);
    }

    private static Part matrix(String name, List<Expr> entries) {
        return entries.size() == 1 || entries.stream().allMatch(Expr::isZero)
                ? show(List.of(new Equation(Expr.symbol(name), entries.get(0))))
                : new Part.Formulas(new Matrix(
                        name, entries.stream().map(ReproductionText::readable).toList()));
    }

    private static Part show(List<Equation> equations) {
        return new Part.Formulas(equations.stream()
                .map(equation -> new Equation(equation.left(), readable(equation.right())))
                .toList());
    }

    private static Expr readable(Expr formula) {
        return formula.toString().length() <= READABLE ? formula : Expr.symbol("(too long: see the JSON)");
    }
}
