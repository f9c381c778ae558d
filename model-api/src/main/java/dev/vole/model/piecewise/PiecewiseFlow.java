package dev.vole.model.piecewise;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Cache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A flow as smooth pieces. Each {@code if}, step, floor, kink and event is a {@link Switch} with a mode, and the rates are
 * smooth while all modes are held. Where the pieces on both sides point at a surface, an orbit slides along it with the
 * convex combination of them that is tangent to it (Filippov 1988). Immutable.
 *
 * <p>A list of the switches on which an orbit slides is in rising order, and is empty for an ordinary piece.
 */
public final class PiecewiseFlow {
    private static final Cache<List<?>, PiecewiseFlow> KNOWN = new Cache<>();

    /** The model's own variables, and their rates in terms of the modes. */
    private final List<Expr> own;

    private final List<Expr> frozen;
    private final List<Switch> switches;
    private final List<Variation> variations;
    private final List<Expr> clocks;

    private PiecewiseFlow(List<Expr> own, List<Expr> frozen, List<Switch> switches, List<Variation> variations) {
        this.own = own;
        this.frozen = frozen;
        this.switches = switches;
        this.variations = variations;
        this.clocks =
                ForcingTerms.clocks(frozen, switches.stream().map(Switch::guard).toList(), own);
    }

    /** {@return the pieces of a flow with some events} They hold for all values of its parameters. */
    public static PiecewiseFlow of(Flow flow, List<Event> events) {
        List<Expr> state = flow.stateSymbols();
        return KNOWN.get(List.of(flow.rates(), state, events), () -> {
            SwitchFinder finder = new SwitchFinder(Graph.concat(state, List.of(DynamicalSystem.TIME)));
            events.forEach(finder::add);
            List<Expr> frozen = finder.freeze(flow.rates());
            return new PiecewiseFlow(state, frozen, finder.switches(), List.of());
        });
    }

    /** {@return the same, carrying further variables along} */
    public PiecewiseFlow with(Variation variation) {
        return new PiecewiseFlow(
                own,
                frozen,
                switches,
                Stream.concat(variations.stream(), Stream.of(variation)).toList());
    }

    /** {@return the switches, each after any that its guard depends on, and those of events in their order} */
    public List<Switch> switches() {
        return switches;
    }

    /** {@return the symbol of each switch's mode} */
    public List<Expr> modes() {
        return switches.stream().map(Switch::mode).toList();
    }

    /** {@return formulas in the time whose zeros no step may pass, lest it miss a narrow pulse} See {@link ForcingTerms}. */
    public List<Expr> clocks() {
        return clocks;
    }

    /** {@return whether there is but one piece, and no time at which to stop} */
    public boolean isSmooth() {
        return switches.isEmpty() && clocks.isEmpty();
    }

    /** {@return the model's own variables} */
    public List<Expr> ownState() {
        return own;
    }

    /** {@return those, followed by the variables that are carried along} */
    public List<Expr> state() {
        return state(variations.size());
    }

    private List<Expr> state(int depth) {
        return depth == 0
                ? own
                : Graph.concat(state(depth - 1), variations.get(depth - 1).variables());
    }

    /** {@return the parameters of the variables that are carried along} */
    public List<Expr> furtherParameters() {
        return variations.stream()
                .flatMap(variation -> variation.parameters().stream())
                .toList();
    }

    /** {@return the rates of the whole state while it slides on some switches} */
    public List<Expr> rates(List<Integer> sliding) {
        return rates(sliding, variations.size());
    }

    private List<Expr> rates(List<Integer> sliding, int depth) {
        if (depth == 0) {
            return ownRates(sliding);
        }
        List<Expr> inner = rates(sliding, depth - 1);
        List<Expr> surfaces =
                sliding.stream().map(k -> switches.get(k).surface()).toList();
        return Graph.concat(inner, variations.get(depth - 1).rates(inner, surfaces));
    }

