package dev.vole.model.text;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes systems in the model language. */
public final class ModelWriter {
    /** A repeated subexpression of more nodes than this is given a name. */
    private static final int NAMED_SIZE = 5;
    /** Equations of at most this many nodes are left whole. */
    private static final int READABLE_SIZE = 90;

    private ModelWriter() {}

    /**
     * Equations with their long repeated parts named, since written out in full they can grow exponentially.
     *
     * @param definitions the named parts, each before its first use
     * @param equations the equations in terms of those
     */
    public record Listing(List<Equation> definitions, List<Equation> equations) {
        /** {@return the definitions and then the equations} */
        public List<Equation> all() {
            return Stream.concat(definitions.stream(), equations.stream()).toList();
        }
    }

    /** {@return the equations as they are if they are short enough to read, else with repeated parts named} */
    public static Listing abbreviate(List<Equation> equations) {
        List<Expr> rights = equations.stream().map(Equation::right).toList();

        if (Graph.<Double>fold(
                        rights,
                        (node, sizes) ->
                                1 + sizes.stream().mapToDouble(size -> size).sum())
                .stream()
                .allMatch(size -> size <= READABLE_SIZE)) {
            return new Listing(List.of(), equations);
        }
        Map<Expr, Integer> uses = new HashMap<>();
        Graph.nodes(rights).forEach(node -> node.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
        Set<Expr> taken = new HashSet<>(Graph.symbols(rights));
        equations.forEach(
                equation -> taken.add(Expr.symbol(equation.left().toString().replaceAll("'|\\[.*", ""))));
        Iterator<Expr> names = Stream.iterate(1, k -> k + 1)
                .map(k -> Expr.symbol("u" + k))
                .filter(name -> !taken.contains(name))
                .iterator();
        List<Equation> definitions = new ArrayList<>();
        List<Expr> shorter = Graph.<Expr>fold(rights, (node, operands) -> {
            Expr rebuilt = node.withOperands(operands);
            if (uses.getOrDefault(node, 0) < 2 || Graph.nodes(List.of(rebuilt)).size() <= NAMED_SIZE) {
                return rebuilt;
            }
            definitions.add(new Equation(names.next(), rebuilt));
            return definitions.get(definitions.size() - 1).left();
        });
        return new Listing(
                List.copyOf(definitions),
                IntStream.range(0, equations.size())
                        .mapToObj(i -> new Equation(equations.get(i).left(), shorter.get(i)))
                        .toList());
    }
}
