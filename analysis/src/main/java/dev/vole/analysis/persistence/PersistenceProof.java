package dev.vole.analysis.persistence;

import static dev.vole.analysis.persistence.HofbauerCriterion.NEUTRAL;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Factors;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds each verdict on those before it. */
final class PersistenceProof {
    private static final int SAMPLES = 400;
    private static final int STARTS = 24;

    /** A rate or a next value is negative beyond rounding if it is this far below 0. */
    private static final double NEGATIVE = 1e-12;

    /** A map is watched for divergence over at most this many steps. */
    private static final int MAX_STEPS = 100_000;

    private final DynamicalSystem system;
    private final Dynamics dynamics;
    private final boolean discrete;
    private final Equilibria equilibria;
    private final Window window;
    private final Comparison comparison;

    PersistenceProof(DynamicalSystem system) {
        this.system = system;
        this.dynamics = Dynamics.of(system);
        this.discrete = dynamics.stepper().isDiscrete();
        this.equilibria = Equilibria.of(system);
        this.window = new Window(Window.enclosing(system, equilibria.states()).sides().stream()
                .map(side -> side.upper() > 0 ? side.intersect(Interval.NON_NEGATIVE) : new Interval(0, 1))
                .toList());
        this.comparison = new Comparison(system);
    }

    Persistence run() {
        Claim invariant = invariant();
        Claim bounded = invariant.isProved()
                ? bounded()
                : escape().orElse(Claim.unknown("The bounds here need variables that are proved to stay positive."));
        Boundary boundary = new Boundary(system, equilibria);
        Claim persistent = invariant.verdict() == Verdict.FAILS
                ? Claim.fails("A variable can turn negative.")
                : persistent(bounded, boundary);
        Optional<Claim> noCycles =
                dynamics.flow().filter(flow -> flow.dimension() == 2).map(this::noCycles);
        Persistence known = new Persistence(
                invariant,
                bounded,
                comparison.box.stream()
                        .map(side -> invariant.isProved() && side.isBounded()
                                ? OptionalDouble.of(side.upper())
                                : OptionalDouble.empty())
                        .toList(),
                boundary.sets.stream().flatMap(List::stream).toList(),
                persistent,
                noCycles,
                Optional.empty());
        return new GlobalStability(system, equilibria, comparison, known).decide(boundary, window);
    }

    /** A flow must not point outward where a variable is 0, and a map must not step below 0 from anywhere. */
    private Claim invariant() {
        List<Expr> state = system.stateSymbols();
        List<Expr> tests = discrete
                ? system.rightSides()
                : Vectors.combine(system.rates(), state, (rate, x) -> Positivity.onFace(system, rate, x));
        Map<Expr, Interval> ranges = system.parameterPoints();
        IntStream.range(0, state.size()).forEach(i -> ranges.put(state.get(i), comparison.region.get(i)));
        Signs signs = new Signs(ranges, Set.of());
        if (tests.stream()
                .allMatch(test -> signs.isNonNegative(test)
                        || new Supremum(test.negate(), system).over(comparison.region, Double.MIN_VALUE) <= 0)) {
            return Claim.holds(
                    true,
                    discrete ? "Every next value is at least 0." : "Where a variable is 0 its rate is not negative.");
        }
        Field field = new Field(system, tests);
        return DoubleStream.of(1, 10, 1e3, 1e6)
                .boxed()
                .flatMap(times -> window.sample(SAMPLES).stream()
                        .map(point -> Doubles.of(point.length, i -> Numbers.round(times * point[i], 3))))
                .filter(point -> Boxes.contains(system.domain().toArray(Interval[]::new), point))
                .flatMap(point -> IntStream.range(0, point.length)
                        .filter(i -> field.at(point)[i] < -NEGATIVE)
                        .mapToObj(i -> Claim.fails(state.get(i) + " turns negative from "
                                + (discrete
                                        ? system.state(point)
                                        : system.state(point).with(state.get(i).name(), 0))
                                + ".")))
                .findFirst()
                .orElse(Claim.unknown(
                        "Its signs could not be proved, and no state was found from which a variable turns negative."));
    }

    private Claim bounded() {
        double[] ceilings = LevelSet.of(system, List.of()).ceilings();
        IntStream.range(0, ceilings.length)
                .forEach(i -> comparison.lower(
                        i,
                        ceilings[i],
                        new Certificate.Conserved(system.variableNames().get(i), ceilings[i])));
        if (Doubles.isFinite(ceilings)) {
            return Claim.holds(true, "Each variable is part of a conserved total.")
                    .by(comparison.steps);
        }
        comparison.boundAbove();
        if (comparison.box.stream().allMatch(Interval::isBounded)) {
            return Claim.holds(true, "No variable can stay above its bound.").by(comparison.steps);
        }
        if (dynamics.has(Need.FLOW)) {
            WeightedSum sums = new WeightedSum(dynamics.flow().orElseThrow(), comparison);
            IntStream.range(0, system.dimension())
                    .filter(i -> !comparison.box.get(i).isBounded())
                    .forEach(i -> sums.bound(i).ifPresent(sum -> comparison.lower(i, sum.bound(), sum)));
            comparison.boundAbove();
            if (comparison.box.stream().allMatch(Interval::isBounded)) {
                return Claim.holds(
                                true,
                                "A weighted sum of the variables, in which their interactions cancel, falls when it is large.")
                        .by(comparison.steps);
            }
            Optional<Certificate.FallingSum> total = sums.fallingTotal();
            if (total.isPresent()) {
                return Claim.holds(
                                true,
                                "A weighted sum of all the variables never grows, so each orbit is bounded by its own start.")
                        .by(Stream.concat(comparison.steps.stream(), total.stream())
                                .toList());
            }
        }
        return escape().orElse(
                        Claim.unknown(
                                "Neither comparison nor a weighted sum bounds every variable, and the orbit from the start stays bounded."));
    }

