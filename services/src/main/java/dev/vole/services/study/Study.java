package dev.vole.services.study;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Spelling;
import dev.vole.services.option.Options;
import dev.vole.services.task.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A model with everything needed to take up the work again.
 *
 * @param model the text of the model, which may have errors
 * @param setup the scheme, step, values, start and domain in the workbench
 * @param views the settings of each view of the workbench, by name
 * @param shown the name of the view in front, or an empty string
 * @param entries the results to compute
 * @param figures the figures to compose of them
 */
public record Study(
        String model,
        Options setup,
        Map<String, Options> views,
        String shown,
        List<Entry> entries,
        List<Composition> figures) {
    /** The end of a study file's name. */
    public static final String EXTENSION = ".study";

    /**
     * One result of a study.
     *
     * @param name the name of its files: letters, digits, dots and hyphens
     * @param task how to compute it, from the model as written
     * @param caption what it shows, or an empty string
     */
    public record Entry(String name, Task task, String caption) {
        /** Checks that the name is fit for a file in any folder. */
        public Entry {
            checkName(name);
            caption = oneLine(caption);
        }
    }

    /** Copies the parts, ends the model's lines alike, and checks that names differ and that each figure's parts exist. */
    public Study {
        model = model.lines().map(line -> line + "\n").collect(Collectors.joining());
        views = Collections.unmodifiableMap(new TreeMap<>(views));
        entries = List.copyOf(entries);
        Set<String> names = new HashSet<>();
        for (Entry entry : entries) {
            if (!names.add(entry.name().toLowerCase(Locale.ROOT))) {
                throw new InvalidInputException("two results are named '" + entry.name() + "'");
            }
        }
        figures = List.copyOf(figures);
        List<String> usable = new ArrayList<>(entries.stream().map(Entry::name).toList());
        for (Composition figure : figures) {
            if (!names.add(figure.name().toLowerCase(Locale.ROOT))) {
                throw new InvalidInputException("the name of the figure '" + figure.name() + "' is already taken");
            }
            for (String part : figure.parts()) {
                if (!usable.contains(Composition.source(part))) {
                    throw new InvalidInputException("figure " + figure.name() + ": '" + part
                            + "' is neither a result nor an earlier overlay; " + Spelling.hint(part, usable));
                }
            }
            if (figure.kind() == Composition.Kind.OVERLAY) {
                usable.add(figure.name());
            }
        }
    }

    /** Makes a study that composes no figure. */
    public Study(String model, Options setup, Map<String, Options> views, String shown, List<Entry> entries) {
        this(model, setup, views, shown, entries, List.of());
    }

    static void checkName(String name) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9.-]{0,80}")) {
            throw new InvalidInputException(
                    "a result's name has only letters, digits, dots and hyphens; not '" + name + "'");
        }
    }

    static String oneLine(String caption) {
        return caption.replaceAll("\\s+", " ").strip();
    }

    /** {@return the study of a model with nothing set} */
    public static Study of(String model) {
        return new Study(model, Options.NONE, Map.of(), "", List.of());
    }
}
