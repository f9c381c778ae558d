package dev.vole.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses where the log goes. SLF4J binds its back end once, when the first logger is made, so this reads its flag
 * before the other options are read.
 */
final class Logging {
    static final String VERBOSE = "--verbose";

    private static final String PROVIDER = "slf4j.provider";
    private static final String SILENT = "org.slf4j.helpers.NOP_FallbackServiceProvider";
    private static final String LOGBACK = "dev.vole.cli.PlainLogback";

    private Logging() {}

    /** The arguments without the flag. After {@code --} it is the name of a file. */
    static String[] withoutFlag(String... arguments) {
        List<String> others = new ArrayList<>();
        boolean options = true;
        for (String argument : arguments) {
            options &= !argument.equals("--");
            if (!options || !argument.equals(VERBOSE)) {
                others.add(argument);
            }
        }
        return others.toArray(new String[0]);
    }

    /** Starts Logback only for a run that keeps a log, since that would be much of a short command's time. */
    static void start(boolean verbose, boolean window) {
        // SLF4J would announce the provider that it was given.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
        System.getProperties().putIfAbsent(PROVIDER, verbose || window ? LOGBACK : SILENT);
        if (verbose) {
            PlainLogback.tellEverything();
        }
    }
}
