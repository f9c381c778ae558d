package dev.vole.schemes.orbit.batch;

import dev.vole.model.piecewise.Transition;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One orbit of a flow with switches, followed as a row of smooth legs. Each ends at a border or at a time that is due. */
final class SwitchedOrbit implements OrbitObserver {
    /** Switches pile up when this many in a row come within a share of the time so far. */
    private static final int PILE = 24;

    private static final double INSTANT = 1e-7;

    /** A switch that is due within this share of the duration from its end happens at the end. */
    private static final double AT_THE_END = 1e-14;

    private final Pending<Arrival> arrival = new Pending<>();
    private final FlowOrbits flow;
    private final Passage plan;
    private final OrbitObserver observer;
    private final Optional<Destination> destination;
    private final Modes modes;
    private final int dimension;
    private final double[] clocksDue;
    private final RunningOrbit running;

    private @Nullable BorderWatch watch;

    /** The equations of the last leg, and the switches on which that slid. */
    private @Nullable SmoothOrbits smooth;

    private List<Integer> smoothSliding = List.of();

    /** The border at which the present leg ends, or -1; and the time and state there if it was met on the way. */
    private int border = -1;

    private double crossed;
    private double @Nullable [] stateAtBorder;

    private boolean stopped;
    private boolean armed;
    private int surfaces;
    private int inPile;
    private double pileBegan;

    private SwitchedOrbit(
            FlowOrbits flow,
            Passage plan,
            double[] start,
            double[] parameters,
            OrbitObserver observer,
            Optional<Destination> destination) {
        this.flow = flow;
        this.plan = plan;
        this.observer = observer;
        this.destination = destination;
        this.modes = new Modes(flow, start, parameters);
        this.dimension = start.length;
        this.clocksDue = new double[flow.clocks.size()];
        this.running = new RunningOrbit(plan, leg(), this);
    }

    /** Follows an orbit. One with a destination ends there, and starts just after any events at time 0. */
    static Pending<Arrival> follow(
            FlowOrbits flow,
            Passage plan,
            double[] start,
            double[] parameters,
            OrbitObserver observer,
            Optional<Destination> destination) {
        SwitchedOrbit orbit = new SwitchedOrbit(flow, plan, start, parameters, observer, destination);
        orbit.pass(destination.isEmpty());
        return orbit.arrival;
    }

    private double time() {
        return modes.point[dimension];
    }

    private double[] state() {
        return Arrays.copyOf(modes.point, dimension);
    }

    private RunningOrbit.Leg leg() {
        double[] parameters = Arrays.copyOfRange(modes.point, dimension + 1, modes.point.length);
        if (smooth == null || !smoothSliding.equals(modes.sliding)) {
            smooth = flow.smooth(modes.sliding, parameters);
            smoothSliding = modes.sliding;
        }
        return new RunningOrbit.Leg(smooth, state(), parameters, this::legDone);
    }

    /** Takes the orbit through the present instant, and on to its next leg or its end. */
    private void pass(boolean acting) {
        modes.arrive(border);
        double[] before = modes.point.clone();
        List<Integer> slid = modes.sliding;
        boolean settled = modes.settle(border, acting);
        boolean arrived = destination.isPresent() && hasArrived(destination.get());
        if (dimension > flow.pieces.ownState().size() && (border >= 0 || !modes.fired.isEmpty())) {
            carry(before, new Transition(border, slid, List.copyOf(modes.fired), modes.sliding, arrived));
        } else if (dimension > flow.pieces.ownState().size() && !acting) {
            flatten();
        }
        Ending.Kind kind = Ending.Kind.at(state());
        if (kind != Ending.Kind.COMPLETED) {
            System.arraycopy(before, 0, modes.point, 0, dimension);
            end(kind);
        } else if (!settled || isPilingUp()) {
            end(flow.hasEvents() ? Ending.Kind.ACCUMULATED : Ending.Kind.STALLED);
        } else if (!showCorner(before, slid) || arrived) {
            end(Ending.Kind.COMPLETED);
        } else if (time() >= plan.duration()) {
            end(destination.isEmpty() ? Ending.Kind.COMPLETED : Ending.Kind.STALLED);
        } else if (plan.hasStalled(++running.steps, time())) {
            end(Ending.Kind.STALLED);
        } else {
            setOut();
        }
    }

