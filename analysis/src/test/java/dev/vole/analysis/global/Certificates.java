package dev.vole.analysis.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.Flow;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Checks a Lyapunov function from its printed formulas alone, as a reader would. */
public final class Certificates {
    private static final int STATES = 40;

    private Certificates() {}

    /** At random states, the derivative as it is written is the gradient of V times the rates, and is not positive. */
    public static void check(Flow flow, LyapunovFunction proof, boolean positive) {
        Map<String, Double> values = new HashMap<>(flow.valuesByName());
        values.putAll(proof.values());
        for (Equation known : Stream.concat(proof.weights().stream(), proof.coordinates().stream())
                .toList()) {
            assertThat(known.right().evaluate(values)).isCloseTo(known.left().evaluate(values), withinPercentage(1e-7));
        }
        Expr function = proof.function().right();
        Expr rate = Vectors.dot(Derivatives.jacobian(List.of(function), flow.stateSymbols()), flow.rates());
        Random random = new Random(1);
        for (int k = 0; k < STATES; k++) {
            for (String name : flow.variableNames()) {
                Interval side = proof.within().get(name);
                values.put(
                        name,
                        side != null
                                ? side.at(random.nextDouble())
                                : positive ? Math.exp(2 * random.nextGaussian()) : 3 * random.nextGaussian());
            }
            for (int e = proof.eliminated().size() - 1; e >= 0; e--) {
                Equation replaced = proof.eliminated().get(e);
                values.put(replaced.left().name(), replaced.right().evaluate(values));
            }
            double size = Terms.expand(rate, node -> false).stream()
                    .mapToDouble(term -> Math.abs(term.evaluate(values)))
                    .sum();
            assertThat(function.evaluate(values)).isPositive();
            assertThat(proof.derivative().evaluate(values))
                    .isNotPositive()
                    .isCloseTo(rate.evaluate(values), within(1e-9 * size));
        }
    }
}
