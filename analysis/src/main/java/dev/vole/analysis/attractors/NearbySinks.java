package dev.vole.analysis.attractors;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.filippov.Piece;
import dev.vole.analysis.filippov.Pieces;
import dev.vole.analysis.filippov.SlidingMotion;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Newton;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The attracting rest states of a flow that Newton's method reaches from a state, on its thresholds too. */
final class NearbySinks {
    /** A state this close to a threshold, relatively, may be close to a rest state on it. */
    private static final double NEAR = 1e-2;

    private final ModelSystem whole;
    private final DynamicalSystem system;

    NearbySinks(ModelSystem whole) {
        this.whole = whole;
        this.system = whole.skeleton();
    }

    /** The nearest that the orbit from the state can reach without setting off an event. */
    Optional<Attractor> from(double[] state) {
        // Where events change a total that the flow keeps, no rest state is isolated.
        if (!whole.events().isEmpty() && !LevelSet.of(system, List.of()).isWhole()) {
            return Optional.empty();
        }
        return Stream.concat(
                        Pieces.of(system).surfaces().stream().flatMap(piece -> sliding(piece, state).stream()),
                        ordinary(state).stream())
                .filter(sink -> !isBehindTrigger(state, sink.state().toArray()))
                .min(Comparator.comparingDouble(
                        sink -> Doubles.distance(sink.state().toArray(), state, Boxes.units(state))));
    }

    private Optional<Attractor> ordinary(double[] state) {
        Equations rates = Equations.of(
                Singularities.of(system.rates(), system.stateSymbols()).differentiable(),
                system.stateSymbols(),
                system.parameterSymbols(),
                system.parameterValues());
        return Newton.solve(rates, state)
                .flatMap(root -> Optional.of(
                                Dynamics.of(system).spectra(List.of()).at(root, system.parameterValues()))
                        .filter(spectrum -> spectrum.stability() == Stability.SINK)
                        .map(spectrum -> Attractor.at(system.state(root), spectrum)));
    }

    private Optional<Attractor> sliding(Piece piece, double[] state) {
        double[] parameters = system.parameterValues();
        if (!IntervalFunction.of(piece.surfaces(), Graph.concat(system.stateSymbols(), system.parameterSymbols()))
                .evaluate(Boxes.concat(Boxes.around(state, NEAR), parameters))
                .containsZero()) {
            return Optional.empty();
        }
        Equations rest = Equations.of(
                Graph.concat(piece.rates(), piece.surfaces()),
                Graph.concat(system.stateSymbols(), piece.shares()),
                system.parameterSymbols(),
                parameters);
        SlidingMotion motion = new SlidingMotion(Dynamics.of(system).requireFlow("thresholds"), piece, List.of());
        return Newton.solve(
                        rest, Doubles.concat(state, Doubles.of(piece.shares().size(), j -> 0.5)))
                .flatMap(root -> {
                    double[] own = Arrays.copyOf(root, state.length);

                    boolean sink = motion.stability(root, parameters) == Stability.SINK
                            && Arrays.stream(new Field(system, piece.sides()).at(own))
                                    .allMatch(side -> side > 0);
                    return sink
                            ? Optional.of(Attractor.onThreshold(system.state(own), motion.spectrum(root, parameters)))
                            : Optional.empty();
                });
    }

    private boolean isBehindTrigger(double[] state, double[] sink) {
        if (whole.events().isEmpty()) {
            return false;
        }
        Field guards = new Field(
                system,
                whole.events().stream()
                        .flatMap(event -> event.timing().stream())
                        .toList());
        double[] here = guards.at(state);
        double[] there = guards.at(sink);
        return IntStream.range(0, here.length).anyMatch(k -> here[k] <= 0 && there[k] > 0);
    }
}
