package dev.vole.cli;

import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.diagram.DiagramResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "diagram",
        description = "Draw the orbit diagram: where orbits settle as a parameter varies.",
        footer = {
            "  vole diagram logistic-map --vary r=2.8:4 --plot diagram.png",
            "  vole diagram prey-refuge --scheme euler --vary dt=2.5:2.99:2000 --transient 5000 --keep 300"
        })
final class DiagramCommand extends ResultCommand<DiagramResult> {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "p=FROM:TO[:POINTS]",
            description = "The parameter to vary, dt included.")
    private String vary = "";

    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Override
    DiagramRequest request() {
        Arguments.Sweep sweep = Arguments.sweep(vary);
        return sampling.request(subject(sweep.range()), sweep);
    }
}
