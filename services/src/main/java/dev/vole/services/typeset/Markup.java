package dev.vole.services.typeset;

import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Greek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The language of labels and titles: text, with LaTeX between dollar signs. A dollar sign with no partner is itself. */
public final class Markup {
    private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$((?:\\\\.|[^$\\\\])++)\\$");
    private static final Pattern SCRIPT =
            Pattern.compile("[" + Box.Scripts.LOWERED + "]+|[" + Box.Scripts.RAISED + "]+");

    /** A stem, and a subscript of digits or after an underscore. */
    private static final Pattern NAME = Pattern.compile("(\\p{L}+)(?:_?(\\d+)|_([\\p{L}\\d_]+))?");

    private static final Pattern ASSIGNED =
            Pattern.compile(FORMULA + "|(?<![\\p{L}\\w])(\\p{L}[\\p{L}\\w]*)(?= = )|(?<=[ (])-(?=\\d)");

    /** A word that is LaTeX without its dollar signs. */
    private static final Pattern BARE = Pattern.compile("\\S*(?:\\\\[A-Za-z]|\\S[_^]\\S)\\S*");

    /** A stem with more letters than this is a word, and stands upright. */
    private static final int SYMBOL_LETTERS = 2;

    private Markup() {}

    /** {@return the name of a quantity as a paper sets it, with Greek letters, subscripts and Δt for dt; other text as it is} */
    public static String name(String name) {
        if (name.equals(DiscreteMap.STEP.name())) {
            return "$Δt$";
        }
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return name;
        }
        String subscript = parts.group(2) != null ? parts.group(2) : parts.group(3);
        String stem = symbol(parts.group(1), SYMBOL_LETTERS);
        if (subscript != null) {
            return "$" + stem + "_{" + symbol(subscript, 1) + "}$";
        }
        return stem.startsWith("\\") ? name : "$" + stem + "$";
    }

    private static String symbol(String word, int mostLetters) {
        return Greek.letter(word)
                .map(String::valueOf)
                .orElse(word.length() <= mostLetters ? word : "\\text{" + word + "}");
    }

    /** {@return words in which each name before an equals sign is set as a {@linkplain #name name}, and each minus as one} */
    public static String withValues(String words) {
        return ASSIGNED.matcher(words)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(2) != null ? name(found.group(2)) : found.group(1) != null ? found.group() : "−"));
    }

    /**
     * {@return a label as it was typed} With no dollar sign in it, a lone name is set as one, and so is each word with a
     * script or a command.
     *
     * @throws InvalidInputException if a formula in it cannot be set
     */
    public static String typed(String option, String text) {
        String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        String markup = line.contains("$")
                ? line
                : NAME.matcher(line).matches()
                        ? name(line)
                        : BARE.matcher(line).replaceAll(word -> Matcher.quoteReplacement(formula(word.group())));
        for (Box box : boxes(markup)) {
            if (box instanceof Box.Display display) {
                DisplayMath.fault(display.latex()).ifPresent(fault -> {
                    throw new InvalidInputException(
                            option + " has a formula that cannot be set, $" + display.latex() + "$: " + fault);
                });
            }
        }
        return markup;
    }

    private static String formula(String word) {
        return NAME.matcher(word).matches() ? name(word) : "$" + word + "$";
    }

    /** {@return the same in Unicode alone, for a terminal or a label of the window} */
    public static String plain(String markup) {
        return new Box.Row(boxes(markup)).plain();
    }

    /** The pieces between which a line may break: at spaces outside formulas, but not beside an equals sign. */
    static List<String> words(String markup) {
        return Pattern.compile("(?:" + FORMULA + "| = |\\S)++")
                .matcher(markup)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static List<Box> boxes(String markup) {
        return split(markup, FORMULA, formula -> InlineMath.read(formula.group(1)), Markup::prose);
    }

    /** The font has no small digits, so Unicode's become scripts. */
    private static Box prose(String text) {
        return new Box.Row(split(
                text.replace("\\$", "$"),
                SCRIPT,
                script -> new Box.Scripts(
                        level(script.group(), Box.Scripts.LOWERED), level(script.group(), Box.Scripts.RAISED)),
                words -> new Box.Glyphs(words, FontFace.UPRIGHT)));
    }

    private static Box level(String script, String forms) {
        return new Box.Glyphs(
                script.chars()
                        .map(forms::indexOf)
                        .filter(index -> index >= 0)
                        .mapToObj(index -> Box.Scripts.LEVEL.substring(index, index + 1))
                        .collect(Collectors.joining()),
                FontFace.UPRIGHT);
    }

    private static List<Box> split(
            String text, Pattern pattern, Function<MatchResult, Box> matched, Function<String, Box> between) {
        List<Box> boxes = new ArrayList<>();
        int from = 0;
        for (MatchResult match : pattern.matcher(text).results().toList()) {
            boxes.add(between.apply(text.substring(from, match.start())));
            boxes.add(matched.apply(match));
            from = match.end();
        }
        boxes.add(between.apply(text.substring(from)));
        return boxes;
    }
}
