package dev.vole.analysis.stability;

import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The linear behaviour at an equilibrium.
 *
 * @param modes the modes, least stable first; none where the equations are not differentiable
 * @param step the system's step: 0 for a flow
 * @param finite whether these are all the modes; delays bring endless others, each more stable than the last of these
 */
public record Spectrum(List<Mode> modes, double step, boolean finite) {
    /** The error of an eigenvalue, relative to the largest one that it is coupled to. */
    private static final double ROUNDING = 1e-13;
    /** Allows for the rounding of typed parameters, and for ill-conditioned eigenvalues. */
    private static final double SAFETY = 8;

    /**
     * Creates a spectrum that lists all its modes.
     *
     * @param modes the modes, least stable first
     * @param step the system's step: 0 for a flow
     */
    public Spectrum(List<Mode> modes, double step) {
        this(modes, step, true);
    }

    /**
     * {@return the spectrum of a Jacobian} It has no modes if an entry is not finite.
     *
     * @param jacobian the square Jacobian of the rates, by rows. For a map the rates are (next - state) / step
     * @param step 0 for a flow, the step of a discretisation, or 1 for any other map
     */
    public static Spectrum of(double[] jacobian, double step) {
        return of(jacobian, new double[jacobian.length], step);
    }

    /**
     * {@return the spectrum of a Jacobian whose entries may each be off by the given amount}
     *
     * @param jacobian the square Jacobian of the rates, by rows. For a map the rates are (next - state) / step
     * @param errors a bound on the error of each entry; an infinite one leaves the spectrum with no modes
     * @param step 0 for a flow, the step of a discretisation, or 1 for any other map
     */
    public static Spectrum of(double[] jacobian, double[] errors, double step) {
        if (!Doubles.isFinite(jacobian) || !Doubles.isFinite(errors)) {
            return new Spectrum(List.of(), step);
        }
        int n = (int) Math.sqrt(jacobian.length);
        List<Mode> modes = new ArrayList<>();
        for (int[] block : Eigenvalues.blocks(jacobian, n)) {
            List<Complex> values = Eigenvalues.ofBlock(jacobian, n, block);
            double error =
                    ROUNDING * values.stream().mapToDouble(Complex::abs).max().orElse(0)
                            + SAFETY * blockError(errors, n, block);
            for (Complex value : values) {
                double size = value.abs();
                modes.add(new Mode(
                        new Eigenvalue(value.getReal() + 0.0, value.getImaginary() + 0.0),
                        value.getReal() + step * size * size / 2,
                        error * (1 + step * size)));
            }
        }
        modes.sort(Comparator.comparingDouble(Mode::growth)
                .thenComparingDouble(mode -> mode.rate().im())
                .reversed());
        return new Spectrum(List.copyOf(modes), step);
    }

    /** The geometric mean of opposite entries does not depend on the units of the variables. */
    private static double blockError(double[] errors, int n, int[] block) {
        double largest = 0;
        for (int i : block) {
            for (int j : block) {
                largest = Math.max(largest, Math.sqrt(errors[i * n + j] * errors[j * n + i]));
            }
        }
        return largest;
    }

    /** {@return the same spectrum, knowing that the Jacobian is singular} */
    public Spectrum singular() {
        Optional<Mode> smallest = modes.stream()
                .min(Comparator.comparingDouble(mode -> mode.rate().modulus()));
        return new Spectrum(
                modes.stream()
                        .map(mode -> smallest.filter(mode::equals).isPresent()
                                ? new Mode(mode.rate(), mode.growth(), Math.abs(mode.growth()))
                                : mode)
                        .toList(),
                step,
                finite);
    }

    /** {@return the eigenvalues of a flow, or the multipliers of a map, least stable first} */
    public List<Eigenvalue> eigenvalues() {
        return modes.stream().map(this::eigenvalue).toList();
    }

    /**
     * {@return the eigenvalue or multiplier of one mode}
     *
     * @param mode one of {@link #modes()}
     */
    public Eigenvalue eigenvalue(Mode mode) {
        return step == 0
                ? mode.rate()
                : new Eigenvalue(1 + step * mode.rate().re(), step * mode.rate().im());
    }

    /** {@return the number of unstable directions} */
    public int unstableCount() {
        return (int) modes.stream().filter(mode -> mode.sign() > 0).count();
    }

    /** {@return the class} */
    public Stability stability() {
        if (modes.isEmpty()) {
            return Stability.UNKNOWN;
        }
        if (modes.stream().anyMatch(mode -> mode.sign() == 0)) {
            return Stability.NON_HYPERBOLIC;
        }
        return unstableCount() == 0
                ? Stability.SINK
                : finite && unstableCount() == modes.size() ? Stability.SOURCE : Stability.SADDLE;
    }

    /** {@return whether nearby orbits spiral: a focus and not a node} Where a delay acts, the leading mode decides. */
    public boolean isFocus() {
        // Rounding splits a double real eigenvalue by the square root of its error.
        return modes.stream()
                .limit(finite ? modes.size() : 1)
                .anyMatch(mode -> Math.abs(mode.rate().im())
                        > Math.sqrt(ROUNDING) * mode.rate().modulus());
    }

    /** {@return the largest absolute value of a mode's rate} */
    public double fastestRate() {
        return modes.stream().mapToDouble(mode -> mode.rate().modulus()).max().orElse(0);
    }

    /** {@return the Routh-Hurwitz conditions of a flow or the Jury conditions of a map; all hold at a sink} There are none for more than twelve variables, or where a delay acts. */
    public List<Condition> conditions() {
        return !finite || modes.isEmpty() || modes.size() > StabilityCriteria.MAX_DEGREE
                ? List.of()
                : step == 0 ? StabilityCriteria.routhHurwitz(this) : StabilityCriteria.jury(this);
    }
}
