package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** One integration in progress: what every stepping method shares. It sets tolerances and decides when to stop. */
final class Integration {

    /** Steps that collapse after growth by this factor mark a blow-up in finite time. */
    private static final double BLOW_UP = 1e3;

    /** A population that would lose a factor e in this share of the time so far is dying out at this very moment. */
    private static final double INSTANT = 1e-9;

    /** An error in log x is already relative; this much only allows for rounding when log x is huge. */
    private static final double LOG_ROUNDING = 4 * Math.ulp(1.0);

    /** In a step of this many ulps of the time, the stages can no longer be told apart. */
    private static final int COLLAPSED_ULPS = 16;

    /** The operations of a step for each variable, beside the rates: its stages, its error and its dense output. */
    private static final int STEP_COST = 150;

    final LogCoordinates coordinates;
    final double duration;
    final double[] absoluteTolerance;
    final double[] relativeTolerance;

    private final Integrator settings;
    private final Predicate<Segment> observer;
    private double startSize;
    private double size;
    private double time;
    private double[] point;
    private double lastStep;
    private int steps;

    /** Until this time, without its sign, steps may still be short after a population has died out. */
    private double recovering;

    Integration(Integrator settings, LogCoordinates coordinates, double duration, Predicate<Segment> observer) {
        this.settings = settings;
        this.coordinates = coordinates;
        this.duration = duration;
        this.observer = observer;
        this.point = new double[coordinates.dimension()];
        this.lastStep = Tolerances.FIRST_STEP * duration;
        this.absoluteTolerance = new double[coordinates.dimension()];
        this.relativeTolerance = new double[coordinates.dimension()];
    }

    /** Starts at a state, at time 0. */
    void startAt(double[] state) {
        double[] start = coordinates.fromState(state);
        point = start;
        startSize = Tolerances.size(state);
        for (int i = 0; i < start.length; i++) {
            boolean logarithmic = coordinates.isLogarithmic(i);
            absoluteTolerance[i] =
                    settings.tolerance() * (logarithmic ? 1 : start[i] == 0 ? Tolerances.sizeOfZero(state) : 0);
            relativeTolerance[i] = logarithmic ? LOG_ROUNDING : settings.tolerance();
        }
        notePeaks(start);
    }

    /** An ending if no step can or need be taken. */
    Optional<Ending> begin() {
        if (!Doubles.isFinite(coordinates.stateRates(time, point))) {
            return end(Ending.Kind.UNDEFINED);
        }
        return duration == time ? end(Ending.Kind.COMPLETED) : Optional.empty();
    }

    /** Goes on from where another method has come to. */
    void skipTo(SingleOrbit.Checkpoint reached) {
        time = reached.time();
        point = reached.coordinates();
        lastStep = reached.step();
        size = Doubles.largest(coordinates.toState(point));
        for (int i = 0; i < point.length; i++) {
            notePeak(i, reached.peaks()[i], point);
        }
    }

    /** Shows an accepted step to the observer; an ending if it is to be the last. */
    Optional<Ending> accept(double to, double[] end, DoubleFunction<double[]> dense) {
        Cancellation.check();
        Work.spend(STEP_COST * (end.length + 2L));
        double[] state = coordinates.toState(end);
        size = Doubles.largest(state);
        if (Ending.Kind.at(state) != Ending.Kind.COMPLETED) {
            return end(Ending.Kind.at(state));
        }
        notePeaks(end);
        boolean goOn = observer.test(new Step(time, to, t -> t == to ? end : dense.apply(t), coordinates));
        boolean collapsed = Math.abs(to - time) <= shortestStep(to) && Math.abs(to) >= recovering;
        lastStep = to - time;
        point = end;
        time = to;
        if (!goOn || to == duration) {
            return end(Ending.Kind.COMPLETED);
        }
        coordinates.removeExtinct(time, point, Math.signum(duration), this::tolerance);
        return collapsed ? collapse() : ++steps >= settings.maxSteps() ? end(Ending.Kind.STALLED) : Optional.empty();
    }

    double time() {
        return time;
    }

    /** The coordinates reached, which are not to be changed. */
    double[] point() {
        return point;
    }

    double lastStep() {
        return lastStep;
    }

    /** A step no longer than this has collapsed. */
    static double shortestStep(double time) {
        return COLLAPSED_ULPS * Math.ulp(time);
    }

    double longestStep() {
        return duration / Tolerances.LEAST_STEP_COUNT;
    }

    /** The error allowed in one coordinate over the next step. */
    double tolerance(int i) {
        return absoluteTolerance[i] + relativeTolerance[i] * Math.abs(point[i]);
    }

    /** No step is small enough: the solution blows up or meets a singularity, unless a population is just dying out. */
    Optional<Ending> collapse() {
        if (size > BLOW_UP * startSize) {
            return end(Ending.Kind.DIVERGED);
        }
        if (!coordinates.removePlunging(time, point, INSTANT * time)) {
            return end(Ending.Kind.UNDEFINED);
        }
        lastStep = INSTANT * time;
        recovering = Math.abs(time + lastStep);
        return Optional.empty();
    }

    private Optional<Ending> end(Ending.Kind kind) {
        return Optional.of(new Ending(kind, time));
    }

    private void notePeaks(double[] point) {
        for (int i = 0; i < point.length; i++) {
            notePeak(i, Math.abs(point[i]), point);
        }
    }

    private void notePeak(int i, double peak, double[] point) {
        if (!coordinates.isLogarithmic(i)) {
            double share = Tolerances.PEAK_SHARE * settings.tolerance();
            absoluteTolerance[i] =
                    Math.min(Math.max(absoluteTolerance[i], share * peak), share * coordinates.ratioSize(i, point));
        }
    }

    private record Step(double from, double to, DoubleFunction<double[]> dense, LogCoordinates coordinates)
            implements Segment {
        @Override
        public double[] stateAt(double time) {
            return coordinates.toState(dense.apply(time));
        }

        @Override
        public double[] ratesAt(double time) {
            return coordinates.stateRates(time, dense.apply(time));
        }
    }
}
