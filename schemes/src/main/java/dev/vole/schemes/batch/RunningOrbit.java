package dev.vole.schemes.batch;

import dev.vole.model.Flow;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.adaptive.Positivity;
import dev.vole.schemes.orbit.adaptive.Positivity.Role;
import dev.vole.schemes.orbit.adaptive.SingleOrbit;
import dev.vole.schemes.orbit.adaptive.Tolerances;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One orbit on its way through blocks: what is asked of it, how far it has come, and whether a block still suits it. */
final class RunningOrbit {
    /** What is to become of an orbit. */
    enum Course {
        /** It keeps its lane. */
        STAY,
        /** It moves to a block that holds more logarithms. */
        LOGARITHMS,
        /** It goes on alone, with the methods for stiffness, extinction and blow-up. */
        ALONE,
        /** It has taken too many steps. */
        STALL
    }

    /** Below this a population is followed in logarithms. A product of several such numbers does not yet underflow. */
    private static final double NEAR_AXIS = 1e-40;

    /** Beyond this an orbit is about to {@linkplain Ending#DIVERGENCE diverge}. */
    private static final double HUGE = 1e80;

    /** A variable that can reach 0, or stands in a ratio without logarithms, needs care below this share of its peak. */
    private static final double DYING = 1e-4;

    /** A step shorter than this share of the duration is collapsing. */
    private static final double LEAST_STEP = 1e-13;

    /** The method is stable to about 6.3, and a step that accuracy limits stays far below that. */
    private static final double STIFF = 4;

    /** An orbit is stiff once this many more inspections have found it so than not. */
    private static final int STIFF_INSPECTIONS = 4;

    /** Following one orbit by the stiff method costs about as much as this many steps in a lane. */
    private static final double STIFF_COST = 20_000;

    /** Steps in a lane are cheap, so an orbit whose pace will take it to its end may have this many times its limit. */
    private static final int PATIENCE = 10;

    final Pending<Arrival> arrival = new Pending<>();
    final double[] parameters;
    final List<Role> roles;
    final Integrator accuracy;
    final double duration;
    final OrbitObserver observer;

    /** The coordinates that are logarithms. */
    final BitSet logarithms = new BitSet();

    /** These four hold whenever it is inspected, and whenever it has no lane. */
    final double[] coordinates;

    double time;
    double step;
    long steps;

    private final Flow flow;
    private final Positivity positivity;
    private final double[] peaks;
    private int stiffInspections;

    RunningOrbit(
            Flow flow,
            double[] parameters,
            Positivity positivity,
            Integrator accuracy,
            double duration,
            OrbitObserver observer) {
        double[] start = flow.start().toArray();
        this.flow = flow;
        this.parameters = parameters;
        this.positivity = positivity;
        this.roles = positivity.roles(flow);
        this.accuracy = accuracy;
        this.duration = duration;
        this.observer = observer;
        this.coordinates = start;
        this.step = Tolerances.FIRST_STEP * duration;
        this.peaks = Doubles.of(
                start.length,
                i -> start[i] == 0 ? Tolerances.sizeOfZero(start) / Tolerances.PEAK_SHARE : Math.abs(start[i]));
    }

    /** The size that the error of a variable is measured against while the variable is near 0. */
    double floor(int variable) {
        return Tolerances.PEAK_SHARE * peaks[variable];
    }

    /**
     * Takes the logarithm of a population that is very near 0. If there is a second it takes them all, since a rule for
     * each set of populations would scatter the orbits of a large web over too many blocks.
     */
    void chooseCoordinates() {
        for (int i = nearAxis(); i >= 0; i = nearAxis()) {
            if (logarithms.isEmpty()) {
                takeLogarithm(i);
            } else {
                takeAllLogarithms();
            }
        }
    }

    /** The position of a population that is too near 0 to be followed as it is, or -1. */
    private int nearAxis() {
        for (int i = 0; i < coordinates.length; i++) {
            if (coordinates[i] < NEAR_AXIS && canTakeLogarithm(i)) {
                return i;
            }
        }
        return -1;
    }

    private boolean canTakeLogarithm(int variable) {
        return roles.get(variable) == Role.LOGARITHMIC && !logarithms.get(variable);
    }

    private void takeAllLogarithms() {
        IntStream.range(0, coordinates.length).filter(this::canTakeLogarithm).forEach(this::takeLogarithm);
    }

    private void takeLogarithm(int variable) {
        coordinates[variable] = Math.log(coordinates[variable]);
        logarithms.set(variable);
    }

    /** Decides from its present state, and the {@linkplain RungeKuttaBlock#stiffness stiffness} of its last step. */
    Course inspect(FlowRule rule, double stiffness) {
        boolean needsCare = !(step > LEAST_STEP * duration);
        for (int i = 0; i < coordinates.length; i++) {
            double size = rule.holdsLogarithm(i) ? coordinates[i] : Math.abs(coordinates[i]);
            peaks[i] = size > peaks[i] ? size : peaks[i];
            needsCare |= size > (rule.holdsLogarithm(i) ? Math.log(HUGE) : HUGE)
                    || (rule.role(i) == Role.ABRUPT && size > 0 && size < DYING * peaks[i]);
        }
        stiffInspections = stiffness > STIFF ? stiffInspections + 1 : Math.max(0, stiffInspections - 1);
        needsCare |= stiffInspections >= STIFF_INSPECTIONS && duration - time > STIFF_COST * step;
        if (needsCare || (positivity.singularities().hasRatios() && isLosingRatio(state(rule)))) {
            return Course.ALONE;
        }
        if (steps >= accuracy.maxSteps()
                && (double) steps * duration > (double) PATIENCE * accuracy.maxSteps() * time) {
            return Course.STALL;
        }
        return nearAxis() >= 0 ? Course.LOGARITHMS : Course.STAY;
    }

    /** Whether all the populations of some ratio are dying out. */
    private boolean isLosingRatio(double[] state) {
        for (int i = 0; i < state.length; i++) {
            double size = positivity.singularities().ratioSize(i, state);
            if (size > 0 && size < (roles.get(i) == Role.LOGARITHMIC ? NEAR_AXIS : DYING * peaks[i])) {
                return true;
            }
        }
        return false;
    }

    private double[] state(FlowRule rule) {
        return Doubles.of(coordinates.length, i -> rule.value(i, coordinates[i]));
    }

    /** Ends where it is. */
    void end(FlowRule rule, Ending.Kind kind) {
        arrival.complete(new Arrival(new Ending(kind, time), state(rule), steps));
    }

    /** Follows the rest of it outside any block. */
    void finishAlone(FlowRule rule) {
        double[][] last = {state(rule)};
        takeAllLogarithms();
        SingleOrbit.Checkpoint reached =
                new SingleOrbit.Checkpoint(time, coordinates, peaks, Math.max(step, LEAST_STEP * duration));
        Ending ending = SingleOrbit.resume(accuracy, flow, positivity, reached, duration, segment -> {
            steps++;
            last[0] = segment.stateAt(segment.to());
            double from = observer.from();
            return from >= segment.to() || observer.see(from > segment.from() ? new LaterPart(segment, from) : segment);
        });
        arrival.complete(new Arrival(ending, last[0], steps));
    }

    /** The part of a step from some time on. */
    private record LaterPart(Segment whole, double from) implements Segment {
        @Override
        public double to() {
            return whole.to();
        }

        @Override
        public double[] stateAt(double time) {
            return whole.stateAt(time);
        }

        @Override
        public double[] ratesAt(double time) {
            return whole.ratesAt(time);
        }
    }
}
