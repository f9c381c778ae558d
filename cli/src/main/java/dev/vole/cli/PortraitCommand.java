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

    @Option(names = "--window", paramLabel = "x=0:1,y=0:2", description = "The part of state space to draw.")
    private List<String> window = new ArrayList<>();

    @Option(
            names = "--axes",
            paramLabel = "x,y",
            split = ",",
            hideParamSyntax = true,
            description = "The two variables to plot. Default: the first two.")
    private List<String> axes = new ArrayList<>();

    @Mixin
    private SpanOptions span = new SpanOptions();

    @Override
    PortraitRequest request() {
        Subject subject = subject();
        List<State> starts = new ArrayList<>(List.of(subject.system().start()));
        further.forEach(text -> starts.add(subject.startWith(Arguments.values("--from", List.of(text)))));
        return new PortraitRequest(subject, starts, span.span(), Arguments.window(window), axes);
    }
}
