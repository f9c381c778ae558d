package dev.vole.schemes.stepper;

import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.ModelSystem;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.FlowOrbits;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import java.util.function.IntConsumer;

/** The stepper of ordinary differential equations, with any switches and events: an adaptive Runge-Kutta method. */
record FlowStepper(HybridFlow flow) implements ContinuousStepper {
    @Override
    public Flow system() {
        return flow.skeleton();
    }

    @Override
    public ModelSystem whole() {
        return flow.events().isEmpty() ? system() : flow;
    }

    @Override
    public Pending<Arrival> follow(OrbitQueue queue, Integrator accuracy, double duration, OrbitObserver observer) {
        return FlowOrbits.follow(queue, flow, accuracy, duration, observer);
    }

    @Override
    public FlowStepper withStart(double... state) {
        return new FlowStepper(flow.withStart(system().state(state)));
    }

    @Override
    public FlowStepper withParameter(String name, double value) {
        return new FlowStepper(flow.withParameter(name, value));
    }

    @Override
    public boolean isVectorized() {
        return true;
    }

    @Override
    public Orbit orbit(double length, int intervals) {
        return Orbit.integrate(flow, length, intervals);
    }

    @Override
    public Orbit trace(double length) {
        return Orbit.trace(flow, length, state -> true);
    }

    @Override
    public Pending<TangentGrowth.Measured> tangentGrowth(
            OrbitQueue queue, TangentGrowth.Plan plan, IntConsumer partsDone) {
        return new FlowTangents(queue, flow, plan).measure(partsDone);
    }
}
