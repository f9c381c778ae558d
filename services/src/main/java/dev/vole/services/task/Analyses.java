package dev.vole.services.task;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Spelling;
import dev.vole.services.input.OptionNames;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import java.util.List;

/** The list of analyses. One that is listed here is a command and a line of a study file. */
public final class Analyses {
    /** Every analysis, in the order of the help. */
    public static final List<Analysis> ALL = List.of(
            OrbitAnalyses.SIMULATE,
            OrbitAnalyses.PORTRAIT,
            SectionAnalyses.SECTION,
            StabilityAnalyses.EQUILIBRIA,
            StabilityAnalyses.BIFURCATIONS,
            SweepAnalyses.DIAGRAM,
            SweepAnalyses.LYAPUNOV,
            OrbitAnalyses.ATTRACTORS,
            PlaneAnalyses.CHART,
            PlaneAnalyses.CURVES,
            SchemeAnalyses.CONSISTENCY,
            SchemeAnalyses.COMPARE,
            StabilityAnalyses.FORMULAS,
            StabilityAnalyses.PERSISTENCE,
            ControlAnalyses.TARGETS,
            ControlAnalyses.HYBRID,
            ControlAnalyses.OGY,
            ControlAnalyses.FEEDBACK);

    private Analyses() {}

    /**
     * {@return the analysis of a name}
     *
     * @throws InvalidInputException if there is none
     */
    public static Analysis named(String name) {
        return ALL.stream()
                .filter(analysis -> analysis.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no command '" + name + "' that gives a result; "
                        + Spelling.hint(
                                name, ALL.stream().map(Analysis::name).sorted().toList())));
    }

    /** {@return options of any of the analyses, with each parameter and variable spelt as a model has it} */
    public static Options respelt(Options given, Origin origin) {
        return OptionNames.respelt(
                given,
                ALL.stream()
                        .flatMap(analysis -> analysis.usage().options().stream())
                        .toList(),
                origin);
    }
}
