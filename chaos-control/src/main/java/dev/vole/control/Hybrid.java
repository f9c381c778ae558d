package dev.vole.control;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Hybrid control (Luo, Chen, Wang and Fang 2003): x+ = W F(x) + (1 - W) x, with F a whole turn of the target. A
 * multiplier lambda becomes 1 + W (lambda - 1), which is stable for W below 2 (1 - Re lambda) / |1 - lambda|^2.
 */
public final class Hybrid implements Controller {
    /** The best weight is bracketed to this relative width, far within the six digits to which it is rounded. */
    private static final double WEIGHT_TOLERANCE = 1e-12;

    private final Target target;
    private final double weight;
    private final DiscreteMap map;
    private final Expr signal;

    private Hybrid(Target target, double weight) {
        if (!(weight > 0 && weight <= 1)) {
            throw new InvalidInputException("the weight must be above 0 and at most 1, not " + Numbers.exact(weight));
        }
        DiscreteMap plain = target.map();
        List<Expr> state = plain.stateSymbols();
        List<Expr> turn = plain.turn(target.cycle().period());
        ClosedLoopBuilder loop = new ClosedLoopBuilder(plain);
        Expr share = loop.setting("W", weight, new Interval(0, 1), "the weight of hybrid control");
        List<Expr> nexts = plain.variables().stream().map(Variable::next).toList();
        this.target = target;
        this.weight = weight;
        this.map = loop.isSolved() || target.cycle().period() > 1
                ? loop.stepping(Vectors.combine(
                        turn,
                        state,
                        (image, x) ->
                                share.times(image).plus(Expr.ONE.minus(share).times(x))))
                : loop.rewriting(Graph.pairs(
                        nexts,
                        Vectors.combine(
                                nexts, state, (next, x) -> x.plus(next.minus(x).over(share)))));
        List<Expr> changes = Vectors.combine(turn, state, Expr::minus);
        this.signal = Expr.ONE.minus(share).times(Expr.of(Operator.SQRT, Vectors.dot(changes, changes)));
    }

    /**
     * {@return the control with a given weight, whether or not that holds the target}
     *
     * @param target the orbit to hold
     * @param weight the share W of the plain map's step that is taken
     * @throws NoAnswerException if no weight holds the target, or the map has no derivative there
     * @throws InvalidInputException unless the weight is above 0 and at most 1
     */
    public static Hybrid of(Target target, double weight) {
        requireStableWeights(target);
        return new Hybrid(target, weight);
    }

    /**
     * {@return the control whose largest multiplier is least}
     *
     * @param target the orbit to hold
     * @throws NoAnswerException if no weight holds it, or the map has no derivative there
     */
    public static Hybrid fastest(Target target) {
        Interval bracket = requireStableWeights(target);
        // The largest modulus is convex in the weight.
        while (bracket.width() > WEIGHT_TOLERANCE * bracket.upper()) {
            boolean rises = radius(target, bracket.at(1 / 3.0)) < radius(target, bracket.at(2 / 3.0));
            bracket = rises
                    ? new Interval(bracket.lower(), bracket.at(2 / 3.0))
                    : new Interval(bracket.at(1 / 3.0), bracket.upper());
        }
        return new Hybrid(target, Numbers.round(bracket.midpoint(), 6));
    }

    /**
     * {@return the weights that hold a target, if any do: those inside the interval, and 1 if the target is stable}
     *
     * @param target the orbit to hold
     * @throws NoAnswerException if the map has no derivative there
     */
    public static Optional<Interval> stableWeights(Target target) {
        double limit = target.multipliers().stream()
                .mapToDouble(lambda -> lambda.re() >= 1
                        ? 0
                        : 2 * (1 - lambda.re()) / (Math.pow(1 - lambda.re(), 2) + lambda.im() * lambda.im()))
                .reduce(1, Math::min);
        boolean neutral = target.cycle().spectrum().modes().stream()
                .anyMatch(mode -> mode.rate().modulus() <= mode.error());
        return limit > 0 && !neutral ? Optional.of(new Interval(0, limit)) : Optional.empty();
    }

    private static Interval requireStableWeights(Target target) {
        return stableWeights(target)
                .orElseThrow(
                        () -> new NoAnswerException(
                                "no weight holds " + target.state() + ": its multiplier "
                                        + Collections.max(
                                                target.multipliers(), Comparator.comparingDouble(Eigenvalue::re))
                                        + " has a real part of at least 1, and hybrid control only draws a multiplier toward 1; try ogy or feedback"));
    }

    /**
     * {@return the largest modulus of a target's multipliers at a weight}
     *
     * @param target the orbit to hold
     * @param weight the share W of the plain map's step that is taken
     * @throws NoAnswerException if the map has no derivative on the target
     */
    public static double radius(Target target, double weight) {
        return moved(target, weight).stream()
                .mapToDouble(Eigenvalue::modulus)
                .max()
                .orElseThrow();
    }

    private static List<Eigenvalue> moved(Target target, double weight) {
        return target.multipliers().stream()
                .map(lambda -> new Eigenvalue(1 + weight * (lambda.re() - 1), weight * lambda.im()))
                .toList();
    }

    /** {@return the weight W} */
    public double weight() {
        return weight;
    }

    @Override
    public Target target() {
        return target;
    }

    @Override
    public DiscreteMap map() {
        return map;
    }

    @Override
    public int stride() {
        return target.cycle().period();
    }

    @Override
    public Expr signal() {
        return signal;
    }

    @Override
    public List<Eigenvalue> multipliers() {
        return moved(target, weight);
    }
}
