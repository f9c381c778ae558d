package dev.vole.analysis.dynamics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.Flow;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the step functions across which the rates of a flow jump. A tangent would have to jump there too. */
final class Jumps {
    private Jumps() {}

    /** Whether a flow's rates are not proved continuous in its state. */
    static boolean in(Flow flow) {
        return Graph.nodes(flow.rates()).stream()
                .filter(node -> node.is(Operator.SELECT) || node.is(Operator.FLOOR))
                .filter(node -> node.operand(0).dependsOn(flow.stateSymbols()))
                .anyMatch(node -> node.is(Operator.FLOOR) || !isSeamless(node, flow));
    }

    /** Whether both branches give the same rates where the test is 0. */
    private static boolean isSeamless(Expr choice, Flow flow) {
        Expr test = choice.operand(0);
        Map<Expr, Expr> onBorder = test.is(Operator.SUBTRACT)
                        && !test.operand(0).is(Operator.CONSTANT)
                ? Map.of(test.operand(0), test.operand(1))
                : test.is(Operator.SUBTRACT) ? Map.of(test.operand(1), test.operand(0)) : Map.of(test, Expr.ZERO);
        IntFunction<List<Expr>> side = branch ->
                Graph.substitute(Graph.substitute(flow.rates(), Map.of(choice, choice.operand(branch))), onBorder);
        List<Expr> above = side.apply(1);
        List<Expr> below = side.apply(2);
        return IntStream.range(0, above.size()).allMatch(i -> Fractions.areEqual(above.get(i), below.get(i)));
    }
}
