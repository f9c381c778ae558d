package dev.vole.analysis.bifurcation;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.State;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A point of a parameter plane at which a bifurcation is itself degenerate, or at which two meet.
 *
 * @param type what happens
 * @param across the first parameter's value
 * @param up the second parameter's value
 * @param state the equilibrium, or one state of a map's cycle
 * @param period the steps of that cycle: 1 for an equilibrium or a fixed point
 * @param critical the critical eigenvalues or multipliers; of a complex pair, the one with positive imaginary part
 * @param coefficient the number whose sign decides what unfolds, as its {@link Type} defines it; absent if it is not finite, or
 *     needs derivatives that are too costly
 * @param terms the coefficients of the normal form from which it is made, by name
 */
public record CodimensionTwo(
        Type type,
        double across,
        double up,
        State state,
        int period,
        List<Eigenvalue> critical,
        OptionalDouble coefficient,
        Map<String, Double> terms) {
    /**
     * Creates a point of an equilibrium, of which only the place is known.
     *
     * @param type what happens
     * @param across the first parameter's value
     * @param up the second parameter's value
     * @param state the equilibrium
     */
    public CodimensionTwo(Type type, double across, double up, State state) {
        this(type, across, up, state, 1, List.of(), OptionalDouble.empty(), Map.of());
    }

    /**
     * What happens. The coefficients follow Kuznetsov (2004), with eigenvectors of length 1.
     *
     * <p>Where a fold meets another mode, their amplitudes obey {@code u' = b u^2 + c r} and {@code r' ~ d u r}, and the
     * coefficient is cd. Where two other modes meet, they obey {@code r_i' ~ r_i (a_i1 r_1 + a_i2 r_2)}, and the coefficient is
     * the determinant of the a_ij. An r is an invader's density, or any other mode's squared amplitude.
     */
    public enum Type {
        /** Two fold curves meet in a point. The coefficient is that of the cubic term. */
        CUSP,
        /** A Hopf curve ends on a fold curve, with a double zero eigenvalue. The coefficient is ab. */
        BOGDANOV_TAKENS,
        /** A Hopf point changes between supercritical and subcritical. The coefficient is Re c2 / omega. */
        GENERALIZED_HOPF,
        /** A flip changes between supercritical and subcritical. The coefficient is that of the fifth power. */
        GENERALIZED_FLIP,
        /** A Neimark-Sacker point changes between the two. The coefficient is Re(c2 / lambda) + Im(c1 / lambda)^2 / 2. */
        CHENCINER,
        /** A fold and a flip coincide. */
        FOLD_FLIP,
        /** A Neimark-Sacker curve ends with a double multiplier 1. The coefficient is a (b - 2a). */
        RESONANCE_1_1,
        /** A Neimark-Sacker curve ends with a double multiplier -1. The coefficient is that of the cube of the first coordinate. */
        RESONANCE_1_2,
        /** The critical multipliers are third roots of unity. The coefficient is Re(c / lambda) - |b|^2. */
        RESONANCE_1_3,
        /** The critical multipliers are fourth roots of unity. The coefficient is Re A, where A = c / (lambda |d|). */
        RESONANCE_1_4,
        /** A fold and a Hopf point coincide. */
        ZERO_HOPF,
        /** Two Hopf points coincide. */
        DOUBLE_HOPF,
        /**
         * A fold curve touches a transcritical curve. With one critical mode the crossing changes direction, and the coefficient
         * is that of the cubic term. With two, the state that is invaded has a fold of its own.
         */
        FOLD_TRANSCRITICAL,
        /** A transcritical point and a Hopf point coincide. */
        TRANSCRITICAL_HOPF,
        /** Two species start to invade at once. */
        DOUBLE_TRANSCRITICAL,
        /** A fold curve touches a pitchfork curve. With one critical mode, the coefficient is that of the fifth power. */
        FOLD_PITCHFORK,
        /** A pitchfork and a Hopf point coincide. */
        PITCHFORK_HOPF,
        /** A fold and a Neimark-Sacker point coincide. */
        FOLD_NEIMARK_SACKER,
        /** A flip and a Neimark-Sacker point coincide. */
        FLIP_NEIMARK_SACKER,
        /** Two Neimark-Sacker points coincide. */
        DOUBLE_NEIMARK_SACKER,
        /** A transcritical point and a flip coincide. */
        TRANSCRITICAL_FLIP,
        /** A transcritical point and a Neimark-Sacker point coincide. */
        TRANSCRITICAL_NEIMARK_SACKER,
        /** Any other two bifurcations coincide, as they can where the model is symmetric or falls into parts. */
        MODE_INTERACTION,
        /** A Turing point and a Hopf point coincide. */
        TURING_HOPF,
        /** Stripes change between supercritical and subcritical at a Turing point. */
        GENERALIZED_TURING
    }
}
