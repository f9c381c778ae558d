package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.CycleField;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A flow over a parameter's range, in the coordinates of a branch of its limit cycles.
 *
 * @param flow the flow
 * @param field its rates in those coordinates
 * @param range the parameter and its range
 * @param typical the typical size of each variable
 */
@SuppressWarnings("ArrayRecordComponent")
record CycleFamily(Flow flow, CycleField field, ParameterRange range, double[] typical) {
    /** A cycle is within the domain up to this share of the typical sizes. */
    private static final double ON_EDGE = 1e-6;

    /** The parameter's unit is this share of its range. */
    private static final double PARAMETER_UNIT = 0.3;

    /** A cycle's extremes are sought among this many states of each interval. */
    private static final int SAMPLES = 8;

    /** For cycles near a state, whose absent species stay absent. */
    static CycleFamily near(double[] state, Flow flow, ParameterRange range, double[] typical) {
        return new CycleFamily(flow, new CycleField(flow, range.name(), state), range, typical);
    }

    double[] units(PeriodicOrbit orbit) {
        return field.units(orbit, typical);
    }

    Collocation solver(PeriodicOrbit orbit) {
        return new Collocation(
                field, units(orbit), PARAMETER_UNIT * range.interval().width());
    }

    CycleBranch.Point point(Collocation.Solution cycle, Stability stability) {
        List<Interval> extent = extent(cycle.orbit());
        return new CycleBranch.Point(
                cycle.orbit().value(),
                Math.exp(cycle.orbit().logPeriod()),
                List.of(
                        flow.state(extent.stream().mapToDouble(Interval::lower).toArray()),
                        flow.state(extent.stream().mapToDouble(Interval::upper).toArray())),
                cycle.multipliers(),
                stability);
    }

    List<Interval> extent(PeriodicOrbit orbit) {
        return field.extent(orbit.points(SAMPLES), orbit.value());
    }

    List<State> states(PeriodicOrbit orbit) {
        return field.states(orbit.points(SAMPLES), orbit.value());
    }

    /** The state at the phase 0. */
    State start(PeriodicOrbit orbit) {
        return field.states(List.of(orbit.at(0)), orbit.value()).get(0);
    }

    /** The state at which a cycle lingers longest. */
    State slowest(PeriodicOrbit orbit) {
        Field rates = new Field(at(orbit.value()), flow.rates());
        return Collections.min(
                states(orbit),
                Comparator.comparingDouble(
                        state -> Doubles.distance(rates.at(state.toArray()), new double[typical.length], typical)));
    }

    /** How far a cycle with some extent keeps from the edges of the domain, in typical sizes; negative if it crosses one. */
    double clearance(double value, List<Interval> extent) {
        return clearance(at(value).domain(), extent, typical);
    }

    static double clearance(List<Interval> domain, List<Interval> extent, double[] typical) {
        return ON_EDGE
                + IntStream.range(0, typical.length)
                        .mapToDouble(i -> Math.min(
                                        extent.get(i).lower() - domain.get(i).lower(),
                                        domain.get(i).upper() - extent.get(i).upper())
                                / typical[i])
                        .min()
                        .orElseThrow();
    }

    private Flow at(double value) {
        return flow.withParameter(range.name(), range.interval().clamp(value));
    }
}
