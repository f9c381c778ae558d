package dev.vole.services.bifurcation;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Stretch;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.regimes.SimulatedStretch;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.support.Numbers;
import dev.vole.services.attractors.Outcomes;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.NegativeStates;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is stable in each stretch of a range, in words and as JSON.
 *
 * @param subject the system
 * @param range the range
 * @param cycles the branches of cycles over it
 * @param stretches its stretches, in order
 */
public record Regimes(
        Subject subject, ParameterRange range, List<CycleBranch> cycles, List<SimulatedStretch> stretches) {
    private static final int SHOWN = 40;

    List<Part> findings() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(3, "Regimes")));
        stretches.stream().limit(SHOWN).forEach(stretch -> parts.add(new Part.Text("For " + describe(stretch) + ".")));
        if (stretches.size() > SHOWN) {
            parts.add(new Part.Text("The JSON result lists all " + stretches.size() + " stretches."));
        }
        if (stretches.stream().anyMatch(simulated -> simulated.stretch().negative() > 0)) {
            parts.add(new Part.Text("Stable states with negative values are not counted here. "
                    + new NegativeStates(subject.system(), List.of(range)).advice()));
        }
        return parts;
    }

    /** {@return for each stable equilibrium and cycle of a stretch, the populations that it lacks} */
    public List<List<String>> absent(Stretch stretch) {
        return Stream.concat(
                        stretch.equilibria().stream(),
                        stretch.periods().stream().map(period -> absent(stretch, period)))
                .toList();
    }

    /** The cycle is that of the nearest period, among the stable ones that pass the middle of the stretch. */
    private List<String> absent(Stretch stretch, double period) {
        double middle = stretch.values().midpoint();
        return cycles.stream()
                .map(CycleBranch::points)
                .flatMap(points -> IntStream.range(1, points.size()).mapToObj(k -> points.subList(k - 1, k + 1)))
                .filter(pair -> (pair.get(0).value() - middle) * (pair.get(1).value() - middle) <= 0)
                .filter(pair -> pair.stream().anyMatch(point -> point.stability() == Stability.SINK))
                .min(Comparator.comparingDouble(
                        pair -> Math.abs(pair.get(0).period() + pair.get(1).period() - 2 * period)))
                .map(pair -> new Outcomes(subject)
                        .absent(Window.extent(pair.stream()
                                .flatMap(point -> point.states().stream())
                                .toList())))
                .orElse(List.of());
    }

    private String describe(SimulatedStretch simulated) {
        Stretch stretch = simulated.stretch();
        List<String> stable = Stream.concat(
                        stretch.equilibria().stream()
                                .map(absent -> "a stable " + subject.restName() + Outcomes.without(absent)),
                        stretch.periods().stream()
                                .map(period -> "a stable cycle"
                                        + (subject.isMap() ? " of period " + Numbers.exact(period) : "")
                                        + Outcomes.without(absent(stretch, period))))
                .toList();
        List<String> counted = stable.stream()
                .distinct()
                .map(one -> Collections.frequency(stable, one) == 1
                        ? one
                        : Collections.frequency(stable, one)
                                + one.substring(1)
                                        .replaceFirst("equilibrium", "equilibria")
                                        .replaceFirst("(point|cycle|solution)", "$1s"))
                .toList();
        List<String> others = simulated.others().stream()
                .map(new Outcomes(subject)::describe)
                .distinct()
                .toList();
        return range.name() + " from " + Numbers.brief(stretch.values().lower()) + " to "
                + Numbers.brief(stretch.values().upper()) + ": "
                + (stable.isEmpty()
                        ? "no stable " + subject.restName() + " or cycle among those followed"
                        : Words.series(counted, "and") + (stable.size() > 1 ? " coexist" : ""))
                + (others.isEmpty()
                        ? ""
                        : "; at " + range.name() + " = "
                                + Numbers.brief(stretch.values().midpoint()) + " simulation "
                                + (stable.isEmpty() ? "" : "also ") + "finds " + Words.series(others, "and"));
    }

    List<Json> json() {
        return stretches.stream().map(this::json).toList();
    }

    private Json json(SimulatedStretch simulated) {
        Stretch stretch = simulated.stretch();
        return Json.object()
                .put("from", stretch.values().lower())
                .put("to", stretch.values().upper())
                .put("equilibria", stretch.equilibria().size())
                .put("cycles", stretch.periods().size())
                .put("negative", stretch.negative())
                .put(
                        "others",
                        simulated.others().stream()
                                .map(new Outcomes(subject)::json)
                                .toList())
                .put("description", describe(simulated));
    }
}
