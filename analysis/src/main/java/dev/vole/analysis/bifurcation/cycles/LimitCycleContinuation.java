package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Follows a branch of limit cycles one way from a cycle, and notes what happens on it. */
final class LimitCycleContinuation {
    /** A branch has closed if its cycle agrees with the first to this share. */
    private static final double RETURNED = 5e-3;

    /** A located multiplier is on the unit circle if its logarithm is below this; else it has jumped. */
    private static final double ON_CIRCLE = 1e-4;

    /** A cycle lingers at a state if it passes within this share of the typical sizes. */
    static final double LINGERING = 1e-2;

    /** A small cycle at a Hopf point has this amplitude, in the units of its coordinates. */
    static final double SMALL = 4e-3;

    private static final double FIRST_STEP = 0.02;
    private static final double LONGEST_STEP = 0.12;
    private static final double LEAST_STEP = 1e-6;
    private static final double LEAST_COSINE = 0.96;
    private static final int MAX_STEPS = 700;

    /** The period has no bound once it grows by a third while the parameter moves by less than this share of its range. */
    private static final double SETTLED = 1e-8;

    /** The parameter approaches its limit only as a power of the period where the saddle is itself being born. */
    private static final double ENORMOUS = 300;

    /** Cycles that tend to a loop keep within this share of their range of each other. */
    private static final double SAME_SHAPE = 0.02;

    /** A multiplier this many times smaller than the largest is rounding error. */
    private static final double RESOLVED_RATIO = 1e12;

    /** Why a branch ends. */
    enum End {
        /** It leaves the parameter's range or the domain, or grows beyond all that is searched. */
        EDGE,
        HOPF,
        /** It meets a cycle of half the period, beyond whose flip it would only retrace itself. */
        PARENT,
        UNBOUNDED_PERIOD,
        CLOSED,
        STALLED,
        TOO_LONG,
        /** The caller has no use for the rest. */
        ABANDONED
    }

    /** A bifurcation, with the cycle at it. */
    record Located(CycleBifurcation point, CycleFamily family, Collocation.Solution cycle) {}

    final CycleFamily family;
    final List<CycleBranch.Point> points = new ArrayList<>();
    final List<Located> bifurcations = new ArrayList<>();
    final List<Exit> exits = new ArrayList<>();
    private final Interval range;
    private final List<PeriodicOrbit> passed = new ArrayList<>();
    private Collocation.Solution current;
    private double length = FIRST_STEP;

    LimitCycleContinuation(CycleFamily family, Collocation.Solution start) {
        this.family = family;
        this.range = family.range().interval();
        this.current = start;
        points.add(family.point(start, FloquetMultipliers.stability(start)));
    }

    /** Follows the branch to its end. */
    End follow() {
        return followUnless(point -> false);
    }

    /** The same, unless the first bifurcation meets a condition. */
    End followUnless(Predicate<CycleBifurcation> useless) {
        while (points.size() < MAX_STEPS) {
            CycleStep step = new CycleStep(family, current);
            double amplitude = step.amplitude();
            // Halves also become alike as a cycle shrinks to a point, but that is a whole amplitude away.
            double toParent = step.distanceToParent().stream()
                    .filter(distance -> distance < amplitude / 4)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
            if (DoubledBranches.hasArrived(current, toParent)) {
                return End.PARENT;
            }
            // A step must pass neither through the equilibrium nor through the parent at the branch's other end.
            length = Math.min(length, Math.min(step.shrinks() ? amplitude / 3 : 2 * amplitude, toParent * 2 / 3));
            Optional<Collocation.Solution> next = advance(step);
            if (next.isEmpty()) {
                return isUnbounded(1e3 * SETTLED) ? End.UNBOUNDED_PERIOD : End.STALLED;
            }
            Optional<End> end = accept(step, next.get());
            if (!bifurcations.isEmpty() && useless.test(bifurcations.get(0).point())) {
                return End.ABANDONED;
            }
            if (end.isPresent()) {
                return end.get();
            }
            if (step.amplitude(current.orbit()) < Math.min(amplitude, SMALL)) {
                return End.HOPF;
            }
            length = Math.min(LONGEST_STEP, length * (current.iterations() <= 4 ? 1.5 : 0.9));
        }
        return End.TOO_LONG;
    }

    /** Halves the step until it reaches a cycle without turning far. */
    private Optional<Collocation.Solution> advance(CycleStep step) {
        do {
            Optional<Collocation.Solution> next =
                    step.at(length).filter(found -> step.cosine(found) > LEAST_COSINE || length < 100 * LEAST_STEP);
            if (next.isPresent()) {
                return next;
            }
            length /= 2;
        } while (length >= LEAST_STEP);
        return Optional.empty();
    }

