package dev.vole.analysis.sections;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Cache;
import dev.vole.schemes.orbit.batch.FlowFunction;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Poincaré map of a flow: a derived system that takes each crossing of a section to the next. */
public final class SectionMap {
    /** The crossings of the flow's own orbit that give the map its start and its patience. */
    private static final int CROSSINGS = 40;

    /** An orbit has no return if it takes this many times longer than any of those. */
    private static final double PATIENCE = 8;

    /** Calls are equal only if their function is the same, and so are the kernels compiled from them. */
    private static final Cache<List<?>, FlowFunction> FUNCTIONS = new Cache<>();

    private SectionMap() {}

    /**
     * {@return the map from one crossing to the next, with the flow's parameters and exact derivatives} It starts where
     * the flow's orbit crosses after its transient. If the section fixes one variable, as y = 1 does, that is left out;
     * otherwise the map has all the variables, and one multiplier of 0. It has no value where an orbit does not return.
     *
     * @param system a flow that does not depend on time, with any triggers
     * @param section the section
     * @throws InvalidInputException if the system is a map, depends on time, or lacks a name in the section
     * @throws NoAnswerException if the orbit from its start does not keep crossing the section
     * @throws CancellationException if the thread is interrupted
     */
    public static DiscreteMap of(ModelSystem system, Section section) {
        HybridFlow whole = Dynamics.of(system).requireContinuous("sections");
        Flow flow = whole.skeleton();
        Expr guard = section.guard(flow);
        List<Event> events = Stream.concat(Stream.of(new Event.Trigger(guard, Map.of())), whole.events().stream())
                .toList();
        if (flow.isForced() || events.stream().anyMatch(SectionMap::dependsOnTime)) {
            throw new InvalidInputException(
                    "the model or the section depends on time t, so the next crossing does not follow"
                            + " from the last alone; a periodic model has its stroboscopic map");
        }
        double horizon = Horizon.of(system).time();
        Crossings seen = Crossings.of(system, section, horizon, CROSSINGS, horizon);
        if (seen.states().size() < CROSSINGS) {
            throw new NoAnswerException(
                    "the orbit from " + flow.start() + " does not keep crossing the section, so it gives"
                            + " no map; choose another section, or a start on an oscillation");
        }
        double longest = IntStream.range(1, CROSSINGS)
                .mapToDouble(k -> seen.times().get(k) - seen.times().get(k - 1))
                .max()
                .orElseThrow();
        Expr patience = Expr.constant(Math.scalb(1.0, Math.getExponent(PATIENCE * longest) + 1));
        Flow started = flow.withStart(seen.states().get(CROSSINGS - 1));
        FlowFunction function = FUNCTIONS.get(
                List.of(flow.rates(), flow.stateSymbols(), flow.parameterSymbols(), flow.domain(), events, patience),
                () -> FlowFunction.of("P", HybridFlow.of(flow, events), 0, true, patience));
        // An event may take the orbit off the section at the very crossing.
        return map(
                started,
                function,
                whole.events().isEmpty() && section instanceof Section.Surface ? fixed(flow, guard) : Map.of());
    }

    private static boolean dependsOnTime(Event event) {
        return event instanceof Event.Pulse
                || Graph.symbols(Graph.concat(
                                event.timing(), List.copyOf(event.assignments().values())))
                        .contains(DynamicalSystem.TIME);
    }

    /** The last variable in which the guard is linear with a constant slope, if there is one and another, and its value. */
    private static Map<Expr, Expr> fixed(Flow flow, Expr guard) {
        for (int i = flow.dimension() - 1; i >= 0 && flow.dimension() > 1; i--) {
            Expr variable = flow.stateSymbols().get(i);
            Expr slope = guard.derivative(variable);
            if (slope.is(Operator.CONSTANT) && !slope.isZero()) {
                return Map.of(
                        variable,
                        guard.substitute(Map.of(variable, Expr.ZERO))
                                .over(slope)
                                .negate());
            }
        }
        return Map.of();
    }

    private static DiscreteMap map(Flow flow, FlowFunction function, Map<Expr, Expr> fixed) {
        List<Expr> next =
                function.at(Graph.substitute(Graph.concat(flow.stateSymbols(), flow.parameterSymbols()), fixed));
        List<Variable> free = flow.variables().stream()
                .filter(variable -> !fixed.containsKey(variable.symbol()))
                .toList();
        return DiscreteMap.of(
                free,
                flow.parameters(),
                free.stream()
                        .map(variable -> new Equation(variable.next(), next.get(flow.variableIndex(variable.name()))))
                        .toList());
    }
}
