package dev.vole.analysis.sweep;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Blocks;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.schemes.stepper.DiscreteStepper;
import dev.vole.schemes.stepper.LaneRule;
import dev.vole.schemes.stepper.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Samples the states of orbits in discrete time, a block of orbits at once. */
final class StateSampler implements Sampler {
    private final DiscreteStepper stepper;
    private final String parameter;
    private final OrbitDiagram.Sampling sampling;
    private final LaneRule rule;

    StateSampler(DiscreteStepper stepper, String parameter, OrbitDiagram.Sampling sampling) {
        this.stepper = stepper;
        this.parameter = parameter;
        this.sampling = sampling;
        this.rule = stepper.laneRule(List.of(parameter), 0);
    }

    @Override
    public List<Sample> samples(double[] values, Execution execution) {
        return Blocks.map(
                        "Orbit diagram",
                        values.length,
                        Blocks.lengthFor(rule, values.length, execution),
                        execution,
                        (from, to) -> block(stepper.system(), Arrays.copyOfRange(values, from, to)))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Sample sample(double value, Optional<State> start) {
        return block(start.map(stepper.system()::withStart).orElse(stepper.system()), new double[] {value})
                .get(0);
    }

    private List<Sample> block(DynamicalSystem system, double[] values) {
        int n = system.dimension();
        Lanes lanes = new Lanes(rule, values.length);
        double[] steps = new double[values.length];
        for (int orbit = 0; orbit < values.length; orbit++) {
            DynamicalSystem one = system.withParameter(parameter, values[orbit]);
            lanes.add(one.start().toArray(), values[orbit]);
            steps[orbit] = one.stepSize();
        }
        lanes.advance((long) sampling.discard());
        double[][] kept = new double[values.length][sampling.keep() * n];
        for (int k = 0; k < sampling.keep(); k++) {
            lanes.advance(k == 0 ? 0 : sampling.stride());
            for (int i = 0; i < n; i++) {
                double[] column = lanes.column(i);
                for (int lane = 0; lane < lanes.size(); lane++) {
                    kept[lanes.orbit(lane)][k * n + i] = column[lane];
                }
            }
        }
        return IntStream.range(0, values.length)
                .mapToObj(orbit -> new Sample(
                        values[orbit],
                        system.variableNames(),
                        kept[orbit],
                        k -> Sample.EVERY_VARIABLE,
                        lanes.ending(orbit, steps[orbit])))
                .toList();
    }
}
