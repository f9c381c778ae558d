package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The attractors that the orbits from some starts reach, and which reaches which. All is found numerically. */
public final class Attractors {
    /** The most patience: the last round follows an orbit 64 times as long as the first. */
    public static final int THOROUGH = 4;

    /** A level set may fill little of a window, so this many states are tried for each start, up to a limit. */
    private static final int TRIES = 50;

    private static final int MOST_TRIES = 500_000;

    /** The label of a start that is left out. */
    private static final int EXCLUDED = -3;

    private final List<Attractor> list;
    private final int[] labels;

    private Attractors(List<Attractor> list, int[] labels) {
        this.list = list;
        this.labels = labels;
    }

    /**
     * {@return the attractors reached from a sample of starts in a window}
     *
     * @param system the system
     * @param window where the starts lie; it also sets the scale of each variable
     * @param starts how many to spread over it
     * @param execution the threads to use, and who hears of progress
     * @throws CancellationException if the thread is interrupted
     */
    public static Attractors of(DynamicalSystem system, Window window, int starts, Execution execution) {
        return of((ModelSystem) system, window, starts, execution);
    }

    /**
     * {@return the attractors reached from a sample of starts in a window}
     *
     * @param system a model, which may have events
     * @param window where the starts lie; it also sets the scale of each variable
     * @param starts how many to spread over it
     * @param execution the threads to use, and who hears of progress
     * @throws CancellationException if the thread is interrupted
     */
    public static Attractors of(ModelSystem system, Window window, int starts, Execution execution) {
        return of(system, window, sample(system, window, starts), THOROUGH, execution);
    }

    /**
     * {@return starts spread over a window} Where totals are conserved they have those of the system's start, which
     * stands in for them if too few lie in the domain.
     *
     * @param system the system, for its totals and its domain
     * @param window where the starts lie
     * @param count how many
     * @throws IllegalArgumentException if the count is negative
     */
    public static List<double[]> sample(DynamicalSystem system, Window window, int count) {
        return sample((ModelSystem) system, window, count);
    }

    /**
     * {@return starts spread over a window} Where totals are conserved they have those of the system's start, which
     * stands in for them if too few lie in the domain.
     *
     * @param system a model, which may have events
     * @param window where the starts lie
     * @param count how many
     * @throws IllegalArgumentException if the count is negative
     */
    public static List<double[]> sample(ModelSystem system, Window window, int count) {
        LevelSet levelSet = LevelSet.of(EventsAsRates.of(system), List.of());
        if (levelSet.isWhole()) {
            return window.sample(count);
        }
        Reduction reduction = levelSet.reduction();
        Function<double[], State> lift = reduction.lifting();
        Stream<double[]> inside = window.sample(Math.max(count, Math.min(MOST_TRIES, TRIES * count))).stream()
                .map(start -> lift.apply(reduction.restrict(start)).toArray())
                .filter(inDomainOf(system));
        return Stream.concat(inside, Stream.generate(system.skeleton().start()::toArray))
                .limit(count)
                .toList();
    }

    private static Predicate<double[]> inDomainOf(ModelSystem system) {
        Interval[] domain = system.skeleton().domain().toArray(Interval[]::new);
        return state -> Boxes.contains(domain, state);
    }

    /**
     * Finds the attractors reached from some starts, and any other sink in the window. Where totals are conserved, each
     * start is first given those of the system's start, and is left out if that takes it out of the domain.
     *
     * @param system the system
     * @param window sets the scale of each variable
     * @param starts the values of each start
     * @param rounds how often to try the undecided starts, each time for four times as long
     * @param execution how to run
     * @return the attractors, those that most starts reach first
     * @throws CancellationException if the thread is interrupted
     */
    public static Attractors of(
            DynamicalSystem system, Window window, List<double[]> starts, int rounds, Execution execution) {
        return of((ModelSystem) system, window, starts, rounds, execution);
    }

