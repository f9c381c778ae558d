package dev.vole.services.task;

import dev.vole.services.Request;
import dev.vole.services.input.CommandText;
import dev.vole.services.input.Origin;
import java.util.List;

/**
 * A command without its model and its output files.
 *
 * @param kind the command's name, such as {@code portrait} or {@code control ogy}
 * @param options its options
 */
public record Task(String kind, Options options) {
    /** {@return the task in a line such as {@code portrait --set k=2.14}} */
    public static Task parse(String line) {
        List<String> words = List.of(line.strip().split("\\s+"));
        int named =
                (int) words.stream().takeWhile(word -> !word.startsWith("--")).count();
        Task task =
                new Task(String.join(" ", words.subList(0, named)), Options.parse(words.subList(named, words.size())));
        Requests.check(task);
        return task;
    }

    /** {@return the request that it makes of a model} */
    public Request<?> request(Origin origin) {
        return Requests.of(this, origin);
    }

    /** {@return the command that runs it on a model, for a POSIX shell} */
    public String command(String model) {
        return CommandText.of(kind, model, options.words());
    }

    /** {@return the line that {@link #parse} reads} */
    @Override
    public String toString() {
        return (kind + " " + String.join(" ", options.words())).strip();
    }
}
