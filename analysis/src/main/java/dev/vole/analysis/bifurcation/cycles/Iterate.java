package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.faces.Face;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A map applied a number of times, whose fixed points are its cycles.
 *
 * @param map the map
 * @param period how often it is applied
 * @param turn the whole turn, as a map
 */
public record Iterate(DiscreteMap map, int period, DiscreteMap turn) {
    /** A population below this share of its typical size is the rounding error of 0. */
    private static final double ABSENT = 1e-14;

    /** {@return the iterate of a map} */
    public static Iterate of(DiscreteMap map, int period) {
        return new Iterate(map, period, period == 1 ? map : map.withRightSides(map.variables(), map.turn(period)));
    }

    /** {@return a cycle's face} The species that are absent turn after turn stay exactly so, and the others' trivial factors are divided out. */
    public Face face(State state, double[] scale) {
        List<Expr> symbols = turn.stateSymbols();
        List<Expr> next = turn.rightSides();
        List<Integer> present = IntStream.range(0, symbols.size())
                .filter(i -> Math.abs(state.get(i)) > ABSENT * scale[i]
                        || !next.get(i)
                                .substitute(Map.of(symbols.get(i), Expr.ZERO))
                                .isZero())
                .boxed()
                .toList();
        List<Expr> free = present.stream().map(symbols::get).toList();
        Map<Expr, Expr> absent =
                symbols.stream().filter(x -> !free.contains(x)).collect(Collectors.toMap(x -> x, x -> Expr.ZERO));
        List<Expr> changes = Graph.substitute(Vectors.combine(next, symbols, Expr::minus), absent);
        return new Face(
                symbols,
                free,
                Set.of(),
                present.stream()
                        .map(i ->
                                Factors.quotient(changes.get(i), symbols.get(i)).orElse(changes.get(i)))
                        .toList());
    }

    /** {@return the states of one turn from a start} */
    public static List<State> states(DiscreteMap map, State start, int period) {
        Orbit orbit = Orbit.iterate(map.withStart(start), period - 1);
        return IntStream.range(0, period)
                .mapToObj(k -> orbit.state(Math.min(k, orbit.size() - 1)))
                .toList();
    }
}
