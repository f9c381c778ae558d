package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponent;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Newton;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Follows the orbits of a flow, one at a time. */
final class ContinuousClassifier implements OrbitClassifier {
    /** Accurate enough for peaks to repeat well within the tolerance of a {@link RecordedOrbit}. */
    private static final Integrator CLOSELY = new Integrator(1e-9, 300_000);

    /** Only which neighborhood an orbit reaches matters. */
    private static final Integrator ROUGHLY = new Integrator(1e-6, 100_000);

    /** An orbit that ends this near a sink, relative to the window, has reached it. */
    private static final double NEAR = 1e-3;

    /** Relative motion below this is within a few hundred times the integrator's tolerance. */
    private static final double JITTER = 3e-7;

    private static final double UNDERFLOW = 1e-290;

    /** The turns of a cycle over which its exponents are measured: a whole number in each part of the average. */
    private static final int TURNS = 20;

    private final ContinuousStepper stepper;
    private final DynamicalSystem system;
    private final double[] scale;
    private final List<State> equilibria;
    private final Singularities singular;

    ContinuousClassifier(ContinuousStepper stepper, double[] scale, List<State> equilibria) {
        this.stepper = stepper;
        this.system = stepper.system();
        this.scale = scale;
        this.equilibria = equilibria;
        this.singular = Singularities.of(system.rates(), system.stateSymbols());
    }

    @Override
    public Optional<Neighborhood> limitSet(double[] start, double discard) {
        RecordedOrbit track = new RecordedOrbit(system.dimension(), discard);
        if (!follow(stepper.withStart(start), discard, track).isCompleted()) {
            return Optional.empty();
        }
        return identify(start, discard, track, true).map(found -> switch (found.type()) {
            case EQUILIBRIUM -> Neighborhood.around(found, scale, equilibria);
            case CYCLE -> Neighborhood.along(found, scale);
            case QUASIPERIODIC, CHAOTIC -> Neighborhood.covering(found, track.points, scale, track.length() / TURNS);
        });
    }

    @Override
    public Optional<Trend> trend(double[] start, double discard, double length) {
        Trend trend = new Trend(start.length, discard, length);
        Ending ending = followOn(CLOSELY, start, discard + length, segment -> {
            for (int k = 1; k <= RecordedOrbit.POINTS_PER_STEP && segment.to() > discard; k++) {
                double time = new Interval(segment.from(), segment.to()).at((double) k / RecordedOrbit.POINTS_PER_STEP);
                trend.see(time, segment.stateAt(time));
            }
            return true;
        });
        return Optional.of(trend).filter(seen -> ending.isCompleted());
    }

    /** Follows an orbit for a length, and further while the populations of a ratio are on their way out. */
    private Ending followOn(Integrator integrator, double[] start, double length, Predicate<Segment> observer) {
        ContinuousStepper started = stepper.withStart(start);
        if (!singular.hasRatios()) {
            return started.follow(integrator, length, observer);
        }
        double[] rare = Doubles.times(VANISHING, scale);
        int[] stepsLeft = {CaptureDetector.NEEDED + 1};
        return started.follow(integrator, VANISHING_PATIENCE * length, segment -> {
            stepsLeft[0] -= segment.to() < length || singular.isVanishing(segment.stateAt(segment.to()), rare) ? 0 : 1;
            return observer.test(segment) && stepsLeft[0] > 0;
        });
    }

    /** Records an orbit after a transient, for as long again. */
    static Ending follow(ContinuousStepper stepper, double discard, RecordedOrbit track) {
        return stepper.follow(CLOSELY, 2 * discard, track);
    }

