package dev.vole.analysis.formulas;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Linearization;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Holds formulas against the compiled equations, at the current parameter values and at others near them. */
final class NumericalCheck {
    private static final int TRIALS = 200;

    /** A formula agrees with a number within this relative error, which allows for the rounding of a double root. */
    static final double AGREE = 1e-6;

    /** Where all else is 0 too, as at the origin, states and eigenvalues below this are rounding error. */
    static final double ZERO = 1e-12;

    /** The same for the rates at an equilibrium. */
    private static final double ZERO_RATE = 1e-13;

    /** An entry of the Jacobian below this share of the largest is what is left of a cancellation. */
    private static final double ZERO_ENTRY = 1e-10;

    /** A double eigenvalue, or a double root of the equilibrium, is only found to the square root of rounding error. */
    private static final double CRITICAL = 1e-5;

    /** Where every eigenvalue vanishes, this share of the Jacobian's largest entry stands in for their size. */
    private static final double LEAST_SPECTRUM = 1e-2;

    private final DynamicalSystem system;
    private final Linearization linearization;
    private final Kernel rates;
    private final Set<Expr> free;
    private final List<Expr> diffusion;

    NumericalCheck(DynamicalSystem system, List<Expr> free, List<Expr> diffusion) {
        this.diffusion = diffusion;
        this.system = system;
        this.free = Set.copyOf(free);
        this.linearization = Dynamics.of(system).spectra(free).linearization();
        this.rates = Kernel.of(system.rates(), Graph.concat(system.stateSymbols(), system.parameterSymbols()));
    }

    /** The current values, and then seeded others ever further from them, for formulas that are not real here. */
    Stream<Map<String, Double>> trials() {
        Random random = new Random(1);
        return IntStream.range(0, TRIALS).mapToObj(trial -> {
            Map<String, Double> values = system.valuesByName();
            system.parameters().stream()
                    .filter(parameter -> trial > 0 && free.contains(parameter.symbol()))
                    .forEach(parameter -> values.put(
                            parameter.name(),
                            parameter.range().isBounded()
                                    ? parameter.range().at(random.nextDouble())
                                    : (parameter.value() == 0 ? 0.1 : parameter.value())
                                            * Math.exp(random.nextGaussian() * (0.1 + 2.0 * trial / TRIALS))));
            return values;
        });
    }

    double[] jacobian(SymbolicEquilibrium equilibrium, Map<String, Double> point) {
        return linearization.jacobian(equilibrium.state(point).toArray(), equilibrium.parameters(point));
    }

    /** Whether the rates vanish, beside what a relative change of the state would make of them. */
    boolean isEquilibrium(SymbolicEquilibrium equilibrium, Map<String, Double> point) {
        double[] state = equilibrium.state(point).toArray();
        double[] slopes = jacobian(equilibrium, point);
        double[] values = rates.evaluate(Doubles.concat(state, equilibrium.parameters(point)));
        double scale = Doubles.largest(
                Doubles.of(slopes.length, k -> Double.isFinite(slopes[k]) ? slopes[k] * state[k % state.length] : 0));
        return Doubles.largest(values) <= AGREE * scale + ZERO_RATE;
    }

    /** Whether formulas for the Jacobian of the rates, within the level set, give the numerical one. */
    boolean isJacobian(List<Expr> formulas, SymbolicEquilibrium equilibrium, Map<String, Double> point) {
        double[] numerical =
                linearization.restrictedJacobian(equilibrium.state(point).toArray(), equilibrium.parameters(point));
        double size = Doubles.largest(numerical);
        return IntStream.range(0, numerical.length)
                .allMatch(k -> Math.abs(formulas.get(k).evaluate(point) - numerical[k])
                        <= AGREE * Math.abs(numerical[k]) + ZERO_ENTRY * size);
    }

    /** Whether an eigenvalue, or for an oscillation a pair, meets the condition of a bifurcation. */
    boolean isCritical(BifurcationType type, SymbolicEquilibrium equilibrium, Map<String, Double> point) {
        double step = system.step().evaluate(point);
        double[] jacobian =
                linearization.restrictedJacobian(equilibrium.state(point).toArray(), equilibrium.parameters(point));
        if (type == BifurcationType.TURING) {
            return isTuringPoint(
                    jacobian, Doubles.of(diffusion.size(), k -> diffusion.get(k).evaluate(point)));
        }
        List<Complex> rates = Spectrum.of(jacobian, 0).eigenvalues().stream()
                .map(value -> new Complex(value.re(), value.im()))
                .toList();
        double tolerance = CRITICAL
                        * Math.max(
                                rates.stream().mapToDouble(Complex::abs).max().orElse(0),
                                LEAST_SPECTRUM * Doubles.largest(jacobian))
                + ZERO;
        return IntStream.range(0, rates.size()).anyMatch(i -> switch (type) {
            case FLIP -> rates.get(i).add(2 / step).abs() <= tolerance;
            case HOPF, NEIMARK_SACKER ->
                rates.subList(0, i).stream()
                        .anyMatch(other -> other.add(rates.get(i))
                                        .add(other.multiply(rates.get(i)).multiply(step))
                                        .abs()
                                <= tolerance);
            default -> rates.get(i).abs() <= tolerance;
        });
    }

    /** Whether det(J - qD) has a double root in q, which is a double eigenvalue of J⁻¹D. */
    private static boolean isTuringPoint(double[] jacobian, double[] diffusion) {
        return Lu.of(jacobian, 0, 2)
                .map(lu -> Doubles.product(lu.inverse(), diffusion, 2))
                .filter(m ->
                        Math.abs(Math.pow(m[0] - m[3], 2) + 4 * m[1] * m[2]) <= AGREE * Math.pow(Doubles.largest(m), 2))
                .isPresent();
    }
}
