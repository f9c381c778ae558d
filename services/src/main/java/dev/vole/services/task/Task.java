package dev.vole.services.task;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Request;
import dev.vole.services.input.CommandText;
import dev.vole.services.input.OptionNames;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ShellWords;
import java.util.List;

/**
 * A command without its model and its output files.
 *
 * @param analysis what it computes
 * @param options its options
 */
public record Task(Analysis analysis, Options options) {
    /**
     * Checks the names of the options. Their values wait for {@link #request}, so that a study with a bad one still opens.
     *
     * @throws InvalidInputException if the analysis lacks one of them
     */
    public Task {
        analysis.usage().checkNames(options);
    }

    /** {@return the task in a line such as {@code portrait --set k=2.14}} */
    public static Task parse(String line) {
        return of(ShellWords.split(line));
    }

    /** {@return the task in the words of such a line} */
    public static Task of(List<String> words) {
        int named =
                (int) words.stream().takeWhile(word -> !word.startsWith("--")).count();
        Options options = Options.parse(words.subList(named, words.size()));
        return new Task(Analyses.named(String.join(" ", words.subList(0, named))), options);
    }

    /** {@return the command's name, such as {@code portrait} or {@code control ogy}} */
    public String kind() {
        return analysis.name();
    }

    /**
     * {@return the request that it makes of a model}
     *
     * @throws InvalidInputException if a value is malformed or beyond its limits, or does not fit the model
     */
    public Request<?> request(Origin origin) {
        Options spelt = OptionNames.respelt(options, analysis.usage().options(), origin);
        analysis.usage().checkValues(spelt);
        figureOptions(origin);
        return analysis.maker().apply(spelt, origin);
    }

    /**
     * {@return those of its options that shape its figure, checked against a model}
     *
     * @throws InvalidInputException if one is malformed, or does not fit the model
     */
    public Options figureOptions(Origin origin) {
        return FigureOptions.checked(options, origin);
    }

    /** {@return the same task with nothing said of its figure, which has the same numbers} */
    public Task bare() {
        return new Task(analysis, options.without(FigureOptions.ALL.toArray(Option<?>[]::new)));
    }

    /** {@return the command that runs it on a model, for a POSIX shell} */
    public String command(String model) {
        return CommandText.of(kind(), model, options.words());
    }

    /** {@return the line that {@link #parse} reads} */
    @Override
    public String toString() {
        return options.line(kind());
    }
}
