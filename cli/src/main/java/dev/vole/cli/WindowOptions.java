package dev.vole.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The part of state space to draw or sample. */
final class WindowOptions {
    @Option(names = "--window", paramLabel = "x=0:1,y=0:2", description = "The part of state space to draw or sample.")
    List<String> window = new ArrayList<>();

    @Option(
            names = "--axes",
            paramLabel = "x,y",
            split = ",",
            hideParamSyntax = true,
            description = "The two variables to plot. Default: the first two.")
    List<String> axes = new ArrayList<>();
}
