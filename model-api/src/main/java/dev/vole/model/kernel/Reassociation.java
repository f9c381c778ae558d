package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rearranges products so that more of them can be hoisted: the factors that do not change from step to step are
 * gathered, and a division by them becomes a multiplication. The result may differ in its last bits.
 */
final class Reassociation {
    /** A node as {@code fixed * moving}. */
    private record Product(Expr fixed, Expr moving) {
        Expr whole() {
            return moving.is(Operator.DIVIDE) && moving.operand(0).equals(Expr.ONE)
                    ? fixed.over(moving.operand(1))
                    : fixed.times(moving);
        }
    }

    private Reassociation() {}

    static List<Expr> apply(List<Expr> updates, List<Expr> state) {
        Map<Expr, Integer> uses = new HashMap<>();
        Graph.nodes(updates).forEach(node -> node.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
        return Graph.<Product>fold(updates, (node, parts) -> {
                    Product product = regroup(node, parts, state);
                    // A shared product is computed once, whole.
                    boolean shared =
                            uses.getOrDefault(node, 0) > 1 && !product.moving().equals(Expr.ONE);
                    return shared ? new Product(Expr.ONE, product.whole()) : product;
                })
                .stream()
                .map(Product::whole)
                .toList();
    }

    private static Product regroup(Expr node, List<Product> parts, List<Expr> state) {
        if (!state.contains(node)
                && parts.stream().allMatch(part -> part.moving().equals(Expr.ONE))) {
            return new Product(node, Expr.ONE);
        }
        return switch (node.operator()) {
            case MULTIPLY, DIVIDE ->
                new Product(
                        Expr.of(
                                node.operator(),
                                parts.get(0).fixed(),
                                parts.get(1).fixed()),
                        Expr.of(
                                node.operator(),
                                parts.get(0).moving(),
                                parts.get(1).moving()));
            default ->
                new Product(
                        Expr.ONE,
                        node.withOperands(parts.stream().map(Product::whole).toList()));
        };
    }
}
