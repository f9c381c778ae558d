package dev.vole.analysis.persistence;

import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rigorous upper bounds on an expression over boxes of states, which may be unbounded, by branch and bound. */
final class Supremum {
    private static final int MAX_BOXES = 400;

    private record Part(List<Interval> box, double upper) {}

    private final IntervalFunction function;
    private final double[] parameters;
    private final List<Integer> used;

    Supremum(Expr expr, DynamicalSystem system) {
        this.function =
                IntervalFunction.of(List.of(expr), Graph.concat(system.stateSymbols(), system.parameterSymbols()));
        this.parameters = system.parameterValues();
        this.used = IntStream.range(0, system.dimension())
                .filter(i -> expr.dependsOn(List.of(system.stateSymbols().get(i))))
                .boxed()
                .toList();
    }

    boolean isNegativeOn(List<Interval> box) {
        return over(box, 0) < 0;
    }

    /** Whether the expression is proved to be defined and continuous throughout a box. */
    boolean isContinuousOn(List<Interval> box) {
        return function.evaluate(Boxes.concat(box.toArray(Interval[]::new), parameters))
                .continuous();
    }

    /** A bound, refined only until it is below a level. */
    double over(List<Interval> box, double enough) {
        PriorityQueue<Part> parts = new PriorityQueue<>(Comparator.comparingDouble(part -> -part.upper()));
        parts.add(part(box));
        for (int count = 0; count < MAX_BOXES && parts.element().upper() >= enough && !used.isEmpty(); count++) {
            List<Interval> worst = parts.remove().box();
            // Of the ways to halve it, take the one that lowers the bounds most, and among equals each in turn.
            int turn = count;
            parts.addAll(IntStream.range(0, used.size())
                    .mapToObj(k -> halves(worst, used.get((k + turn) % used.size())))
                    .min(Comparator.comparingDouble(
                            halves -> halves.get(0).upper() + halves.get(1).upper()))
                    .orElseThrow());
        }
        return parts.element().upper();
    }

    private List<Part> halves(List<Interval> box, int variable) {
        Interval side = box.get(variable);
        double cut = side.isBounded()
                ? side.midpoint()
                : Double.isFinite(side.lower())
                        ? side.lower() + 3 * Math.abs(side.lower()) + 1
                        : Double.isFinite(side.upper()) ? side.upper() - 3 * Math.abs(side.upper()) - 1 : 0;
        return Stream.of(new Interval(side.lower(), cut), new Interval(cut, side.upper()))
                .map(half -> part(with(box, variable, half)))
                .toList();
    }

    private Part part(List<Interval> box) {
        return new Part(
                box,
                function.evaluate(Boxes.concat(box.toArray(Interval[]::new), parameters))
                        .get(0)
                        .upper());
    }

    static List<Interval> with(List<Interval> box, int variable, Interval side) {
        List<Interval> changed = new ArrayList<>(box);
        changed.set(variable, side);
        return changed;
    }
}
