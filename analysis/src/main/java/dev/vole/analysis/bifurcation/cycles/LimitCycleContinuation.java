package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.CycleField;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Follows a branch of limit cycles one way from a cycle, and notes what happens on it. */
final class LimitCycleContinuation {
    /** Whether the cycles shrink is seen from a step of this share of their amplitude. */
    private static final double PROBE = 1e-3;

    /** A cycle is within the domain up to this share of the typical sizes. */
    private static final double ON_EDGE = 1e-6;

    /** A branch has closed if its cycle agrees with the first to this share. */
    private static final double RETURNED = 5e-3;

    /** A located multiplier is on the unit circle if its logarithm is below this; else it has jumped. */
    private static final double ON_CIRCLE = 1e-4;

    /** A bifurcation is located to this share of a step. */
    private static final double LOCATED = 1e-10;

    /** A cycle lingers at a state if it passes within this share of the typical sizes. */
    static final double LINGERING = 1e-2;

    /** A small cycle at a Hopf point has this amplitude, in the units of its coordinates. */
    static final double SMALL = 4e-3;

    private static final double LONGEST_STEP = 0.12;
    private static final double LEAST_STEP = 1e-6;
    private static final double LEAST_COSINE = 0.96;
    private static final int MAX_STEPS = 700;

    /** The parameter's unit is this share of its range. */
    private static final double PARAMETER_UNIT = 0.3;

    /** The period has no bound once it grows by a third while the parameter moves by less than this share of its range. */
    private static final double SETTLED = 1e-8;

    /** The parameter approaches its limit only as a power of the period where the saddle is itself being born. */
    private static final double ENORMOUS = 300;

    /** A multiplier this many times smaller than the largest is rounding error. */
    private static final double RESOLVED_RATIO = 1e12;

    /** Why a branch ends. */
    enum End {
        EDGE,
        HOPF,
        UNBOUNDED_PERIOD,
        CLOSED,
        STALLED,
        TOO_LONG
    }

    final List<CycleBranch.Point> points = new ArrayList<>();
    final List<CycleBifurcation> bifurcations = new ArrayList<>();
    private final Flow flow;
    private final CycleField field;
    private final ParameterRange range;
    private final double[] typical;
    private Collocation.Solution current;
    private final List<Collocation.Solution> passed = new ArrayList<>();
    private double length = 0.02;

    LimitCycleContinuation(
            Flow flow, CycleField field, ParameterRange range, double[] typical, Collocation.Solution start) {
        this.flow = flow;
        this.field = field;
        this.range = range;
        this.typical = typical;
        this.current = start;
        points.add(point(start, FloquetMultipliers.stability(start)));
    }

    static Collocation solver(CycleField field, PeriodicOrbit orbit, double[] typical, ParameterRange range) {
        return new Collocation(
                field,
                field.units(orbit, typical),
                PARAMETER_UNIT * range.interval().width());
    }

    End follow() {
        while (points.size() < MAX_STEPS) {
            double[] units = field.units(current.orbit(), typical);
            PeriodicOrbit from = current.orbit().adapted(units);
            Collocation solver = solver(field, from, typical, range);
            PeriodicOrbit tangent = current.tangent().on(from);
            PeriodicOrbit direction = tangent.times(1 / solver.length(tangent));
            DoubleFunction<Optional<Collocation.Solution>> along =
                    distance -> solver.correct(from.plus(distance, direction), direction);
            double amplitude = amplitude(from, units);
            // A step must not pass through the equilibrium at the branch's other end.
            length = Math.min(
                    length,
                    amplitude(from.plus(PROBE * amplitude, direction), units) < amplitude
                            ? amplitude / 3
                            : 2 * amplitude);
            Optional<Collocation.Solution> next = along.apply(length)
                    .filter(found ->
                            solver.dot(found.tangent(), direction) > LEAST_COSINE || length < 100 * LEAST_STEP);
            if (next.isEmpty()) {
                length /= 2;
                if (length < LEAST_STEP) {
                    return isUnbounded(1e3 * SETTLED) ? End.UNBOUNDED_PERIOD : End.STALLED;
                }
                continue;
            }
            Optional<End> end = accept(along, next.get());
            if (end.isPresent()) {
                return end.get();
            }
            if (amplitude(current.orbit(), units) < Math.min(amplitude, SMALL)) {
                return End.HOPF;
            }
            length = Math.min(LONGEST_STEP, length * (current.iterations() <= 4 ? 1.5 : 0.9));
        }
        return End.TOO_LONG;
    }

    private static double amplitude(PeriodicOrbit orbit, double[] units) {
        return Doubles.distance(orbit.amplitudes(), new double[units.length], units);
    }

    private Optional<End> accept(DoubleFunction<Optional<Collocation.Solution>> along, Collocation.Solution reached) {
        double edge = range.interval().clamp(reached.orbit().value());
        boolean leaves = edge != reached.orbit().value();
        scan(along, reached);
        passed.add(current);
        current = leaves ? root(along, found -> found.orbit().value() - edge).orElse(current) : reached;
        boolean outside = clearance(current) < 0;
        Optional<Collocation.Solution> touching = outside ? root(along, this::clearance) : Optional.empty();
        current = touching.orElse(current);
        CycleBranch.Point point = point(current, FloquetMultipliers.stability(current));
        points.add(
                leaves && touching.isEmpty()
                        ? new CycleBranch.Point(
                                edge, point.period(), point.states(), point.multipliers(), point.stability())
                        : point);

        if (leaves
                || point.states().stream().anyMatch(corner -> Doubles.largest(corner.toArray()) > Face.reach(flow))
                || outside) {
            return Optional.of(End.EDGE);
        }
        boolean back = points.size() > 12
                && CycleSignature.at(
                                new CycleBranch(points.subList(points.size() - 2, points.size())),
                                points.get(0).value(),
                                false)
                        .stream()
                        .anyMatch(signature ->
                                CycleSignature.isAlike(signature, CycleSignature.of(points.get(0)), RETURNED))
                && (point.value() > points.get(0).value())
                        == (points.get(1).value() > points.get(0).value());
        return isUnbounded(SETTLED) || point.period() > ENORMOUS * points.get(0).period()
                ? Optional.of(End.UNBOUNDED_PERIOD)
                : back ? Optional.of(End.CLOSED) : Optional.empty();
    }

