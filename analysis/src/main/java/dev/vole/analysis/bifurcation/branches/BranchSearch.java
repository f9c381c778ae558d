package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.faces.Faces;
import dev.vole.analysis.roots.RootSearch;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds every branch of a family.
 *
 * <p>It seeds from searches across the range and from a search for folds. It then searches again between the
 * bifurcations found, where branches that split off must be, until no new branch turns up.
 */
public final class BranchSearch {
    /** A range over several decades is searched toward its small end, down to this share of it. */
    private static final double LEAST_SHARE = 1e-4;

    private static final int SEARCHES = 12;

    /** Where each value of the equations is an integration, the first round has only this many. */
    private static final int COMPUTED_SEARCHES = 6;

    private static final int MAX_ROUNDS = 4;
    private static final int MAX_SEARCHES_PER_ROUND = 16;
    /** Searches avoid round numbers, at which textbook models have their bifurcations. */
    private static final double IRRATIONAL = 0.4142135623730951;

    /** A branch is sought this share of the range from where it must cross another. */
    private static final double BESIDE = 1e-3;

    private final Family family;
    private final Execution execution;
    private final List<FaceBranches> faces;
    private final RootSearch.Effort effort;
    private final Set<Double> searched = new TreeSet<>();
    private final List<Branch> branches = new ArrayList<>();
    private BranchEvents events;
    private final List<Obstacle> obstacles = new ArrayList<>();
    private double[] typical = {};

    public BranchSearch(Family family, Execution execution) {
        this.family = family;
        this.execution = execution;
        this.events = new BranchEvents(family, typical);
        Faces all = Faces.of(family.system(), List.of(family.parameter()));
        this.faces =
                all.list().stream().map(face -> new FaceBranches(family, face)).toList();
        this.effort = RootSearch.Effort.QUICK.sharedBy(Math.max(1, faces.size() / 4));
        if (!all.isComplete()) {
            obstacles.add(new Obstacle(
                    Obstacle.Kind.LIMIT, family.range().from(), family.system().start()));
        }
    }

    public Bifurcations run() {
        return run(List.of());
    }

    /** Searches at some values besides the usual ones. */
    Bifurcations run(List<Double> alsoAt) {
        List<Double> values =
                Stream.concat(firstValues().stream(), alsoAt.stream()).toList();
        for (int round = 0; round < MAX_ROUNDS && !values.isEmpty() && explore(values, round == 0); round++) {
            values = Stream.concat(gaps().stream(), besideLoneCrossings()).toList();
        }
        obstacles.addAll(events.obstacles());
        return new Bifurcations(
                family.range(),
                List.copyOf(branches),
                events.bifurcations(),
                List.copyOf(obstacles),
                events.exits(),
                List.of(),
                List.of(),
                events.thresholds());
    }

    private List<Double> firstValues() {
        Interval range = family.range().interval();
        List<Double> values = new ArrayList<>();
        int searches = Graph.isComputed(family.system().rates()) ? COMPUTED_SEARCHES : SEARCHES;
        for (int k = 0; k < searches; k++) {
            values.add(range.at((k + IRRATIONAL) / searches));
        }
        for (double share = IRRATIONAL / searches / 4;
                range.lower() >= 0 && share > LEAST_SHARE && share * range.width() > range.lower();
                share /= 4) {
            values.add(range.at(share));
        }
        values.addAll(List.of(range.lower(), range.upper()));
        return values;
    }

    /** A value in each stretch between bifurcations that no search has yet visited. */
    private List<Double> gaps() {
        double[] marks = Stream.concat(
                        events.values().stream(),
                        Stream.of(family.range().from(), family.range().to()))
                .mapToDouble(value -> value)
                .sorted()
                .toArray();
        return IntStream.range(1, marks.length)
                .mapToObj(k -> new Interval(marks[k - 1], marks[k]))
                .filter(gap -> gap.width() > BranchEvents.SAME * gap.magnitude())
                .filter(gap -> searched.stream().noneMatch(value -> gap.lower() < value && value < gap.upper()))
                .map(gap -> gap.at(IRRATIONAL))
                .limit(MAX_SEARCHES_PER_ROUND)
                .toList();
    }

