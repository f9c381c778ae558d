package dev.vole.services.attractors;

import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.input.Subject;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The attractors of a system in words and as JSON, with the species that they lack.
 *
 * @param subject the system
 */
public record Outcomes(Subject subject) {
    /** {@return " without x or y", or nothing if none is absent} */
    public static String without(List<String> absent) {
        return absent.isEmpty() ? "" : " without " + Words.series(absent, "or");
    }

    /** {@return the variables that are never negative, by the domain or by the form of the equations} */
    public List<String> populations() {
        DynamicalSystem system = subject.skeleton();
        List<Integer> undeclared = Orthant.undeclared(system, List.of());
        return IntStream.range(0, system.dimension())
                .filter(i -> system.domain().get(i).lower() == 0 || undeclared.contains(i))
                .mapToObj(system.variableNames()::get)
                .toList();
    }

    /** {@return the populations that have died out on an attractor} */
    public List<String> absent(Attractor attractor) {
        return absent(attractor.range());
    }

    /** {@return the populations that have died out on a set, given the range of each variable on it} */
    public List<String> absent(List<Interval> range) {
        return populations().stream()
                .filter(name ->
                        range.get(subject.skeleton().variableIndex(name)).magnitude() == 0)
                .toList();
    }

    /** {@return its kind and what it lacks, such as "cycle without z" or "extinction"} */
    public String type(Attractor attractor) {
        List<String> absent = absent(attractor);
        return absent.size() == subject.skeleton().dimension()
                ? "extinction"
                : (attractor.type() == AttractorType.EQUILIBRIUM ? subject.restName() : Words.of(attractor.type()))
                        + without(absent);
    }

    /** {@return the same as it stands in a sentence, such as "a cycle of period 7"} */
    public String describe(Attractor attractor) {
        List<String> absent = absent(attractor);
        return absent.size() == subject.skeleton().dimension()
                ? "extinction"
                : switch (attractor.type()) {
                            case EQUILIBRIUM ->
                                (subject.isStroboscopic() ? "the periodic solution through " : "rest at ")
                                        + attractor.state();
                            case CYCLE ->
                                "a cycle of period "
                                        + Numbers.rounded(attractor.period().orElseThrow(), 4);
                            case QUASIPERIODIC ->
                                subject.isMap() && !subject.isStroboscopic() ? "an invariant curve" : "a torus";
                            case CHAOTIC -> "chaos";
                        }
                        + (attractor.type() == AttractorType.EQUILIBRIUM ? "" : without(absent));
    }

    /** {@return one attractor as JSON} */
    public Json json(Attractor attractor) {
        boolean steps = subject.isMap()
                && (attractor.type() == AttractorType.EQUILIBRIUM || attractor.type() == AttractorType.CYCLE);
        return Json.object()
                .put("type", attractor.type())
                .put("state", attractor.state())
                .put("period", steps ? OptionalInt.of(attractor.points().size()) : attractor.period())
                .put("range", EquilibriumText.byVariable(subject.skeleton(), attractor.range()))
                .put("exponents", attractor.exponents())
                .put("multipliers", attractor.multipliers())
                .put("absent", absent(attractor));
    }
}
