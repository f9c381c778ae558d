package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.Parameter;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Cache;
import dev.vole.schemes.orbit.batch.FlowFunction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The map that takes the state of a periodically forced or pulsed flow to the state one period later.
 *
 * <p>It is an ordinary {@link DiscreteMap} with the flow's variables and parameters, so every analysis of maps accepts it.
 * Its fixed points are the solutions with the forcing's period, its cycles are the subharmonics, and its multipliers are
 * Floquet's. A state is that just after time 0 and any pulse then. Pulses count as repeating for all time.
 *
 * <p>Each value is an integration, good to about 1e-12 of its size, or to 1e-9 in a sweep. Derivatives of any order come from
 * the variational equations. Nothing about such a map is proved by interval arithmetic.
 */
public final class StroboscopicMap {
    private static final String NAME = "period";

    /** A pulse within this share of its interval from time 0 is at time 0, but for rounding. */
    private static final Expr ROUNDING = Expr.constant(1e-11);

    /** Calls are equal only if their functions are identical, and kernels are compiled once for equal expressions. */
    private static final Cache<List<?>, DiscreteMap> KNOWN = new Cache<>();

    private StroboscopicMap() {}

    /**
     * {@return whether a system is a flow with pulses or with the time in its equations} That need not be periodic.
     *
     * @param system any system
     */
    public static boolean isForcedFlow(ModelSystem system) {
        return flowOf(system).filter(flow -> new Forcing(flow).exists()).isPresent();
    }

    /**
     * {@return the period of a flow's forcing, as a formula in its parameters} It is read from {@code sin}, {@code cos},
     * {@code tan}, {@code mod}, {@code floor} and the pulses, as their least common multiple.
     *
     * @param system a flow, with or without events
     * @param declared the period, if it is given; it is then checked against the equations
     * @throws InvalidInputException if the system is a map, no period can be read, or the declared one is none
     */
    public static Expr period(ModelSystem system, Optional<Expr> declared) {
        return new Forcing(requireFlow(system)).period(declared);
    }

    /**
     * {@return the map over one {@linkplain #period period}} Where the period holds only at the present value of a parameter,
     * as when pulses every T fall within yearly seasons, that value is among the map's {@link DiscreteMap#assumptions()}.
     *
     * @param system a flow, with or without events
     * @param declaredPeriod the period, if it is given; it is then checked against the equations
     * @throws InvalidInputException if the system is a map, no period can be read, or the declared one is none
     */
    public static DiscreteMap of(ModelSystem system, Optional<Expr> declaredPeriod) {
        HybridFlow whole = requireFlow(system);
        Flow flow = whole.skeleton();
        Forcing forcing = new Forcing(whole);
        Expr period = forcing.period(declaredPeriod);
        List<Boolean> floors =
                flow.domain().stream().map(side -> side.lower() == 0).toList();
        DiscreteMap rule = KNOWN.get(
                List.of(flow.rates(), whole.events(), flow.stateSymbols(), flow.parameterSymbols(), floors, period),
                () -> derive(whole, period, floors));
        return DiscreteMap.of(flow.variables(), flow.parameters(), rule.equations())
                .withBalances(rule.balances())
                .assuming(forcing.fixedBy(period).stream()
                        .map(fixed -> fixed.symbol().minus(Expr.constant(fixed.value())))
                        .flatMap(gap -> Stream.of(gap, gap.negate()))
                        .toList());
    }

    private static Optional<HybridFlow> flowOf(ModelSystem system) {
        if (system instanceof HybridFlow flow) {
            return Optional.of(flow);
        }
        return Optional.of(system.skeleton())
                .filter(plain -> plain.step().isZero())
                .map(plain -> HybridFlow.of(Flow.of(plain.variables(), plain.parameters(), plain.rates()), List.of()));
    }

    private static HybridFlow requireFlow(ModelSystem system) {
        return flowOf(system)
                .orElseThrow(() ->
                        new InvalidInputException("a stroboscopic map needs a flow, and this model is already a map"));
    }

