package dev.vole.analysis.attractors;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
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
        List<Integer> falling = Arrays.stream(populations)
                .filter(i -> trend.peak(i) > 0 && trend.direction(i) < 0)
                .boxed()
                .toList();
        // Those that only adjust to the loss of the others recover, and the rest are tried again without them.
        for (int before = -1; !falling.isEmpty() && falling.size() != before; ) {
            before = falling.size();
            falling = stillFalling(falling, trend, follow);
        }
        return falling;
    }

    private static List<Integer> stillFalling(
            List<Integer> falling, Trend trend, Function<double[], Optional<Trend>> follow) {
        double[] last = trend.last();
        DoubleFunction<Optional<Trend>> thinned =
                share -> follow.apply(Doubles.of(last.length, i -> falling.contains(i) ? share * last[i] : last[i]));
        List<Integer> declining = thinned.apply(RARE)
                .map(rare -> falling.stream()
                        .filter(i -> staysRare(rare, RARE, trend, i)
                                && rare.growth(i) < 0
                                && trend.growth(i) <= Trend.PACE * rare.growth(i))
                        .toList())
                .orElse(List.of());
        return declining.size() < falling.size()
                ? declining
                : thinned.apply(VERY_RARE)
                        .map(rare -> falling.stream()
                                .filter(i -> staysRare(rare, VERY_RARE, trend, i) && !(rare.growth(i) > NEUTRAL))
                                .toList())
                        .orElse(List.of());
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
}
