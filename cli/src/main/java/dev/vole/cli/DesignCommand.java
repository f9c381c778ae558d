package dev.vole.cli;

import dev.vole.analysis.ParameterRange;
import dev.vole.control.Trial;
import dev.vole.model.InvalidInputException;
import dev.vole.services.control.ControlRequest;
import dev.vole.services.control.ControlResult;
import dev.vole.services.control.Method;
import dev.vole.services.input.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the methods of control share: the target, the trial and the outputs. */
abstract class DesignCommand extends ResultCommand<ControlResult> {
    @Option(
            names = "--target",
            paramLabel = "x=1,y=2",
            description = "Hold the orbit nearest to this. Default: the unstable one that the orbit passes closest.")
    private List<String> target = new ArrayList<>();

    @Option(names = "--period", paramLabel = "N", description = "The target's period. Default: 1.")
    private String period = "1";

    @Option(names = "--on", paramLabel = "N", description = "The step at which control is switched on. Default: 0.")
    private String on = "0";

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The length of the simulation. Default: until the target is held.")
    private @Nullable String steps;

    @Option(names = "--noise", paramLabel = "S", description = "The relative noise in each variable at each step.")
    private String noise = "0";

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the noise. Default: 1.")
    private String seed = "1";

    @Option(
            names = "--plot-design",
            paramLabel = "FILE",
            description = "Save the figure of the stabilising gains or weights.")
    private List<Path> designPlots = new ArrayList<>();

    @Option(names = "--vary", paramLabel = "p=FROM:TO[:POINTS]", description = "The parameter for --plot-diagram.")
    private @Nullable String vary;

    @Option(
            names = "--plot-diagram",
            paramLabel = "FILE",
            description = "Save the orbit diagram with and without control.")
    private List<Path> diagramPlots = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Save the controlled map as a model file.")
    private @Nullable Path file;

    abstract Method method(Subject subject);

    @Override
    final ControlRequest request() {
        Optional<Arguments.Sweep> sweep = Optional.ofNullable(vary).map(Arguments::sweep);
        if (sweep.isEmpty() != diagramPlots.isEmpty()) {
            throw new InvalidInputException("--vary and --plot-diagram go together");
        }
        Subject subject = subject(sweep.map(Arguments.Sweep::range).stream().toArray(ParameterRange[]::new));
        return new ControlRequest(
                subject,
                Arguments.values("--target", target),
                Arguments.count("--period", period),
                method(subject),
                new Trial.Settings(
                        Arguments.count("--on", on),
                        Arguments.optionalCount("--steps", steps),
                        Arguments.number("--noise", noise),
                        Arguments.count("--seed", seed)),
                sweep.map(chosen -> new SamplingOptions().request(subject, chosen)));
    }

    @Override
    final List<Consumer<ControlResult>> furtherOutputs() {
        List<Consumer<ControlResult>> further =
                new ArrayList<>(outputs.figures(designPlots, this::output, ControlResult::designFigure));
        further.addAll(outputs.<ControlResult>figures(
                diagramPlots,
                this::output,
                result -> result.diagram().orElseThrow().figure()));
        Optional.ofNullable(file)
                .map(this::output)
                .ifPresent(model -> further.add(result -> model.writeText(out -> out.write(result.modelText()))));
        return further;
    }
}
