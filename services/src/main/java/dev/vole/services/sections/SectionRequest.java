package dev.vole.services.sections;

import dev.vole.analysis.Execution;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.sections.Crossings;
import dev.vole.analysis.sections.Section;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Asks where the orbit of a flow crosses a section. What is absent is chosen to suit the model.
 *
 * @param subject the flow
 * @param section the section
 * @param discard the time of the transient
 * @param count the crossings wanted
 * @param axes the variable of the return map and, for the picture of the section, a second; or none
 */
public record SectionRequest(Subject subject, Section section, OptionalDouble discard, int count, List<String> axes)
        implements Request<SectionResult> {
    /** The transient, and the longest wait for a crossing, in horizons. */
    private static final double HORIZONS = 2;

    @Override
    public SectionResult run(Execution execution) {
        subject.dynamics().requireContinuous("sections");
        List<Integer> plotted = plotted();
        double horizon = HORIZONS * Horizon.of(subject.whole()).time();
        double transientTime = discard.orElse(horizon);
        return new SectionResult(
                this, plotted, transientTime, Crossings.of(subject.whole(), section, transientTime, count, horizon));
    }

    /** Extrema have only their own variable, and a surface the first two that it leaves free. */
    private List<Integer> plotted() {
        DynamicalSystem flow = subject.skeleton();
        if (!axes.isEmpty()) {
            return axes.size() == 1 ? List.of(flow.variableIndex(axes.get(0))) : subject.plotted(axes);
        }
        if (section instanceof Section.Extrema extrema) {
            return List.of(flow.variableIndex(extrema.variable()));
        }
        List<Expr> held = flow.stateSymbols().stream()
                .filter(((Section.Surface) section).formula().symbols()::contains)
                .toList();
        return IntStream.range(0, flow.dimension())
                .filter(i -> held.isEmpty()
                        || flow.dimension() == 1
                        || !flow.stateSymbols().get(i).equals(held.get(held.size() - 1)))
                .limit(2)
                .boxed()
                .toList();
    }
}
