package dev.vole.analysis.sweep;

import dev.vole.analysis.Execution;
import dev.vole.model.State;
import dev.vole.schemes.stepper.Stepper;
import java.util.List;
import java.util.Optional;

/** Takes the samples of an orbit diagram: the extrema of orbits in continuous time, and the states of those in discrete. */
interface Sampler {
    static Sampler of(Stepper stepper, String parameter, OrbitDiagram.Sampling sampling) {
        return stepper.match(
                continuous -> new ExtremaSampler(continuous, parameter, sampling),
                discrete -> new StateSampler(discrete, parameter, sampling));
    }

    /** One sample for each value, each from the model's own start. */
    List<Sample> samples(double[] values, Execution execution);

    /** The sample at one value, from a given start or else the model's own. */
    Sample sample(double value, Optional<State> start);
}
