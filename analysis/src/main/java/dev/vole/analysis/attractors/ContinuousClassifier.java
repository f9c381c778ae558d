package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Blocks;
import dev.vole.model.State;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.List;
import java.util.Optional;

/** Follows the orbits of a flow. */
final class ContinuousClassifier implements OrbitClassifier {
    /** Only which neighborhood an orbit reaches matters. */
    private static final Integrator ROUGHLY = new Integrator(1e-6, 100_000);

    private final ContinuousStepper stepper;
    private final double[] scale;
    private final List<State> equilibria;
    private final Singularities singular;

    ContinuousClassifier(ContinuousStepper stepper, double[] scale, List<State> equilibria) {
        this.stepper = stepper;
        this.scale = scale;
        this.equilibria = equilibria;
        this.singular =
                Singularities.of(stepper.system().rates(), stepper.system().stateSymbols());
    }

    @Override
    public Optional<Neighborhood> limitSet(double[] start, double discard) {
        ContinuousStepper started = stepper.withStart(start);
        RecordedOrbit track = new RecordedOrbit(discard);
        Arrival arrival = OrbitQueue.alone(queue -> started.follow(queue, LimitSets.CLOSELY, 2 * discard, track));
        if (!arrival.ending().isCompleted()) {
            return Optional.empty();
        }
        OrbitSummary summary = track.summary();
        return OrbitQueue.alone(
                        queue -> new LimitSets(queue, started, scale, Scrutiny.FULL).identify(summary, track::during))
                .map(found -> switch (found.type()) {
                    case EQUILIBRIUM -> Neighborhood.around(found, scale, equilibria);
                    case CYCLE ->
                        Neighborhood.along(
                                SwitchedCycles.refine(started.whole(), found, summary.span.upper(), scale), scale);
                    case QUASIPERIODIC, CHAOTIC ->
                        Neighborhood.covering(found, track.points, scale, summary.span.width() / LimitSets.TURNS);
                });
    }

    @Override
    public Optional<Trend> trend(double[] start, double discard, double length) {
        return OrbitQueue.alone(queue -> trend(queue, start, discard, length));
    }

    /** The same for an orbit that shares a queue with others. */
    Pending<Optional<Trend>> trend(OrbitQueue queue, double[] start, double discard, double length) {
        OrbitSummary summary = new OrbitSummary(start.length, discard, length);
        return followOn(queue, LimitSets.CLOSELY, start, discard + length, summary)
                .map(ending -> Optional.of(summary.trend).filter(seen -> ending.isCompleted()));
    }

    /** Follows an orbit for a length, and further while the populations of a ratio are on their way out. */
    private Pending<Ending> followOn(
            OrbitQueue queue, Integrator accuracy, double[] start, double length, OrbitObserver observer) {
        ContinuousStepper started = stepper.withStart(start);
        if (!singular.hasRatios()) {
            return started.follow(queue, accuracy, length, observer).map(Arrival::ending);
        }
        double[] rare = Doubles.times(VANISHING, scale);
        int[] stepsLeft = {CaptureDetector.NEEDED + 1};
        OrbitObserver patient = OrbitObserver.after(observer.from(), segment -> {
            stepsLeft[0] -= segment.to() < length || singular.isVanishing(segment.stateAt(segment.to()), rare) ? 0 : 1;
            return observer.see(segment) && stepsLeft[0] > 0;
        });
        return started.follow(queue, accuracy, VANISHING_PATIENCE * length, patient)
                .map(Arrival::ending);
    }

    @Override
    public int[] classify(List<double[]> starts, List<Neighborhood> neighborhoods, double length, Execution execution) {
        return Blocks.follow(
                        "Basins",
                        starts.size(),
                        List.of(),
                        execution,
                        (queue, k) -> classify(queue, starts.get(k), neighborhoods, length))
                .stream()
                .mapToInt(label -> label)
                .toArray();
    }

    private Pending<Integer> classify(
            OrbitQueue queue, double[] start, List<Neighborhood> neighborhoods, double length) {
        CaptureDetector detector = new CaptureDetector(neighborhoods);
        int[] label = {OPEN};
        OrbitObserver observer = OrbitObserver.after(0, segment -> {
            label[0] = detector.see(segment.to(), segment.stateAt(segment.to()));
            return label[0] == OPEN;
        });
        return followOn(queue, ROUGHLY, start, length, observer)
                .map(ending -> ending.isCompleted() || ending.kind() == Ending.Kind.STALLED ? label[0] : ESCAPED);
    }
}
