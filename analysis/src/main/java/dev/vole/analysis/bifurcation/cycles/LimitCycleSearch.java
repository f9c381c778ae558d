package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.branches.TypicalSizes;
import dev.vole.analysis.bifurcation.cycles.LimitCycleContinuation.End;
import dev.vole.analysis.bifurcation.cycles.LimitCycleContinuation.Located;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Follows the limit cycles of a flow: from its Hopf points, from those that simulations reach, and from their flips. */
final class LimitCycleSearch {
    /** A branch ends in a Hopf point or a flip if value and period agree with it to this share of the range and of the period. */
    private static final double SAME_END = 1e-2;

    /** Bifurcations of one type are the same if their values agree to this share of the range, and their periods to the next. */
    private static final double SAME_VALUE = 1e-6;

    /** Relative to the period. */
    private static final double SAME_PERIOD = 1e-3;

    /** Cycles are sought by simulation at this many values. */
    private static final int SIMULATIONS = 8;

    private static final int MAX_BRANCHES = 8;

    /** A cascade has no end, so it is left where its doublings are closer than this share of the range. */
    private static final double CLOSEST_DOUBLINGS = 0.01;

    /** How far the search goes. */
    enum Depth {
        /** For one range: three doublings, and the cycles on the edges of basins. */
        RANGE(8, true),
        /** For one of many lines through a plane, where each bifurcation then costs a whole curve. */
        TRANSECT(2, false);

        /** Each doubling doubles the mesh, up to this many intervals. */
        final int maxIntervals;

        final boolean tracksEdges;

        Depth(int peaks, boolean tracksEdges) {
            this.maxIntervals = peaks * CycleStart.INTERVALS;
            this.tracksEdges = tracksEdges;
        }
    }

    /** The bifurcations, each with its cycle. A connecting orbit has the last one of its branch. */
    final List<Located> located = new ArrayList<>();

    private final Flow flow;
    private final Bifurcations equilibria;
    private final ParameterRange range;
    private final double width;
    private final Depth depth;
    private final Execution execution;
    private final double[] typical;
    private final List<Bifurcation> hopfPoints;
    private final List<CycleBranch> branches = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final List<Located> flips = new ArrayList<>();

    /** The flips in which a doubled branch has ended. */
    private final Set<CycleBifurcation> reached = new HashSet<>();

    LimitCycleSearch(Flow flow, Bifurcations equilibria, Depth depth, Execution execution) {
        this.depth = depth;
        this.flow = flow;
        this.equilibria = equilibria;
        this.range = equilibria.range();
        this.width = range.interval().width();
        this.execution = execution;
        this.typical = TypicalSizes.of(equilibria, flow);
        this.hopfPoints = new ArrayList<>(equilibria.points().stream()
                .filter(point -> point.type() == BifurcationType.HOPF)
                .toList());
    }

    CycleBifurcations run() {
        // The first task follows the Hopf points while the others simulate.
        List<List<SimulatedCycles.Seed>> seen =
                execution.map("Following cycles", 1 + (flow.dimension() > 1 ? SIMULATIONS : 0), task -> {
                    if (task > 0) {
                        return SimulatedCycles.at(valueOf(task - 1), flow, range, typical, depth.tracksEdges);
                    }
                    followHopfPoints();
                    return List.of();
                });
        // Unstable cycles come last, so that one which is born at a flip is followed from there.
        int doubled = 0;
        for (boolean stable : new boolean[] {true, false}) {
            seen.stream()
                    .flatMap(List::stream)
                    .filter(seed -> seed.isStable() == stable)
                    .forEachOrdered(this::followSimulated);
            while (doubled < flips.size() && branches.size() < MAX_BRANCHES) {
                followDoubled(flips.get(doubled++));
            }
        }
        return new CycleBifurcations(
                branches, located.stream().map(Located::point).toList(), obstacles);
    }

    /** Follows only the branches that are born at Hopf points. */
    void followHopfPoints() {
        while (!hopfPoints.isEmpty()) {
            followHopf(hopfPoints.remove(0));
        }
    }

    private double valueOf(int simulation) {
        return range.interval().at((simulation + 0.4142) / SIMULATIONS);
    }

    private boolean isKnown(double value, double[] signature, boolean stableOnly) {
        return branches.stream()
                .flatMap(branch -> CycleSignature.at(branch, value, stableOnly).stream())
                .anyMatch(known -> CycleSignature.isAlike(signature, known, CycleSignature.ALIKE));
    }

    private void followHopf(Bifurcation hopf) {
        CycleStart start = CycleStart.atHopf(hopf, flow, range, typical);
        leaving(hopf.value(), hopf.state(), start.family(), start.corrected())
                .ifPresent(walk -> addFrom(born(hopf), walk, walk.follow()));
    }

    private void followDoubled(Located flip) {
        CycleBifurcation birth = flip.point();
        if (!birth.attracting()
                || reached.contains(birth)
                || 2 * flip.cycle().orbit().intervals() > depth.maxIntervals) {
            return;
        }
        leaving(
                        birth.value(),
                        birth.state(),
                        flip.family(),
                        DoubledBranches.first(flip.family(), flip.cycle().orbit()))
                // A cycle that has already doubled again is even closer to the end of its cascade.
                .filter(walk -> walk.last().multipliers().stream().allMatch(multiplier -> multiplier.re() > -1))
                .ifPresent(walk -> {
                    End end = walk.followUnless(next -> next.type() == BifurcationType.FLIP
                            && Math.abs(next.value() - birth.value()) < CLOSEST_DOUBLINGS * width);
                    if (end != End.ABANDONED) {
                        addFrom(born(flip), walk, end);
                    }
                });
    }

