package dev.vole.analysis.portrait;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.filippov.Arc;
import dev.vole.analysis.filippov.Piece;
import dev.vole.analysis.filippov.Pieces;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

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
        List<Piece> regions = Pieces.of(system).regions();
        return regions.isEmpty()
                ? ofSmooth(system, window)
                : regions.stream()
                        .flatMap(region -> within(region, Dynamics.of(system).requireFlow("thresholds"), window))
                        .toList();
    }

    /** A rate that jumps across 0 at a threshold has no nullcline there, so each region is taken alone. */
    private static Stream<Nullcline> within(Piece region, Flow flow, Window window) {
        return ofSmooth(flow.withRightSides(flow.variables(), region.rates()), window).stream()
                .flatMap(whole -> new Arc.Cutter(
                                List.of(region.rates().get(flow.variableIndex(whole.variable))),
                                region.sides(),
                                flow.stateSymbols(),
                                flow)
                        .cut(whole.points, State::toArray, flow::state).stream()
                                .filter(arc -> arc.isAdmissible(0))
                                .map(arc -> new Nullcline(whole.variable, List.copyOf(arc.points()))));
    }

    private static List<Nullcline> ofSmooth(DynamicalSystem system, Window window) {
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
