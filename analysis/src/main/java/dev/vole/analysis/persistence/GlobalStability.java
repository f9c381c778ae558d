package dev.vole.analysis.persistence;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.global.LyapunovFunction;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides whether one equilibrium attracts every start, from the other verdicts, and then brings those into line. */
final class GlobalStability {
    /** Orbits may only tend to an eventual bound, so a box that they enter is wider by this share. */
    private static final double MARGIN = 1e-3;

    /** The digits of the sides of that box, which are enough to keep most of the margin. */
    private static final int DIGITS = 5;

    /** The upper side of that box for a population whose eventual bound is 0. */
    private static final double VANISHED = 1e-6;

    /** Intervals are closed, so the positive states begin here: far below any population, and with powers that do not underflow. */
    private static final double NEAR_FACE = 1e-30;

    /** A Lyapunov function is sought for this many equilibria, where the linearisation leaves several open. */
    private static final int MAX_CANDIDATES = 2;

    private record Decision(Claim claim, Optional<GlobalAttractor> attractor) {
        Decision(Claim claim) {
            this(claim, Optional.empty());
        }
    }

    private final DynamicalSystem system;
    private final Optional<Flow> flow;
    private final Equilibria equilibria;
    private final Comparison comparison;
    private final Persistence known;

    /** Whether the question is about positive starts. It is about all only if nothing suggests populations. */
    private final boolean positive;

    private final Counterexamples counterexamples;

    GlobalStability(DynamicalSystem system, Equilibria equilibria, Comparison comparison, Persistence known) {
        this.system = system;
        this.flow = Dynamics.of(system).flow();
        this.equilibria = equilibria;
        this.comparison = comparison;
        this.known = known;
        this.positive = known.invariant().isProved() || system.domain().stream().allMatch(side -> side.lower() >= 0);
        this.counterexamples = new Counterexamples(system, equilibria, positive);
    }

    /** The known verdicts with this one added. The window holds positive states. */
    Persistence decide(Boundary boundary, Window window) {
        Decision decision = known.noCycles()
                .filter(cycles -> cycles.verdict() == Verdict.FAILS)
                .map(cycles -> Claim.fails("The orbit on the cycle reaches no equilibrium."))
                .or(counterexamples::secondEquilibrium)
                .or(() -> flow.flatMap(any -> counterexamples.unstableStart()))
                .map(Decision::new)
                .or(() -> flow.flatMap(this::byLyapunovFunction))
                .or(() -> byExclusion(boundary))
                .or(() -> divergence()
                        .or(() -> counterexamples.bySimulation(
                                positive ? window : Window.enclosing(system, equilibria.states())))
                        .map(Decision::new))
                .orElseGet(() -> new Decision(Claim.unknown(whyUnknown())));
        return decision.attractor()
                .map(attractor -> withConsequences(decision.claim(), attractor))
                .orElse(with(known.bounded(), known.persistent(), known.noCycles(), decision));
    }

    private Optional<Claim> divergence() {
        return Optional.of(known.bounded())
                .filter(bounded -> bounded.verdict() == Verdict.FAILS && counterexamples.isStart(system.start()));
    }

    private String whyUnknown() {
        return (flow.isEmpty()
                        ? "For a map it is proved only in one variable, if it is continuous, keeps orbits positive and bounded, and has no cycle of period 2."
                        : Fractions.atoms(system.rates()).stream()
                                        .anyMatch(atom ->
                                                !atom.is(Operator.SYMBOL) && atom.dependsOn(system.stateSymbols()))
                                ? "A Lyapunov function is sought only for rates that are rational in the variables."
                                : "No Lyapunov function of the kinds that were tried proves it.")
                + " The orbits that were followed showed no second attractor.";
    }

