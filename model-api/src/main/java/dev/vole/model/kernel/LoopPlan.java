package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Divides expressions into loops over columns. However they are divided, each lane gets the same operations in the same
 * order, and so the same result to the last bit.
 */
final class LoopPlan {
    /** HotSpot unrolls, and so vectorises, only a small loop body. From about 30, by this count, some stay scalar. */
    private static final int BODY_LIMIT = 28;
    /** A column read or written costs its address as well. */
    private static final int ACCESS_COST = 3;

    /** A loop with more stores is vectorised or not as its shape falls. */
    private static final int MAX_STORES = 2;

    /** Entering and leaving a loop costs about as much as this many columns read. */
    private static final int LOOP_COST = 3;

    /** A loop of this many operations stays within the 8,000 bytes of a method that HotSpot compiles. */
    private static final int FUSED_LIMIT = 120;

    /**
     * One pass over the lanes.
     *
     * @param reads the column of each value that it loads
     * @param nodes what it computes, in order
     * @param writes the value that it stores in each column
     */
    record Loop(Map<Expr, Integer> reads, List<Expr> nodes, Map<Integer, Expr> writes) {
        /** Whether it only takes the exponential of one column into another. */
        boolean isExponential() {
            return nodes.size() == 1 && takesExponential(nodes.get(0)) && reads.size() == 1 && writes.size() == 1;
        }
    }

    private final List<Expr> outputs;
    private final int firstOutput;
    private final List<Expr> order;
    private final Map<Expr, Integer> lastUse = new HashMap<>();
    private final Map<Expr, Integer> columns = new HashMap<>();
    private final Deque<Integer> spare = new ArrayDeque<>();
    private final List<Loop> loops = new ArrayList<>();
    private int columnCount;

    /** Plans with the inputs in the first columns and the outputs in the next. */
    private LoopPlan(List<Expr> outputs, List<Expr> inputs, Function<LoopPlan, int[]> division) {
        this.outputs = outputs;
        this.firstOutput = inputs.size();
        this.columnCount = inputs.size() + outputs.size();
        this.order = Graph.nodes(outputs).stream()
                .filter(node -> !node.operands().isEmpty())
                .toList();
        inputs.forEach(input -> columns.put(input, columns.size()));
        for (int i = 0; i < order.size(); i++) {
            for (Expr operand : order.get(i).operands()) {
                lastUse.put(operand, i);
            }
        }
        int[] ends = division.apply(this);
        for (int from = 0; from < order.size(); from = ends[from]) {
            addLoop(from, ends[from]);
        }
        for (int i = 0; i < outputs.size(); i++) {
            Expr output = outputs.get(i);
            if (output.operands().isEmpty()) {
                loops.add(new Loop(reads(List.of(output)), List.of(), Map.of(firstOutput + i, output)));
            }
        }
    }

    /** Loops that are each simple enough for HotSpot to vectorise, for many lanes. */
    static LoopPlan vectorized(List<Expr> outputs, List<Expr> inputs) {
        return new LoopPlan(outputs, inputs, LoopPlan::cheapestEnds);
    }

    /** As few loops as can be, for so few lanes that entering a loop costs more than running it. */
    static LoopPlan fused(List<Expr> outputs, List<Expr> inputs) {
        return new LoopPlan(outputs, inputs, LoopPlan::furthestEnds);
    }

    List<Loop> loops() {
        return loops;
    }

    /** Whether an output may be given the column of an input: nothing needs the input once the output is stored. */
    boolean mayOverwrite(int output, int input) {
        boolean stored = false;
        for (Loop loop : loops) {
            boolean reads = loop.reads().containsValue(input);
            boolean writes = loop.writes().containsKey(firstOutput + output);
            if (reads && (stored || (writes && loop.isExponential()))) {
                return false;
            }
            stored |= writes;
        }
        return true;
    }

    int columnCount() {
        return columnCount;
    }

