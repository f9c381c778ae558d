package dev.vole.analysis.sweep;

import dev.vole.analysis.Execution;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Samples the turning points of each variable along orbits in continuous time, after their transients. */
record ExtremaSampler(ContinuousStepper stepper, String parameter, OrbitDiagram.Sampling sampling) implements Sampler {

    /** With no transient to go by, extrema are looked for during this time. */
    private static final double DEFAULT_WINDOW = 100;

    private record Extremum(double time, int variable, State state) {}

    @Override
    public List<Sample> samples(double[] values, Execution execution) {
        return execution.map("Orbit diagram", values.length, k -> sample(values[k], Optional.empty()));
    }

    @Override
    public Sample sample(double value, Optional<State> start) {
        ContinuousStepper here = start.map(state -> stepper.withStart(state.toArray()))
                .orElse(stepper)
                .withParameter(parameter, value);
        Collector observer = new Collector(here.system().start().toArray());
        Ending ending = here.follow(
                Integrator.SURVEY, sampling.discard() > 0 ? 2 * sampling.discard() : DEFAULT_WINDOW, observer);
        List<Extremum> extrema = observer.found;
        extrema.sort(Comparator.comparingDouble(Extremum::time));
        if (Arrays.stream(observer.counts).anyMatch(count -> count == 0)) {
            extrema.add(new Extremum(
                    ending.time(), Sample.EVERY_VARIABLE, stepper.system().state(observer.last)));
        }
        int[] variables = extrema.stream().mapToInt(Extremum::variable).toArray();
        double[] rows = extrema.stream()
                .flatMapToDouble(extremum -> Arrays.stream(extremum.state().toArray()))
                .toArray();
        return new Sample(value, stepper.system().variableNames(), rows, k -> variables[k], ending);
    }

    /** Goes on until each variable has its count of extrema. */
    private final class Collector implements Predicate<Segment> {
        final List<Extremum> found = new ArrayList<>();
        final int[] counts;
        double[] last;

        Collector(double[] start) {
            this.counts = new int[start.length];
            this.last = start;
        }

        @Override
        public boolean test(Segment segment) {
            if (segment.to() <= sampling.discard()) {
                return true;
            }
            Interval span = new Interval(Math.max(segment.from(), sampling.discard()), segment.to());
            for (TurningPoint turn : TurningPoint.within(segment, span)) {
                if (counts[turn.variable()] < sampling.keep()) {
                    found.add(new Extremum(
                            turn.time(), turn.variable(), stepper.system().state(segment.stateAt(turn.time()))));
                    counts[turn.variable()]++;
                }
            }
            last = segment.stateAt(segment.to());
            return Arrays.stream(counts).anyMatch(count -> count < sampling.keep());
        }
    }
}