    /**
     * Finds the attractors reached from some starts, and any other sink in the window. Where totals are conserved, each
     * start is first given those of the system's start, and is left out if that takes it out of the domain.
     *
     * @param system a model, which may have events
     * @param window sets the scale of each variable
     * @param starts the values of each start
     * @param rounds how often to try the undecided starts, each time for four times as long
     * @param execution how to run
     * @return the attractors, those that most starts reach first
     * @throws CancellationException if the thread is interrupted
     */
    public static Attractors of(
            ModelSystem system, Window window, List<double[]> starts, int rounds, Execution execution) {
        LevelSet levelSet = LevelSet.of(EventsAsRates.of(system), List.of());
        Reduction reduction = levelSet.reduction();
        Function<double[], State> lift = reduction.lifting();
        Predicate<double[]> inside = inDomainOf(system);
        int[] counted = IntStream.range(0, starts.size())
                .filter(k -> levelSet.isWhole()
                        || inside.test(
                                lift.apply(reduction.restrict(starts.get(k))).toArray()))
                .toArray();
        BasinSearch search = new BasinSearch(
                reduction.applyTo(system),
                reduction.restrict(window.widths()),
                Arrays.stream(counted)
                        .mapToObj(k -> reduction.restrict(starts.get(k)))
                        .toList(),
                execution);
        List<Attractor> attractors = search.run(rounds).stream()
                .map(attractor -> attractor.lifted(lift))
                .toList();
        int[] labels = new int[starts.size()];
        Arrays.fill(labels, EXCLUDED);
        IntStream.range(0, counted.length).forEach(k -> labels[counted[k]] = search.labels()[k]);
        Attractors found = new Attractors(attractors, labels);
        List<Integer> order = IntStream.range(0, found.list.size())
                .filter(k -> found.count(k, starts.size()) > 0
                        || window.contains(found.list.get(k).state().toArray(), 0))
                .boxed()
                .sorted(Comparator.comparingLong(k -> -found.count(k, starts.size())))
                .toList();
        return new Attractors(
                order.stream().map(found.list::get).toList(),
                Arrays.stream(found.labels)
                        .map(label -> label < 0 ? label : order.indexOf(label))
                        .toArray());
    }

    /** {@return the attractors} */
    public List<Attractor> list() {
        return list;
    }

    /** {@return the number of starts} */
    public int startCount() {
        return labels.length;
    }

    /**
     * {@return the position in the list of the attractor that a start reaches, unless it escapes or is undecided}
     *
     * @param start the start's position, from 0
     * @throws IndexOutOfBoundsException if there is no such start
     */
    public OptionalInt destination(int start) {
        return labels[start] < 0 ? OptionalInt.empty() : OptionalInt.of(labels[start]);
    }

    /**
     * {@return whether the orbit from a start diverges or becomes undefined}
     *
     * @param start the start's position, from 0
     * @throws IndexOutOfBoundsException if there is no such start
     */
    public boolean escapes(int start) {
        return labels[start] == OrbitClassifier.ESCAPED;
    }

    /**
     * {@return whether a start was left out, since it cannot have the conserved totals within the domain}
     *
     * @param start the start's position, from 0
     * @throws IndexOutOfBoundsException if there is no such start
     */
    public boolean isExcluded(int start) {
        return labels[start] == EXCLUDED;
    }

    /**
     * {@return how the first starts are shared out, without those that were left out}
     *
     * @param first how many starts count, from the first on
     * @throws IndexOutOfBoundsException if that is negative or above {@link #startCount()}
     */
    public Shares shares(int first) {
        double all = (double) Math.max(1, first - count(EXCLUDED, first));
        return new Shares(
                IntStream.range(0, list.size())
                        .mapToObj(k -> count(k, first) / all)
                        .toList(),
                count(OrbitClassifier.ESCAPED, first) / all,
                count(OrbitClassifier.OPEN, first) / all);
    }

    private long count(int label, int first) {
        return Arrays.stream(labels, 0, first).filter(other -> other == label).count();
    }

    /**
     * The shares of some starts, which add up to 1.
     *
     * @param attractors for each attractor in the list, the share that reaches it
     * @param escaping the share that diverges or becomes undefined
     * @param undecided the share that had settled on no attractor in the time allowed
     */
    public record Shares(List<Double> attractors, double escaping, double undecided) {}
}
