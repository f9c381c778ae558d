package dev.vole.model.bounds;

import static java.util.Objects.requireNonNull;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Work;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Expressions prepared for evaluation over boxes. Immutable, and safe to share between threads. */
public final class IntervalFunction {
    /** An operation on intervals, with its outward rounding, takes about as long as this many on numbers. */
    public static final int OPERATION_COST = 30;

    private final int inputCount;
    /** Slots hold the inputs and then the other nodes, each after its operands. */
    private final Expr[] nodes;

    private final int[][] operands;
    private final int[] outputs;

    private IntervalFunction(List<Expr> outputs, List<Expr> inputs) {
        Map<Expr, Integer> slots = new LinkedHashMap<>();
        inputs.forEach(input -> slots.put(input, slots.size()));
        for (Expr node : Graph.nodes(outputs)) {
            if (slots.putIfAbsent(node, slots.size()) == null && node.is(Operator.SYMBOL)) {
                throw new IllegalArgumentException(node + " is not among the inputs " + inputs);
            }
        }
        Function<List<Expr>, int[]> slotsOf = list ->
                list.stream().mapToInt(node -> requireNonNull(slots.get(node))).toArray();
        this.inputCount = inputs.size();
        this.nodes = slots.keySet().toArray(Expr[]::new);
        this.operands = Arrays.stream(nodes).map(Expr::operands).map(slotsOf).toArray(int[][]::new);
        this.outputs = slotsOf.apply(outputs);
    }

    /** {@return the outputs as a function of the input symbols} */
    public static IntervalFunction of(List<Expr> outputs, List<Expr> inputs) {
        return new IntervalFunction(outputs, inputs);
    }

    /** {@return the number of operations in one evaluation} */
    public int size() {
        return nodes.length - inputCount;
    }

    /** {@return bounds on the outputs, given an interval for each input} */
    public Enclosure evaluate(Interval... box) {
        Interval[] slots = forward(box);
        boolean continuous = true;
        for (int i = inputCount; continuous && i < nodes.length; i++) {
            int[] from = operands[i];
            continuous = from.length == 0
                    || Elementary.isContinuous(nodes[i].operator(), slots[from[0]], slots[from[from.length - 1]]);
        }
        Interval[] values = new Interval[outputs.length];
        Arrays.setAll(values, i -> slots[outputs[i]]);
        return new Enclosure(List.of(values), continuous);
    }

    /**
     * Narrows a box without losing any point at which all the outputs vanish, by one forward and one backward pass
     * (HC4-revise; Benhamou, Goualard, Granvilliers and Puget 1999).
     *
     * @return the narrowed box, or nothing if it is proved to hold no such point
     */
    public Optional<Interval[]> narrowToZeros(Interval... box) {
        Interval[] slots = forward(box);
        // The branch of a choice that is not taken may be undefined, so only nodes reached from an output constrain.
        boolean[] reached = new boolean[nodes.length];
        for (int output : outputs) {
            slots[output] = slots[output].intersect(Interval.point(0));
            reached[output] = true;
        }
        for (int i = nodes.length - 1; i >= 0; i--) {
            int[] from = operands[i];
            Operator operator = nodes[i].operator();
            if (reached[i] && slots[i].isEmpty()) {
                return Optional.empty();
            }
            if (reached[i] && (from.length == 1 || from.length == 2)) {
                int a = from[0];
                int b = from[from.length - 1];
                slots[a] = Projection.first(operator, slots[i], slots[a], slots[b]);
                slots[b] = Projection.second(operator, slots[i], slots[a], slots[b]);
                reached[a] = true;
                reached[b] = true;
            }
        }
        return Optional.of(Arrays.copyOf(slots, inputCount));
    }

    private Interval[] forward(Interval[] box) {
        if (box.length != inputCount) {
            throw new IllegalArgumentException("expected " + inputCount + " intervals, not " + box.length);
        }
        Work.spend(OPERATION_COST * (long) nodes.length);
        Interval[] slots = Arrays.copyOf(box, nodes.length);
        for (int i = inputCount; i < nodes.length; i++) {
            int[] from = operands[i];
            slots[i] = switch (nodes[i].operator()) {
                case CONSTANT -> Interval.point(nodes[i].value());
                case SELECT -> select(slots[from[0]], slots[from[1]], slots[from[2]]);
                case LINEAR_SOLVE, ROOT, CALL -> Interval.ALL;
                default -> Elementary.range(nodes[i].operator(), slots[from[0]], slots[from[from.length - 1]]);
            };
        }
        return slots;
    }

    static Interval select(Interval test, Interval yes, Interval no) {
        return (test.upper() >= 0 ? yes : Interval.EMPTY).hull(test.lower() < 0 ? no : Interval.EMPTY);
    }
}
