package dev.vole.analysis.cycles;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the cycles of a map, stable or not. All is found numerically, so a list may be incomplete. */
public final class Cycles {
    /** Longer cycles are too unstable for Newton's method on a whole turn, and too many to list. */
    public static final int MAX_PERIOD = 32;

    private static final int ORBIT_STEPS = 20_000;

    /** Guesses for each period: this many close returns of the orbit from the start, and as many states of the window. */
    private static final int GUESSES = 250;

    /** Where each step is an integration, the orbit is this many times shorter and the guesses as many times fewer. */
    private static final int COMPUTED_SAVING = 10;

    private final DiscreteMap map;
    private final int guesses;
    private final List<Equilibrium> fixedPoints;
    private final List<Interval> window;
    private final double[] widths;
    private final Reduction reduction;
    private final List<double[]> orbit;

    /** Finds the fixed points, and follows the orbit from the start, which passes close to the cycles that matter. */
    public Cycles(DiscreteMap map) {
        int saving = Graph.isComputed(map.next()) ? COMPUTED_SAVING : 1;
        Orbit followed = Orbit.iterate(map, ORBIT_STEPS / saving);
        this.guesses = GUESSES / saving;
        this.map = map;
        this.reduction = LevelSet.of(map, List.of()).reduction();
        this.fixedPoints = Equilibria.survey(map).points();
        this.window = StateSpace.enclosing(
                map, fixedPoints.stream().map(Equilibrium::state).toList());
        this.widths = Doubles.of(window.size(), i -> window.get(i).width());
        this.orbit = IntStream.range(followed.size() / 20, followed.size())
                .mapToObj(k -> followed.state(k).toArray())
                .toList();
    }

    /** {@return the cycles of one least period in the domain, in order of their first states} */
    public List<Cycle> ofPeriod(int period) {
        if (period < 1 || period > MAX_PERIOD) {
            throw new InvalidInputException("the period must be from 1 to " + MAX_PERIOD + ", not " + period);
        }
        if (period == 1) {
            return fixedPoints.stream()
                    .map(point -> new Cycle(List.of(point.state()), point.spectrum()))
                    .toList();
        }
        CycleSolver solver = solver();
        List<Cycle> found = new ArrayList<>();
        Stream.concat(closeReturns(period), StateSpace.sample(window, guesses).stream())
                .flatMap(guess -> solver.near(reduction.restrict(guess), period).stream())
                .filter(cycle -> isWanted(lifted(cycle), period))
                .forEachOrdered(cycle -> {
                    if (found.stream().noneMatch(known -> solver.isSame(known, cycle))) {
                        found.add(cycle);
                    }
                });
        found.replaceAll(this::lifted);
        found.sort(Comparator.comparing(cycle -> cycle.states().get(0).toArray(), Arrays::compare));
        return List.copyOf(found);
    }

    /** {@return the cycle of this least period that Newton's method reaches from a guess, if it reaches one} */
    public Optional<Cycle> near(State guess, int period) {
        return solver().near(reduction.restrict(guess.toArray()), period)
                .map(this::lifted)
                .filter(cycle -> isWanted(cycle, period));
    }

    /** It works on the level set of any conserved totals, where cycles are isolated. */
    private CycleSolver solver() {
        return new CycleSolver(
                Dynamics.of(reduction.system()).requireMap("cycles of steps"), reduction.restrict(widths));
    }

    private Cycle lifted(Cycle cycle) {
        return new Cycle(
                cycle.states().stream()
                        .map(State::toArray)
                        .map(reduction.lifting())
                        .toList(),
                cycle.spectrum());
    }

    private boolean isWanted(Cycle cycle, int period) {
        return cycle.period() == period && cycle.states().stream().allMatch(this::isInDomain);
    }

    /** {@return how closely the orbit from the start, after its transient, passes a state, as a share of the window} */
    public double approach(State state) {
        double[] point = state.toArray();
        return orbit.stream().mapToDouble(other -> distance(point, other)).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The best return in each stretch of the orbit, so that no one cycle takes all the guesses. */
    private Stream<double[]> closeReturns(int period) {
        int stretch = Math.max(1, orbit.size() / guesses);
        return IntStream.iterate(0, from -> from + stretch + period <= orbit.size(), from -> from + stretch)
                .mapToObj(from -> IntStream.range(from, from + stretch)
                        .boxed()
                        .min(Comparator.comparingDouble(k -> distance(orbit.get(k), orbit.get(k + period))))
                        .map(orbit::get)
                        .orElseThrow());
    }

    private double distance(double[] a, double[] b) {
        return Doubles.distance(a, b, widths);
    }

    private boolean isInDomain(State state) {
        return Boxes.contains(map.domain().toArray(Interval[]::new), state.toArray());
    }
}
