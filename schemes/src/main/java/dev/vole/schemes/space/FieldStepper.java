package dev.vole.schemes.space;

import dev.vole.model.ReactionDiffusion;
import dev.vole.model.kernel.BlockFunction;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes steps of a {@link WMethod} on a grid. For use by one thread.
 *
 * <p>The reactions are explicit. W is each variable's own diffusion by second differences, and I - γhW is factored by
 * directions, so that a stage needs only tridiagonal solves. Neither that nor cross-diffusion costs any order, and a steady
 * state stays one exactly. A stage is two passes over the grid, one down the rows and one back up.
 */
final class FieldStepper {
    /** Adding and taking away this number turns a smaller one into 0, before it is subnormal and slow. */
    private static final double TINY = 1e-200;

    /** The instructions of a stage for one variable in one cell, as a budget counts them. */
    private static final int STAGE_COST = 6;

    /** For an eigenvalue λ at the angle θ, every wave is stable at every step if W is |λ| (1 + 4 tan θ), as a scan shows. */
    private static final double TURNING = 4;

    /** Past this tangent waves hardly decay, and a larger W would cost more in accuracy than it gains. */
    private static final double STEEPEST = 25;

    private final WMethod method;
    private final Grid grid;
    private final int n;
    private final int columns;
    private final Laplacian laplacian;
    private final Reactions reactions;
    private final double[] diffusion;

    /** For each variable, the diffusion that W has. */
    private final double[] implicit;

    private final double[][][][] stages;
    private final List<LocalError> errors;
    private final double[] zeros;
    private final double[] work;
    private final LineSolver[] along;
    private final LineSolver[] across;
    private Fields state;

    /** The argument of the next stage, and after the last one the next state. */
    private Fields next;

    /** The rows of each variable, with the reactions bound to them. */
    private final class Fields {
        final double[][][] rows = Rows.fields(n, grid);
        final List<BlockFunction.Call> bound = reactions.bind(rows);
    }

