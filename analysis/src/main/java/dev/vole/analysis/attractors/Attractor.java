package dev.vole.analysis.attractors;

import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A set that nearby orbits approach, found numerically.
 *
 * @param type its kind
 * @param points states on it, in order of time
 * @param period for a cycle, its period in steps of a map or time of a flow
 * @param loops for a cycle, its steps in a map, or in a flow the peaks of one variable in a period; else 0
 * @param exponents its largest Lyapunov exponents, per step of a map or unit time of a flow
 * @param multipliers for a cycle of a flow with switches or events, its Floquet multipliers without the trivial one, largest
 *     first; a direction that sliding or a jump collapses has the multiplier 0
 */
public record Attractor(
        AttractorType type,
        List<State> points,
        OptionalDouble period,
        int loops,
        List<Double> exponents,
        Optional<List<Eigenvalue>> multipliers) {
    /** The relative distance from an edge at which a state still counts as on it. */
    private static final double ON_EDGE = 1e-9;

    /**
     * Creates an attractor without multipliers.
     *
     * @param type its kind
     * @param points states on it, in order of time
     * @param period for a cycle, its period in steps of a map or time of a flow
     * @param loops for a cycle, its steps in a map, or in a flow the peaks of one variable in a period; else 0
     * @param exponents its largest Lyapunov exponents, per step of a map or unit time of a flow
     */
    public Attractor(AttractorType type, List<State> points, OptionalDouble period, int loops, List<Double> exponents) {
        this(type, points, period, loops, exponents, Optional.empty());
    }

    /** A sink, whose exponents are those of its linearisation. */
    static Attractor at(State state, Spectrum spectrum) {
        return new Attractor(
                AttractorType.EQUILIBRIUM, List.of(state), OptionalDouble.empty(), 0, exponents(spectrum, 1));
    }

    /** A stable pseudo-equilibrium, whose exponents are those along the threshold. */
    static Attractor onThreshold(State state, Optional<Spectrum> along) {
        return at(state, along.orElse(new Spectrum(List.of(), 0)));
    }

    static Attractor of(Cycle cycle) {
        return cycle.period() == 1
                ? at(cycle.states().get(0), cycle.spectrum())
                : new Attractor(
                        AttractorType.CYCLE,
                        cycle.states(),
                        OptionalDouble.of(cycle.period()),
                        cycle.period(),
                        exponents(cycle.spectrum(), cycle.period()));
    }

    private static List<Double> exponents(Spectrum spectrum, int period) {
        return spectrum.eigenvalues().stream()
                .map(value -> spectrum.step() == 0 ? value.re() : Math.log(value.modulus()) / period)
                .toList();
    }

    /** The same attractor in more variables. */
    Attractor lifted(Function<double[], State> lift) {
        return new Attractor(
                type,
                points.stream().map(point -> lift.apply(point.toArray())).toList(),
                period,
                loops,
                exponents,
                multipliers);
    }

    /** The same cycle, known more exactly. */
    Attractor with(double exactPeriod, List<Eigenvalue> floquet) {
        return new Attractor(type, points, OptionalDouble.of(exactPeriod), loops, exponents, Optional.of(floquet));
    }

    /**
     * {@return whether it lies within some sides, but for the error of an orbit that is still on its way}
     *
     * @param sides an interval for each variable, such as the system's domain
     */
    public boolean liesIn(List<Interval> sides) {
        List<Interval> range = range();
        double margin =
                ON_EDGE * range.stream().mapToDouble(Interval::magnitude).max().orElseThrow();
        return IntStream.range(0, sides.size())
                .allMatch(i -> sides.get(i).widen(margin).contains(range.get(i)));
    }

    /** {@return one state on it} */
    public State state() {
        return points.get(0);
    }

    /** {@return the range of each variable on it} */
    public List<Interval> range() {
        return Window.extent(points);
    }
}