    /** The branch that leaves a bifurcation, unless it lies outside the range or cannot be started. */
    private Optional<LimitCycleContinuation> leaving(
            double value, State state, CycleFamily family, Optional<Collocation.Solution> first) {
        if (first.isEmpty()) {
            obstruct(Obstacle.Kind.STALLED, value, state);
        }
        return first.filter(cycle -> range.interval().contains(cycle.orbit().value()))
                .map(cycle -> new LimitCycleContinuation(family, cycle));
    }

    private void addFrom(CycleBranch.Point birth, LimitCycleContinuation walk, End end) {
        finish(walk, end);
        branches.add(new CycleBranch(
                Stream.concat(Stream.of(birth), walk.points.stream()).toList(), List.copyOf(walk.exits)));
    }

    private static CycleBranch.Point born(Bifurcation hopf) {
        return new CycleBranch.Point(
                hopf.value(),
                2 * Math.PI / hopf.frequency(),
                List.of(hopf.state(), hopf.state()),
                List.of(),
                Stability.NON_HYPERBOLIC);
    }

    private static CycleBranch.Point born(Located flip) {
        CycleBranch.Point parent = flip.family().point(flip.cycle(), Stability.NON_HYPERBOLIC);
        return new CycleBranch.Point(
                parent.value(), 2 * parent.period(), parent.states(), List.of(), Stability.NON_HYPERBOLIC);
    }

    private void followSimulated(SimulatedCycles.Seed seed) {
        if (branches.size() < MAX_BRANCHES && !isKnown(seed.value(), seed.signature(), seed.isStable())) {
            seed.cycle()
                    .ifPresentOrElse(
                            first -> followBothWays(seed.family(), first),
                            () -> obstruct(Obstacle.Kind.STALLED, seed.value(), seed.state()));
        }
    }

    private void followParent(LimitCycleContinuation doubled) {
        CycleFamily family = doubled.family;
        CycleStart.oneTurn(family, doubled.orbit(), 2)
                .corrected()
                .filter(parent -> !isKnown(
                        parent.orbit().value(), CycleSignature.of(family.point(parent, Stability.UNKNOWN)), false))
                .ifPresent(parent -> followBothWays(family, parent));
    }

    private void followBothWays(CycleFamily family, Collocation.Solution first) {
        LimitCycleContinuation up = new LimitCycleContinuation(family, first);
        End end = up.follow();
        finish(up, end);
        List<CycleBranch.Point> both = new ArrayList<>();
        List<Exit> exits = new ArrayList<>(up.exits);
        if (end != End.CLOSED) {
            LimitCycleContinuation down = new LimitCycleContinuation(family, first.reversed());
            finish(down, down.follow());
            both.addAll(down.points.subList(1, down.points.size()));
            Collections.reverse(both);
            exits.addAll(0, down.exits);
        }
        both.addAll(up.points);
        branches.add(new CycleBranch(List.copyOf(both), List.copyOf(exits)));
    }

    private void finish(LimitCycleContinuation walk, End end) {
        CycleBranch.Point last = walk.last();
        for (Located found : walk.bifurcations) {
            if (add(found) && found.point().type() == BifurcationType.FLIP) {
                flips.add(found);
            }
        }
        switch (end) {
            case HOPF ->
                nearest(hopfPoints, LimitCycleSearch::born, last).ifPresent(hopf -> {
                    hopfPoints.remove(hopf);
                    walk.points.add(born(hopf));
                });
            case PARENT -> {
                if (nearest(flips, LimitCycleSearch::born, last).isEmpty() && branches.size() + 1 < MAX_BRANCHES) {
                    followParent(walk);
                }
                nearest(flips, LimitCycleSearch::born, last).ifPresent(flip -> {
                    reached.add(flip.point());
                    walk.points.add(born(flip));
                });
            }
            case UNBOUNDED_PERIOD ->
                new ConnectingOrbits(flow, equilibria, typical)
                        .at(walk, last)
                        .ifPresentOrElse(
                                point -> add(walk.endingIn(point)),
                                () -> obstruct(Obstacle.Kind.UNBOUNDED_PERIOD, last.value(), walk.slowest()));
            case STALLED -> obstruct(Obstacle.Kind.STALLED, last.value(), walk.slowest());
            case TOO_LONG -> obstruct(Obstacle.Kind.LIMIT, last.value(), walk.slowest());
            case EDGE, CLOSED, ABANDONED -> {}
        }
    }

    /** Among some bifurcations, given the cycle born at each, the one in which a branch ends. */
    private <T> Optional<T> nearest(List<T> births, Function<T, CycleBranch.Point> born, CycleBranch.Point last) {
        Function<T, Double> gap = birth -> Math.abs(born.apply(birth).value() - last.value());
        return births.stream()
                .filter(birth -> gap.apply(birth) < SAME_END * width
                        && Math.abs(born.apply(birth).period() / last.period() - 1) < SAME_END)
                .min(Comparator.comparing(gap));
    }

    private void obstruct(Obstacle.Kind kind, double value, State state) {
        if (obstacles.stream()
                .noneMatch(known -> known.kind() == kind && Math.abs(known.value() - value) < SAME_VALUE * width)) {
            obstacles.add(new Obstacle(kind, value, state));
        }
    }

    /** Whether the point is new. */
    private boolean add(Located found) {
        CycleBifurcation point = found.point();
        return located.stream()
                        .map(Located::point)
                        .noneMatch(known -> known.type() == point.type()
                                && Math.abs(known.value() - point.value()) < SAME_VALUE * width
                                && !(Math.abs(known.period() / point.period() - 1) > SAME_PERIOD))
                && located.add(found);
    }
}
