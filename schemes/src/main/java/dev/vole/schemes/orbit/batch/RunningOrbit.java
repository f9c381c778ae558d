package dev.vole.schemes.orbit.batch;

import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.adaptive.Positivity.Role;
import dev.vole.schemes.orbit.adaptive.SingleOrbit;
import dev.vole.schemes.orbit.adaptive.Tolerances;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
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

    final Passage plan;
    final OrbitObserver observer;

    /** These hold for the present leg: a stretch over which the equations are smooth. */
    List<Role> roles = List.of();

    double[] laneParameters = {};
    double until;

    /** The coordinates that are logarithms. */
    final BitSet logarithms = new BitSet();

    /** These four hold whenever it is inspected, and whenever it has no lane. */
    final double[] coordinates;

    double time;
    double step;
    long steps;

    private final double[] peaks;
    private Leg leg;
    private int stiffInspections;

    /**
     * A stretch of smooth motion.
     *
     * @param flow its equations
     * @param start the state at its beginning
     * @param parameters the values of all their parameters
     * @param done hears where it has ended
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Leg(SmoothOrbits flow, double[] start, double[] parameters, Consumer<Arrival> done) {}

    /** An orbit at the beginning of its first leg. */
    RunningOrbit(Passage plan, Leg first, OrbitObserver observer) {
        double[] start = first.start();
        this.plan = plan;
        this.observer = observer;
        this.leg = first;
        this.coordinates = start.clone();
        this.step = Tolerances.FIRST_STEP * plan.duration();
        this.peaks = Doubles.of(
                start.length,
                i -> first.flow().positivity.isCarried(i)
                        ? Math.max(1, Math.abs(start[i]))
                        : start[i] == 0 ? Tolerances.sizeOfZero(start) / Tolerances.PEAK_SHARE : Math.abs(start[i]));
    }

    /** Sets out on a leg, from one time until another. It keeps its step, and the sizes that its variables have had. */
    void begin(Leg next, double from, double to) {
        leg = next;
        roles = next.flow().positivity.roles(next.start(), next.parameters());
        laneParameters = next.flow().laneParameters(next.parameters());
        time = from;
        until = to;
        step = Math.max(step, Tolerances.FIRST_STEP * (to - from));
        logarithms.clear();
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = next.start()[i];
            peaks[i] = Math.max(peaks[i], Math.abs(coordinates[i]));
        }
        enqueue();
    }

    /** Waits for a lane. */
    void enqueue() {
        leg.flow().enqueue(this);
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
        boolean needsCare = !(step > LEAST_STEP * plan.duration());
        for (int i = 0; i < coordinates.length; i++) {
            double size = rule.holdsLogarithm(i) ? coordinates[i] : Math.abs(coordinates[i]);
            peaks[i] = size > peaks[i] ? size : peaks[i];
            needsCare |= size > (rule.holdsLogarithm(i) ? Math.log(HUGE) : HUGE)
                    || (rule.role(i) == Role.ABRUPT && size > 0 && size < DYING * peaks[i]);
        }
        stiffInspections = stiffness > STIFF ? stiffInspections + 1 : Math.max(0, stiffInspections - 1);
        needsCare |= stiffInspections >= STIFF_INSPECTIONS && plan.duration() - time > STIFF_COST * step;
        if (needsCare || (leg.flow().positivity.singularities().hasRatios() && isLosingRatio(state(rule)))) {
            return Course.ALONE;
        }
        if (plan.hasStalled(steps, time)) {
            return Course.STALL;
        }
        return nearAxis() >= 0 ? Course.LOGARITHMS : Course.STAY;
    }

    /** Whether all the populations of some ratio are dying out. */
    private boolean isLosingRatio(double[] state) {
        for (int i = 0; i < state.length; i++) {
            double size = leg.flow().positivity.singularities().ratioSize(i, state);
            if (size > 0 && size < (roles.get(i) == Role.LOGARITHMIC ? NEAR_AXIS : DYING * peaks[i])) {
                return true;
            }
        }
        return false;
    }

    private double[] state(FlowRule rule) {
        double[] state = new double[coordinates.length];
        for (int i = 0; i < state.length; i++) {
            state[i] = rule.value(i, coordinates[i]);
        }
        return state;
    }

    /** Ends where it is. */
    void end(FlowRule rule, Ending.Kind kind) {
        leg.done().accept(new Arrival(new Ending(kind, time), state(rule), steps, 0));
    }

    /** Follows the rest of it outside any block. */
    void finishAlone(FlowRule rule) {
        double[][] last = {state(rule)};
        takeAllLogarithms();
        SingleOrbit.Checkpoint reached = new SingleOrbit.Checkpoint(
                leg.start(), leg.parameters(), time, coordinates, peaks, Math.max(step, LEAST_STEP * plan.duration()));
        Ending ending = SingleOrbit.resume(plan.accuracy(), leg.flow().positivity, reached, until, segment -> {
            steps++;
            last[0] = segment.stateAt(segment.to());
            double from = observer.from();
            return from >= segment.to()
                    || observer.see(
                            from > segment.from() ? new SegmentPart(segment, from, segment.to(), false) : segment);
        });
        leg.done().accept(new Arrival(ending, last[0], steps, 0));
    }
}