    /** Just beside each crossing that only one known branch passes, since the other may be too short for any search so far. */
    private Stream<Double> besideLoneCrossings() {
        Interval range = family.range().interval();
        return events.bifurcations().stream()
                .filter(point -> point.type() == BifurcationType.TRANSCRITICAL && !point.spurious())
                .filter(point -> branches.stream()
                                .filter(branch -> branch.points().stream().anyMatch(own -> events.isAt(point, own)))
                                .count()
                        < 2)
                .flatMap(point ->
                        Stream.of(point.value() - BESIDE * range.width(), point.value() + BESIDE * range.width()))
                .filter(value -> range.contains(value) && !searched.contains(value))
                .limit(MAX_SEARCHES_PER_ROUND);
    }

    /** Whether a new branch was found. */
    private boolean explore(List<Double> values, boolean first) {
        searched.addAll(values);
        List<List<FaceBranches.Seeds>> found = execution.map(
                "Searching for equilibria",
                values.size() + (first ? 1 : 0),
                k -> k < values.size() ? seedsAt(values.get(k), first && k == 0) : seedsAtFolds());
        List<List<double[]>> seeds = IntStream.range(0, faces.size())
                .mapToObj(f -> found.stream()
                        .flatMap(search -> search.get(f).points().stream())
                        .toList())
                .toList();
        if (first) {
            typical = typicalState(seeds);
            events = new BranchEvents(family, typical);
            // At one value alone, such as a rate of 0, a continuum is no obstacle.
            found.get(0).stream()
                    .flatMap(result -> result.continuum().stream())
                    .findFirst()
                    .ifPresent(obstacles::add);
        }
        int known = branches.size();
        for (int f = 0; f < faces.size(); f++) {
            Face face = faces.get(f).face;
            List<Curve> curves = faces.get(f).trace(seeds.get(f), typical, obstacles::add);
            List<BranchScan> scans = execution.map(
                    "Following branches", curves.size(), k -> new BranchScan(family, face, curves.get(k), typical));
            for (int k = 0; k < scans.size(); k++) {
                Branch branch = scans.get(k).branch();
                branches.add(branch);
                events.add(scans.get(k), new BranchEnds(family, face, curves.get(k), typical, branch.spurious()));
            }
        }
        return branches.size() > known;
    }

    private List<FaceBranches.Seeds> seedsAt(double value, boolean everyFace) {
        DynamicalSystem system = family.at(value);
        List<State> hints = new ArrayList<>();
        Supplier<List<State>> lazyHints = () -> {
            if (hints.isEmpty()) {
                system.source()
                        .ifPresent(flow -> hints.addAll(Equilibria.survey(flow).states()));
                hints.add(system.start());
            }
            return hints;
        };
        return faces.stream()
                .map(face -> face.moves()
                        ? face.seedsAt(value, effort, lazyHints)
                        : everyFace
                                ? face.seedsAt(value, effort.times(SEARCHES), lazyHints)
                                : new FaceBranches.Seeds(List.of(), Optional.empty()))
                .toList();
    }

    private List<FaceBranches.Seeds> seedsAtFolds() {
        return faces.stream().map(face -> face.seedsAtFolds(effort.times(3))).toList();
    }

    /** For each variable the lower quartile of its nonzero sizes at the seeds, or failing that its start. */
    private double[] typicalState(List<List<double[]>> seeds) {
        List<double[]> states = IntStream.range(0, faces.size())
                .boxed()
                .flatMap(f -> seeds.get(f).stream().map(faces.get(f).face::expand))
                .toList();
        State start = family.system().start();
        return Doubles.of(family.system().dimension(), i -> {
            double[] sizes = states.stream()
                    .mapToDouble(state -> Math.abs(state[i]))
                    .filter(size -> size > 0)
                    .sorted()
                    .toArray();
            return sizes.length > 0 ? sizes[sizes.length / 4] : start.get(i) != 0 ? Math.abs(start.get(i)) : 1;
        });
    }
}
