package dev.vole.schemes.stepper;

import dev.vole.model.DiscreteMap;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;

/** The stepper of a map: its own rule, compiled for blocks of orbits and for single ones. */
record MapStepper(DiscreteMap system) implements DiscreteStepper {
    @Override
    public LaneRule laneRule(List<String> varied, int tangents) {
        return new LaneRule(system, varied, tangents);
    }

    @Override
    public Step step(List<String> varied) {
        Singularities singular = singularities(system.next(), varied);
        Kernel kernel = Kernel.of(singular.extended(), inputs());
        return (inputs, next) -> {
            kernel.evaluate(inputs, next);
            singular.extinguish(next);
        };
    }

    @Override
    public BiFunction<double[], double[], Linearized> linearizedStep(List<String> varied) {
        int n = system.dimension();
        List<Expr> changes = singularities(system.rates(), varied).differentiable().stream()
                .map(system.step()::times)
                .toList();
        Kernel kernel = Kernel.of(
                Graph.concat(
                        Graph.concat(singularities(system.next(), varied).extended(), changes),
                        Derivatives.jacobian(changes, system.stateSymbols())),
                inputs());
        return (state, parameters) -> {
            double[] values = kernel.evaluate(Doubles.concat(state, parameters));
            return new Linearized(
                    Arrays.copyOf(values, n),
                    Arrays.copyOfRange(values, n, 2 * n),
                    Arrays.copyOfRange(values, 2 * n, values.length));
        };
    }

    private Singularities singularities(List<Expr> equations, List<String> varied) {
        return Singularities.of(
                Specialization.of(
                        equations, system, varied.stream().map(Expr::symbol).toList()),
                system.stateSymbols());
    }

    private List<Expr> inputs() {
        return Graph.concat(system.stateSymbols(), system.parameterSymbols());
    }

    @Override
    public MapStepper withStart(double... state) {
        return new MapStepper(system.withStart(system.state(state)));
    }

    @Override
    public MapStepper withParameter(String name, double value) {
        return new MapStepper(system.withParameter(name, value));
    }

    /** An implicit step is solved for each lane apart. */
    @Override
    public boolean isVectorized() {
        return Graph.isExplicit(system.next());
    }

    @Override
    public Orbit orbit(double length, int intervals) {
        return trace(length);
    }

    @Override
    public Orbit trace(double length) {
        return Orbit.iterate(system, (int) length);
    }

    @Override
    public Pending<TangentGrowth.Measured> tangentGrowth(
            OrbitQueue queue, TangentGrowth.Plan plan, IntConsumer partsDone) {
        return queue.prepared(
                        MapTangents.class,
                        List.of(queue.family(system), plan),
                        () -> new MapTangents(new LaneRule(system, queue.varied(), plan.vectors()), plan))
                .add(system, queue.variedValues(system), partsDone);
    }
}
