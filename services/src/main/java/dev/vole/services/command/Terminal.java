package dev.vole.services.command;

import dev.vole.analysis.Progress;
import java.io.PrintWriter;
import java.util.function.Function;

/** Where a command prints, and shows its progress. */
public interface Terminal {
    /** {@return the stream for the answer} */
    PrintWriter out();

    /** {@return the stream for warnings} */
    PrintWriter err();

    /** {@return what some work gives, showing its progress meanwhile} */
    <T> T showingProgress(Function<Progress, T> work);
}
