package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CurveEnd.Reason;
import dev.vole.analysis.bifurcation.branches.BranchStep;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodDoubling;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.linear.Chords;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Follows a bifurcation curve of limit cycles one way from a cycle. */
final class CycleCurveContinuation {
    private static final double FIRST_STEP = 0.02;
    private static final double LONGEST_STEP = 0.15;
    private static final double LEAST_STEP = 1e-6;
    private static final int MAX_STEPS = 600;

    /** A step moves the parameters by at most this share of the rectangle, so that the chords draw a smooth curve. */
    private static final double LONGEST_CHORD = 0.02;

    /** A step that leaves the rectangle is cut until it is no further outside than this. */
    private static final double OVERSHOOT = 1e-4;

    /** A cycle lies on a curve if it is this near in the rectangle, and its signature agrees to the next share. */
    private static final double ON_CURVE = 1e-3;

    private static final double ALIKE = 0.1;

    /** The period has no bound once it grows by a third while the parameters move by less than this share of the rectangle. */
    private static final double SETTLED = 1e-4;

    /** A connecting orbit is given up once it needs this many times its first period. */
    private static final double ENORMOUS = 1000;

    /** A cycle that {@linkplain CycleSurface#creep creeps} faster than this has no equilibrium near it. */
    private static final double LINGERS = 10 * ConnectionStep.CREEP;

    /** A multiplier with a smaller imaginary part is real. */
    private static final double COMPLEX = 1e-3;

    /** A computed point, with its place in the rectangle and its {@link CycleSignature}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Node(BifurcationCurve.Point point, double[] place, double[] signature) {}

    final List<Node> nodes = new ArrayList<>();

    private final CycleSurface surface;
    private final BifurcationType type;
    private final boolean connecting;
    /** Whether a connecting orbit has all its species at its saddle. */
    private final boolean interior;

    private PeriodicOrbit orbit;
    private PeriodicOrbit along;
    private PeriodicOrbit aside;

    /** From a cycle with both parameters free, given a direction to go in and one that crosses the curve. */
    CycleCurveContinuation(
            CycleSurface surface, BifurcationType type, PeriodicOrbit orbit, PeriodicOrbit along, PeriodicOrbit aside) {
        this.surface = surface;
        this.type = type;
        this.connecting = type.isConnecting();
        this.interior = type == BifurcationType.HOMOCLINIC && surface.creep(orbit) < LINGERS;
        this.orbit = type.isCrossing() ? orbit.plus(MultiplierStep.SHORT_OF_CROSSING, aside) : orbit;
        this.along = along;
        this.aside = connecting ? ConnectionStep.period(orbit) : aside;
    }

    /** Follows the curve to its end. */
    Reason follow() {
        double firstPeriod = orbit.logPeriod();
        double length = FIRST_STEP;
        while (nodes.size() < MAX_STEPS) {
            Optional<SurfaceStep> prepared = prepare();
            if (prepared.isEmpty()) {
                return stalled();
            }
            SurfaceStep step = prepared.get();
            double amplitude = surface.amplitude(step.from());
            boolean shrinks = surface.amplitude(step.from().plus(1e-3 * amplitude, step.along())) < amplitude;
            double toParent =
                    PeriodDoubling.distanceToParent(step.from(), step.along(), surface.units(step.from())).stream()
                            .filter(distance -> distance < amplitude / 4)
                            .findFirst()
                            .orElse(Double.POSITIVE_INFINITY);
            if (shrinks && amplitude < LimitCycleContinuation.SMALL) {
                return Reason.EQUILIBRIUM;
            }
            if (toParent < LimitCycleContinuation.SMALL * amplitude) {
                return Reason.SHORTER_CYCLE;
            }
            // A step must pass neither through the equilibrium nor through a cycle of half the period.
            double meant = DoubleStream.of(
                            length,
                            shrinks ? amplitude / 3 : 2 * amplitude,
                            toParent * 2 / 3,
                            LONGEST_CHORD / Doubles.norm(surface.shift(step.along())))
                    .min()
                    .orElseThrow();
            Optional<Collocation.Patch> next = Optional.empty();
            for (length = meant; length >= LEAST_STEP; length /= 2) {
                next = step.at(length, length / meant)
                        .filter(cycle -> Rectangle.margin(surface.place(cycle.orbit())) > -OVERSHOOT);
                if (next.isPresent()) {
                    break;
                }
            }
            Optional<Reason> end = next.isEmpty() ? Optional.of(stalled()) : accept(step, next.get());
            if (end.isPresent()) {
                return end.get();
            }
            if (orbit.logPeriod() > firstPeriod + Math.log(ENORMOUS)) {
                return Reason.UNBOUNDED_PERIOD;
            }
            length = Math.min(LONGEST_STEP, 1.6 * length);
        }
        return Reason.LIMIT;
    }

