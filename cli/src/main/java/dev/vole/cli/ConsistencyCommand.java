package dev.vole.cli;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Numbers;
import dev.vole.services.schemes.ConsistencyRequest;
import dev.vole.services.schemes.ConsistencyResult;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "consistency",
        description = "Audit a scheme against its flow: equations, positivity, equilibria, stability and more.",
        footer = {
            "  vole consistency habitat-complexity --scheme euler --dt 0.23",
            "  vole consistency holling-leslie --scheme published --dt 0.01,0.1,0.5 --vary s=0.05:0.25",
            "%nWith several steps, the checks are made at the longest and the bifurcations compared at each."
        })
final class ConsistencyCommand extends ResultCommand<ConsistencyResult> {
    @Option(names = "--vary", paramLabel = "p=FROM:TO", description = "Compare the bifurcations over this range.")
    private @Nullable String vary;

    @Override
    ConsistencyRequest request() {
        Optional<ParameterRange> range =
                Optional.ofNullable(vary).map(text -> Arguments.sweep(text).range());
        List<Double> steps = step != null && step.contains(",") ? Arguments.numbers("--dt", step) : List.of();
        if (!steps.isEmpty()) {
            if (range.isEmpty()) {
                throw new InvalidInputException("a list of steps needs --vary; for one step use a decimal point");
            }
            step = Numbers.exact(Collections.max(steps));
        }
        return new ConsistencyRequest(subject(range.stream().toArray(ParameterRange[]::new)), range, steps);
    }
}
