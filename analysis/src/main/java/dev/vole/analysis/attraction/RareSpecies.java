package dev.vole.analysis.attraction;

import dev.vole.analysis.Verdict;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether several species that are all rare die out, when their growth depends on their ratios.
 *
 * <p>One that grows alone escapes. One that declines at every ratio is lost, and leaves the question to the others.
 */
final class RareSpecies {
    /** Ratios are sampled over this many decades. */
    private static final double DECADES = 8;

    private static final int SAMPLES_PER_SPECIES = 24;

    private RareSpecies() {}

    /** Given the sign of each species' growth as a function of their shares. */
    static Verdict allDecline(int count, UnaryOperator<double[]> growth) {
        List<Integer> left = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        if (left.stream().anyMatch(k -> growth.apply(Doubles.of(count, j -> j == k ? 1 : 0))[k] > 0)) {
            return Verdict.FAILS;
        }
        Random random = new Random(1);
        while (!left.isEmpty()) {
            List<double[]> signs = Stream.generate(() ->
                            Doubles.of(count, k -> left.contains(k) ? Math.pow(10, -DECADES * random.nextDouble()) : 0))
                    .limit(left.size() == 1 ? 1 : (long) SAMPLES_PER_SPECIES * left.size())
                    .map(shares -> growth.apply(Doubles.times(1 / Doubles.largest(shares), shares)))
                    .toList();
            if (!left.removeIf(k -> signs.stream().allMatch(sample -> sample[k] < 0))) {
                return Verdict.UNKNOWN;
            }
        }
        return Verdict.HOLDS;
    }
}
