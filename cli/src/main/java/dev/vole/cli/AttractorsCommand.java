package dev.vole.cli;

import dev.vole.services.attractors.AttractorsRequest;
import dev.vole.services.attractors.AttractorsResult;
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
final class AttractorsCommand extends ResultCommand<AttractorsResult> {
    @Mixin
    private WindowOptions window = new WindowOptions();

    @Option(names = "--grid", paramLabel = "N", description = "The number of starts along each axis.")
    private @Nullable String grid;

    @Override
    AttractorsRequest request() {
        return new AttractorsRequest(subject(), window.sides(), window.axes, Arguments.optionalCount("--grid", grid));
    }
}
