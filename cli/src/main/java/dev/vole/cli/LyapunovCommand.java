package dev.vole.cli;

import dev.vole.analysis.ParameterRange;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.lyapunov.LyapunovRequest;
import dev.vole.services.lyapunov.LyapunovSweepRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lyapunov",
        description = "Measure the Lyapunov exponents, of one orbit or along a parameter.",
        footer = {
            "  vole lyapunov henon --steps 1e6",
            "  vole lyapunov prey-refuge --scheme euler --vary dt=2.5:2.99 --plot exponents.png"
        })
final class LyapunovCommand extends ResultCommand<Result> {
    @Mixin
    private SpanOptions span = new SpanOptions();

    @Option(
            names = "--transient",
            paramLabel = "N",
            description = "Steps of a map, or time of a flow, to discard first.")
    private @Nullable String discard;

    @Option(names = "--vary", paramLabel = "p=FROM:TO[:POINTS]", description = "The parameter to vary, dt included.")
    private @Nullable String vary;

    @Override
    Request<? extends Result> request() {
        Optional<Arguments.Sweep> sweep = Optional.ofNullable(vary).map(Arguments::sweep);
        LyapunovRequest orbit = new LyapunovRequest(
                subject(sweep.map(Arguments.Sweep::range).stream().toArray(ParameterRange[]::new)),
                span.span(),
                Arguments.optionalNumber("--transient", discard));
        return sweep.isPresent()
                ? new LyapunovSweepRequest(
                        orbit, sweep.get().range(), sweep.get().points())
                : orbit;
    }
}