    private Optional<Claim> escape() {
        double time = 100 * Horizon.of(system, equilibria.points()).time();
        Ending ending = dynamics.stepper().ending(discrete ? Math.min(MAX_STEPS, time / system.stepSize()) : time);
        return Optional.of(Claim.fails("The orbit from " + system.start() + " diverges."))
                .filter(claim -> ending.kind() == Ending.Kind.DIVERGED);
    }

    /** By a floor under each variable, or else by Hofbauer's criterion. */
    private Claim persistent(Claim bounded, Boundary boundary) {
        for (List<Invasion> set : boundary.sets) {
            if (set.stream().allMatch(invasion -> invasion.rate() < -NEUTRAL)) {
                return Claim.fails("No missing species can invade "
                        + (set.get(0).on() == AttractorType.EQUILIBRIUM ? "" : "the attractor through ")
                        + set.get(0).state() + ", so some positive orbits end there.");
            }
        }
        if (!bounded.isProved() || !comparison.box.stream().allMatch(Interval::isBounded)) {
            return Claim.unknown("Without eventual bounds, the invasion rates do not decide it.");
        }
        Optional<List<Certificate.Floor>> floors = dynamics.has(Need.FLOW) ? comparison.boundBelow() : Optional.empty();
        if (floors.isPresent()) {
            return Claim.holds(true, "Each variable grows when it is small.").by(floors.get());
        }
        if (!isSearched()) {
            return Claim.unknown(
                    "Orbits may leave the box that was searched for equilibria; widen the domain, or choose larger units.");
        }
        List<Expr> growth = Vectors.combine(
                system.rates(),
                system.stateSymbols(),
                (rate, x) -> Factors.quotient(rate, x).orElse(rate));
        boolean regular = growth.stream()
                .allMatch(rate ->
                        new Supremum(rate.negate(), system).over(comparison.box, Double.MAX_VALUE) < Double.MAX_VALUE);
        if (boundary.undecided
                || !equilibria.singularPoints().isEmpty()
                || boundary.sets.stream().flatMap(List::stream).anyMatch(invasion -> Double.isNaN(invasion.rate()))) {
            return Claim.unknown("The boundary has a singular point, or orbits whose long run could not be found.");
        }
        Optional<Certificate.InvasionWeights> weights =
                HofbauerCriterion.weights(system.variableNames(), boundary.sets);
        boolean proved = regular
                && (!discrete || Positivity.isKept(system, comparison.region))
                && boundary.onlyEquilibria
                && equilibria.complete()
                && IntStream.range(0, system.dimension())
                        .allMatch(i -> Factors.quotient(
                                        system.rates().get(i),
                                        system.stateSymbols().get(i))
                                .isPresent());
        return weights.isPresent()
                ? Claim.holds(
                                proved,
                                "One weighted sum of the invasion rates is positive at every "
                                        + (boundary.onlyEquilibria ? "equilibrium" : "equilibrium and attractor found")
                                        + " on the boundary (Hofbauer's criterion).")
                        .by(Stream.concat(boundary.acyclic.stream(), weights.stream())
                                .toList())
                : Claim.unknown(
                        "No weighted sum of the invasion rates is positive everywhere on the boundary: a rate is 0, or the species replace each other in a cycle.");
    }

    /** Whether every state that orbits approach lies in the box that was searched for equilibria. */
    private boolean isSearched() {
        return comparison.isWithin(equilibria.searched());
    }

    private List<Equilibrium> interior() {
        return equilibria.points().stream()
                .filter(point -> Arrays.stream(point.state().toArray()).allMatch(x -> x > 0))
                .toList();
    }

    private Claim noCycles(Flow flow) {
        if (equilibria.complete()
                && isSearched()
                && interior().stream().allMatch(point -> point.stability() == Stability.SADDLE)) {
            return Claim.holds(
                    true, "A cycle must go round a positive equilibrium that is no saddle, and there is none.");
        }
        return Dulac.multiplier(flow, comparison.box)
                .map(found -> Claim.holds(
                                true, "Dulac's criterion applies, with the multiplier " + found.multiplier() + ".")
                        .by(List.of(found)))
                .or(() -> Attractors.of(flow, window, window.sample(STARTS), 2, Execution.serial()).list().stream()
                        .filter(found -> found.type() == AttractorType.CYCLE)
                        .findFirst()
                        .map(cycle -> Claim.fails("There is a cycle of period "
                                + Numbers.brief(cycle.period().orElseThrow()) + " through " + cycle.state() + ".")))
                .orElse(Claim.unknown("No Dulac multiplier that was tried works, and no cycle was found."));
    }
}
