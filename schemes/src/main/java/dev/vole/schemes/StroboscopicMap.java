package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Cache;
import dev.vole.schemes.orbit.batch.FlowFunction;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
                () -> derive(whole, period));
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
                .filter(plain -> plain.step().isZero() && system.isPlain())
                .map(plain -> HybridFlow.of(Flow.of(plain.variables(), plain.parameters(), plain.rates()), List.of()));
    }

    private static HybridFlow requireFlow(ModelSystem system) {
        return flowOf(system)
                .orElseThrow(() -> new InvalidInputException("a stroboscopic map needs a flow, and this model "
                        + (system.inSpace().isPresent()
                                ? "has diffusion, which it would leave out"
                                : system.delayed().isPresent()
                                        ? "has delays, which it would leave out"
                                        : "is already a map")));
    }

    /** The period ends with one more pulse, which does nothing and comes after any others of that instant. */
    private static DiscreteMap derive(HybridFlow whole, Expr period) {
        Flow flow = whole.skeleton();
        List<Event> events = Stream.concat(
                        whole.events().stream()
                                .map(event -> event instanceof Event.Pulse pulse ? inFirstInterval(pulse) : event),
                        Stream.of(new Event.Pulse(period, period, Map.of())))
                .toList();
        GrowthCoordinates coordinates = new GrowthCoordinates(flow, events);
        List<Expr> last = FlowFunction.of(NAME, coordinates.flow(), events.size() - 1, false, period.plus(period))
                .at(coordinates.arguments());
        List<Expr> next = coordinates.state(last);
        return DiscreteMap.of(
                        flow.variables(),
                        flow.parameters(),
                        IntStream.range(0, next.size())
                                .mapToObj(i ->
                                        new Equation(flow.variables().get(i).next(), next.get(i)))
                                .toList())
                .withBalances(coordinates.balances(last));
    }

    /** A pulse moved by whole intervals, to come first after time 0 and at most one interval later. */
    private static Event inFirstInterval(Event.Pulse pulse) {
        if (pulse.first().equals(pulse.period())) {
            return pulse;
        }
        Expr intervals = pulse.first().over(pulse.period());
        Expr phase = intervals.minus(Expr.of(Operator.FLOOR, intervals.plus(ROUNDING)));
        Expr share = Expr.of(Operator.SELECT, phase.minus(ROUNDING), phase, Expr.ONE);
        return new Event.Pulse(pulse.period(), share.times(pulse.period()), pulse.assignments());
    }
}
