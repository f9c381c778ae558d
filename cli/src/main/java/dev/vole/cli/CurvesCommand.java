package dev.vole.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "curves",
        description = "Follow every bifurcation curve in a plane of two parameters.",
        footer = {
            "  vole curves bazykin --vary alpha=0.05:1 --vary delta=0.001:1 --plot curves.pdf",
            "  vole curves ricker-predator --vary r=0.5:4 --vary c=0.5:4 --chart --plot tongues.png"
        })
final class CurvesCommand extends ResultCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "p=FROM:TO[:POINTS]",
            description = "Twice: the parameter across, and the one up. The points are the chart's.")
    List<String> vary = new ArrayList<>();

    @Option(names = "--chart", description = "Draw the curves over the period chart, and not over the stable regions.")
    boolean chart;

    @Mixin
    SpanOptions span = new SpanOptions();
}
