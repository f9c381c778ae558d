package dev.vole.model.expr;

import java.util.List;

/**
 * The unknowns as functions of the arguments, defined by {@code residuals = 0}. Kernels evaluate it by Newton's method
 * from zero, so the unknowns should be changes from a good guess; derivatives follow by implicit differentiation.
 *
 * @param unknowns the symbols solved for
 * @param arguments every other symbol of the residuals and scales
 * @param residuals one equation for each unknown
 * @param scales for each unknown, a size beside which its error is judged
 */
public record ImplicitFunction(List<Expr> unknowns, List<Expr> arguments, List<Expr> residuals, List<Expr> scales) {
    /**
     * {@return the root of the equations near zero, as expressions in their other symbols}
     *
     * @param residuals the expressions that vanish at the root, one for each unknown
     * @param unknowns the symbols to solve for
     * @param scales for each unknown, a size beside which its error is judged
     */
    public static List<Expr> solve(List<Expr> residuals, List<Expr> unknowns, List<Expr> scales) {
        List<Expr> arguments = Graph.symbols(Graph.concat(residuals, scales)).stream()
                .filter(symbol -> !unknowns.contains(symbol))
                .toList();
        var function =
                new ImplicitFunction(List.copyOf(unknowns), arguments, List.copyOf(residuals), List.copyOf(scales));
        return Vectors.components(Expr.node(Operator.ROOT, arguments, function));
    }
}
