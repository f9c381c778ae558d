package dev.vole.analysis.portrait;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One connected piece of the curve on which a variable does not change.
 *
 * @param variable the variable
 * @param points the piece, in order
 */
public record Nullcline(String variable, List<State> points) {
    /**
     * {@return the nullclines of a system of two variables within a window}
     *
     * @param system a flow or map of two variables, taken at time 0
     * @param window the rectangle to search, on a grid of 160 cells each way
     */
    public static List<Nullcline> of(DynamicalSystem system, Window window) {
        List<Expr> state = system.stateSymbols();
        List<Nullcline> pieces = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            // Factor by factor, crossing pieces stay sharp and the axes are exact.
            for (Expr factor : Factors.vanishing(system.rates().get(i), state)) {
                for (List<double[]> line : zeros(system, factor, window)) {
                    pieces.add(new Nullcline(
                            state.get(i).name(),
                            line.stream().map(system::state).toList()));
                }
            }
        }
        return List.copyOf(pieces);
    }

    private static List<List<double[]>> zeros(DynamicalSystem system, Expr factor, Window window) {
        int axis = system.stateSymbols().indexOf(factor);
        if (axis >= 0) {
            Interval along = window.side(1 - axis);
            List<double[]> ends = DoubleStream.of(along.lower(), along.upper())
                    .mapToObj(x -> Doubles.of(2, i -> i == axis ? 0 : x))
                    .toList();
            return window.side(axis).contains(0) ? List.of(ends) : List.of();
        }
        if (!factor.dependsOn(system.stateSymbols())) {
            return List.of();
        }
        Field field = new Field(system, List.of(factor));
        return MarchingSquares.zeros((x, y) -> field.at(x, y)[0], window.side(0), window.side(1));
    }
}
