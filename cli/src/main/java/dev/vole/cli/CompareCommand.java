package dev.vole.cli;

import dev.vole.model.DiscreteMap;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Setup;
import dev.vole.services.schemes.CompareRequest;
import dev.vole.services.schemes.CompareResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Audit several schemes side by side, and recommend one with a safe step.",
        footer = {
            "  vole compare habitat-complexity --dt 0.23 --plot series.png --plot-errors errors.png",
            "  vole compare harvest-refuge --scheme euler,rk4,published --dt 0.9 --set e=0.65",
            "%n--scheme takes a list here; without it, all are tried."
        })
final class CompareCommand extends ResultCommand<CompareResult> {
    @Option(names = "--plot-errors", paramLabel = "FILE", description = "Save the figure of error against step.")
    private List<Path> errorPlots = new ArrayList<>();

    @Override
    CompareRequest request() {
        Setup given = setup();
        Map<String, Double> values = new LinkedHashMap<>(given.values());
        Double chosen = values.remove(DiscreteMap.STEP.name());
        return new CompareRequest(
                new Setup(Optional.empty(), values, given.start()).apply(Origin.open(modelName), List.of()),
                given.scheme()
                        .filter(names -> !names.equals("all"))
                        .map(names -> List.of(names.split(",", -1)))
                        .orElse(List.of()),
                chosen == null ? OptionalDouble.empty() : OptionalDouble.of(chosen));
    }

    @Override
    List<Consumer<CompareResult>> furtherOutputs() {
        return outputs.figures(errorPlots, this::output, CompareResult::errorFigure);
    }
}
