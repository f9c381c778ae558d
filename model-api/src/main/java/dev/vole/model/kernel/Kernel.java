package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.support.Cache;
import dev.vole.model.support.Work;
import java.util.List;

/**
 * Expressions compiled to bytecode, for one point at a time. Immutable, and safe to share between threads.
 *
 * <p>Where an expression is undefined, or an implicit equation has no root that Newton's method finds, its value is
 * NaN as in floating-point arithmetic.
 */
public final class Kernel {
    private static final Cache<List<List<Expr>>, Kernel> COMPILED = new Cache<>();
    private static final double[] NO_WORK = {};

    /** The operations that a caller spends around an evaluation, in gathering its inputs and using its outputs. */
    private static final int CALL = 20;

    private final int inputCount;
    private final int outputCount;
    private final ScalarCompiler.Program program;
    private final long cost;

    private Kernel(List<Expr> outputs, List<Expr> inputs) {
        this.inputCount = inputs.size();
        this.outputCount = outputs.size();
        List<Expr> lowered = Lowering.apply(outputs);
        this.program = ScalarCompiler.compile(lowered, inputs);
        this.cost = CALL + Cost.of(lowered);
    }

    /** {@return the outputs as a function of the input symbols} Recently compiled kernels are reused. */
    public static Kernel of(List<Expr> outputs, List<Expr> inputs) {
        return COMPILED.get(List.of(List.copyOf(outputs), List.copyOf(inputs)), () -> new Kernel(outputs, inputs));
    }

    /** {@return the outputs at the given inputs} */
    public double[] evaluate(double... inputs) {
        double[] outputs = new double[outputCount];
        evaluate(inputs, outputs);
        return outputs;
    }

    /** Writes the outputs at the given inputs into another array. */
    public void evaluate(double[] inputs, double[] outputs) {
        if (inputs.length != inputCount) {
            throw new IllegalArgumentException("expected " + inputCount + " inputs, not " + inputs.length);
        }
        Work.spend(cost);
        program.code()
                .run(
                        inputs,
                        outputs,
                        program.workSize() == 0 ? NO_WORK : new double[program.workSize()],
                        program.solvers());
    }
}
