package dev.vole.model.support;

import java.util.List;
import java.util.Optional;

/** The Greek letters and their names. */
public final class Greek {
    /** In the order of the alphabet from α, which has a final sigma after rho. */
    private static final List<String> NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
            .split(" "));
    /** The others look like Latin letters, and LaTeX has no command for them. */
    private static final String DISTINCT = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private Greek() {}

    /** {@return the name of a letter given as itself or by name, capitalised for a capital} */
    public static Optional<String> name(String word) {
        return letter(word).map(Greek::spell);
    }

    /** {@return the letter given as itself or by name} */
    public static Optional<Character> letter(String word) {
        return DISTINCT.chars()
                .mapToObj(letter -> (char) letter)
                .filter(letter -> word.equals(letter.toString()) || word.equals(spell(letter)))
                .findFirst();
    }

    private static String spell(char letter) {
        String name = NAMES.get(Character.toLowerCase(letter) - 'α');
        return Character.isUpperCase(letter) ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name;
    }
}
