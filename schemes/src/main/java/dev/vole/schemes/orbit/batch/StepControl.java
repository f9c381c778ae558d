package dev.vole.schemes.orbit.batch;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.kernel.BlockFunction;
import dev.vole.model.kernel.BlockKernel;
import java.util.List;

/** Estimates the error of an attempt in each lane, and proposes the next step, as Hairer and Wanner's DOP853 does. */
final class StepControl {
    /** A size that only keeps 0/0 from being computed. */
    static final double NOTHING = 1e-300;

    /** A proposal aims this far below the longest step that would pass. Failures are then rare, at no cost in all. */
    private static final double SAFETY = 0.75;

    private static final double MOST_GROWTH = 6;

    /** The weight of the square of the third-order estimate beside that of the fifth. */
    private static final double THIRD_ORDER_WEIGHT = 0.01;

    /** An error in log x is already relative; this weight of log x only allows for rounding when that is huge. */
    private static final double LOG_ROUNDING = 1e-6;

    private static final BlockKernel SQUARES = squares();
    private static final BlockKernel VERDICT = verdict();

    /** The square of the error in units of the tolerance. A step passes if that is at most 1, and not if it is NaN. */
    final double[] error;

    /** The step to try next. */
    final double[] proposal;

    final double[] tolerance;

    /** For each variable, the size that its error is measured against when its value is 0. */
    final double[][] floor;

    private final WeightedSum[][] estimates;
    private final BlockFunction.Call[] squares;
    private final BlockFunction.Call verdict;

    StepControl(FlowRule rule, RungeKuttaBlock block, int capacity) {
        int n = rule.dimension;
        double[][] columns = BlockKernel.columns(9, capacity);
        double[] fifth = columns[0];
        double[] third = columns[1];
        List<List<double[]>> sums = List.of(List.of(columns[2], columns[3]), List.of(columns[4], columns[5]));
        this.error = columns[6];
        this.proposal = columns[7];
        this.tolerance = columns[8];
        this.floor = BlockKernel.columns(n, capacity);
        this.estimates = new WeightedSum[n][];
        this.squares = new BlockFunction.Call[n];
        for (int i = 0; i < n; i++) {
            estimates[i] = new WeightedSum[] {
                new WeightedSum(fifth, block.zero, DormandPrince853.FIFTH_ORDER_ERROR, block.increments[i]),
                new WeightedSum(third, block.state[i], DormandPrince853.THIRD_ORDER, block.increments[i])
            };
            List<double[]> before = i == 0 ? List.of(block.zero, block.zero) : sums.get((i - 1) % 2);
            squares[i] = SQUARES.newFunction(capacity, weights(rule, i))
                    .bind(
                            List.of(
                                    block.state[i],
                                    block.next[i],
                                    floor[i],
                                    fifth,
                                    third,
                                    before.get(0),
                                    before.get(1)),
                            sums.get(i % 2));
        }
        List<double[]> total = sums.get((n - 1) % 2);
        this.verdict = VERDICT.newFunction(capacity, n)
                .bind(List.of(total.get(0), total.get(1), tolerance, block.length), List.of(error, proposal));
    }

    /** Judges the attempt that the block has just made. */
    void run(int lanes) {
        for (int i = 0; i < squares.length; i++) {
            WeightedSum.run(estimates[i], lanes);
            squares[i].run(lanes);
        }
        verdict.run(lanes);
    }

    /** The weights of |y0|, |y1| and y1 in the size of a coordinate. That of a relative one is 0 unless y1 is positive. */
    private static double[] weights(FlowRule rule, int variable) {
        if (rule.holdsLogarithm(variable)) {
            return new double[] {0, LOG_ROUNDING, 0};
        }
        return rule.isRelative(variable) ? new double[] {0, 0.5, 0.5} : new double[] {0.5, 0.5, 0};
    }

    /** Adds the squares of one coordinate's two estimates, each over its size, to their sums. */
    private static BlockKernel squares() {
        List<Expr> inputs = Graph.auxiliaries("input", 7);
        List<Expr> weights = Graph.auxiliaries("weight", 3);
        Expr from = inputs.get(0);
        Expr to = inputs.get(1);
        Expr size = Vectors.dot(weights, List.of(Expr.of(Operator.ABS, from), Expr.of(Operator.ABS, to), to))
                .plus(inputs.get(2));
        Expr inverse = Expr.ONE.over(size);
        Expr fifth = inputs.get(3).times(inverse);
        Expr third = to.minus(inputs.get(4)).times(inverse);
        return BlockKernel.of(
                List.of(inputs.get(5).plus(fifth.pow(2)), inputs.get(6).plus(third.pow(2))),
                inputs,
                List.of(),
                weights);
    }

    /**
     * From those sums E5 and E3, the squared error E5² / (n (E5 + 0.01 E3)) + (0.01 E3 / n)², and the step that would bring it to 1.
     * The second term is of the same order and as a rule far smaller. It fails a step that is much too long, in which E5
     * can vanish by chance.
     */
    private static BlockKernel verdict() {
        List<Expr> inputs = Graph.auxiliaries("input", 4);
        Expr count = Expr.symbol("count#");
        Expr fifth = inputs.get(0);
        Expr third = Expr.constant(THIRD_ORDER_WEIGHT).times(inputs.get(1));
        Expr both = fifth.plus(third).plus(Expr.constant(NOTHING));
        Expr error = fifth.over(both)
                .times(fifth.over(count.times(inputs.get(2).pow(2))))
                .plus(third.over(count.times(inputs.get(2))).pow(2));
        // The square goes with the 16th power of the step. What is added to it limits the growth.
        Expr root = error.plus(Expr.constant(Math.pow(SAFETY / MOST_GROWTH, 16)));
        for (int halving = 0; halving < 4; halving++) {
            root = Expr.of(Operator.SQRT, root);
        }
        return BlockKernel.of(
                List.of(error, Expr.constant(SAFETY).times(inputs.get(3)).over(root)),
                inputs,
                List.of(),
                List.of(count));
    }
}
