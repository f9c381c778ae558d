package dev.vole.model.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** {@return "did you mean ...?" for a close match, else the names there are} */
    public static String hint(String typed, Collection<String> names) {
        return closest(typed, names)
                .map(name -> "did you mean '" + name + "'?")
                .orElse(names.isEmpty() ? "there are none" : "choose from " + String.join(", ", names));
    }

    /** {@return the name nearest to the typed one, if a slip of the fingers could explain the difference} */
    public static Optional<String> closest(String typed, Collection<String> names) {
        ToIntFunction<String> slips = name -> distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        return names.stream()
                .filter(name -> slips.applyAsInt(name) <= Math.max(typed.length(), name.length()) / 3)
                .min(Comparator.comparingInt(slips));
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
