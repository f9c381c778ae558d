package dev.vole.schemes.orbit.batch;

import static dev.vole.schemes.orbit.batch.DormandPrince853.STAGES;

import dev.vole.model.kernel.BlockFunction;
import dev.vole.model.kernel.BlockKernel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The stages of one step of {@link DormandPrince853} in every lane of a block. Each lane has a time and a step of its own. */
final class RungeKuttaBlock {
    /** The multiplications and additions that the stages and the estimates take for each variable. */
    private static final int STAGE_OPERATIONS = 160;

    final double[] zero;

    /** The time at which a lane's step begins, and its length. */
    final double[] time;

    final double[] length;

    /** The coordinates at the beginning of the step, and at its end. */
    final double[][] state;

    final double[][] next;

    /** For each coordinate and stage, the length times the rate. */
    final double[][][] increments;

    final BlockFunction rates;

    /** The coordinates of the stage that was last computed within the step. */
    private final double[][] stage;

    private final WeightedSum[][] arguments;
    private final BlockFunction.Call[] evaluations;

    /** The number of stages whose increments are known for the present attempt. */
    private int known;

    RungeKuttaBlock(FlowRule rule, int capacity) {
        int n = rule.dimension;
        int stages = DormandPrince853.NODES.length;

        // Columns that are made together are aligned alike, which saves a sixth of the time.
        Iterator<double[]> columns =
                List.of(BlockKernel.columns(4 + n * (3 + stages), capacity)).iterator();
        IntFunction<double[][]> take =
                count -> Stream.generate(columns::next).limit(count).toArray(double[][]::new);
        double[] stageTime = columns.next();
        this.zero = columns.next();
        this.time = columns.next();
        this.length = columns.next();
        this.state = take.apply(n);
        this.next = take.apply(n);
        this.stage = take.apply(n);
        this.increments = Stream.generate(() -> take.apply(stages)).limit(n).toArray(double[][][]::new);

        this.rates = rule.increments.newFunction(capacity, rule.shared);
        this.arguments = new WeightedSum[stages][];
        this.evaluations = new BlockFunction.Call[stages];
        for (int k = 0; k < stages; k++) {
            double[][] point = k == 0 ? state : k == STAGES ? next : stage;
            List<WeightedSum> sums = new ArrayList<>();
            List<double[]> inputs = new ArrayList<>(List.of(point));
            List<double[]> outputs = new ArrayList<>();
            for (int i = 0; i < n; i++) {
                sums.add(new WeightedSum(point[i], state[i], DormandPrince853.MATRIX[k], increments[i]));
                outputs.add(increments[i][k]);
            }
            inputs.add(length);
            if (rule.forced) {
                sums.add(new WeightedSum(
                        stageTime, time, new double[] {DormandPrince853.NODES[k]}, new double[][] {length}));
                inputs.add(k == 0 ? time : stageTime);
            }
            arguments[k] = k == 0 ? new WeightedSum[0] : sums.toArray(WeightedSum[]::new);
            evaluations[k] = rates.bind(inputs, outputs);
        }
    }

    /** About the operations of an attempt in one lane. */
    static long cost(FlowRule rule) {
        return (long) STAGE_OPERATIONS * rule.dimension + STAGES * rule.increments.cost();
    }

    /** Computes the end of a step in the first lanes. */
    void attempt(int lanes) {
        for (int k = 0; k < STAGES; k++) {
            evaluations[k].run(lanes);
            WeightedSum.run(arguments[k + 1], lanes);
        }
        known = STAGES;
    }

    /** Computes the increments at the end of the step, unless they are known. */
    void evaluateEnd(int lanes) {
        if (known == STAGES) {
            evaluations[known++].run(lanes);
        }
    }

    /** Computes the stages that dense output needs, and tells whether they were not yet known. */
    boolean evaluateAll(int lanes) {
        boolean unknown = known < evaluations.length;
        for (evaluateEnd(lanes); known < evaluations.length; known++) {
            WeightedSum.run(arguments[known], lanes);
            evaluations[known].run(lanes);
        }
        return unknown;
    }

    /**
     * About the length times the largest eigenvalue of the Jacobian, from two evaluations at the end of the step (Hairer and
     * Wanner 1996, section IV.2). It is NaN at rest. It holds after {@link #evaluateEnd} and until {@link #evaluateAll}.
     */
    double stiffness(int lane) {
        double change = 0;
        double distance = 0;
        for (int i = 0; i < state.length; i++) {
            change += Math.abs(increments[i][STAGES][lane] - increments[i][STAGES - 1][lane]);
            distance += Math.abs(next[i][lane] - stage[i][lane]);
        }
        return change / distance;
    }

    /** Makes the end of the step its beginning again in one lane. */
    void undo(int lane) {
        for (int i = 0; i < state.length; i++) {
            next[i][lane] = state[i][lane];
        }
    }

    /** Makes the end of the step the beginning of the next. */
    void commit(int lanes) {
        for (int i = 0; i < state.length; i++) {
            System.arraycopy(next[i], 0, state[i], 0, lanes);
        }
    }
}
