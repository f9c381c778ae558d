package dev.vole.control;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The linear law u = -K (x - x*) on one input, about the first state x* of a target.
 *
 * <p>A parameter is changed only near x*, and only while the change is within its limit and its declared range: that
 * is the OGY method, with poles placed as by Romeiras, Grebogi, Ott and Dayawansa (1992). Stocking acts everywhere for
 * a fixed point, and near x* for a cycle.
 */
public final class Feedback implements Controller {
    /** A parameter is changed no further than this from the target, relative to each variable's size there. */
    private static final double NEAR = 0.3;

    /** A generous limit widens that to this many times the reach of the limit itself. */
    private static final double REACHES = 3;

    private final Plant plant;
    private final State gains;
    private final double radius;
    private final DiscreteMap map;
    private final Expr signal;

    /**
     * Wires given gains to a plant's input, whether or not they hold its target.
     *
     * @param plant the target and the input
     * @param gains the gains K, in the order of the variables
     * @throws InvalidInputException if a gain is not finite
     */
    public Feedback(Plant plant, State gains) {
        DiscreteMap plain = plant.target().map();
        double[] scale = plant.target().scale();
        this.plant = plant;
        this.gains = gains;
        this.radius = Math.min(
                plant.target().clearance(),
                plant.input() instanceof Input.Perturbation small
                        ? Math.max(
                                NEAR,
                                REACHES
                                        * small.limit()
                                        / Doubles.norm(Doubles.of(scale.length, i -> gains.get(i) * scale[i])))
                        : Double.POSITIVE_INFINITY);
        ClosedLoopBuilder loop = new ClosedLoopBuilder(plain);
        Expr law = Expr.ZERO;
        Expr distance = Expr.ZERO;
        for (int i = 0; i < scale.length; i++) {
            String name = plain.variableNames().get(i);
            Expr error = Expr.symbol(name)
                    .minus(loop.setting(
                            name + "_star", plant.target().state().get(i), Interval.ALL, "the target's " + name));
            law = law.minus(loop.setting("K_" + name, gains.get(i), Interval.ALL, "the gain on " + name)
                    .times(error));
            distance = distance.plus(
                    error.over(Expr.constant(Numbers.round(scale[i], 3))).pow(2));
        }
        if (plant.input() instanceof Input.Perturbation small) {
            law = limited(
                    law,
                    plain.parameter(small.name()),
                    loop.setting(
                            "limit", small.limit(), Interval.NON_NEGATIVE, "the largest change of " + small.name()));
        }
        this.signal = Double.isFinite(radius)
                ? when(
                        loop.setting(
                                        "radius",
                                        Numbers.round(radius, 3),
                                        Interval.NON_NEGATIVE,
                                        "control acts within this relative distance of the target")
                                .pow(2)
                                .minus(distance),
                        law)
                : law;
        this.map = close(loop, plain, plant.input(), signal);
    }

    /**
     * {@return the law that gives a target some multipliers}
     *
     * @param plant the target and the input
     * @param poles the multipliers wanted, as for {@link Plant#gains}
     * @throws NoAnswerException if the input cannot; the message names the inputs that can
     * @throws InvalidInputException if there is not one pole for each free variable, or a complex one lacks its
     *     conjugate
     */
    public static Feedback placing(Plant plant, List<Eigenvalue> poles) {
        return new Feedback(plant, plant.gains(poles).orElseThrow(() -> uncontrollable(plant)));
    }

    /**
     * {@return the parameters whose small changes can hold a target}
     *
     * @param target the orbit to hold
     * @throws NoAnswerException if the map has no derivative there
     */
    public static List<String> usableParameters(Target target) {
        return target.map().parameters().stream()
                .filter(parameter -> new Plant(target, Input.Perturbation.of(parameter)).canStabilize())
                .map(Parameter::name)
                .toList();
    }

    /**
     * {@return the variables whose stocking or harvesting can hold a target}
     *
     * @param target the orbit to hold
     * @throws NoAnswerException if the map has no derivative there
     */
    public static List<String> usableVariables(Target target) {
        return target.map().variableNames().stream()
                .filter(name -> new Plant(target, new Input.Stocking(name)).canStabilize())
                .toList();
    }

    private static NoAnswerException uncontrollable(Plant plant) {
        boolean parameter = plant.input() instanceof Input.Perturbation;
        List<String> usable = parameter ? usableParameters(plant.target()) : usableVariables(plant.target());
        return new NoAnswerException(plant.target().state() + " is not controllable through "
                + plant.input().name()
                + (plant.canStabilize()
                        ? ": a stable multiplier cannot be moved, so leave it among the poles"
                        : ": " + (parameter ? "changing it does not move the target" : "it does not reach the target")
                                + " in an unstable direction; "
                                + (usable.isEmpty()
                                        ? "no other " + (parameter ? "parameter" : "variable") + " does either"
                                        : "these would work: " + String.join(", ", usable))));
    }

    private static Expr limited(Expr change, Parameter parameter, Expr limit) {
        Expr changed = parameter.symbol().plus(change);
        Interval range = parameter.range();
        Expr allowed =
                Double.isFinite(range.lower()) ? when(changed.minus(Expr.constant(range.lower())), change) : change;
        allowed = Double.isFinite(range.upper())
                ? when(Expr.constant(range.upper()).minus(changed), allowed)
                : allowed;
        return when(limit.minus(Expr.of(Operator.ABS, change)), allowed);
    }

    private static Expr when(Expr nonNegative, Expr value) {
        return Expr.of(Operator.SELECT, nonNegative, value, Expr.ZERO);
    }

    private static DiscreteMap close(ClosedLoopBuilder loop, DiscreteMap plain, Input input, Expr signal) {
        Expr symbol = Expr.symbol(input.name());
        if (input instanceof Input.Perturbation) {
            return loop.rewriting(Map.of(symbol, symbol.plus(signal)));
        }
        int stocked = plain.variableIndex(input.name());
        Expr next = plain.variables().get(stocked).next();
        return loop.isSolved()
                ? loop.stepping(IntStream.range(0, plain.dimension())
                        .mapToObj(i -> plain.next().get(i).plus(i == stocked ? signal : Expr.ZERO))
                        .toList())
                : loop.rewriting(Map.of(next, next.minus(signal)));
    }

    /** {@return the linearised target and its input} */
    public Plant plant() {
        return plant;
    }

    /** {@return the gains K, by variable} */
    public State gains() {
        return gains;
    }

    /** {@return the distance from x* within which it acts, relative to each variable's size; none if it acts everywhere} */
    public OptionalDouble radius() {
        return Double.isFinite(radius) ? OptionalDouble.of(Numbers.round(radius, 3)) : OptionalDouble.empty();
    }

    /** {@return how far from x* it acts along each variable; none if it acts everywhere} */
    public Optional<State> reach() {
        return radius().stream()
                .mapToObj(share -> Arrays.stream(target().scale())
                        .map(size -> Numbers.round(share * size, 3))
                        .toArray())
                .map(target().map()::state)
                .findFirst();
    }

    @Override
    public Target target() {
        return plant.target();
    }

    @Override
    public DiscreteMap map() {
        return map;
    }

    @Override
    public int stride() {
        return 1;
    }

    @Override
    public Expr signal() {
        return signal;
    }

    @Override
    public List<Eigenvalue> multipliers() {
        return plant.closedLoop(gains).eigenvalues();
    }
}
