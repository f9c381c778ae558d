package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.CycleField;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Newton;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The limit cycles of a flow over a rectangle of parameters, which form a surface, in the coordinates of one of them. */
final class CycleSurface {
    /** A parameter's unit is this share of its range. */
    static final double PARAMETER_UNIT = 0.3;

    /** A cycle's extremes are sought among this many states of each interval. */
    private static final int SAMPLES = 4;

    /** The multipliers on the unit circle are known to this. */
    private static final double ON_CIRCLE = 1e-3;

    /** A variable that stays below this share of its typical size is absent. */
    private static final double ABSENT = 1e-7;

    final Rectangle rectangle;

    private final Flow flow;
    private final CycleField field;
    private final double[] typical;
    private final Equations rest;

    CycleSurface(Flow flow, CycleField field, Rectangle rectangle, double[] typical) {
        this.flow = flow;
        this.field = field;
        this.rectangle = rectangle;
        this.typical = typical;
        this.rest = Equations.of(flow.rates(), flow.stateSymbols(), flow.parameterSymbols(), flow.parameterValues());
    }

    double[] units(PeriodicOrbit orbit) {
        return field.units(orbit, typical);
    }

    Collocation solver(PeriodicOrbit orbit) {
        return new Collocation(
                field,
                units(orbit),
                PARAMETER_UNIT * rectangle.across().interval().width(),
                PARAMETER_UNIT * rectangle.up().interval().width());
    }

    /** In its own units. */
    double amplitude(PeriodicOrbit orbit) {
        double[] units = units(orbit);
        return Doubles.distance(orbit.amplitudes(), new double[units.length], units);
    }

    double[] place(PeriodicOrbit orbit) {
        return rectangle.place(orbit.values()[0], orbit.values()[1]);
    }

    /** The shares of the rectangle by which a change moves the parameters. */
    double[] shift(PeriodicOrbit change) {
        return Doubles.of(
                2,
                axis -> change.values()[axis] / rectangle.range(axis).interval().width());
    }

    /** The first is that at the phase 0. An absent species is exactly 0, although solving for it leaves rounding errors. */
    private List<State> states(PeriodicOrbit orbit) {
        List<State> states = field.states(orbit.points(SAMPLES), orbit.values());
        List<Interval> extent = StateSpace.extent(states);
        return states.stream()
                .map(state -> flow.state(Doubles.of(
                        typical.length, i -> extent.get(i).magnitude() < ABSENT * typical[i] ? 0 : state.get(i))))
                .toList();
    }

    private DynamicalSystem at(PeriodicOrbit orbit) {
        return rectangle.at(flow, orbit.values()[0], orbit.values()[1]);
    }

    /** The coordinates at which a cycle moves most slowly. In logarithms it does not linger where a species is nearly absent. */
    private double[] slowest(PeriodicOrbit orbit) {
        double[] units = units(orbit);
        return Collections.min(orbit.points(SAMPLES), Comparator.comparingDouble(point -> speed(point, orbit, units)));
    }

    private double speed(double[] point, PeriodicOrbit orbit, double[] units) {
        return Doubles.distance(field.rates(point, orbit.values()), new double[units.length], units);
    }

    /** How far a cycle would get in a period at its slowest, over its amplitude. That tends to 0 only as it nears an equilibrium. */
    double creep(PeriodicOrbit orbit) {
        return speed(slowest(orbit), orbit, units(orbit)) * Math.exp(orbit.logPeriod()) / amplitude(orbit);
    }

    /** As {@link CycleSignature} has it, with the period 1 for a connecting orbit. */
    double[] signature(PeriodicOrbit orbit, boolean connecting) {
        return CycleSignature.of(connecting ? 1 : Math.exp(orbit.logPeriod()), states(orbit));
    }

    /** Why a cycle is no longer wanted, if it has left the domain or all that is searched. */
    Optional<CurveEnd.Reason> exit(PeriodicOrbit orbit) {
        List<Interval> extent = field.extent(orbit.points(SAMPLES), orbit.values());
        if (extent.stream().anyMatch(side -> side.magnitude() > Face.reach(flow))) {
            return Optional.of(CurveEnd.Reason.UNBOUNDED);
        }
        return CycleFamily.clearance(at(orbit).domain(), extent, typical) < 0
                ? Optional.of(CurveEnd.Reason.DOMAIN)
                : Optional.empty();
    }

    /** A cycle as a point of a curve of its bifurcations. */
    BifurcationCurve.Point point(Collocation.Patch cycle) {
        PeriodicOrbit orbit = cycle.orbit();
        return new BifurcationCurve.Point(
                orbit.values()[0],
                orbit.values()[1],
                states(orbit).get(0),
                cycle.multipliers().stream().allMatch(multiplier -> multiplier.modulus() < 1 + ON_CIRCLE),
                OptionalDouble.of(Math.exp(orbit.logPeriod())));
    }

    /**
     * A long cycle as a point of a connecting curve, at its saddle. Where its multipliers are lost, it attracts if that saddle has
     * one unstable mode, which is slower than every stable one.
     *
     * @param interior whether all of the cycle's species are present at the saddle
     */
    BifurcationCurve.Point connection(Collocation.Patch cycle, boolean interior) {
        PeriodicOrbit orbit = cycle.orbit();
        int n = typical.length;
        Equations here = rest.at(at(orbit).parameterValues());
        double[] slowest = (interior ? field.states(List.of(slowest(orbit)), orbit.values()) : states(orbit))
                .stream()
                        .map(State::toArray)
                        .min(Comparator.comparingDouble(state ->
                                Doubles.distance(Arrays.copyOf(here.linearize(state), n), new double[n], typical)))
                        .orElseThrow();
        double[] saddle = Newton.solve(here, slowest)
                .filter(root -> Doubles.distance(root, slowest, typical) < LimitCycleContinuation.LINGERING)
                .orElse(slowest);
        List<Mode> modes = Spectrum.of(Arrays.copyOfRange(here.linearize(saddle), n, n + n * n), 0)
                .modes();
        boolean attracting = cycle.multipliers().isEmpty()
                ? modes.size() > 1 && modes.get(0).growth() + modes.get(1).growth() < 0
                : cycle.multipliers().get(0).modulus() < 1;
        return new BifurcationCurve.Point(orbit.values()[0], orbit.values()[1], flow.state(saddle), attracting);
    }
}
