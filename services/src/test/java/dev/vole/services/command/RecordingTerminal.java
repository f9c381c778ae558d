package dev.vole.services.command;

import dev.vole.analysis.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Function;

/** Keeps what a command prints. */
final class RecordingTerminal implements Terminal {
    final StringWriter printed = new StringWriter();
    final StringWriter warned = new StringWriter();

    @Override
    public PrintWriter out() {
        return new PrintWriter(printed);
    }

    @Override
    public PrintWriter err() {
        return new PrintWriter(warned);
    }

    @Override
    public <T> T showingProgress(Function<Progress, T> work) {
        return work.apply(Progress.NONE);
    }
}
