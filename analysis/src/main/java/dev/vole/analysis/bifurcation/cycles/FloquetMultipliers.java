package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import java.util.Arrays;
import java.util.List;

/** What the nontrivial multipliers of a limit cycle say about it. */
final class FloquetMultipliers {
    /** A multiplier whose logarithm is below this cannot be told from the unit circle. */
    static final double NEUTRAL = 1e-8;

    /** A multiplier with a smaller imaginary part is a real one, split by the error of the mesh. */
    private static final double COMPLEX = 1e-3;

    /** A branch turns back where its parameter moves by less than this share of the range for a unit of length. */
    private static final double UPRIGHT = 1e-3;

    /** A coordinate with a smaller amplitude does not move on the cycle. Where branches cross, rounding leaves nearly this. */
    private static final double FLAT = 1e-6;

    private FloquetMultipliers() {}

    /** Where the multipliers cannot be trusted, near a homoclinic orbit, the class is unknown. */
    static Stability stability(Collocation.Solution cycle) {
        List<Eigenvalue> multipliers = cycle.multipliers();
        if (multipliers.isEmpty()) {
            return Stability.UNKNOWN;
        }
        double largest = multipliers.get(0).modulus();
        if (Math.abs(Math.log(largest)) < NEUTRAL) {
            return Stability.NON_HYPERBOLIC;
        }
        if (largest < 1) {
            return Stability.SINK;
        }
        return multipliers.get(multipliers.size() - 1).modulus() > 1 ? Stability.SOURCE : Stability.SADDLE;
    }

    /** How near a multiplier comes to 1, or 0 if none is known. */
    static double distanceFromOne(Collocation.Solution cycle) {
        return cycle.multipliers().stream()
                .mapToDouble(multiplier -> Math.hypot(multiplier.re() - 1, multiplier.im()))
                .min()
                .orElse(0);
    }

    /** The bifurcation of a cycle whose multiplier of a given position is on the unit circle. */
    static BifurcationType bifurcation(Collocation.Solution cycle, int mode, boolean turnsBack, ParameterRange range) {
        Eigenvalue critical = cycle.multipliers().get(mode);
        if (Math.abs(critical.im()) > COMPLEX) {
            return BifurcationType.NEIMARK_SACKER;
        }
        if (critical.re() < 0) {
            return BifurcationType.FLIP;
        }
        if (turnsBack
                || Math.abs(cycle.tangent().value())
                        < UPRIGHT * range.interval().width()) {
            return BifurcationType.FOLD;
        }
        boolean onFace = Arrays.stream(cycle.orbit().amplitudes()).anyMatch(size -> size <= FLAT);
        return onFace ? BifurcationType.TRANSCRITICAL : BifurcationType.PITCHFORK;
    }
}
