package dev.vole.model.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    /** A longer word is no mistyped name. */
    private static final int LONGEST = 30;

    /** A hint is not worth comparing more names than this. */
    private static final int MOST_NAMES = 300;

    private Spelling() {}

    /** {@return "did you mean ...?" for a close match, else the names there are} */
    public static String hint(String typed, Collection<String> names) {
        return closest(typed, names)
                .map(name -> "did you mean '" + name + "'?")
                .orElse(names.isEmpty() ? "there are none" : "choose from " + String.join(", ", names));
    }

    /** {@return the name nearest to the typed one, if a slip of the fingers could explain the difference} */
    public static Optional<String> closest(String typed, Collection<String> names) {
        ToIntFunction<String> slips = name -> distance(spelt(typed), spelt(name));
        return names.stream()
                .limit(MOST_NAMES)
                .filter(name -> typed.length() <= LONGEST
                        && slips.applyAsInt(name) <= Math.max(typed.length(), name.length()) / 3)
                .min(Comparator.comparingInt(slips));
    }

    /** {@return the product, such as {@code x*y}, of the names that make up a word} */
    public static Optional<String> asProduct(String word, Collection<String> names) {
        Set<String> known = Set.copyOf(names);
        Map<Integer, String> prefixes = new HashMap<>(Map.of(0, ""));
        for (int end = 1; end <= Math.min(word.length(), LONGEST); end++) {
            for (int start = 0; start < end; start++) {
                if (prefixes.containsKey(start) && known.contains(word.substring(start, end))) {
                    prefixes.putIfAbsent(end, prefixes.get(start) + "*" + word.substring(start, end));
                }
            }
        }
        return Optional.ofNullable(prefixes.get(word.length()))
                .filter(product -> !product.isEmpty())
                .map(product -> product.substring(1));
    }

    private static String spelt(String name) {
        return (name.length() == 1 ? Greek.name(name).orElse(name) : name).toLowerCase(Locale.ROOT);
    }

    /** The number of insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
