package dev.vole.services.study;

import dev.vole.model.InvalidInputException;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Sheet;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import dev.vole.services.task.FigureOptions;
import java.util.List;

/**
 * A figure of a study that is made of other figures.
 *
 * @param name the name of its files
 * @param kind how its parts are put together
 * @param parts the names of results, of their further figures, or of earlier overlays
 * @param options the {@link FigureOptions}, which hold for every part, and its own
 * @param caption what it shows, or an empty string
 */
public record Composition(String name, Kind kind, List<String> parts, Options options, String caption) {
    /** How many panels stand in a row. */
    public static final Option<Integer> COLUMNS = Option.of(
                    "columns", "N", ValueType.count(Limits.between(1, 8)), "Columns", "The number of panels in a row.")
            .withDefaultText("automatic");

    /** What each part is called. */
    public static final Option<List<String>> LABEL = Option.of(
                    "label",
                    "TEXT",
                    FigureOptions.WORDS.repeated(),
                    "Labels",
                    "The title of a panel, or the entry of an overlay's legend. Repeat it for each part.")
            .withDefaultText("what sets each part apart");

    /** How figures are put together. */
    public enum Kind {
        /** Side by side, lettered (a), (b), (c). */
        PANELS,
        /** On one set of axes. */
        OVERLAY;

        /** {@return the options that it takes} */
        public Usage usage() {
            Usage usage = Usage.of(Words.of(this), "");
            return (this == PANELS ? usage.with(COLUMNS) : usage).with(LABEL).with(FigureOptions.ALL);
        }
    }

    /**
     * Checks its name, the number of its parts and the names of its options. Their values wait until it is drawn.
     *
     * @throws InvalidInputException if one of those is unfit
     */
    public Composition {
        Study.checkName(name);
        if (parts.isEmpty() || parts.size() > Sheet.MAX_FIGURES) {
            throw new InvalidInputException(
                    "a figure has from 1 to " + Sheet.MAX_FIGURES + " parts, not " + parts.size());
        }
        kind.usage().checkNames(options);
        parts = List.copyOf(parts);
        caption = Study.oneLine(caption);
    }

    /** The composition in words such as {@code panels low high --columns 2}. */
    static Composition of(String name, List<String> words) {
        List<String> named =
                words.stream().takeWhile(word -> !word.startsWith("--")).toList();
        return new Composition(
                name,
                ValueType.oneOf(Kind.class).reader().apply("a figure", List.of(named.isEmpty() ? "" : named.get(0))),
                named.stream().skip(1).toList(),
                Options.parse(words.subList(named.size(), words.size())),
                "");
    }

    /** {@return the result that a part comes from: {@code chart} for its further figure {@code chart_exponents}} */
    public static String source(String part) {
        return part.replaceFirst("_.*", "");
    }

    /** {@return the same with other options} */
    public Composition with(Options other) {
        return new Composition(name, kind, parts, other, caption);
    }

    /** {@return the same with another caption} */
    public Composition captioned(String other) {
        return new Composition(name, kind, parts, options, other);
    }

    /** {@return its line in a study file, after the name} */
    @Override
    public String toString() {
        return options.line(Words.of(kind) + " " + String.join(" ", parts));
    }
}
