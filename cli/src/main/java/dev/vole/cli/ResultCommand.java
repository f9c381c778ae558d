package dev.vole.cli;

import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;

/** A command that runs the task of its own name, and prints or saves the result. */
abstract class ResultCommand extends ModelCommand {
    @Mixin
    OutputOptions outputs = new OutputOptions();

    /** What else to save, with each path already checked. */
    List<Consumer<Result>> furtherOutputs() {
        return List.of();
    }

    @Override
    public Integer call() throws IOException {
        Request<?> request = new Task(spec().qualifiedName().replaceFirst("^\\S+ ", ""), options()).request(origin());
        List<Consumer<Result>> saves = new ArrayList<>(furtherOutputs());
        saves.addAll(outputs.saves(spec(), this::output));
        StartWarnings warnings = StartWarnings.of(request);
        warn(warnings.texts());
        Result result = execute(request::runLogged);
        saves.forEach(save -> save.accept(result));
        // Whoever has saved something needs no advice on how to.
        print(
                () -> warnings.addedTo(result.summary()).stream()
                        .filter(part -> saves.isEmpty() || !(part instanceof Part.Hint))
                        .toList(),
                () -> warnings.addedTo(result.json()));
        result.failure().ifPresent(failure -> err().println("vole: " + failure));
        return result.failure().isPresent() ? Main.NO_ANSWER : 0;
    }
}
