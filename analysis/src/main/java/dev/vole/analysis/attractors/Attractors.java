package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.DynamicalSystem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The attractors that the orbits from some starts reach, and which reaches which. All is found numerically. */
public final class Attractors {
    /** The most patience: the last round follows an orbit 64 times as long as the first. */
    public static final int THOROUGH = 4;

    private final List<Attractor> list;
    private final int[] labels;

    private Attractors(List<Attractor> list, int[] labels) {
        this.list = list;
        this.labels = labels;
    }

    /** {@return the attractors reached from a sample of starts in a window} */
    public static Attractors of(DynamicalSystem system, Window window, int starts, Execution execution) {
        return of(system, window, window.sample(starts), THOROUGH, execution);
    }

    /**
     * Finds the attractors reached from some starts, and any other sink in the window.
     *
     * @param system the system
     * @param window sets the scale of each variable
     * @param starts the values of each start
     * @param rounds how often to try the undecided starts, each time for four times as long
     * @param execution how to run
     * @return the attractors, those that most starts reach first
     */
    public static Attractors of(
            DynamicalSystem system, Window window, List<double[]> starts, int rounds, Execution execution) {
        Census census = new Census(system, window, starts, execution);
        Attractors found = new Attractors(census.run(rounds), census.labels());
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

    /** {@return the position in the list of the attractor that a start reaches, unless it escapes or is undecided} */
    public OptionalInt destination(int start) {
        return labels[start] < 0 ? OptionalInt.empty() : OptionalInt.of(labels[start]);
    }

    /** {@return whether the orbit from a start diverges or becomes undefined} */
    public boolean escapes(int start) {
        return labels[start] == Explorer.ESCAPED;
    }

    /** {@return how the first starts are shared out} */
    public Shares shares(int first) {
        return new Shares(
                IntStream.range(0, list.size())
                        .mapToObj(k -> (double) count(k, first) / first)
                        .toList(),
                (double) count(Explorer.ESCAPED, first) / first,
                (double) count(Explorer.OPEN, first) / first);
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
