package dev.vole.schemes;

import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.Parameter;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A flow in which each variable that is a factor of its rate and of its resets is replaced by its growth u since the start,
 * where x = x0 exp(u) and x0 is a further parameter.
 *
 * <p>The state after a period is then x exp(u), which shows that an absent species stays absent. At x = 0, exp(u) is its
 * multiplier of invasion, and where it is present u = 0 is left to solve. Derivatives keep their relative accuracy through
 * troughs of any depth.
 */
final class GrowthCoordinates {
    /** What a reset that removes everything leaves, so that u and its derivatives stay finite. */
    private static final Expr REMNANT = Expr.constant(1e-60);

    private final Flow flow;
    private final List<Event> events;

    /** The variables that are replaced, their growths and their starts. */
    private final List<Expr> factored;

    private final List<Expr> growths;
    private final List<Expr> starts;

    GrowthCoordinates(Flow flow, List<Event> events) {
        this.flow = flow;
        this.events = events;
        this.factored = flow.stateSymbols().stream().filter(this::isFactor).toList();
        this.growths = Graph.auxiliaries("growth", factored.size());
        this.starts = Graph.auxiliaries("start", factored.size());
    }

    /** A reset may turn the sign of a variable that is no population. */
    private boolean isFactor(Expr x) {
        int i = flow.variableIndex(x.name());
        return Factors.quotient(flow.rates().get(i), x).isPresent()
                && events.stream()
                        .flatMap(event -> Stream.ofNullable(event.assignments().get(x)))
                        .allMatch(reset -> isPopulation(i)
                                && Factors.quotient(reset, x)
                                        .filter(share -> !share.isZero())
                                        .isPresent());
    }

    private boolean isPopulation(int variable) {
        return flow.domain().get(variable).lower() == 0;
    }

    /** The flow in these coordinates, for any values of its parameters. */
    HybridFlow flow() {
        List<Variable> variables = new ArrayList<>();
        List<Expr> rates = new ArrayList<>();
        for (int i = 0; i < flow.dimension(); i++) {
            Expr x = flow.stateSymbols().get(i);
            Variable plain = Variable.of(coordinate(x).name());
            variables.add(isPopulation(i) && !factored.contains(x) ? plain.atLeast(Expr.ZERO) : plain);
            rates.add(
                    factored.contains(x)
                            ? Factors.divide(flow.rates().get(i), x)
                            : flow.rates().get(i));
        }
        List<Parameter> parameters = Stream.concat(
                        flow.parameters().stream().map(given -> Parameter.of(given.name(), given.value())),
                        starts.stream().map(start -> Parameter.of(start.name(), 1)))
                .toList();
        return HybridFlow.of(
                Flow.of(variables, parameters, rewritten(rates)),
                events.stream().map(this::rewritten).toList());
    }

    /** Its start and then its parameters, in terms of the model's own. */
    List<Expr> arguments() {
        return Graph.concat(
                flow.stateSymbols().stream()
                        .map(x -> factored.contains(x) ? Expr.ZERO : x)
                        .toList(),
                Graph.concat(flow.parameterSymbols(), factored));
    }

    /** The model's state, given these coordinates at some later time. */
    List<Expr> state(List<Expr> later) {
        return Vectors.combine(flow.stateSymbols(), later, (x, u) -> factored.contains(x) ? grown(x, u) : u);
    }

    /** What vanishes when that state is the start again. */
    List<Expr> balances(List<Expr> later) {
        return Vectors.combine(flow.stateSymbols(), later, (x, u) -> factored.contains(x) ? x.times(u) : u.minus(x));
    }

    private Expr coordinate(Expr x) {
        return factored.contains(x) ? growths.get(factored.indexOf(x)) : x;
    }

    private static Expr grown(Expr start, Expr growth) {
        return start.times(Expr.of(Operator.EXP, growth));
    }

    private List<Expr> rewritten(List<Expr> formulas) {
        return Graph.substitute(
                formulas, Graph.pairs(factored, Vectors.combine(starts, growths, GrowthCoordinates::grown)));
    }

    private Event rewritten(Event event) {
        Map<Expr, Expr> resets = new LinkedHashMap<>();
        event.assignments()
                .forEach((x, reset) -> resets.put(
                        coordinate(x),
                        factored.contains(x)
                                ? coordinate(x)
                                        .plus(Expr.of(
                                                Operator.LOG,
                                                Factors.divide(reset, x).plus(REMNANT)))
                                : reset));
        Event moved = event instanceof Event.Pulse pulse
                ? new Event.Pulse(pulse.period(), pulse.first(), resets)
                : new Event.Trigger(event.timing().get(0), resets, ((Event.Trigger) event).inclusive());
        return moved.rewritten(this::rewritten);
    }
}
