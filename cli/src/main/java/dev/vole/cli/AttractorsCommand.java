package dev.vole.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "attractors",
        description = "Find every attractor from a grid of starts, and draw the basins.",
        footer = {
            "  vole attractors fear-refuge --set w0=0.25 --plot basins.png",
            "  vole attractors henon --window x=-2:2,y=-1:1 --grid 600 --plot basins.png"
        })
final class AttractorsCommand extends ResultCommand {
    @Mixin
    WindowOptions window = new WindowOptions();

    @Option(names = "--grid", paramLabel = "N", description = "The number of starts along each axis.")
    @Nullable
    String grid;
}
