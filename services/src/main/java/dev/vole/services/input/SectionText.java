package dev.vole.services.input;

import dev.vole.analysis.sections.Section;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.text.ModelReader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A section as it is typed: {@code y = 0.2}, {@code y < x}, {@code peaks z} or {@code troughs z}. */
public final class SectionText {
    private static final Pattern EXTREMA =
            Pattern.compile("(?i)(peak|max|trough|min)(?:s|ima)?[\\s:]+(?:of\\s+)?([^\\s<>=()]+)");
    private static final Pattern SURFACE = Pattern.compile("([^<>=]+)([<>]=?|==?)([^<>=]+)");

    private SectionText() {}

    /**
     * {@return the section that a text names} A relation is crossed where it becomes true, and an equation where its left
     * side rises through its right.
     *
     * @throws InvalidInputException if it has neither form, or a name that the system lacks
     */
    public static Section parse(String text, DynamicalSystem system) {
        Matcher extrema = EXTREMA.matcher(text.strip());
        if (extrema.matches()) {
            String name =
                    ModelReader.name(extrema.group(2), system.variableNames()).orElse(extrema.group(2));
            system.variableIndex(name);
            return new Section.Extrema(
                    name, Set.of("peak", "max").contains(extrema.group(1).toLowerCase(Locale.ROOT)));
        }
        Matcher surface = SURFACE.matcher(text.strip());
        if (!surface.matches()) {
            String first = system.variableNames().get(0);
            throw new InvalidInputException("'" + text + "' is no section; write it as '" + first + " = 1', '" + first
                    + " < 1' to cross downward, 'peaks " + first + "' or 'troughs " + first + "'");
        }
        List<String> names = Stream.of(system.stateSymbols(), system.parameterSymbols(), List.of(DynamicalSystem.TIME))
                .flatMap(List::stream)
                .map(Expr::name)
                .toList();
        Expr left = ModelReader.formula(surface.group(1), names);
        Expr right = ModelReader.formula(surface.group(3), names);
        Expr formula = surface.group(2).startsWith("<") ? right.minus(left) : left.minus(right);
        if (!formula.dependsOn(Graph.concat(system.stateSymbols(), List.of(DynamicalSystem.TIME)))) {
            throw new InvalidInputException("the section '" + text + "' holds no variable, so no orbit can cross it");
        }
        return new Section.Surface(formula);
    }

    /** {@return a section in words, to follow "at"} */
    public static String describe(Section section) {
        if (section instanceof Section.Extrema extrema) {
            return (extrema.peaks() ? "the peaks of " : "the troughs of ") + extrema.variable();
        }
        Expr formula = ((Section.Surface) section).formula();
        Expr left = formula.is(Operator.SUBTRACT) ? formula.operand(0) : formula.isNegated() ? Expr.ZERO : formula;
        Expr right =
                formula.is(Operator.SUBTRACT) ? formula.operand(1) : formula.isNegated() ? formula.negate() : Expr.ZERO;
        return left.symbols().isEmpty() ? right + " = " + left + ", falling" : left + " = " + right + ", rising";
    }
}
