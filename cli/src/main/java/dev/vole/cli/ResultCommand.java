package dev.vole.cli;

import dev.vole.services.Request;
import dev.vole.services.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;

/** A command that runs one request, and prints or saves its result. */
abstract class ResultCommand<R extends Result> extends ModelCommand {
    @Mixin
    OutputOptions outputs = new OutputOptions();

    abstract Request<? extends R> request();

    /** What else to save, with each path already checked. */
    List<Consumer<R>> furtherOutputs() {
        return List.of();
    }

    @Override
    public Integer call() throws IOException {
        Request<? extends R> request = request();
        List<Consumer<R>> saves = new ArrayList<>(outputs.saves(this::output));
        saves.addAll(furtherOutputs());
        R result = execute(request::run);
        saves.forEach(save -> save.accept(result));
        print(result::summary, result::json);
        result.failure().ifPresent(failure -> err().println("vole: " + failure));
        return result.failure().isPresent() ? Main.NO_ANSWER : 0;
    }
}