    private Optional<Decision> byLyapunovFunction(Flow flow) {
        List<Equilibrium> candidates = counterexamples.ends().isEmpty()
                ? equilibria.points().stream()
                        .filter(point ->
                                point.attracting() != Verdict.FAILS && counterexamples.isNearStarts(point.state()))
                        .toList()
                : counterexamples.ends();
        return candidates.stream()
                .limit(MAX_CANDIDATES)
                .flatMap(point -> byLyapunovFunction(flow, point.state()).stream())
                .findFirst();
    }

    private Optional<Decision> byLyapunovFunction(Flow flow, State state) {
        boolean signed = system.domain().stream().anyMatch(side -> side.lower() < 0);
        Optional<Decision> anywhere = (signed && equilibria.points().size() == 1)
                        || !known.invariant().isProved()
                ? LyapunovFunction.of(flow, state).flatMap(found -> decision(found, false, List.of()))
                : Optional.empty();
        if (anywhere.isPresent() || !known.invariant().isProved()) {
            return anywhere;
        }
        boolean boxed = known.bounded().isProved() && comparison.box.stream().allMatch(Interval::isBounded);
        List<Certificate.Floor> floors = boxed ? comparison.floors() : List.of();
        List<Interval> absorbing = IntStream.range(0, system.dimension())
                .mapToObj(i -> boxed ? widened(i, floors) : Interval.NON_NEGATIVE)
                .toList();
        return LyapunovFunction.ofPopulations(flow, state, absorbing).flatMap(found -> decision(found, true, floors));
    }

    private Interval widened(int variable, List<Certificate.Floor> floors) {
        double ceiling = Numbers.round(comparison.entered.get(variable).upper() * (1 + MARGIN), DIGITS);
        double floor = floors.stream()
                .filter(step -> step.variable().equals(system.variableNames().get(variable)))
                .mapToDouble(Certificate.Floor::level)
                .sum();
        return new Interval(
                Numbers.round(floor * (1 - MARGIN), DIGITS),
                comparison.box.get(variable).upper() > 0 ? ceiling : Math.max(ceiling, VANISHED));
    }

    private Optional<Decision> decision(
            LyapunovFunction function, boolean positiveStarts, List<Certificate.Floor> floors) {
        State state = function.equilibrium();
        List<Certificate> steps = new ArrayList<>();
        if (!function.within().isEmpty() && !known.persistent().certificates().containsAll(floors)) {
            steps.addAll(floors);
        }
        steps.add(new Certificate.Lyapunov(function));
        if (function.isConserved()) {
            String finding = "A function that is least at the equilibrium " + state
                    + " is constant along orbits, so those around it never reach it.";
            return Optional.of(new Decision(new Claim(Verdict.FAILS, true, finding, List.copyOf(steps))))
                    .filter(any -> counterexamples.isStart(state));
        }
        GlobalAttractor attractor = new GlobalAttractor(state, positiveStarts);
        return Optional.of(new Decision(
                Claim.holds(true, statement(attractor) + " The proof is by a Lyapunov function.")
                        .by(steps),
                Optional.of(attractor)));
    }

    private String statement(GlobalAttractor attractor) {
        String totals = equilibria.totals().isEmpty()
                ? ""
                : equilibria.totals().size() == 1 ? " with the same total" : " with the same totals";
        return attractor.positiveStarts()
                ? "The " + (attractor.absent().isEmpty() ? "positive" : "boundary") + " equilibrium "
                        + attractor.state() + " attracts every positive start in the domain" + totals + "."
                : "The equilibrium " + attractor.state() + " attracts every start" + totals + ".";
    }

