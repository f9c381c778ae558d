package dev.vole.analysis.sweep;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Blocks;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Samples the turning points of each variable along orbits in continuous time, after their transients. */
record ExtremaSampler(ContinuousStepper stepper, String parameter, OrbitDiagram.Sampling sampling) implements Sampler {

    /** With no transient to go by, extrema are looked for during this time. */
    private static final double DEFAULT_WINDOW = 100;

    @SuppressWarnings("ArrayRecordComponent")
    private record Extremum(double time, int variable, boolean minimum, double[] state) {}

    @Override
    public List<Sample> samples(double[] values, Execution execution) {
        return Blocks.follow(
                "Orbit diagram",
                values.length,
                List.of(parameter),
                execution,
                (queue, k) -> sample(queue, stepper, values[k]));
    }

    @Override
    public Sample sample(double value, Optional<State> start) {
        OrbitQueue queue = new OrbitQueue(List.of(parameter));
        ContinuousStepper started =
                start.map(state -> stepper.withStart(state.toArray())).orElse(stepper);
        return queue.await(List.of(sample(queue, started, value))).get(0);
    }

    private Pending<Sample> sample(OrbitQueue queue, ContinuousStepper started, double value) {
        Collector collector = new Collector(started.system().dimension());
        return started.withParameter(parameter, value)
                .follow(
                        queue,
                        Integrator.SURVEY,
                        sampling.discard() > 0 ? 2 * sampling.discard() : DEFAULT_WINDOW,
                        collector)
                .map(arrival -> sample(value, collector, arrival));
    }

    private Sample sample(double value, Collector collector, Arrival arrival) {
        Ending ending = arrival.ending();
        List<Extremum> extrema = new ArrayList<>(collector.found);
        extrema.sort(Comparator.comparingDouble(Extremum::time));
        if (Arrays.stream(collector.counts).anyMatch(count -> count == 0)) {
            extrema.add(new Extremum(ending.time(), Sample.EVERY_VARIABLE, false, arrival.state()));
        }
        int[] variables = extrema.stream().mapToInt(Extremum::variable).toArray();
        int n = arrival.state().length;
        double[] rows = Doubles.of(extrema.size() * n, k -> extrema.get(k / n).state()[k % n]);
        BitSet minima = new BitSet();
        IntStream.range(0, extrema.size())
                .forEach(k -> minima.set(k, extrema.get(k).minimum()));
        return new Sample(value, stepper.system().variableNames(), rows, k -> variables[k], minima::get, ending);
    }

    /** Goes on until each variable has its count of extrema. */
    private final class Collector implements OrbitObserver {
        final List<Extremum> found = new ArrayList<>();
        final int[] counts;

        Collector(int dimension) {
            this.counts = new int[dimension];
        }

        @Override
        public double from() {
            return sampling.discard();
        }

        @Override
        public boolean see(Segment segment) {
            for (TurningPoint turn : segment.turningPoints()) {
                if (counts[turn.variable()] < sampling.keep()) {
                    found.add(new Extremum(turn.time(), turn.variable(), !turn.peak(), segment.stateAt(turn.time())));
                    counts[turn.variable()]++;
                }
            }
            return found.size() < (long) counts.length * sampling.keep();
        }
    }
}
