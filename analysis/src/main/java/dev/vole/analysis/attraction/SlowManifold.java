package dev.vole.analysis.attraction;

import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Newton;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The states near a rest state at which all but some slow variables are at rest (the reduction of Lyapunov and Schmidt).
 * To leading order the slow variables drift there as on the centre manifold, whatever that order is, whole or not.
 */
final class SlowManifold {
    /** Offsets grow tenfold from the least to the greatest, relative to the state, until rounding hides no sign. */
    private static final double LEAST_OFFSET = 1e-9;

    private static final double GREATEST_OFFSET = 2e-2;

    /** The offset must be this many times the error of the state. */
    private static final double CLEAR = 30;

    /** The relative error allowed for in the fast variables and in typed parameters. */
    private static final double ROUNDING = 1e-14;

    private final List<Integer> slow;
    private final List<Integer> fast;
    private final Equations balance;
    private final IntervalFunction drift;

    /** No interval bounds such rates, so no sign can be told. */
    private final boolean computed;

    SlowManifold(DynamicalSystem system, List<Expr> rates, List<Integer> slow) {
        List<Expr> state = system.stateSymbols();
        this.slow = slow;
        this.computed = Graph.isComputed(rates);
        this.fast = IntStream.range(0, state.size())
                .filter(i -> !slow.contains(i))
                .boxed()
                .toList();
        List<Expr> given = Graph.concat(pick(state, slow), system.parameterSymbols());
        this.balance = Equations.of(pick(rates, fast), pick(state, fast), given, new double[given.size()]);
        this.drift = IntervalFunction.of(pick(rates, slow), Graph.concat(pick(state, fast), given));
    }

    private static List<Expr> pick(List<Expr> all, List<Integer> positions) {
        return positions.stream().map(all::get).toList();
    }

    /**
     * The sign of each slow variable's rate, just off a state in a direction; 0 where it cannot be told. A map that
     * overshoots the state by more than the offset counts as moving away.
     */
    double[] signs(DynamicalSystem here, double[] state, double[] direction, double blur) {
        if (computed) {
            return new double[slow.size()];
        }
        double[] start = here.start().toArray();
        double[] parameters = here.parameterValues();
        double step = here.stepSize();
        double[] signs = new double[slow.size()];
        for (double offset = Math.max(LEAST_OFFSET, CLEAR * blur); offset < GREATEST_OFFSET; offset *= 10) {
            double share = offset;
            double[] shift =
                    Doubles.of(signs.length, k -> share * direction[k] * size(state[slow.get(k)], start[slow.get(k)]));
            double[] given = Doubles.concat(Doubles.of(signs.length, k -> state[slow.get(k)] + shift[k]), parameters);
            double[] rest = Doubles.of(fast.size(), k -> state[fast.get(k)]);
            Optional<Enclosure> rates = (fast.isEmpty() ? Optional.of(rest) : Newton.solve(balance.at(given), rest))
                    .map(settled -> drift.evaluate(Boxes.around(Doubles.concat(settled, given), ROUNDING)));
            for (int k = 0; k < signs.length && rates.isPresent(); k++) {
                Interval rate = rates.get().get(k);
                if (signs[k] == 0 && rate.isBounded() && !rate.contains(0)) {
                    signs[k] = step * rate.magnitude() > 2 * Math.abs(shift[k])
                            ? Math.signum(shift[k])
                            : Math.signum(rate.lower());
                }
            }
            if (IntStream.range(0, signs.length).allMatch(k -> signs[k] != 0 || direction[k] == 0)) {
                break;
            }
        }
        return signs;
    }

    private static double size(double value, double start) {
        return value != 0 ? Math.abs(value) : start != 0 ? Math.abs(start) : 1;
    }
}
