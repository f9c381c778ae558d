package dev.vole.services.bifurcation;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Stretch;
import dev.vole.analysis.regimes.SimulatedStretch;
import dev.vole.model.support.Numbers;
import dev.vole.services.attractors.Outcomes;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.equilibria.NegativeStates;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is stable in each stretch of a range, in words and as JSON.
 *
 * @param subject the system
 * @param range the range
 * @param stretches its stretches, in order
 */
public record Regimes(Subject subject, ParameterRange range, List<SimulatedStretch> stretches) {
    private static final int SHOWN = 40;

    List<Part> findings() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(3, "Regimes")));
        stretches.stream().limit(SHOWN).forEach(stretch -> parts.add(new Part.Text(describe(stretch) + ".")));
        if (stretches.size() > SHOWN) {
            parts.add(new Part.Text("The JSON result lists all " + stretches.size() + " stretches."));
        }
        if (stretches.stream().anyMatch(simulated -> simulated.stretch().negative() > 0)) {
            parts.add(new Part.Text("Stable states with negative values are not counted here. "
                    + new NegativeStates(subject.system(), List.of(range)).advice()));
        }
        return parts;
    }

    private String describe(SimulatedStretch simulated) {
        Stretch stretch = simulated.stretch();
        List<String> stable = Stream.concat(
                        stretch.equilibria().stream()
                                .map(absent -> "a stable " + subject.restName() + Outcomes.without(absent)),
                        stretch.periods().stream()
                                .map(period -> "a stable cycle"
                                        + (subject.isMap() ? " of period " + Numbers.exact(period) : "")))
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
                        : String.join(" and ", counted) + (stable.size() > 1 ? " coexist" : ""))
                + (others.isEmpty()
                        ? ""
                        : "; at " + range.name() + " = "
                                + Numbers.brief(stretch.values().midpoint()) + " simulation "
                                + (stable.isEmpty() ? "" : "also ") + "finds " + String.join(" and ", others));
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