    private boolean hasArrived(Destination wanted) {
        boolean arrived = modes.fired.contains(wanted.event()) && (armed || !wanted.afterLeaving());
        armed |= modes.fallen.get(wanted.event());
        return arrived;
    }

    /** Gives the variables that are carried along their jump. */
    private void carry(double[] before, Transition transition) {
        int own = flow.pieces.ownState().size();
        double[] after = flow.jump(transition).evaluate(Doubles.concat(before, modes.modes()));
        System.arraycopy(after, own, modes.point, own, dimension - own);
    }

    /** The neighbours of a start on a sliding surface reach it at once, so its tangents jump as if it had just done so. */
    private void flatten() {
        List<Integer> sliding = modes.sliding;
        for (int k = 0; k < sliding.size(); k++) {
            carry(
                    modes.point.clone(),
                    new Transition(
                            2 * sliding.get(k),
                            List.copyOf(sliding.subList(0, k)),
                            List.of(),
                            List.copyOf(sliding.subList(0, k + 1)),
                            false));
        }
    }

    private boolean isPilingUp() {
        if (time() - pileBegan > INSTANT * time()) {
            pileBegan = time();
            inPile = 0;
        }
        return ++inPile > PILE + flow.pieces.switches().size();
    }

    /** Whether the observer wants to go on. */
    private boolean showCorner(double[] before, List<Integer> slid) {
        if (time() < observer.from() || (border < 0 && modes.fired.isEmpty())) {
            return true;
        }
        List<Corner> sides = Corner.at(
                time(),
                Arrays.copyOf(before, dimension),
                flow.piece(slid).rates.evaluate(before),
                state(),
                flow.piece(modes.sliding).rates.evaluate(modes.point));
        return observer.see(sides.get(0)) && (time() < observer.from() || observer.see(sides.get(1)));
    }

    private void setOut() {
        Piece piece = flow.piece(modes.sliding);
        RunningOrbit.Leg leg = leg();
        double time = time();
        double[] values = piece.borders.evaluate(modes.point);
        double until = Math.min(plan.duration(), flow.clocks.next(time, leg.parameters(), clocksDue));
        border = -1;
        for (int k : piece.scheduled) {
            double rate = values[values.length / 2 + k];
            double due = time + Math.max(0, values[k] / -rate);
            due = Math.abs(due - plan.duration()) <= AT_THE_END * plan.duration() ? plan.duration() : due;
            if (rate < 0 && (due < until || (due == until && border < 0))) {
                until = due;
                border = k;
            }
        }
        watch = piece.watched.length == 0
                ? null
                : new BorderWatch((t, x) -> bordersAt(piece, t, x), piece, time, values, modes::rounding);
        stateAtBorder = null;
        running.begin(leg, time, until);
    }

    private double[] bordersAt(Piece piece, double time, double[] state) {
        moveTo(time, state);
        return piece.borders.evaluate(modes.point);
    }

    private void moveTo(double time, double[] state) {
        System.arraycopy(state, 0, modes.point, 0, dimension);
        modes.point[dimension] = time;
    }

    @Override
    public double from() {
        return watch == null ? observer.from() : 0;
    }

    @Override
    public boolean see(Segment step) {
        Optional<BorderWatch.Crossing> crossing = watch == null ? Optional.empty() : watch.see(step);
        double to = crossing.isPresent() ? crossing.get().time() : step.to();
        double from = Math.max(step.from(), observer.from());
        if (from < to) {
            stopped = !observer.see(new SegmentPart(step, from, to, !modes.sliding.isEmpty()));
        }
        if (crossing.isPresent()) {
            border = crossing.get().border();
            crossed = to;
            stateAtBorder = step.stateAt(to);
        }
        return !stopped && crossing.isEmpty();
    }

    private void legDone(Arrival reached) {
        if (stateAtBorder == null) {
            moveTo(reached.ending().time(), reached.state());
        } else {
            moveTo(crossed, stateAtBorder);
        }
        surfaces = time() > plan.duration() / 2 ? Math.max(surfaces, modes.sliding.size()) : 0;
        if (stopped || !reached.ending().isCompleted()) {
            end(reached.ending().kind());
        } else {
            pass(true);
        }
    }

    private void end(Ending.Kind kind) {
        arrival.complete(new Arrival(new Ending(kind, time()), state(), running.steps, surfaces));
    }
}