    private static boolean isVectorised(Expr node) {
        return switch (node.operator()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, ABS, SQRT, MIN, MAX -> true;
            default -> false;
        };
    }

    private static boolean takesExponential(Expr node) {
        return node.is(Operator.EXP) || node.is(Operator.EXPM1);
    }

    /** For each node, the furthest that a loop which begins with it can reach. An exponential stands alone. */
    private int[] furthestEnds() {
        int[] ends = new int[order.size()];
        for (int from = order.size() - 1; from >= 0; from--) {
            boolean last = from == order.size() - 1
                    || takesExponential(order.get(from))
                    || takesExponential(order.get(from + 1));
            ends[from] = last ? from + 1 : Math.min(ends[from + 1], from + FUSED_LIMIT);
        }
        return ends;
    }

    /** For each node, where the loop that begins with it ends in the plan with the least traffic to memory. */
    private int[] cheapestEnds() {
        int[] ends = new int[order.size()];
        int[] least = new int[order.size() + 1];
        for (int from = order.size() - 1; from >= 0; from--) {
            least[from] = Integer.MAX_VALUE;
            Set<Expr> inside = new HashSet<>();
            Set<Expr> loaded = new HashSet<>();
            for (int to = from + 1; to <= order.size(); to++) {
                Expr last = order.get(to - 1);
                inside.add(last);
                last.operands().stream()
                        .filter(operand -> !inside.contains(operand) && isInColumn(operand))
                        .forEach(loaded::add);
                int end = to;
                int stores = (int) inside.stream()
                        .filter(node -> outputs.contains(node) || isUsedFrom(node, end))
                        .count();
                boolean alone = to == from + 1;
                if (!alone
                        && (!isVectorised(order.get(from))
                                || !isVectorised(last)
                                || inside.size() + ACCESS_COST * loaded.size() > BODY_LIMIT)) {
                    break;
                }
                int cost = LOOP_COST + loaded.size() + 2 * stores + least[to];
                boolean fits =
                        stores <= MAX_STORES && inside.size() + ACCESS_COST * (loaded.size() + stores) <= BODY_LIMIT;
                if ((alone || fits) && cost < least[from]) {
                    least[from] = cost;
                    ends[from] = to;
                }
            }
        }
        return ends;
    }

    private boolean isInColumn(Expr value) {
        return !value.operands().isEmpty() || columns.containsKey(value);
    }

    private void addLoop(int from, int to) {
        List<Expr> nodes = order.subList(from, to);
        Map<Expr, Integer> reads = reads(operands(nodes));
        Map<Integer, Expr> writes = new LinkedHashMap<>();
        for (Expr node : nodes) {
            for (int i = 0; i < outputs.size(); i++) {
                if (outputs.get(i).equals(node)) {
                    writes.put(firstOutput + i, node);
                    columns.put(node, firstOutput + i);
                }
            }
            if (isUsedFrom(node, to) && !columns.containsKey(node)) {
                int column = spare.isEmpty() ? columnCount++ : spare.pop();
                writes.put(column, node);
                columns.put(node, column);
            }
        }
        // Reusing scratch columns keeps the block in the first-level cache.
        reads.forEach((node, column) -> {
            if (column >= firstOutput + outputs.size() && !isUsedFrom(node, to)) {
                spare.push(column);
            }
        });
        loops.add(new Loop(reads, nodes, writes));
    }

    private boolean isUsedFrom(Expr node, int position) {
        return lastUse.getOrDefault(node, -1) >= position;
    }

    private static List<Expr> operands(List<Expr> nodes) {
        return nodes.stream().flatMap(node -> node.operands().stream()).toList();
    }

    private Map<Expr, Integer> reads(List<Expr> values) {
        Map<Expr, Integer> reads = new LinkedHashMap<>();
        for (Expr value : values) {
            Integer column = columns.get(value);
            if (column != null) {
                reads.put(value, column);
            }
        }
        return reads;
    }
}
