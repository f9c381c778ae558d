package dev.vole.analysis.portrait;

import dev.vole.analysis.roots.Boxes;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Follows orbits of a planar flow backward until they close. */
final class RepellingCycleSearch {
    /** Orbits start these shares of the window from an attractor. The farthest is for a weak focus, which is left slowly. */
    private static final double[] OFFSETS = {0.01, -0.01, 0.15};

    private static final double OVERSHOOT = 2;
    /** An orbit is on a cycle when all that it has yet to move is below this share of its size, which no eye can see. */
    private static final double CLOSED = 1e-3;
    /** It is followed on, while there is time, until that share is about the integrator's error. */
    private static final double SETTLED = 1e-7;
    /** A cycle is at least this share of the window, and the logarithm of its multiplier at least the next. */
    private static final double LEAST_SIZE = 1e-3;

    private static final double LEAST_GROWTH = 1e-3;
    /** A cycle has at most so many peaks of the first variable. */
    private static final int MAX_PEAKS = 4;
    /** States this close, as a share of the window, belong to one attractor, and so many of those are used. */
    private static final double SAME = 0.01;

    private static final int MAX_ATTRACTORS = 6;

    /** A peak of the first variable, with the integral of the divergence so far, and the size of the turn before it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Peak(double time, double[] state, double growth, double size) {}

    private record Turn(State state, double period, double size) {}

    private final Flow flow;
    private final Flow reversed;
    private final Field divergence;
    private final Window window;
    private final double[] widths;
    private final double duration;
    private final List<RepellingCycle> found = new ArrayList<>();

    RepellingCycleSearch(Flow flow, Window window, double duration) {
        List<Expr> jacobian = Derivatives.jacobian(flow.rates(), flow.stateSymbols());
        this.flow = flow;
        this.reversed = Flow.of(
                flow.variables(),
                flow.parameters(),
                flow.rates().stream().map(Expr::negate).toList());
        this.divergence = new Field(flow, List.of(jacobian.get(0).plus(jacobian.get(3))));
        this.window = window;
        this.widths = window.widths();
        this.duration = duration;
    }

    List<RepellingCycle> run(List<State> attracting) {
        Interval[] domain = flow.domain().toArray(Interval[]::new);
        List<double[]> used = new ArrayList<>();
        for (State state : attracting) {
            double[] centre = state.toArray();
            if (used.size() < MAX_ATTRACTORS
                    && used.stream().allMatch(other -> Doubles.distance(other, centre, widths) > SAME)) {
                used.add(centre);
                DoubleStream.of(OFFSETS)
                        .mapToObj(share -> Doubles.plus(centre, share, widths))
                        .filter(start -> Boxes.contains(domain, start))
                        .forEach(start -> follow(start, domain));
            }
        }
        return List.copyOf(found);
    }

    private void follow(double[] start, Interval[] domain) {
        List<Peak> peaks = new ArrayList<>();
        double[] growth = {0};
        double[] size = {0};
        Integrator.SURVEY.follow(reversed.withStart(flow.state(start)), duration, segment -> {
            double from = segment.from();
            for (TurningPoint point : segment.turningPoints()) {
                if (point.variable() == 0 && point.peak()) {
                    growth[0] += growth(segment, from, point.time());
                    from = point.time();
                    peaks.add(new Peak(from, segment.stateAt(from), growth[0], size[0]));
                    size[0] = 0;
                    if (lastTurn(peaks, SETTLED).isPresent()) {
                        return false;
                    }
                }
            }
            double[] state = segment.stateAt(segment.to());
            growth[0] += growth(segment, from, segment.to());
            size[0] = Math.max(
                    size[0],
                    peaks.isEmpty()
                            ? 0
                            : Doubles.distance(
                                    state, peaks.get(peaks.size() - 1).state(), widths));
            return window.contains(state, OVERSHOOT) && Boxes.contains(domain, state);
        });
        lastTurn(peaks, CLOSED).ifPresent(this::add);
    }

    /** The integral of the divergence over a part of a step, by Gauss's rule of three points. */
    private double growth(Segment segment, double from, double to) {
        DoubleUnaryOperator at = share -> divergence.at(segment.stateAt((from + to) / 2 + share * (to - from) / 2))[0];
        return (to - from)
                * (8 * at.applyAsDouble(0) + 5 * (at.applyAsDouble(-Math.sqrt(0.6)) + at.applyAsDouble(Math.sqrt(0.6))))
                / 18;
    }

    /** The last turn, if it is within a share of its size of a repelling cycle. Each turn closes the gap by the inverse multiplier. */
    private Optional<Turn> lastTurn(List<Peak> peaks, double share) {
        double size = 0;
        for (int lag = 1; lag <= MAX_PEAKS && lag < peaks.size(); lag++) {
            Peak last = peaks.get(peaks.size() - 1);
            Peak before = peaks.get(peaks.size() - 1 - lag);
            double growth = last.growth() - before.growth();
            size = Math.max(size, peaks.get(peaks.size() - lag).size());
            if (size > LEAST_SIZE
                    && growth > LEAST_GROWTH
                    && Doubles.distance(last.state(), before.state(), widths) < -Math.expm1(-growth) * share * size) {
                return Optional.of(new Turn(flow.state(last.state()), last.time() - before.time(), size));
            }
        }
        return Optional.empty();
    }

    private void add(Turn closed) {
        Orbit turn = Orbit.trace(reversed.withStart(closed.state()), closed.period(), state -> true);
        List<State> points = IntStream.range(0, turn.size())
                .mapToObj(k -> turn.state(turn.size() - 1 - k))
                .toList();
        List<Interval> extent = Window.extent(points);
        if (found.stream()
                .map(known -> Window.extent(known.points()))
                .noneMatch(known -> IntStream.range(0, 2)
                        .allMatch(i ->
                                Math.abs(known.get(i).lower() - extent.get(i).lower())
                                                + Math.abs(known.get(i).upper()
                                                        - extent.get(i).upper())
                                        < 2 * SAME * closed.size() * widths[i]))) {
            found.add(new RepellingCycle(closed.period(), points));
        }
    }
}
