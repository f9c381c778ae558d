package dev.vole.analysis.sections;

import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.FlowOrbits;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notes the crossings of one orbit. Extrema are its turning points, and a surface is a trigger that counts them. */
final class CrossingCollector implements OrbitObserver {
    private static final Expr COUNT = Expr.symbol("crossings#");

    /** A variable that swings by less than this share of its greatest size is at rest, but for the integrator's jitter. */
    private static final double JITTER = 1e-7;

    private final HybridFlow flow;
    private final Section section;
    private final double discard;
    private final int count;
    private final double patience;
    private final List<Double> times = new ArrayList<>();
    private final List<State> states = new ArrayList<>();

    /** The greatest size that each variable has been seen to have, and its range since the last crossing. */
    private final double[] sizes;

    private final Interval[] swings;

    /** The count of a surface's crossings at the last look. */
    private double counted = Double.NaN;

    CrossingCollector(HybridFlow flow, Section section, double discard, int count, double patience) {
        this.flow = flow;
        this.section = section;
        this.discard = discard;
        this.count = count;
        this.patience = patience;
        double[] start = flow.skeleton().start().toArray();
        this.sizes = Doubles.of(start.length, i -> start[i] == 0 ? Doubles.largest(start) : Math.abs(start[i]));
        this.swings = new Interval[sizes.length];
        Arrays.fill(swings, Interval.EMPTY);
    }

    Pending<Arrival> follow(OrbitQueue queue, Integrator accuracy) {
        return FlowOrbits.follow(
                queue,
                section instanceof Section.Surface ? counting() : flow,
                accuracy,
                discard + count * patience,
                this);
    }

    /** The count acts first, so that a section on the threshold of an event is crossed before that takes the orbit away. */
    private HybridFlow counting() {
        Flow plain = flow.skeleton();
        Flow wider = plain.withRightSides(
                Stream.concat(
                                plain.variables().stream(),
                                Stream.of(Variable.of(COUNT.name()).startingAt(Expr.ZERO)))
                        .toList(),
                Graph.concat(plain.rates(), List.of(Expr.ZERO)));
        Event crossing = new Event.Trigger(section.guard(plain), Map.of(COUNT, COUNT.plus(Expr.ONE)));
        return HybridFlow.of(
                wider,
                Stream.concat(Stream.of(crossing), flow.events().stream()).toList());
    }

    @Override
    public double from() {
        return discard;
    }

    @Override
    public boolean see(Segment segment) {
        double[] state = segment.stateAt(segment.to());
        if (section instanceof Section.Extrema extrema) {
            int variable = flow.skeleton().variableIndex(extrema.variable());
            for (TurningPoint turn : segment.turningPoints()) {
                if (turn.variable() == variable && turn.peak() == extrema.peaks()) {
                    cross(turn.time(), segment.stateAt(turn.time()), i -> i == variable);
                }
            }
        } else {
            if (state[sizes.length] > counted) {
                cross(segment.to(), state, i -> true);
            }
            counted = state[sizes.length];
        }
        pass(state);
        double since = times.isEmpty() ? discard : times.get(times.size() - 1);
        return times.size() < count && segment.to() - since < patience;
    }

    private void pass(double[] state) {
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.max(sizes[i], Math.abs(state[i]));
            swings[i] = swings[i].hull(Interval.point(state[i]));
        }
    }

    /** A crossing counts if one of some variables has moved since the last. */
    private void cross(double time, double[] state, IntPredicate telling) {
        pass(state);
        if (times.size() < count
                && IntStream.range(0, sizes.length)
                        .filter(telling)
                        .anyMatch(i -> swings[i].width() > JITTER * sizes[i])) {
            times.add(time);
            states.add(flow.skeleton().state(Arrays.copyOf(state, sizes.length)));
        }
        Arrays.fill(swings, Interval.EMPTY);
    }

    List<Double> times() {
        return List.copyOf(times);
    }

    List<State> states() {
        return List.copyOf(states);
    }
}
