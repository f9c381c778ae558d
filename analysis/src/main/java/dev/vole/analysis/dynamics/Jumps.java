package dev.vole.analysis.dynamics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.Flow;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the step functions across which the rates of a flow jump.  */
public final class Jumps {
    private Jumps() {}

    /** {@return whether a flow's rates are not proved continuous in its state} */
    public static boolean in(Flow flow) {
        return Graph.nodes(flow.rates()).stream()
                .filter(node -> node.is(Operator.SELECT) || node.is(Operator.FLOOR))
                .filter(node -> node.operand(0).dependsOn(flow.stateSymbols()))
                .anyMatch(node -> node.is(Operator.FLOOR) || !isSeamless(node, flow));
    }

    private static boolean isSeamless(Expr choice, Flow flow) {
        return agreeWhereZero(
                choice.operand(0),
                Graph.substitute(flow.rates(), Map.of(choice, choice.operand(1))),
                Graph.substitute(flow.rates(), Map.of(choice, choice.operand(2))));
    }

    /** {@return whether two lists of rates are proved to be the same where a test is 0} */
    public static boolean agreeWhereZero(Expr test, List<Expr> first, List<Expr> second) {
        if (test.is(Operator.NEGATE)) {
            return agreeWhereZero(test.operand(0), first, second);
        }
        Map<Expr, Expr> onBorder = test.is(Operator.SUBTRACT)
                        && !test.operand(0).is(Operator.CONSTANT)
                ? Map.of(test.operand(0), test.operand(1))
                : test.is(Operator.SUBTRACT) ? Map.of(test.operand(1), test.operand(0)) : Map.of(test, Expr.ZERO);
        List<Expr> above = Graph.substitute(first, onBorder);
        List<Expr> below = Graph.substitute(second, onBorder);
        return IntStream.range(0, above.size()).allMatch(i -> Fractions.areEqual(above.get(i), below.get(i)));
    }
}
