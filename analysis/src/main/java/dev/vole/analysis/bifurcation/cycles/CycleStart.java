package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.branches.BranchStep;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.CriticalPoint;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Integrator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A guess at the first limit cycle of a branch.
 *
 * @param family its coordinates
 * @param guess the guess
 * @param direction the way to go, across which the guess is corrected
 */
record CycleStart(CycleFamily family, PeriodicOrbit guess, PeriodicOrbit direction) {
    /** The intervals of a cycle with one peak. */
    static final int INTERVALS = 60;

    /** What the modes of a Hopf point are taken to gain in a step, as a share of their frequency. */
    private static final double STEP_GROWTH = 1e-3;

    /** A species below this share of its typical size on a simulated cycle is dying out, and is absent from it. */
    private static final double ABSENT = 1e-6;

    /** The cycle itself, if Newton's method reaches it. */
    Optional<Collocation.Solution> corrected() {
        return family.solver(guess).correct(guess, direction);
    }

    /** Whether an orbit is about as large as the guess. An equilibrium solves the same equations, with any period. */
    boolean isNear(PeriodicOrbit orbit) {
        double[] units = family.units(guess);
        return Doubles.distance(orbit.amplitudes(), guess.amplitudes(), units)
                < Doubles.distance(guess.amplitudes(), new double[units.length], units) / 2;
    }

    /** A small ellipse in the plane of a Hopf point's critical modes. */
    static CycleStart atHopf(Bifurcation hopf, Flow flow, ParameterRange range, double[] typical) {
        double[] centre = hopf.state().toArray();
        int mode = hopf.spectrum().modes().stream()
                .map(Mode::growth)
                .toList()
                .indexOf(hopf.critical().growth());
        ComplexVector q = new CriticalPoint(
                        new Family(flow, range), centre, hopf.value(), mode, STEP_GROWTH * hopf.frequency())
                .vectors()
                .q();
        CycleFamily family = CycleFamily.near(centre, flow, range, typical);
        double[] sizes =
                Doubles.of(centre.length, i -> centre[i] != 0 ? Math.min(Math.abs(centre[i]), typical[i]) : typical[i]);
        double reach = 1 / Doubles.distance(q.moduli(), new double[centre.length], sizes);
        DoubleFunction<PeriodicOrbit> ellipse = size -> PeriodicOrbit.sampling(
                phase -> family.field()
                        .coordinates(Doubles.plus(
                                centre,
                                size * reach,
                                q.times(new Complex(0, 2 * Math.PI * phase).exp())
                                        .re())),
                INTERVALS,
                Math.log(2 * Math.PI / hopf.frequency()),
                hopf.value());
        PeriodicOrbit guess = ellipse.apply(LimitCycleContinuation.SMALL);
        return new CycleStart(family, guess, guess.plus(-1, ellipse.apply(0)));
    }

    /**
     * One turn of an orbit that nearly closes, given its turning states and the number of its peaks. With a negative period it
     * is followed backward, as a repelling cycle must be.
     */
    static CycleStart simulated(
            List<State> states,
            double period,
            int peaks,
            double value,
            Flow flow,
            ParameterRange range,
            double[] typical) {
        int samples = 40 * INTERVALS * Math.min(4, peaks);
        State first = states.get(0);
        List<State> orbit = new ArrayList<>(List.of(first));
        // A finer tolerance than a guess needs would be lost in rounding where the turn is only jitter round a rest
        // state.
        Integrator.SURVEY.follow(flow.withParameter(range.name(), value).withStart(first), period, segment -> {
            while (orbit.size() <= samples && orbit.size() <= samples * (segment.to() / period)) {
                orbit.add(flow.state(segment.stateAt(period * orbit.size() / samples)));
            }
            return true;
        });
        List<Interval> extent = StateSpace.extent(states);
        Function<State, double[]> present = state ->
                Doubles.of(typical.length, i -> extent.get(i).magnitude() < ABSENT * typical[i] ? 0 : state.get(i));
        CycleFamily family = CycleFamily.near(present.apply(first), flow, range, typical);
        IntFunction<double[]> sample =
                k -> family.field().coordinates(present.apply(orbit.get(Math.min(k, orbit.size() - 1))));
        DoubleFunction<double[]> curve = phase -> BranchStep.between(
                0,
                sample.apply((int) (phase * samples)),
                1,
                sample.apply((int) (phase * samples) + 1),
                phase * samples % 1);
        return through(
                family,
                period > 0 ? curve : phase -> curve.apply(1 - phase),
                INTERVALS * Math.min(2, peaks),
                Math.log(Math.abs(period)),
                value);
    }

    /** The mean of a cycle's turns, given that it has several which are nearly alike. */
    static CycleStart oneTurn(CycleFamily family, PeriodicOrbit cycle, int turns) {
        DoubleFunction<double[]> mean = phase -> IntStream.range(0, turns)
                .mapToObj(turn -> cycle.at((phase + turn) / turns))
                .reduce(new double[family.field().dimension()], (sum, point) -> Doubles.plus(sum, 1.0 / turns, point));
        return through(family, mean, cycle.intervals(), cycle.logPeriod() - Math.log(turns), cycle.value());
    }

    /** A curve over the phases on a mesh that suits it, with the parameter held and then rising. */
    private static CycleStart through(
            CycleFamily family, DoubleFunction<double[]> curve, int intervals, double logPeriod, double value) {
        PeriodicOrbit even = PeriodicOrbit.sampling(curve, intervals, logPeriod, value);
        PeriodicOrbit guess = even.adapted(family.units(even)).resampling(curve);
        PeriodicOrbit rising =
                PeriodicOrbit.sampling(phase -> new double[family.field().dimension()], intervals, 0, 1);
        return new CycleStart(family, guess, rising.on(guess));
    }
}