    /**
     * A bounded orbit ends at an equilibrium if it has no cycle or loop of saddles to approach: in a plane by Poincaré and
     * Bendixson, and for a map of a line by Coppel (1955).
     */
    private Optional<Decision> byExclusion(Boundary boundary) {
        List<Equilibrium> ends = counterexamples.ends();
        if (ends.size() != 1
                || ends.get(0).attracting() != Verdict.HOLDS
                || !known.bounded().isProved()
                || !equilibria.complete()
                || !comparison.isWithin(equilibria.searched())) {
            return Optional.empty();
        }
        State sink = ends.get(0).state();
        boolean othersRepel = counterexamples.isStart(sink)
                ? known.persistent().isProved()
                : equilibria.singularPoints().isEmpty()
                        && boundary.sets.stream()
                                .filter(set -> !set.get(0).state().equals(sink))
                                .allMatch(set ->
                                        set.stream().anyMatch(invasion -> invasion.rate() > HofbauerCriterion.NEUTRAL));
        if (!othersRepel
                || !(system.dimension() == 1
                        ? settlesOnLine()
                        : known.noCycles().filter(Claim::isProved).isPresent() && isContinuousInside())) {
            return Optional.empty();
        }
        return Optional.of(new Decision(
                Claim.holds(
                        true,
                        "Orbits are bounded, there is no cycle" + (flow.isEmpty() ? " of period 2" : "")
                                + ", and only the sink " + sink + " can attract a positive state."),
                Optional.of(new GlobalAttractor(sink, true))));
    }

    /** Poincaré and Bendixson need rates without a pole or a jump among the positive states. */
    private boolean isContinuousInside() {
        List<Interval> inside = comparison.region.stream()
                .map(side -> side.intersect(new Interval(NEAR_FACE, Double.POSITIVE_INFINITY)))
                .toList();
        return system.rates().stream().allMatch(rate -> new Supremum(rate, system).isContinuousOn(inside));
    }

    /** Whether a system of one variable is continuous, and for a map whether its second iterate has no further fixed point. */
    private boolean settlesOnLine() {
        List<Expr> sides = system.rightSides();
        boolean continuous = IntervalFunction.of(sides, Graph.concat(system.stateSymbols(), system.parameterSymbols()))
                .evaluate(Boxes.concat(comparison.region.toArray(Interval[]::new), system.parameterValues()))
                .continuous();
        if (!continuous || flow.isPresent()) {
            return continuous;
        }
        Equilibria twice = Equilibria.of(system.withRightSides(
                system.variables(), Graph.substitute(sides, Graph.pairs(system.stateSymbols(), sides))));
        return twice.complete()
                && twice.continua().isEmpty()
                && comparison.isWithin(twice.searched())
                && twice.points().size() == equilibria.points().size();
    }

    /** What follows for the other verdicts. If one of them is proved to be otherwise, neither proof can be trusted. */
    private Persistence withConsequences(Claim claim, GlobalAttractor attractor) {
        String reason = "Every " + (attractor.positiveStarts() ? "positive " : "") + "orbit tends to one equilibrium";
        boolean survive = Arrays.stream(attractor.state().toArray()).allMatch(x -> x > 0);
        Claim persistent = !survive
                ? new Claim(Verdict.FAILS, true, reason + ", at which not all variables are positive.")
                : known.invariant().isProved()
                        ? Claim.holds(true, reason + ", which is positive.")
                        : known.persistent();
        if (known.persistent().isProved() && !survive) {
            Claim unknown =
                    Claim.unknown("The proofs of persistence and of extinction disagree, which is a fault in Vole.");
            return with(known.bounded(), unknown, known.noCycles(), new Decision(unknown));
        }
        Claim holds = Claim.holds(true, reason + ".");
        return with(
                known.bounded().isProved() ? known.bounded() : holds,
                known.persistent().isProved() ? known.persistent() : persistent,
                known.noCycles().map(cycles -> cycles.isProved() ? cycles : holds),
                new Decision(claim, Optional.of(attractor)));
    }

    private Persistence with(Claim bounded, Claim persistent, Optional<Claim> noCycles, Decision decision) {
        return new Persistence(
                known.invariant(),
                bounded,
                known.bounds(),
                known.invasions(),
                persistent,
                noCycles,
                Optional.of(decision.claim()),
                decision.attractor());
    }
}
