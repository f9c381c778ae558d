package dev.vole.model.expr;

import static java.util.Objects.requireNonNull;

import dev.vole.model.support.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walks over the expression graph. Each visits a shared node once, and none recurses. */
public final class Graph {
    /** What a node counts for in a budget of work. All symbolic work walks the graph, and looks up each node a few times. */
    private static final int NODE_COST = 150;

    private Graph() {}

    /**
     * {@return every node under the roots, each after its operands}
     *
     * @param roots the expressions to walk, which are included
     */
    public static List<Expr> nodes(List<Expr> roots) {
        return nodes(roots, node -> false);
    }

    /**
     * {@return the nodes under the roots, each after its operands, without looking inside the given leaves}
     *
     * @param roots the expressions to walk, which are included
     * @param isLeaf tells the nodes whose operands are not to be visited
     */
    public static List<Expr> nodes(List<Expr> roots, Predicate<Expr> isLeaf) {
        Set<Expr> done = new LinkedHashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Expr node = pending.element();
            int waiting = pending.size();
            if (!done.contains(node) && !isLeaf.test(node)) {
                for (int i = node.operands().size() - 1; i >= 0; i--) {
                    if (!done.contains(node.operand(i))) {
                        pending.push(node.operand(i));
                    }
                }
            }
            if (pending.size() == waiting) {
                done.add(pending.pop());
            }
        }
        Work.spend(NODE_COST * (long) done.size());
        return List.copyOf(done);
    }

    /**
     * {@return a value for each root, computed upward by a rule that sees a node and its operands' values}
     *
     * @param <T> the kind of value
     * @param roots the expressions to walk
     * @param rule gives a node's value, never null, and is called once for each distinct node
     */
    public static <T> List<T> fold(List<Expr> roots, BiFunction<Expr, List<T>, T> rule) {
        Map<Expr, T> values = new HashMap<>();
        for (Expr node : nodes(roots)) {
            values.put(node, rule.apply(node, lookUp(node.operands(), values)));
        }
        return lookUp(roots, values);
    }

    private static <T> List<T> lookUp(List<Expr> nodes, Map<Expr, T> values) {
        List<T> found = new ArrayList<>(nodes.size());
        for (Expr node : nodes) {
            found.add(requireNonNull(values.get(node)));
        }
        return Collections.unmodifiableList(found);
    }

    /**
     * {@return the roots with a rule applied to every node, operands first}
     *
     * @param roots the expressions to rewrite
     * @param rule gives what stands in for a node whose operands are already rewritten
     */
    public static List<Expr> rewrite(List<Expr> roots, UnaryOperator<Expr> rule) {
        return fold(roots, (node, operands) -> rule.apply(node.withOperands(operands)));
    }

    /**
     * {@return the roots with all the replacements made at once}
     *
     * @param roots the expressions to rewrite
     * @param replacements what stands in for each key, a symbol or any subexpression
     */
    public static List<Expr> substitute(List<Expr> roots, Map<Expr, Expr> replacements) {
        return fold(roots, (node, operands) -> {
            Expr replacement = replacements.get(node);
            return replacement != null ? replacement : node.withOperands(operands);
        });
    }

    /**
     * {@return a map from each key to the value at the same position}
     *
     * @param keys the keys, whose order the map keeps
     * @param values at least one for each key
     * @throws IndexOutOfBoundsException if there are fewer values than keys
     */
    public static Map<Expr, Expr> pairs(List<Expr> keys, List<Expr> values) {
        Map<Expr, Expr> pairs = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            pairs.put(keys.get(i), values.get(i));
        }
        return pairs;
    }

    /**
     * {@return the symbols under the roots, in order of first appearance}
     *
     * @param roots the expressions to search
     */
    public static Set<Expr> symbols(List<Expr> roots) {
        return nodes(roots).stream()
                .filter(node -> node.is(Operator.SYMBOL))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * {@return numbered symbols that cannot clash with a name in a model}
     *
     * @param stem the start of each name; equal stems give equal symbols
     * @param count how many to make
     */
    public static List<Expr> auxiliaries(String stem, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Expr.symbol(stem + "#" + i))
                .toList();
    }

    /**
     * {@return whether a symbol is one of {@link #auxiliaries}, and so no name in a model}
     *
     * @param symbol a symbol
     */
    public static boolean isAuxiliary(Expr symbol) {
        return symbol.name().contains("#");
    }

    /**
     * {@return whether the roots are closed formulas, with no equation left to solve numerically}
     *
     * @param roots the expressions to search
     */
    public static boolean isExplicit(List<Expr> roots) {
        return nodes(roots).stream().noneMatch(node -> node.is(Operator.COMPONENT));
    }

    /**
     * {@return whether the roots call a {@link VectorFunction}, whose values are costly and less accurate than rounding}
     *
     * @param roots the expressions to search
     */
    public static boolean isComputed(List<Expr> roots) {
        return nodes(roots).stream().anyMatch(node -> node.is(Operator.CALL));
    }

    /**
     * {@return whether a step function or a floor under the roots has one of some symbols in its condition}
     *
     * @param roots the expressions to search
     * @param symbols the symbols
     */
    public static boolean switchesOn(List<Expr> roots, List<Expr> symbols) {
        return nodes(roots).stream()
                .anyMatch(node -> (node.is(Operator.SELECT) || node.is(Operator.FLOOR))
                        && node.operand(0).dependsOn(symbols));
    }

    /**
     * {@return the lists joined in order}
     *
     * @param first the entries that come first
     * @param second those that follow
     */
    public static List<Expr> concat(List<Expr> first, List<Expr> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
