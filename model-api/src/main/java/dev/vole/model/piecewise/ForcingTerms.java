package dev.vole.model.piecewise;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The terms of a flow that depend on the time and not on the state. An adaptive step grows without bound at rest, and may
 * jump over a pulse in one of them. But between two of its turning points a term is bounded by its values at the ends, which
 * a step does see. So steps end at those points.
 */
public final class ForcingTerms {
    private static final List<Expr> TIME = List.of(DynamicalSystem.TIME);

    private ForcingTerms() {}

    /** Formulas that vanish wherever such a term turns. A plain wave in the rates has no pulse to miss, and is left out. */
    static List<Expr> clocks(List<Expr> rates, List<Expr> guards, List<Expr> state) {
        return Stream.concat(
                        of(rates, state).stream()
                                .flatMap(ForcingTerms::summands)
                                .filter(term -> !isWave(term)),
                        of(guards, state).stream())
                .flatMap(term -> Factors.vanishing(term.derivative(DynamicalSystem.TIME), List.of()).stream())
                .filter(factor -> factor.dependsOn(TIME))
                .distinct()
                .toList();
    }

    /** {@return the largest parts of some formulas that depend on the time and not on the state} */
    public static List<Expr> of(List<Expr> formulas, List<Expr> state) {
        if (!Graph.symbols(formulas).contains(DynamicalSystem.TIME)) {
            return List.of();
        }
        Set<Expr> stateless = new HashSet<>();
        Graph.<Boolean>fold(
                formulas,
                (node, operands) -> !state.contains(node) && !operands.contains(false) && stateless.add(node));
        return Graph.nodes(formulas, stateless::contains).stream()
                .filter(node -> stateless.contains(node) && node.dependsOn(TIME))
                .toList();
    }

    /** {@return whether a formula is a + b t, with a and b free of the time} */
    public static boolean isLinear(Expr formula) {
        return !formula.derivative(DynamicalSystem.TIME).dependsOn(TIME);
    }

    /** The parts of a sum that depend on the time, without factors that do not. */
    private static Stream<Expr> summands(Expr term) {
        List<Expr> timed = term.operands().stream()
                .filter(operand -> operand.dependsOn(TIME))
                .toList();
        boolean linear =
                switch (term.operator()) {
                    case ADD, SUBTRACT, NEGATE -> true;
                    case MULTIPLY -> timed.size() == 1;
                    case DIVIDE -> !term.operand(1).dependsOn(TIME);
                    default -> false;
                };
        return linear ? timed.stream().flatMap(ForcingTerms::summands) : Stream.of(term);
    }

    private static boolean isWave(Expr term) {
        return (term.is(Operator.SIN) || term.is(Operator.COS)) && isLinear(term.operand(0));
    }
}
