package dev.vole.cli;

import java.util.ArrayList;
import java.util.List;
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
final class DiagramCommand extends ResultCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "p=FROM:TO[:POINTS]",
            description = "The parameter to vary, dt included.")
    String vary = "";

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Option(names = "--branches", description = "Draw the branches of equilibria and their bifurcations over it.")
    boolean branches;

    @Option(names = "--exponents", description = "Draw the Lyapunov exponents under it.")
    boolean exponents;

    @Option(names = "--window", paramLabel = "x=0:1", description = "The range to draw for some variables.")
    List<String> window = new ArrayList<>();

    @Mixin
    CycleOptions cycles = new CycleOptions();
}