    private Optional<End> accept(CycleStep step, Collocation.Solution reached) {
        double edge = range.clamp(reached.orbit().value());
        boolean leaves = edge != reached.orbit().value();
        scan(step, reached);
        passed.add(current.orbit());
        current = leaves
                ? step.root(length, found -> found.orbit().value() - edge).orElse(current)
                : reached;
        CycleBranch.Point point = family.point(current, FloquetMultipliers.stability(current));
        if (family.clearance(point.value(), point.extent()) < 0) {
            current = step.root(length, found -> family.clearance(found.orbit().value(), family.extent(found.orbit())))
                    .orElse(current);
            points.add(family.point(current, FloquetMultipliers.stability(current)));
            exits.add(CycleEnds.exit(points.get(points.size() - 2), last()));
            return Optional.of(End.EDGE);
        }
        points.add(
                leaves
                        ? new CycleBranch.Point(
                                edge, point.period(), point.states(), point.multipliers(), point.stability())
                        : point);
        double reach = Face.reach(family.flow());
        if (leaves || point.states().stream().anyMatch(corner -> Doubles.largest(corner.toArray()) > reach)) {
            return Optional.of(End.EDGE);
        }
        if (isUnbounded(SETTLED) || point.period() > ENORMOUS * points.get(0).period()) {
            return Optional.of(End.UNBOUNDED_PERIOD);
        }
        return hasClosed() ? Optional.of(End.CLOSED) : Optional.empty();
    }

    /** Whether the last step has passed through the first cycle, in the first direction. */
    private boolean hasClosed() {
        CycleBranch.Point first = points.get(0);
        CycleBranch step = new CycleBranch(points.subList(points.size() - 2, points.size()));
        return points.size() > 12
                && CycleSignature.at(step, first.value(), false).stream()
                        .anyMatch(signature -> CycleSignature.isAlike(signature, CycleSignature.of(first), RETURNED))
                && (last().value() > first.value()) == (points.get(1).value() > first.value());
    }

    /** A canard's period also grows at a fixed value, but its size does too, or at least the place where it jumps. */
    private boolean isUnbounded(double share) {
        CycleBranch.Point last = last();
        for (int k = points.size() - 2;
                k >= 0 && Math.abs(points.get(k).value() - last.value()) < share * range.width();
                k--) {
            if (last.period() > 4.0 / 3 * points.get(k).period()) {
                double[] earlier = CycleSignature.of(points.get(k));
                earlier[0] = last.period();
                return CycleSignature.isAlike(CycleSignature.of(last), earlier, 0.01) && keepsItsShape();
            }
        }
        return false;
    }

    private boolean keepsItsShape() {
        return passed.stream()
                .filter(cycle -> cycle.logPeriod() < orbit().logPeriod() - Math.log(4.0 / 3))
                .reduce((earlier, later) -> later)
                .map(earlier -> CycleSignature.distance(family.states(orbit()), family.states(earlier)) < SAME_SHAPE)
                .orElse(true);
    }

    private void scan(CycleStep step, Collocation.Solution reached) {
        for (int k = 0;
                k < Math.min(current.multipliers().size(), reached.multipliers().size());
                k++) {
            int mode = k;
            ToDoubleFunction<Collocation.Solution> growth =
                    found -> found.multipliers().isEmpty()
                            ? 0
                            : Math.log(found.multipliers().get(mode).modulus());
            double before = growth.applyAsDouble(current);
            double after = growth.applyAsDouble(reached);
            if (before * after < 0
                    && Math.min(Math.abs(before), Math.abs(after)) > FloquetMultipliers.NEUTRAL
                    && reached.multipliers().get(0).modulus() < (mode == 0 ? Double.MAX_VALUE : RESOLVED_RATIO)) {
                step.root(length, growth)
                        .filter(found -> !found.multipliers().isEmpty()
                                && Math.abs(growth.applyAsDouble(found)) < ON_CIRCLE
                                && found.multipliers().get(mode).im() >= 0
                                && range.contains(found.orbit().value()))
                        .ifPresent(found -> note(
                                found,
                                mode,
                                current.tangent().value() * reached.tangent().value() < 0));
            }
        }
    }

    private void note(Collocation.Solution found, int mode, boolean turnsBack) {
        CycleBifurcation point = new CycleBifurcation(
                FloquetMultipliers.bifurcation(found, mode, turnsBack, family.range()),
                found.orbit().value(),
                family.start(found.orbit()),
                Math.exp(found.orbit().logPeriod()),
                found.multipliers(),
                mode == 0,
                Optional.empty());
        bifurcations.add(new Located(point, family, found));
        points.add(family.point(found, Stability.NON_HYPERBOLIC));
    }

    CycleBranch.Point last() {
        return points.get(points.size() - 1);
    }

    /** The last cycle, as that of a connecting orbit. */
    Located endingIn(CycleBifurcation connection) {
        return new Located(connection, family, current);
    }

    /** The last cycle. */
    PeriodicOrbit orbit() {
        return current.orbit();
    }

    /** Whether the cycles close in on a state as their period grows, and do not merely pass near it. */
    boolean closesIn(State state) {
        ToDoubleFunction<PeriodicOrbit> distance = cycle -> family.states(cycle).stream()
                .mapToDouble(own -> Doubles.distance(own.toArray(), state.toArray(), family.typical()))
                .min()
                .orElseThrow();
        double last = distance.applyAsDouble(orbit());
        return last < LINGERING
                && passed.stream()
                        .filter(cycle -> cycle.logPeriod() < orbit().logPeriod() - Math.log(1.5))
                        .reduce((earlier, later) -> later)
                        .filter(earlier -> last < distance.applyAsDouble(earlier) / 2)
                        .isPresent();
    }

    /** The state of the last cycle at which it lingers longest. */
    State slowest() {
        return family.slowest(orbit());
    }
}
