package dev.vole.analysis.epidemics;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.algebra.Limits;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The infected equations, linearised at a disease-free state, as F - V.
 *
 * @param state the state
 * @param infections F, by rows
 * @param transfers V, by rows
 */
record Splitting(DiseaseFreeState state, List<Expr> infections, List<Expr> transfers) {
    /** An entry below this share of the largest is what is left of a cancellation. */
    private static final double ZERO = 1e-12;

    /** @throws NoAnswerException if an equation has no slope there */
    static Splitting of(DiseaseFreeState state, List<Gain> gains) {
        Compartments model = state.model();
        List<Expr> infections = new ArrayList<>();
        List<Expr> transfers = new ArrayList<>();
        for (int i : model.infected()) {
            Expr fresh = Expr.sum(gains.stream()
                    .filter(gain -> gain.infection() && gain.variable().equals(model.name(i)))
                    .map(Gain::term)
                    .toList());
            // A term such as -S*exp(-I) vanishes with the infection only beside another.
            Expr vanishing = fresh.minus(Limits.atZero(fresh, model.symbols()).orElse(Expr.ZERO));
            for (int j : model.infected()) {
                Function<Expr, Expr> slope = expr -> state.slope(expr, j)
                        .filter(found -> Double.isFinite(found.evaluate(state.values())))
                        .orElseThrow(() -> new NoAnswerException("the equation of " + model.name(i)
                                + " has no finite slope in " + model.name(j) + " at the disease-free state "
                                + state.now() + ", so there is no next-generation matrix"));
                Expr whole = slope.apply(model.change(i, model.sides().get(i)));
                Expr gained = slope.apply(vanishing);
                infections.add(Fractions.reducedIfSmall(gained));
                transfers.add(Fractions.reducedIfSmall(gained.minus(whole)));
            }
        }
        return new Splitting(state, List.copyOf(infections), List.copyOf(transfers));
    }

    int size() {
        return state.model().infected().size();
    }

    /** Which condition fails at some values, if one does: F is not negative, and V is a non-singular M-matrix. */
    Optional<String> breach(Map<String, Double> values) {
        double[] f = Algebra.evaluate(infections, values);
        double[] v = Algebra.evaluate(transfers, values);
        double rounding = ZERO * Math.max(Doubles.largest(f), Doubles.largest(v));
        List<String> names = state.model().names();
        int n = size();
        for (int k = 0; k < n * n; k++) {
            String to = names.get(k / n);
            String from = names.get(k % n);
            if (!(f[k] >= -rounding)) {
                return Optional.of(
                        "F has a negative entry: the new infections of " + to + " fall as " + from + " grows");
            } else if (k / n != k % n && v[k] > rounding) {
                return Optional.of("V is no M-matrix: " + from + " takes from " + to + " even when that is empty");
            } else if (k / n == k % n && state.model().isDiscrete() && v[k] > 1 + rounding) {
                return Optional.of("T has a negative entry: more than all of " + to + " leaves in one step");
            }
        }
        Spectrum decay = Spectrum.of(Doubles.times(-1, v), 0);
        if (decay.stability() == Stability.SINK) {
            return Optional.empty();
        }
        return Optional.of(
                decay.unstableCount() > 0
                        ? "V is no M-matrix: the infected multiply even without new infections"
                        : "V is singular: "
                                + IntStream.range(0, n)
                                        .filter(i -> Math.abs(v[i * (n + 1)]) <= rounding)
                                        .mapToObj(i -> "nothing leaves " + names.get(i))
                                        .findFirst()
                                        .orElse("nothing leaves the infected compartments as a whole"));
    }

    /** The spectral radius of F V⁻¹ with its vectors, at values where the conditions hold. */
    PerronRoot perron(Map<String, Double> values) {
        return PerronRoot.of(Algebra.evaluate(infections, values), Algebra.evaluate(transfers, values), size());
    }

    /** The change of w · (F - R V) u when some symbols move, with the root R and its vectors held. */
    double change(PerronRoot root, Map<Expr, Expr> velocities, Map<String, Double> values) {
        return root.between(Doubles.plus(
                Algebra.evaluate(Derivatives.along(infections, velocities), values),
                -root.value(),
                Algebra.evaluate(Derivatives.along(transfers, velocities), values)));
    }
}
