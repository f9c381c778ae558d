package dev.vole.cli;

import dev.vole.model.DiscreteMap;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Setup;
import dev.vole.services.schemes.Discretization;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "discretize",
        description = "Print a scheme's equations as text and LaTeX, or save them as a model.",
        footer = {
            "  vole discretize prey-refuge --scheme nsfd",
            "  vole discretize holling-leslie --scheme nsfd:q=auto --dt 0.5 --out map.vole"
        })
final class DiscretizeCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the map as a model file. Its step is 0.1 unless --dt gives another.")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        Setup given = setup();
        Map<String, Double> values = new LinkedHashMap<>(given.values());
        given.scheme().ifPresent(name -> values.putIfAbsent(DiscreteMap.STEP.name(), 0.1));
        Discretization result = new Discretization(
                new Setup(given.scheme(), values, given.start()).apply(Origin.open(modelName), List.of()));
        if (file != null) {
            output(file).writeText(out -> out.write(result.modelText()));
        }
        print(result::summary, result::json);
        return 0;
    }
}
