package dev.vole.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "portrait",
        description = "Draw orbits and equilibria, with a flow's nullclines, field and separatrices.",
        footer = {
            "  vole portrait fear-refuge --set w0=0.25 --from x=0.1,y=0.3 --plot portrait.pdf",
            "  vole portrait lorenz --axes x,z --plot butterfly.png"
        })
final class PortraitCommand extends ResultCommand {
    @Option(names = "--from", paramLabel = "x=1,y=2", description = "Start a further orbit here. May be repeated.")
    List<String> further = new ArrayList<>();

    @Mixin
    WindowOptions window = new WindowOptions();

    @Mixin
    SpanOptions span = new SpanOptions();

    @Option(names = "--basins", description = "Shade the basins of the attractors.")
    boolean basins;
}
