package dev.vole.schemes.orbit.batch;

import static dev.vole.schemes.orbit.batch.DormandPrince853.STAGES;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.kernel.BlockFunction;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The interpolant of the present attempt in every lane, computed when it is first asked for. */
final class DenseOutput {
    static final int DEGREE = 7;

    /** A step can span both a peak and a trough, so it is searched for them in this many parts. */
    static final int PARTS = 3;

    private static final int TERMS = DormandPrince853.DENSE.length;
    private static final BlockKernel SCREEN = screen();

    /** For each coordinate, a number that is positive only if its slope has one sign at the ends of all the parts. */
    final double[][] monotone;

    private final RungeKuttaBlock block;

    /** For each coordinate, r3 to r6 of y0 + s (r0 + (1 - s) (r1 + s (r2 + (1 - s) (r3 + s (r4 + (1 - s) (r5 + s r6)))))). */
    private final double[][][] terms;

    private final WeightedSum[][] sums;
    private final BlockFunction.Call[] screens;

    DenseOutput(RungeKuttaBlock block, int capacity) {
        int n = block.state.length;
        this.block = block;
        this.monotone = BlockKernel.columns(n, capacity);
        this.terms = new double[n][][];
        this.sums = new WeightedSum[n][TERMS];
        this.screens = new BlockFunction.Call[n];
        BlockFunction screen = SCREEN.newFunction(capacity);
        for (int i = 0; i < n; i++) {
            double[][] increments = block.increments[i];
            double[][] own = BlockKernel.columns(TERMS, capacity);
            terms[i] = own;
            Arrays.setAll(sums[i], k -> new WeightedSum(own[k], block.zero, DormandPrince853.DENSE[k], increments));
            screens[i] = screen.bind(
                    List.of(
                            block.state[i],
                            block.next[i],
                            increments[0],
                            increments[STAGES],
                            own[0],
                            own[1],
                            own[2],
                            own[3]),
                    List.of(monotone[i]));
        }
    }

    /** The least product of the slopes at the two ends of a part. */
    private static BlockKernel screen() {
        List<Expr> inputs = Graph.auxiliaries("input", 4 + TERMS);
        Expr rise = inputs.get(1).minus(inputs.get(0));
        List<Expr> data = Graph.concat(List.of(rise), inputs.subList(2, inputs.size()));
        Expr before = inputs.get(2);
        List<Expr> products = new ArrayList<>();
        for (int part = 1; part <= PARTS; part++) {
            double share = (double) part / PARTS;
            Expr after = part == PARTS ? inputs.get(3) : Vectors.dot(slopeWeights(share), data);
            products.add(before.times(after));
            before = after;
        }
        Expr least =
                products.stream().reduce((a, b) -> Expr.of(Operator.MIN, a, b)).orElseThrow();
        return BlockKernel.of(List.of(least), inputs, List.of(), List.of());
    }

    /** The slope is linear in the data of {@link #multiplyOut}, so each weight is the slope where one datum alone is 1. */
    private static List<Expr> slopeWeights(double share) {
        return IntStream.range(0, DEGREE)
                .mapToObj(k -> {
                    double[] d = Doubles.of(DEGREE, j -> j == k ? 1 : 0);
                    double[] polynomial = new double[DEGREE + 1];
                    multiplyOut(d[0], d[1], d[2], d[3], d[4], d[5], d[6], polynomial);
                    return Expr.constant(slope(polynomial, share));
                })
                .toList();
    }

    /** Makes it hold for the present attempt in the first lanes. */
    void update(int lanes) {
        if (block.evaluateAll(lanes)) {
            for (int i = 0; i < sums.length; i++) {
                WeightedSum.run(sums[i], lanes);
                screens[i].run(lanes);
            }
        }
    }

    /** Writes the coefficients of one coordinate in one lane, as a polynomial in the share s of the step. */
    void polynomial(int coordinate, int lane, double[] coefficients) {
        double[][] increments = block.increments[coordinate];
        double[][] r = terms[coordinate];
        coefficients[0] = block.state[coordinate][lane];
        multiplyOut(
                block.next[coordinate][lane] - coefficients[0],
                increments[0][lane],
                increments[STAGES][lane],
                r[0][lane],
                r[1][lane],
                r[2][lane],
                r[3][lane],
                coefficients);
    }

    /** From the rise r0 over the step, the slopes at its ends, and the highest terms. */
    private static void multiplyOut(
            double r0, double first, double last, double r3, double r4, double r5, double r6, double[] c) {
        double r1 = first - r0;
        double r2 = r0 - last - r1;
        c[1] = first;
        c[2] = r2 + r3 - r1;
        c[3] = r4 + r5 - r2 - 2 * r3;
        c[4] = r3 + r6 - 2 * r4 - 3 * r5;
        c[5] = r4 + 3 * (r5 - r6);
        c[6] = 3 * r6 - r5;
        c[7] = -r6;
    }

    static double value(double[] c, double s) {
        return c[0] + s * (c[1] + s * (c[2] + s * (c[3] + s * (c[4] + s * (c[5] + s * (c[6] + s * c[7]))))));
    }

    static double slope(double[] c, double s) {
        return c[1]
                + s * (2 * c[2] + s * (3 * c[3] + s * (4 * c[4] + s * (5 * c[5] + s * (6 * c[6] + s * (7 * c[7]))))));
    }

    static double curvature(double[] c, double s) {
        return 2 * c[2] + s * (6 * c[3] + s * (12 * c[4] + s * (20 * c[5] + s * (30 * c[6] + s * (42 * c[7])))));
    }
}
