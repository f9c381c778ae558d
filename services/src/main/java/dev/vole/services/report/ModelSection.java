package dev.vole.services.report;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The part of a report that states the model. */
final class ModelSection {
    private ModelSection() {}

    static List<Part> of(Subject subject, Optional<ParameterRange> varied) {
        DynamicalSystem system = subject.skeleton();
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(2, "Model")));
        parts.addAll(subject.equations());
        if (subject.isStroboscopic()) {
            parts.add(new Part.Text("The forcing has the period " + Numbers.brief(subject.forcingPeriod())
                    + ". Periodic solutions, bifurcations and diagrams are those of the stroboscopic map, which takes the state"
                    + " just after time 0 (and after any pulse at that time) to the state one period later; their steps"
                    + " and periods count periods of the forcing. The attractors, and the exponents at the given values,"
                    + " are those of the flow, in units of time."));
        }
        if (!system.parameters().isEmpty()) {
            parts.add(new Part.Grid(Table.of(
                    List.of("parameter", "value", "meaning"),
                    system.parameters().stream()
                            .map(parameter ->
                                    Table.row(parameter.name(), value(parameter, varied), parameter.description()))
                            .toList())));
        }
        parts.add(new Part.Grid(Table.of(
                List.of("variable", "start", "domain"),
                IntStream.range(0, system.dimension())
                        .mapToObj(i -> Table.row(
                                system.variableNames().get(i),
                                start(subject, i),
                                system.domain()
                                        .get(i)
                                        .toString()
                                        .replace("inf]", "∞)")
                                        .replace("[-inf", "(-∞")))
                        .toList())));
        return parts;
    }

    private static Object start(Subject subject, int variable) {
        return subject.whole()
                .inSpace()
                .filter(space -> space.hasProfile(variable))
                .<Object>map(space -> space.profiles().get(variable).toString().replaceAll("random#\\d+", "random()"))
                .orElse(subject.skeleton().start().get(variable));
    }

    private static String value(Parameter parameter, Optional<ParameterRange> varied) {
        return Numbers.rounded(parameter.value(), 12)
                + varied.filter(range -> range.name().equals(parameter.name()))
                        .map(range ->
                                ", varied from " + Numbers.exact(range.from()) + " to " + Numbers.exact(range.to()))
                        .orElse("");
    }
}
