package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.Optional;

/** Evaluates a vector node for compiled code. */
interface VectorSolver {
    /** Replaces the node's operands, which start at the offset, by its entries; by NaN if there is no solution. */
    void solve(double[] work, int offset);

    static VectorSolver of(Expr vector) {
        if (vector.is(Operator.ROOT)) {
            return new ImplicitSolver(vector.function());
        }
        int n = Vectors.length(vector);
        if (vector.is(Operator.CALL)) {
            int arguments = vector.operands().size();
            return (work, offset) -> System.arraycopy(
                    vector.callee().apply(Arrays.copyOfRange(work, offset, offset + arguments)), 0, work, offset, n);
        }
        return (work, offset) -> {
            double[] right = Arrays.copyOfRange(work, offset + n * n, offset + n * n + n);
            write(Lu.of(work, offset, n).map(lu -> lu.solve(right)), work, offset, n);
        };
    }

    static void write(Optional<double[]> solution, double[] work, int offset, int n) {
        if (solution.isPresent()) {
            System.arraycopy(solution.get(), 0, work, offset, n);
        } else {
            Arrays.fill(work, offset, offset + n, Double.NaN);
        }
    }
}
