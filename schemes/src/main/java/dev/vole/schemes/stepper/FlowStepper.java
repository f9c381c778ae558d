package dev.vole.schemes.stepper;

import dev.vole.model.Flow;
import dev.vole.schemes.batch.Arrival;
import dev.vole.schemes.batch.FlowOrbits;
import dev.vole.schemes.batch.OrbitObserver;
import dev.vole.schemes.batch.OrbitQueue;
import dev.vole.schemes.batch.Pending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Orbit;
import java.util.function.IntConsumer;

/** The stepper of ordinary differential equations: an adaptive Runge-Kutta method. */
record FlowStepper(Flow system) implements ContinuousStepper {
    @Override
    public Pending<Arrival> follow(OrbitQueue queue, Integrator accuracy, double duration, OrbitObserver observer) {
        return FlowOrbits.follow(queue, system, accuracy, duration, observer);
    }

    @Override
    public FlowStepper withStart(double... state) {
        return new FlowStepper(system.withStart(system.state(state)));
    }

    @Override
    public FlowStepper withParameter(String name, double value) {
        return new FlowStepper(system.withParameter(name, value));
    }

    @Override
    public boolean isVectorized() {
        return true;
    }

    @Override
    public Orbit orbit(double length, int intervals) {
        return Orbit.integrate(system, length, intervals);
    }

    @Override
    public Orbit trace(double length) {
        return Orbit.trace(system, length, state -> true);
    }

    @Override
    public Pending<TangentGrowth.Measured> tangentGrowth(
            OrbitQueue queue, TangentGrowth.Plan plan, IntConsumer partsDone) {
        return new FlowTangents(queue, system, plan).measure(partsDone);
    }
}