    private double clearance(Collocation.Solution cycle) {
        return clearance(
                flow.withParameter(
                        range.name(), range.interval().clamp(cycle.orbit().value())),
                extent(cycle),
                typical);
    }

    /** How far a cycle with some extent keeps from the edges of the domain, in typical sizes; negative if it crosses one. */
    static double clearance(Flow flow, List<Interval> extent, double[] typical) {
        List<Interval> domain = flow.domain();
        return ON_EDGE
                + IntStream.range(0, typical.length)
                        .mapToDouble(i -> Math.min(
                                        extent.get(i).lower() - domain.get(i).lower(),
                                        domain.get(i).upper() - extent.get(i).upper())
                                / typical[i])
                        .min()
                        .orElseThrow();
    }

    /** A canard's period also grows at a fixed value, but its size does too. */
    private boolean isUnbounded(double share) {
        CycleBranch.Point last = points.get(points.size() - 1);
        for (int k = points.size() - 2;
                k >= 0
                        && Math.abs(points.get(k).value() - last.value())
                                < share * range.interval().width();
                k--) {
            double[] earlier = CycleSignature.of(points.get(k));
            earlier[0] = last.period();
            if (last.period() > 4.0 / 3 * points.get(k).period()) {
                return CycleSignature.isAlike(CycleSignature.of(last), earlier, 0.01);
            }
        }
        return false;
    }

    private void scan(DoubleFunction<Optional<Collocation.Solution>> along, Collocation.Solution reached) {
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
                root(along, growth)
                        .filter(found -> !found.multipliers().isEmpty()
                                && Math.abs(growth.applyAsDouble(found)) < ON_CIRCLE
                                && found.multipliers().get(mode).im() >= 0
                                && range.interval().contains(found.orbit().value()))
                        .ifPresent(found -> note(
                                found,
                                mode,
                                current.tangent().value() * reached.tangent().value() < 0));
            }
        }
    }

    private void note(Collocation.Solution found, int mode, boolean turnsBack) {

        bifurcations.add(new CycleBifurcation(
                FloquetMultipliers.bifurcation(found, mode, turnsBack, range),
                found.orbit().value(),
                field.states(List.of(found.orbit().at(0)), found.orbit().value())
                        .get(0),
                Math.exp(found.orbit().logPeriod()),
                found.multipliers(),
                mode == 0,
                Optional.empty()));
        points.add(point(found, Stability.NON_HYPERBOLIC));
    }

    private Optional<Collocation.Solution> root(
            DoubleFunction<Optional<Collocation.Solution>> along, ToDoubleFunction<Collocation.Solution> test) {
        DoubleUnaryOperator value = distance -> along.apply(distance).stream()
                .mapToDouble(test)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        return value.applyAsDouble(0) * value.applyAsDouble(length) < 0
                ? along.apply(new BrentSolver(LOCATED * length).solve(200, value::applyAsDouble, 0, length))
                : Optional.empty();
    }

    private CycleBranch.Point point(Collocation.Solution solution, Stability stability) {
        List<Interval> extent = extent(solution);
        return new CycleBranch.Point(
                solution.orbit().value(),
                Math.exp(solution.orbit().logPeriod()),
                List.of(
                        flow.state(extent.stream().mapToDouble(Interval::lower).toArray()),
                        flow.state(extent.stream().mapToDouble(Interval::upper).toArray())),
                solution.multipliers(),
                stability);
    }

    private List<Interval> extent(Collocation.Solution solution) {
        return field.extent(solution.orbit().points(8), solution.orbit().value());
    }

    private List<State> states(Collocation.Solution solution) {
        return field.states(solution.orbit().points(8), solution.orbit().value());
    }

    /** Whether the cycles close in on a state as their period grows, and do not merely pass near it. */
    boolean closesIn(State state) {
        ToDoubleFunction<Collocation.Solution> distance = cycle -> states(cycle).stream()
                .mapToDouble(own -> Doubles.distance(own.toArray(), state.toArray(), typical))
                .min()
                .orElseThrow();
        double last = distance.applyAsDouble(current);
        return last < LINGERING
                && passed.stream()
                        .filter(cycle ->
                                cycle.orbit().logPeriod() < current.orbit().logPeriod() - Math.log(1.5))
                        .reduce((earlier, later) -> later)
                        .filter(earlier -> last < distance.applyAsDouble(earlier) / 2)
                        .isPresent();
    }

    /** The state of the last cycle at which it lingers longest. */
    State slowest() {
        Field rates = new Field(
                flow.withParameter(
                        range.name(), range.interval().clamp(current.orbit().value())),
                flow.rates());
        return Collections.min(
                states(current),
                Comparator.comparingDouble(
                        state -> Doubles.distance(rates.at(state.toArray()), new double[typical.length], typical)));
    }
}
