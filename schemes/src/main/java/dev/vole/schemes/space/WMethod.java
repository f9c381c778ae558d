package dev.vole.schemes.space;

import dev.vole.model.support.Doubles;
import java.util.Arrays;

/**
 * A linearly implicit method that has its order with any matrix W in place of the Jacobian, in the form that needs no
 * product with W (Hairer and Wanner 1996, IV.7). For u' = F(t, u), stage i solves
 *
 * <pre>(I - γhW) k_i = h F(t + node_i h, u + Σ advance_ij k_j) + Σ memory_ij k_j.</pre>
 */
final class WMethod {
    /** ROS34PW2 of Rang and Angermann (2005): third order, with an estimate of the second, and L-stable if W is exact. */
    static final WMethod THIRD_ORDER = new WMethod(
            0.435866521508459,
            new double[][] {
                {},
                {0.871733043016918},
                {0.8445706001536942, -0.11299064236484185},
                {0, 0, 1},
                {0.24212380706095346, -1.2232505839045147, 1.545260255335102, 0.435866521508459}
            },
            new double[][] {
                {},
                {-0.871733043016918},
                {-0.9033805701304408, 0.054180672388095326},
                {0.24212380706095346, -1.2232505839045147, 0.5452602553351021}
            },
            new double[] {0.37810903145369373, -0.09604229221242318, 0.5, 0.2179332607542295});

    /** Euler's explicit method, with no estimate. */
    static final WMethod EULER = new WMethod(0, new double[][] {{}, {1}}, new double[][] {{}}, new double[] {1});

    final double gamma;
    final int stages;
    final double[] nodes;

    /** One row for each stage, and then one for the next state. */
    final double[][] advance;

    final double[][] memory;

    /** The weights of the stages in the estimate of the error. */
    final double[] error;

    /** From the coefficients α, with the weights as their last row, γ below its diagonal, and the embedded weights. */
    private WMethod(double gamma, double[][] alpha, double[][] below, double[] embedded) {
        this.gamma = gamma;
        this.stages = below.length;
        this.nodes = Doubles.of(stages, i -> Arrays.stream(alpha[i]).sum());
        this.advance = Arrays.stream(alpha).map(row -> transformed(row, below)).toArray(double[][]::new);
        this.memory = Arrays.stream(below)
                .map(row -> transformed(Doubles.times(1 / gamma, row), below))
                .toArray(double[][]::new);
        this.error = transformed(Doubles.plus(alpha[stages], -1, embedded), below);
    }

    /** Weights of the published stages as weights of k, which is those times the matrix of γ over its diagonal. */
    private double[] transformed(double[] weights, double[][] below) {
        double[] own = weights.clone();
        for (int j = own.length - 1; j > 0; j--) {
            for (int i = 0; i < j; i++) {
                own[i] -= own[j] * below[j][i] / gamma;
            }
        }
        return own;
    }
}