    /** Starts from a snapshot, on its own grid or, if it is uniform, on any. */
    FieldStepper(ReactionDiffusion model, Snapshot start, Grid grid, WMethod method, List<Double> stencil) {
        this.method = method;
        this.grid = grid;
        this.n = model.skeleton().dimension();
        this.columns = grid.columns();
        this.laplacian = new Laplacian(grid, stencil);
        this.reactions = new Reactions(model, start, grid, method.gamma > 0);
        this.diffusion = model.diffusionValues();
        this.implicit = Doubles.of(n, this::bound);
        this.stages =
                Stream.generate(() -> Rows.fields(n, grid)).limit(method.stages).toArray(double[][][][]::new);
        this.errors = Stream.generate(() -> new LocalError(grid)).limit(n).toList();
        this.zeros = new double[columns];
        this.work = new double[columns];
        this.along = new LineSolver[n];
        this.across = new LineSolver[n];
        this.state = new Fields();
        this.next = new Fields();
        for (int i = 0; i < n; i++) {
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < columns; column++) {
                    state.rows[i][row][column] = start.value(i, column, row);
                }
            }
        }
    }

    /** A variable's own diffusion, and as much more as its cross-diffusion feeds back. A step is stable if W is no less. */
    private double bound(int i) {
        return IntStream.range(0, n)
                .mapToDouble(j -> Math.sqrt(Math.abs(diffusion[i * n + j] * diffusion[j * n + i])) + spiralling(i, j))
                .sum();
    }

    /** What W needs besides where one variable chases another that flees, so that their D has complex eigenvalues. */
    private double spiralling(int i, int j) {
        double real = (diffusion[i * (n + 1)] + diffusion[j * (n + 1)]) / 2;
        double square = -diffusion[i * n + j] * diffusion[j * n + i] - Math.pow(diffusion[i * (n + 1)] - real, 2);
        return square > 0
                ? TURNING * Math.sqrt(real * real + square) * Math.min(STEEPEST, Math.sqrt(square) / real)
                : 0;
    }

    /** Tries a step, and gives its relative error, which is NaN if the equations had no value. */
    double attempt(double time, double step) {
        Work.spend((long) STAGE_COST * method.stages * n * grid.size());
        for (int i = 0; i < n; i++) {
            along[i] = solver(0, method.gamma * step * implicit[i]);
            across[i] = grid.isLine() ? new LineSolver(1, 0, false) : solver(1, method.gamma * step * implicit[i]);
            errors.get(i).reset(state.rows[i][0][0]);
        }
        for (int stage = 0; stage < method.stages; stage++) {
            down(stage, time + method.nodes[stage] * step, step);
            for (int i = 0; i < n; i++) {
                up(stage, i);
            }
        }
        return Doubles.largest(Doubles.of(n, i -> errors.get(i).relative()));
    }

    private LineSolver solver(int direction, double spread) {
        return new LineSolver(
                grid.cells().get(direction), spread / Math.pow(grid.spacing(direction), 2), grid.periodic());
    }

    /** Forms a stage's right side, solves along the rows, and eliminates across them. */
    private void down(int stage, double time, double step) {
        double[][] group = new double[LineSolver.ROWS][];
        for (int first = 0; first < grid.rows(); first += LineSolver.ROWS) {
            int end = Math.min(grid.rows(), first + LineSolver.ROWS);
            for (int row = first; row < end; row++) {
                rightSide(stage, row, time, step);
            }
            for (int i = 0; i < n && method.gamma > 0; i++) {
                Arrays.fill(group, zeros);
                System.arraycopy(stages[stage][i], first, group, 0, end - first);
                along[i].solveAlong(group);
                for (int row = first; row < end; row++) {
                    across[i].eliminate(stages[stage][i], row, columns);
                }
            }
        }
    }

    private void rightSide(int stage, int row, double time, double step) {
        Fields argument = stage == 0 ? state : next;

        reactions.evaluate(argument.bound, row, time);
        for (int i = 0; i < n; i++) {
            double[] out = stages[stage][i][row];
            Rows.sum(out, zeros, step, reactions.rates[i], columns);
            combine(out, out, method.memory[stage], i, row);
            for (int j = 0; j < n; j++) {
                if (diffusion[i * n + j] != 0) {
                    laplacian.add(out, step * diffusion[i * n + j], argument.rows[j], row);
                }
            }
        }
    }

    /** Completes one variable's stage, and forms what follows from it while each row is at hand. */
    private void up(int stage, int i) {
        for (int row = grid.rows() - 1; row >= 0; row--) {
            across[i].substitute(stages[stage][i], row, columns);
            if (!grid.periodic()) {
                advance(stage, i, row);
            }
        }
        if (grid.periodic()) {
            across[i].join(stages[stage][i], columns);
            for (int row = 0; row < grid.rows(); row++) {
                advance(stage, i, row);
            }
        }
    }

    private void advance(int stage, int i, int row) {
        double[] out = next.rows[i][row];
        combine(out, state.rows[i][row], method.advance[stage + 1], i, row);
        if (stage == method.stages - 1) {
            Rows.shift(out, out, TINY, columns);
            Rows.shift(out, out, -TINY, columns);
            combine(work, zeros, method.error, i, row);
            errors.get(i).add(work, state.rows[i][row], out);
        }
    }

    /** A row plus one variable's stages with some weights, two to a pass. */
    private void combine(double[] out, double[] base, double[] weights, int i, int row) {
        int j = weights.length % 2;
        if (j == 1) {
            Rows.sum(out, base, weights[0], stages[0][i][row], columns);
        }
        for (; j < weights.length; j += 2) {
            Rows.sum(
                    out,
                    j == 0 ? base : out,
                    weights[j],
                    stages[j][i][row],
                    weights[j + 1],
                    stages[j + 1][i][row],
                    columns);
        }
    }

    /** Makes the result of the last attempt the state. */
    void accept() {
        Fields spent = state;
        state = next;
        next = spent;
    }

    /** The largest root mean square of a variable after the last attempt. */
    double size() {
        return Doubles.largest(Doubles.of(n, i -> errors.get(i).size()));
    }

    /** A copy of the state, as one on the start's grid. */
    Snapshot snapshot(Grid shown, double time) {
        double[][] values = new double[n][grid.size()];
        for (int i = 0; i < n; i++) {
            double floor = reactions.isFloored(i) ? 0 : Double.NEGATIVE_INFINITY;
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < columns; column++) {
                    values[i][row * columns + column] = Math.max(floor, state.rows[i][row][column]);
                }
            }
        }
        return new Snapshot(shown, time, values);
    }
}