    /**
     * A variable that is a factor of its rate and of its resets is followed as its growth m, where x = x0 m. Then the next
     * value x m shows that an absent species stays absent, m at x = 0 is its multiplier of invasion, and log m = 0 is left
     * to solve where it is present.
     */
    private static DiscreteMap derive(HybridFlow whole, Expr period, List<Boolean> floors) {
        Flow flow = whole.skeleton();
        List<Expr> state = flow.stateSymbols();
        List<Expr> factored = state.stream().filter(x -> isFactor(x, whole)).toList();
        List<Expr> starts = Graph.auxiliaries("start", factored.size());
        Map<Expr, Expr> scaled = Graph.pairs(factored, Vectors.combine(starts, factored, Expr::times));

        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < state.size(); i++) {
            Variable plain = Variable.of(state.get(i).name());
            variables.add(floors.get(i) && !factored.contains(state.get(i)) ? plain.atLeast(Expr.ZERO) : plain);
        }
        List<Parameter> parameters = Stream.concat(
                        flow.parameters().stream().map(given -> Parameter.of(given.name(), given.value())),
                        starts.stream().map(start -> Parameter.of(start.name(), 1)))
                .toList();
        List<Event> events = new ArrayList<>();
        whole.events().forEach(event -> events.add(inGrowths(event, scaled)));
        events.add(new Event.Pulse(period, period, Map.of()));
        Flow growths = Flow.of(
                variables, parameters, Vectors.combine(state, flow.rates(), (x, rate) -> inGrowths(x, rate, scaled)));

        List<Expr> first =
                state.stream().map(x -> factored.contains(x) ? Expr.ONE : x).toList();
        List<Expr> last = FlowFunction.of(
                        NAME, HybridFlow.of(growths, events), events.size() - 1, false, period.plus(period))
                .at(Graph.concat(first, Graph.concat(flow.parameterSymbols(), factored)));
        return stepping(flow, factored, last);
    }

    private static DiscreteMap stepping(Flow flow, List<Expr> factored, List<Expr> last) {
        List<Equation> equations = new ArrayList<>();
        List<Expr> balances = new ArrayList<>();
        for (int i = 0; i < last.size(); i++) {
            Variable variable = flow.variables().get(i);
            Expr x = variable.symbol();
            Expr end = last.get(i);
            equations.add(new Equation(variable.next(), factored.contains(x) ? x.times(end) : end));
            balances.add(factored.contains(x) ? x.times(Expr.of(Operator.LOG, end)) : end.minus(x));
        }
        return DiscreteMap.of(flow.variables(), flow.parameters(), equations).withBalances(balances);
    }

    private static boolean isFactor(Expr x, HybridFlow whole) {
        Flow flow = whole.skeleton();
        return Stream.concat(
                        Stream.of(flow.rates().get(flow.variableIndex(x.name()))),
                        whole.events().stream().map(event -> event.assignments().getOrDefault(x, x)))
                .allMatch(formula -> Factors.quotient(formula, x).isPresent());
    }

    /** The rate or the reset of a variable, with each factored variable's symbol standing for its growth. */
    private static Expr inGrowths(Expr x, Expr formula, Map<Expr, Expr> scaled) {
        return scaled.containsKey(x)
                ? x.times(Factors.quotient(formula, x).orElseThrow().substitute(scaled))
                : formula.substitute(scaled);
    }

    /** The same for an event. A pulse is moved by whole intervals, to come first within one interval after time 0. */
    private static Event inGrowths(Event event, Map<Expr, Expr> scaled) {
        Map<Expr, Expr> resets = new LinkedHashMap<>(event.assignments());
        resets.replaceAll((x, formula) -> inGrowths(x, formula, scaled));
        if (event instanceof Event.Pulse pulse) {
            Expr intervals = pulse.first().over(pulse.period());
            Expr phase = intervals.minus(Expr.of(Operator.FLOOR, intervals.plus(ROUNDING)));
            Expr share = pulse.first().equals(pulse.period())
                    ? Expr.ONE
                    : Expr.of(Operator.SELECT, phase.minus(ROUNDING), phase, Expr.ONE);
            return new Event.Pulse(pulse.period(), share.times(pulse.period()), resets);
        }
        return new Event.Trigger(event.timing().get(0).substitute(scaled), resets);
    }
}
