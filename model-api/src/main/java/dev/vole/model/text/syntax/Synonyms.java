package dev.vole.model.text.syntax;

import dev.vole.model.support.Greek;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds names by how they are printed: {@code α_1}, {@code α1}, {@code alpha_1} and {@code alpha1} all look alike. */
public final class Synonyms {
    private final Map<String, Set<String>> byPrint = new HashMap<>();

    private final int longest;

    public Synonyms(Collection<String> names) {
        names.forEach(name ->
                byPrint.computeIfAbsent(print(name), unused -> new TreeSet<>()).add(name));
        longest = byPrint.keySet().stream().mapToInt(String::length).max().orElse(0);
    }

    /** The name that is spelt exactly so, or if there is none, all that are printed alike. */
    public List<String> of(String spelling) {
        // A print lacks at most one underscore for each digit.
        if (spelling.length() > 2 * longest) {
            return List.of();
        }
        Set<String> alike = byPrint.getOrDefault(print(spelling), Set.of());
        return alike.contains(spelling) ? List.of(spelling) : List.copyOf(alike);
    }

    private static String print(String name) {
        return name.replaceAll("(?<!\\d)_(?=\\d)", "")
                .chars()
                .mapToObj(Character::toString)
                .map(letter -> letter.charAt(0) > '~' ? Greek.name(letter).orElse(letter) : letter)
                .collect(Collectors.joining());
    }
}
