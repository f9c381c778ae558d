package dev.vole.schemes.stepper;

import dev.vole.model.Flow;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.orbit.Segment;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/** The stepper of ordinary differential equations: the adaptive {@link Integrator}, one orbit at a time. */
record FlowStepper(Flow system) implements ContinuousStepper {
    @Override
    public Ending follow(Integrator accuracy, double duration, Predicate<Segment> observer) {
        return accuracy.follow(system, duration, observer);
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
        return false;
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
    public TangentGrowth tangentGrowth(List<String> varied, TangentGrowth.Plan plan) {
        return new TangentGrowth() {
            @Override
            public int blockLength() {
                return 1;
            }

            @Override
            public List<Measured> measure(List<double[]> values, IntConsumer partsDone) {
                return values.stream()
                        .map(own -> new FlowTangents(at(varied, own), plan).measure(partsDone))
                        .toList();
            }
        };
    }

    private Flow at(List<String> varied, double[] values) {
        Flow flow = system;
        for (int k = 0; k < values.length; k++) {
            flow = flow.withParameter(varied.get(k), values[k]);
        }
        return flow;
    }
}
