package dev.vole.cli;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.control.ControlResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the methods of control share: the target, the trial and the outputs. */
abstract class DesignCommand extends ResultCommand {
    @Option(
            names = "--target",
            paramLabel = "x=1,y=2",
            description = "Hold the orbit nearest to this. Default: the unstable one that the orbit passes closest.")
    List<String> target = new ArrayList<>();

    @Option(names = "--period", paramLabel = "N", description = "The target's period. Default: 1.")
    String period = "1";

    @Option(names = "--on", paramLabel = "N", description = "The step at which control is switched on. Default: 0.")
    String on = "0";

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The length of the simulation. Default: until the target is held.")
    @Nullable
    String steps;

    @Option(names = "--noise", paramLabel = "S", description = "The relative noise in each variable at each step.")
    String noise = "0";

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the noise. Default: 1.")
    String seed = "1";

    @Option(
            names = "--plot-design",
            paramLabel = "FILE",
            description = "Save the figure of the stabilising gains or weights.")
    List<Path> designPlots = new ArrayList<>();

    @Option(names = "--vary", paramLabel = "p=FROM:TO[:POINTS]", description = "The parameter for --plot-diagram.")
    @Nullable
    String vary;

    @Option(
            names = "--plot-diagram",
            paramLabel = "FILE",
            description = "Save the orbit diagram with and without control.")
    List<Path> diagramPlots = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Save the controlled map as a model file.")
    @Nullable
    Path file;

    @Override
    final List<Consumer<Result>> furtherOutputs() {
        if ((vary == null) != diagramPlots.isEmpty()) {
            throw new InvalidInputException("--vary and --plot-diagram go together");
        }
        return Optional.ofNullable(file).map(this::output).stream()
                .<Consumer<Result>>map(
                        model -> result -> model.writeText(out -> out.write(((ControlResult) result).modelText())))
                .toList();
    }
}
