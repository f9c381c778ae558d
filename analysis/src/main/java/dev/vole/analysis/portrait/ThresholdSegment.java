package dev.vole.analysis.portrait;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.filippov.Arc;
import dev.vole.analysis.filippov.Piece;
import dev.vole.analysis.filippov.Pieces;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Newton;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A part of a threshold in the plane, along which orbits all do the same. It is found numerically.
 *
 * @param kind what they do
 * @param threshold what vanishes on it
 * @param points states along it; it ends where the flow of one side is tangent to it, at another threshold, or at the window
 */
public record ThresholdSegment(Kind kind, Expr threshold, List<State> points) {
    /** What orbits do at a threshold. */
    public enum Kind {
        /** The rates jump, and orbits pass from one side to the other. */
        CROSSING,
        /** Both sides lead to it, and orbits slide along it. */
        SLIDING,
        /** Both sides lead away from it. */
        ESCAPING,
        /** It is that of a trigger, and orbits that reach it from one side jump. */
        TRIGGER
    }

    /**
     * {@return the segments within a window} There are none unless the model is a flow of two variables that does not
     * depend on time.
     *
     * @param system a model
     * @param window the window
     */
    public static List<ThresholdSegment> of(ModelSystem system, Window window) {
        Optional<Flow> planar = Dynamics.of(system.skeleton()).flow().filter(flow -> flow.dimension() == 2);
        List<ThresholdSegment> segments = new ArrayList<>();
        planar.ifPresent(flow -> {
            for (Piece piece : alone(flow)) {
                segments.addAll(along(piece, flow, window));
            }
            for (Expr guard : triggers(system)) {
                curves(guard, flow, window)
                        .forEach(curve -> segments.add(new ThresholdSegment(Kind.TRIGGER, guard, states(curve, flow))));
            }
        });
        return List.copyOf(segments);
    }

    /**
     * {@return the states at which a trigger acts, in a model of one variable}
     *
     * @param system a model; one of more variables has none
     */
    public static List<State> triggerPoints(ModelSystem system) {
        DynamicalSystem line = system.skeleton();
        return triggers(system).stream()
                .filter(guard -> line.dimension() == 1)
                .flatMap(guard ->
                        Equilibria.survey(line.withRightSides(line.variables(), List.of(guard))).states().stream())
                .toList();
    }

    /** The guards that do not move with time, each with the state on the left. */
    private static List<Expr> triggers(ModelSystem system) {
        return system.events().stream()
                .filter(Event.Trigger.class::isInstance)
                .map(event ->
                        Piece.upright(event.timing().get(0), system.skeleton().stateSymbols()))
                .filter(guard -> !guard.dependsOn(List.of(DynamicalSystem.TIME)))
                .toList();
    }

    /**
     * {@return the states in the domain of a planar flow at which one side is tangent to a threshold} Sliding begins and ends
     * at these, so a window should hold them.
     *
     * @param system a model; any other than a planar flow has none
     */
    public static List<State> tangencies(DynamicalSystem system) {
        List<State> found = new ArrayList<>();
        Dynamics.of(system).flow().filter(flow -> flow.dimension() == 2).ifPresent(flow -> {
            for (Piece piece : alone(flow)) {
                Field sides = new Field(flow, piece.sides());
                for (Expr approach : piece.approaches(flow)) {
                    Equilibria.survey(flow.withRightSides(
                                    flow.variables(), List.of(piece.surfaces().get(0), approach)))
                            .states()
                            .stream()
                            .filter(state ->
                                    Arrays.stream(sides.at(state.toArray())).allMatch(side -> side >= 0))
                            .forEach(found::add);
                }
            }
        });
        return List.copyOf(found);
    }

    private static List<Piece> alone(Flow flow) {
        return Pieces.of(flow).list().stream()
                .filter(piece -> piece.surfaces().size() == 1)
                .toList();
    }

    private static List<ThresholdSegment> along(Piece piece, Flow flow, Window window) {
        Expr surface = piece.surfaces().get(0);
        Arc.Cutter cutter = new Arc.Cutter(
                piece.surfaces(), Graph.concat(piece.approaches(flow), piece.sides()), flow.stateSymbols(), flow);
        return curves(surface, flow, window).stream()
                .flatMap(curve -> cutter.cut(curve, point -> point, point -> point).stream())
                .filter(arc -> arc.isAdmissible(2))
                .map(arc -> new ThresholdSegment(
                        switch (arc.signs().get(0) + arc.signs().get(1)) {
                            case 2 -> Kind.SLIDING;
                            case -2 -> Kind.ESCAPING;
                            default -> Kind.CROSSING;
                        },
                        surface,
                        states(arc.points(), flow)))
                .toList();
    }

    /** The points are put on the curve to rounding error, since the flow beside it may point another way. */
    private static List<List<double[]>> curves(Expr surface, Flow flow, Window window) {
        Field field = new Field(flow, List.of(surface));
        Equations equation =
                Equations.of(List.of(surface), flow.stateSymbols(), flow.parameterSymbols(), flow.parameterValues());
        return MarchingSquares.zeros((x, y) -> field.at(x, y)[0], window.side(0), window.side(1)).stream()
                .map(curve -> curve.stream()
                        .map(point -> Newton.solve(equation, point).orElse(point))
                        .map(point -> Doubles.of(2, i -> window.side(i).clamp(point[i])))
                        .toList())
                .toList();
    }

    private static List<State> states(List<double[]> points, Flow flow) {
        return points.stream().map(flow::state).toList();
    }
}