    /** What a recorded orbit lies on. In a quick look a cycle is taken to attract, and no torus is recognised. */
    Optional<Attractor> identify(double[] start, double discard, RecordedOrbit track, boolean check) {
        Optional<Attractor> sink = sink(track);
        if (sink.isPresent() || track.points.size() < 2 || (!system.isForced() && isAtRest(track.points))) {
            return sink;
        }
        if (rebounds(track)) {
            return Optional.empty();
        }
        // Only a forced flow must be measured from its very start, where its clock is right.
        DoubleFunction<Exponents> exponents = length -> Exponents.largest(
                system.withStart(system.state(system.isForced() ? start : track.last())),
                check ? DiscreteClassifier.EXPONENTS : 1,
                new Averaging(system.isForced() ? discard : length / 4, length),
                Progress.NONE);
        Optional<RecordedOrbit.Repeat> repeat =
                track.repeat(scale).filter(found -> system.isForced() || !isAtRest(track.during(found.span())));
        if (repeat.isEmpty()) {
            return AperiodicOrbits.classify(
                            system, track.points, scale, () -> exponents.apply((check ? 2 : 1.5) * track.length()))
                    // A cycle that is still being approached has one zero exponent; a torus has two.
                    .filter(found ->
                            found.type() == AttractorType.CHAOTIC || system.isForced() || isTorus(found, track));
        }
        double period = repeat.get().span().width();
        List<Exponent> spectrum = check || system.isForced()
                ? exponents
                        .apply(TURNS * period * Math.ceil(discard / period / TURNS))
                        .spectrum()
                : List.of();
        if (check
                && spectrum.stream().filter(exponent -> exponent.sign() < 0).count()
                        < spectrum.size() - (system.isForced() ? 0 : 1)) {
            return Optional.empty();
        }
        return Optional.of(new Attractor(
                AttractorType.CYCLE,
                track.during(repeat.get().span()).stream().map(system::state).toList(),
                OptionalDouble.of(period),
                repeat.get().loops(),
                spectrum.stream().map(Exponent::value).toList()));
    }

    /** On a saddle, reached along its stable manifold, the integrator's own jitter would pass for motion. */
    private boolean isAtRest(List<double[]> points) {
        double[] last = points.get(points.size() - 1);
        double[] sizes = Doubles.of(last.length, i -> Math.max(Math.abs(last[i]), NEAR * scale[i]));
        return points.stream().allMatch(point -> Doubles.distance(point, last, sizes) < JITTER);
    }

    /** A population that comes back from the least number there is would make a cycle of a loop of saddles. */
    private boolean rebounds(RecordedOrbit track) {
        return IntStream.range(0, scale.length)
                .anyMatch(i -> track.points.stream()
                        .dropWhile(point -> !(point[i] > 0 && point[i] < UNDERFLOW))
                        .anyMatch(point -> point[i] > NEAR * scale[i]));
    }

    private boolean isTorus(Attractor found, RecordedOrbit track) {
        return system.dimension() > 2
                && found.exponents().stream().limit(2).allMatch(exponent -> Math.abs(exponent) * track.length() < 1.5);
    }

    private Optional<Attractor> sink(RecordedOrbit track) {
        if (system.isForced()
                || track.points.isEmpty()
                || Doubles.distance(track.last(), track.points.get(track.points.size() * 9 / 10), scale) > 2 * NEAR) {
            return Optional.empty();
        }
        return sinkFrom(track.last())
                .filter(sink -> Doubles.distance(sink.state().toArray(), track.last(), scale) <= NEAR);
    }

    /** The sink that Newton's method reaches from a state, if it reaches one. */
    Optional<Attractor> sinkFrom(double[] state) {
        Equations rates = Equations.of(
                singular.differentiable(), system.stateSymbols(), system.parameterSymbols(), system.parameterValues());
        return Newton.solve(rates, state)
                .flatMap(root -> Optional.of(
                                Dynamics.of(system).spectra(List.of()).at(root, system.parameterValues()))
                        .filter(spectrum -> spectrum.stability() == Stability.SINK)
                        .map(spectrum -> Attractor.at(system.state(root), spectrum)));
    }

    @Override
    public int[] classify(List<double[]> starts, List<Neighborhood> neighborhoods, double length, Execution execution) {
        return execution.map("Basins", starts.size(), k -> classify(starts.get(k), neighborhoods, length)).stream()
                .mapToInt(label -> label)
                .toArray();
    }

    private int classify(double[] start, List<Neighborhood> neighborhoods, double length) {
        CaptureDetector detector = new CaptureDetector(neighborhoods);
        int[] label = {OPEN};
        Ending ending = followOn(ROUGHLY, start, length, segment -> {
            label[0] = detector.see(segment.to(), segment.stateAt(segment.to()));
            return label[0] == OPEN;
        });
        return ending.isCompleted() || ending.kind() == Ending.Kind.STALLED ? label[0] : ESCAPED;
    }
}