    private Optional<SurfaceStep> prepare() {
        PeriodicOrbit adapted = orbit.adapted(surface.units(orbit));
        Collocation solver = surface.solver(adapted);
        Optional<Collocation.Patch> centre = solver.correct(adapted, List.of(along.on(adapted), aside.on(adapted)));
        if (nodes.isEmpty()) {
            centre.map(this::node).ifPresent(nodes::add);
        }
        return centre.flatMap(cycle -> connecting
                ? Optional.of(ConnectionStep.of(surface, solver, cycle, interior))
                : MultiplierStep.of(solver, type, cycle, surface.amplitude(adapted)));
    }

    private Optional<Reason> accept(SurfaceStep step, Collocation.Patch reached) {
        if (type == BifurcationType.NEIMARK_SACKER
                && reached.multipliers().stream().allMatch(own -> Math.abs(own.im()) < COMPLEX)) {
            return Optional.of(Reason.REAL_PAIR);
        }
        if (interior && surface.creep(reached.orbit()) > LINGERS) {
            return Optional.of(Reason.STALLED);
        }
        orbit = reached.orbit();
        along = step.along();
        aside = step.aside();
        Node node = node(reached);
        nodes.add(node);
        if (Rectangle.margin(node.place()) < 0) {
            nodes.set(nodes.size() - 1, onSide(nodes.get(nodes.size() - 2), node));
            return Optional.of(Reason.RANGE);
        }
        if (hasClosed()) {
            nodes.set(nodes.size() - 1, nodes.get(0));
            return Optional.of(Reason.CLOSED);
        }
        return isUnbounded(SETTLED) ? Optional.of(Reason.UNBOUNDED_PERIOD) : surface.exit(orbit);
    }

    private Node node(Collocation.Patch cycle) {
        return new Node(
                connecting ? surface.connection(cycle, interior) : surface.point(cycle),
                surface.place(cycle.orbit()),
                surface.signature(cycle.orbit(), connecting));
    }

    /** The last point, taken back along its chord to the side of the rectangle. */
    private Node onSide(Node before, Node beyond) {
        double inside = Math.max(0, Rectangle.margin(before.place()));
        double[] place =
                BranchStep.between(inside, before.place(), Rectangle.margin(beyond.place()), beyond.place(), 0);
        double[] values = Doubles.of(
                2, axis -> surface.rectangle.range(axis).interval().at(new Interval(0, 1).clamp(place[axis])));
        BifurcationCurve.Point point = beyond.point();
        return new Node(
                new BifurcationCurve.Point(values[0], values[1], point.state(), point.attracting(), point.period()),
                place,
                beyond.signature());
    }

    private Reason stalled() {
        return isUnbounded(100 * SETTLED) ? Reason.UNBOUNDED_PERIOD : Reason.STALLED;
    }

    /** The period of a connecting orbit is no property of it, and does not grow in its signature. */
    private boolean isUnbounded(double share) {
        return nodes.stream().anyMatch(node -> {
            Node last = nodes.get(nodes.size() - 1);
            return last.signature()[0] > 4.0 / 3 * node.signature()[0]
                    && Rectangle.distance(last.place(), node.place()) < share;
        });
    }

    /** Whether the last step has passed the first point, after the curve had been well away from it. */
    private boolean hasClosed() {
        Node first = nodes.get(0);
        return nodes.stream().anyMatch(node -> Rectangle.distance(first.place(), node.place()) > 3 * LONGEST_CHORD)
                && passes(nodes.subList(nodes.size() - 2, nodes.size()), first.place(), first.signature());
    }

    /** Whether the chords through some nodes pass a cycle. */
    static boolean passes(List<Node> nodes, double[] place, double[] signature) {
        return IntStream.range(1, nodes.size()).anyMatch(k -> {
            Node from = nodes.get(k - 1);
            Node to = nodes.get(k);
            double share = Chords.foot(from.place(), to.place(), place);
            return Chords.distance(from.place(), to.place(), place) < ON_CURVE
                    && CycleSignature.isAlike(
                            signature, BranchStep.between(0, from.signature(), 1, to.signature(), share), ALIKE);
        });
    }
}
