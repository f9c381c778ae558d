package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.adaptive.Positivity.Role;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A flow in the coordinates in which it is integrated.
 *
 * <p>A variable with x' = x g(x) that starts positive is followed as log x, with rate g. It then keeps its relative
 * accuracy however near it comes to extinction, and cannot turn negative by rounding. A population that does die
 * out, in finite time or with the others of a ratio, is absent from then on.
 */
final class LogCoordinates {
    private final int n;
    private final Role[] roles;

    private final boolean[] absent;
    private final Singularities singular;
    private final boolean forced;
    private final Kernel kernel;
    private final double[] inputs;
    private final List<Expr> rates;
    private final List<Expr> symbols;

    /** Made when the stiff method first needs it. */
    private @Nullable Kernel jacobian;

    LogCoordinates(Positivity positivity, double[] start, double[] parameters) {
        n = start.length;
        roles = positivity.roles(start, parameters).toArray(Role[]::new);
        absent = new boolean[n];
        singular = positivity.singularities();
        forced = positivity.isForced();
        rates = positivity.rates(this::isLogarithmic);
        symbols = positivity.symbols();
        kernel = Kernel.of(rates, symbols);
        inputs = Doubles.concat(new double[n + 1], parameters);
    }

    int dimension() {
        return n;
    }

    boolean isLogarithmic(int variable) {
        return roles[variable] == Role.LOGARITHMIC;
    }

    double[] fromState(double[] state) {
        return Doubles.of(n, i -> isLogarithmic(i) ? Math.log(state[i]) : state[i]);
    }

    double[] toState(double[] coordinates) {
        double[] state = new double[n];
        toState(coordinates, state);
        return state;
    }

    private void toState(double[] coordinates, double[] state) {
        for (int i = 0; i < n; i++) {
            state[i] = absent[i]
                    ? 0
                    : isLogarithmic(i)
                            ? Math.max(Math.exp(coordinates[i]), Double.MIN_NORMAL)
                            : roles[i] != Role.FREE ? Math.max(coordinates[i], 0) : coordinates[i];
        }
    }

    /** Writes the time derivative of the coordinates. */
    void rates(double time, double[] coordinates, double[] rates) {
        toState(coordinates, inputs);
        inputs[n] = time;
        kernel.evaluate(inputs, rates);
        for (int i = 0; i < n; i++) {
            rates[i] = absent[i] ? 0 : rates[i];
        }
    }

    /** The derivatives of those rates by the coordinates, by rows. */
    double[] jacobian(double time, double[] coordinates) {
        if (jacobian == null) {
            jacobian = Kernel.of(Derivatives.jacobian(rates, symbols.subList(0, n)), symbols);
        }
        toState(coordinates, inputs);
        inputs[n] = time;
        double[] byState = new double[n * n];
        jacobian.evaluate(inputs, byState);
        return Doubles.of(
                n * n,
                k -> absent[k / n] || absent[k % n]
                        ? 0
                        : isLogarithmic(k % n) ? inputs[k % n] * byState[k] : byState[k]);
    }

    /** The time derivative of the state itself. */
    double[] stateRates(double time, double[] coordinates) {
        double[] rates = new double[n];
        rates(time, coordinates, rates);
        return Doubles.of(n, i -> isLogarithmic(i) ? inputs[i] * rates[i] : rates[i]);
    }

    /** The size beside which a variable must stay accurate for a ratio to be right; infinite if it is in none, or that is gone. */
    double ratioSize(int variable, double[] coordinates) {
        double size = singular.hasRatios() ? singular.ratioSize(variable, toState(coordinates)) : 0;
        return size > 0 ? size : Double.POSITIVE_INFINITY;
    }

    /** Removes the populations that have died out by the end of a step, given the error allowed in each coordinate. */
    void removeExtinct(double time, double[] coordinates, double direction, IntToDoubleFunction tolerance) {
        for (int i = 0; i < n; i++) {
            if (roles[i] == Role.ABRUPT && !absent[i] && coordinates[i] <= tolerance.applyAsDouble(i)) {
                absent[i] = direction * stateRates(time, coordinates)[i] <= 0;
            }
        }
        if (singular.hasRatios()) {
            double[] state = toState(coordinates);
            boolean vanished = singular.extinguish(state);
            for (int i = 0; i < n; i++) {
                // Forcing may yet feed a variable that is not held in logarithms.
                absent[i] |= vanished
                        && state[i] == 0
                        && (isLogarithmic(i) || (!forced && singular.ratioSize(i, state) == 0));
            }
        }
    }

    /** Removes the populations whose logarithms plunge within a short time, which is negative backward; whether the rest can go on. */
    boolean removePlunging(double time, double[] coordinates, double instant) {
        double[] growth = new double[n];
        rates(time, coordinates, growth);
        int[] plunging = IntStream.range(0, n)
                .filter(i -> isLogarithmic(i) && growth[i] * instant < -1)
                .toArray();
        Arrays.stream(plunging).forEach(i -> absent[i] = true);
        return plunging.length > 0 && Doubles.isFinite(stateRates(time, coordinates));
    }
}