    /** {@return the rates of the model's own variables} On several surfaces Filippov's rule is applied to each in turn. */
    public List<Expr> ownRates(List<Integer> sliding) {
        if (sliding.isEmpty()) {
            return frozen;
        }
        int last = sliding.get(sliding.size() - 1);
        List<Expr> above = ownRates(without(sliding, last));
        List<Expr> below = below(last, above);
        Expr surface = switches.get(last).surface();
        Expr rise = speed(surface, below);
        Expr share = rise.over(rise.minus(speed(surface, above)));
        List<Expr> rates =
                new ArrayList<>(Vectors.combine(below, above, (low, high) -> low.plus(share.times(high.minus(low)))));
        // On a threshold in one variable its rate is 0, and not only to rounding.
        List<Expr> involved = Graph.concat(own, List.of(DynamicalSystem.TIME)).stream()
                .filter(surface.symbols()::contains)
                .toList();
        if (involved.size() == 1 && own.contains(involved.get(0))) {
            rates.set(own.indexOf(involved.get(0)), Expr.ZERO);
        }
        return List.copyOf(rates);
    }

    /** {@return some formulas with a switch's mode changed from that above its surface to that below} */
    public List<Expr> below(int index, List<Expr> formulas) {
        Switch at = switches.get(index);
        return Graph.substitute(formulas, Map.of(at.mode(), at.mode().minus(Expr.constant(at.gap()))));
    }

    /** {@return the rate at which a formula changes when the model's own variables have some rates} */
    public Expr speed(Expr formula, List<Expr> rates) {
        return Derivatives.along(List.of(formula), motion(own, rates)).get(0);
    }

    static Map<Expr, Expr> motion(List<Expr> state, List<Expr> rates) {
        return Graph.pairs(Graph.concat(state, List.of(DynamicalSystem.TIME)), Graph.concat(rates, List.of(Expr.ONE)));
    }

    /**
     * {@return two formulas for each switch, which are at least 0 while its mode holds} When the first turns negative the
     * orbit leaves downward, and with the second upward. Where it slides, they say that both sides still point at the surface.
     */
    public List<Expr> borders(List<Integer> sliding) {
        List<Expr> borders = new ArrayList<>();
        for (int k = 0; k < switches.size(); k++) {
            Switch at = switches.get(k);
            if (sliding.contains(k)) {
                List<Expr> above = ownRates(without(sliding, k));
                borders.add(speed(at.surface(), below(k, above)));
                borders.add(speed(at.surface(), above).negate());
            } else if (at.counts()) {
                borders.add(at.surface());
                borders.add(Expr.ONE.minus(at.surface()));
            } else {
                borders.add(Expr.of(Operator.SELECT, at.mode(), at.guard(), Expr.ONE));
                borders.add(
                        Expr.of(Operator.SELECT, at.mode().negate(), at.guard().negate(), Expr.ONE));
            }
        }
        return borders;
    }

    /** {@return the model's own variables after the event of a switch} */
    public List<Expr> reset(int index) {
        return Graph.substitute(own, switches.get(index).event().orElseThrow().assignments());
    }

    /** {@return the symbols that stand in {@link #after} for the modes after a transition} */
    public List<Expr> modesAfter() {
        return Graph.auxiliaries("modeAfter", switches.size());
    }

    /** {@return the whole state after a transition, in terms of that before it and of the modes on both sides} */
    public List<Expr> after(Transition transition) {
        List<Expr> after = own;
        for (int fired : transition.fired()) {
            after = Graph.substitute(reset(fired), Graph.pairs(own, after));
        }
        Expr border = transition.cause() < 0
                ? DynamicalSystem.TIME
                : borders(transition.slidingBefore()).get(transition.cause());
        for (int depth = 0; depth < variations.size(); depth++) {
            List<Expr> state = state(depth);
            List<Expr> ratesAfter = transition.last()
                    ? Collections.nCopies(state.size(), Expr.ZERO)
                    : Graph.substitute(
                            rates(transition.slidingAfter(), depth),
                            Graph.pairs(Graph.concat(state, modes()), Graph.concat(after, modesAfter())));
            Jump jump = new Jump(state, after, border, rates(transition.slidingBefore(), depth), ratesAfter);
            after = Graph.concat(after, variations.get(depth).after(jump));
        }
        return after;
    }

    /** {@return a list of switches without one of them} */
    public static List<Integer> without(List<Integer> sliding, int index) {
        return sliding.contains(index)
                ? sliding.stream().filter(k -> k != index).toList()
                : sliding;
    }
}
