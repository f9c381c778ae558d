package dev.vole.services.input;

import dev.vole.model.DelayFlow;
import dev.vole.model.ModelSystem;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.stream.IntStream;

/** A model's diffusion and delays, as its results state them. */
final class Features {
    private Features() {}

    /** The equations with their Laplacians or lags. In space the derivatives are partial ones. */
    static List<Equation> equations(ModelSystem whole) {
        return whole.inSpace()
                .map(Features::partial)
                .or(() -> whole.delayed().map(DelayFlow::equations))
                .orElseGet(whole.skeleton()::equations);
    }

    private static List<Equation> partial(ReactionDiffusion space) {
        return space.equations().stream()
                .map(equation -> new Equation(
                        Expr.symbol(equation.left().name().replaceFirst("(.*)'", "∂$1/∂t")), equation.right()))
                .toList();
    }

    static Part habitat(ReactionDiffusion space) {
        List<String> sides = space.habitat().sides().stream()
                .map(side -> side.name() + " from " + side.from() + " to " + side.to())
                .toList();
        return new Part.Text("The habitat is " + Words.series(sides, "and")
                + (space.habitat().periodic() ? ", with opposite edges joined." : ", with no flux through its edges."));
    }

    static Json json(ReactionDiffusion space) {
        Json sides = Json.object();
        List<Interval> extent = space.extent();
        IntStream.range(0, extent.size())
                .forEach(d -> sides.put(space.habitat().sides().get(d).name(), extent.get(d)));
        return Json.object()
                .put("coordinates", sides)
                .put("periodic", space.habitat().periodic());
    }

    static List<Json> json(DelayFlow flow) {
        double[] delays = flow.delays();
        return IntStream.range(0, delays.length)
                .mapToObj(k -> Json.object()
                        .put("variable", flow.lags().get(k).variable().name())
                        .put("delay", delays[k]))
                .toList();
    }
}
