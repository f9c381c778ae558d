package dev.vole.cli;

import dev.vole.model.State;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.PortraitResult;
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
final class PortraitCommand extends ResultCommand<PortraitResult> {
    @Option(names = "--from", paramLabel = "x=1,y=2", description = "Start a further orbit here. May be repeated.")
    private List<String> further = new ArrayList<>();

    @Mixin
    private WindowOptions window = new WindowOptions();

    @Mixin
    private SpanOptions span = new SpanOptions();

    @Override
    PortraitRequest request() {
        Subject subject = subject();
        List<State> starts = new ArrayList<>(List.of(subject.system().start()));
        starts.addAll(Arguments.starts(subject, further));
        return new PortraitRequest(subject, starts, span.span(), window.sides(), window.axes);
    }
}
