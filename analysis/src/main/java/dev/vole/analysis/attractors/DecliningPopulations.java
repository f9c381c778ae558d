package dev.vole.analysis.attractors;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.batch.Pending;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tells which populations are dying out, long before they are gone. A population that falls steadily is made rare, and is
 * lost if it cannot invade: if it still falls, and not much faster than it did, as it would below an Allee threshold.
 */
final class DecliningPopulations {
    /** Rare enough to leave the others alone, and common enough to show a decline of second order. */
    private static final double RARE = 1e-2;

    /** So rare that only the invasion rate counts. */
    private static final double VERY_RARE = 1e-8;

    /** A logarithm that grows by less than this has stood still. */
    private static final double NEUTRAL = 1e-6;

    private DecliningPopulations() {}

    /** The positions of the populations that are lost, given an orbit's trend and the same from any other state. */
    static List<Integer> lost(int[] populations, Trend trend, Function<double[], Optional<Trend>> follow) {
        return lost(populations, trend, List.of(), follow.andThen(Pending::of)).get();
    }

    /** The same where those other orbits wait in a queue. None is followed if all that fall are known to be gone. */
    static Pending<List<Integer>> lost(
            int[] populations, Trend trend, List<Integer> gone, Function<double[], Pending<Optional<Trend>>> follow) {
        List<Integer> falling = Arrays.stream(populations)
                .filter(i -> trend.peak(i) > 0 && trend.direction(i) < 0)
                .boxed()
                .toList();
        return gone.containsAll(falling) ? Pending.of(falling) : lostAmong(falling, trend, follow);
    }

    /** Those that only adjust to the loss of the others recover, and the rest are tried again without them. */
    private static Pending<List<Integer>> lostAmong(
            List<Integer> falling, Trend trend, Function<double[], Pending<Optional<Trend>>> follow) {
        return falling.isEmpty()
                ? Pending.of(falling)
                : stillFalling(falling, trend, follow)
                        .then(left ->
                                left.size() == falling.size() ? Pending.of(left) : lostAmong(left, trend, follow));
    }

    private static Pending<List<Integer>> stillFalling(
            List<Integer> falling, Trend trend, Function<double[], Pending<Optional<Trend>>> follow) {
        double[] last = trend.last();
        BiFunction<Double, BiPredicate<Trend, Integer>, Pending<List<Integer>>> thinned = (share, falls) ->
                follow.apply(Doubles.of(last.length, i -> falling.contains(i) ? share * last[i] : last[i]))
                        .map(seen -> seen.map(rare -> falling.stream()
                                        .filter(i -> staysRare(rare, share, trend, i) && falls.test(rare, i))
                                        .toList())
                                .orElse(List.of()));
        return thinned.apply(RARE, (rare, i) -> rare.growth(i) < 0 && trend.growth(i) <= Trend.PACE * rare.growth(i))
                .then(declining -> declining.size() < falling.size()
                        ? Pending.of(declining)
                        : thinned.apply(VERY_RARE, (rare, i) -> !(rare.growth(i) > NEUTRAL)));
    }

    /** One that recovers at once may be back on a chaotic attractor, where its peaks fall by chance. */
    private static boolean staysRare(Trend thinned, double share, Trend usual, int population) {
        return thinned.range(population).upper() <= Math.sqrt(share) * usual.peak(population);
    }

    /** The positions of the variables that can die out. */
    static int[] populations(DynamicalSystem system) {
        List<Interval> domain = system.domain();
        return IntStream.range(0, domain.size())
                .filter(i -> domain.get(i).lower() == 0)
                .toArray();
    }

    /** Those of them that no trigger watches. Making another rare could carry it past an event that would have saved it. */
    static int[] unwatched(ModelSystem system) {
        Set<Expr> watched = Graph.symbols(system.events().stream()
                .flatMap(event -> event.timing().stream())
                .toList());
        return Arrays.stream(populations(system.skeleton()))
                .filter(i -> !watched.contains(system.skeleton().stateSymbols().get(i)))
                .toArray();
    }
}
