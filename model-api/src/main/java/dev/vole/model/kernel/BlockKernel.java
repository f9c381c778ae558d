package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Cache;
import dev.vole.model.support.Work;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Expressions compiled to be evaluated in many lanes at once.
 *
 * <p>One orbit is a chain of dependent operations, bound by their latency. A block holds each variable of many orbits in
 * one array, its <em>column</em>, and the generated loops over those arrays run as SIMD instructions. Whatever depends only
 * on parameters is computed once. A lane's result does not depend on its place, its neighbours or their number. It may
 * differ from that of a {@link Kernel} in the last bits.
 */
public final class BlockKernel {
    /** From this many lanes on, vectorised loops repay the cost of entering them. */
    public static final int WIDE = 16;

    /** The lanes that one instruction counts for. Four is usual, but the count may not depend on the machine. */
    public static final int VECTOR = 4;

    private static final Cache<List<List<Expr>>, BlockKernel> COMPILED = new Cache<>();

    final int inputCount;
    final int outputCount;

    /** From the shared parameters, the values that are the same in all lanes. */
    private final Kernel uniforms;

    /** From a lane's parameters, the values that are the same at every step. */
    final Kernel invariants;

    final int invariantCount;

    /** Its columns are the inputs, the invariants, the outputs, then scratch space. */
    final LoopCompiler.Program program;

    private final long cost;

    private BlockKernel(List<Expr> outputs, List<Expr> inputs, List<Expr> laneParameters, List<Expr> sharedParameters) {
        List<Expr> regrouped = Reassociation.apply(Lowering.apply(outputs), inputs);
        Hoisting hoisted = Hoisting.of(Sines.writeOut(regrouped, inputs), inputs, laneParameters);
        this.inputCount = inputs.size();
        this.outputCount = outputs.size();
        this.uniforms = Kernel.of(hoisted.uniforms(), sharedParameters);
        this.invariants = Kernel.of(hoisted.invariants(), Graph.concat(laneParameters, sharedParameters));
        this.invariantCount = hoisted.invariants().size();
        this.cost = Cost.of(hoisted.updates());
        this.program = LoopCompiler.compile(
                hoisted.updates(), Graph.concat(inputs, hoisted.invariantSymbols()), hoisted.uniformSymbols());
    }

    /**
     * Compiles some expressions. Recently compiled kernels are reused.
     *
     * @param outputs the expressions
     * @param inputs the symbols that change from one evaluation to the next
     * @param laneParameters symbols that differ between lanes and stay fixed
     * @param sharedParameters symbols with one value for the whole block
     * @return the kernel, which is safe to share between threads
     */
    public static BlockKernel of(
            List<Expr> outputs, List<Expr> inputs, List<Expr> laneParameters, List<Expr> sharedParameters) {
        return COMPILED.get(
                Stream.of(outputs, inputs, laneParameters, sharedParameters)
                        .map(List::copyOf)
                        .toList(),
                () -> new BlockKernel(outputs, inputs, laneParameters, sharedParameters));
    }

    /**
     * {@return columns with room for some lanes} With its header of two words each array fills whole cache lines, so that
     * all are aligned alike.
     */
    public static double[][] columns(int count, int capacity) {
        return new double[count][(capacity + 9) / 8 * 8 - 2];
    }

    /** {@return the operations of one evaluation in one lane, were it taken alone} */
    public long cost() {
        return cost;
    }

    /** No budget is charged, since the number of blocks may depend on the number of threads. */
    double[] uniforms(double[] sharedParameters) {
        return Work.uncounted(() -> uniforms.evaluate(sharedParameters));
    }

    /** {@return the memory that a step of its {@linkplain #newBlock block} touches for each lane} */
    public int bytesPerLane() {
        return Double.BYTES
                * (program.columnCount()
                        - (int) IntStream.range(0, outputCount)
                                .filter(program::worksInPlace)
                                .count());
    }

    /** {@return an empty block that iterates the kernel as a map, given the values of the shared parameters} */
    public Block newBlock(int capacity, double... sharedParameters) {
        if (outputCount != inputCount) {
            throw new IllegalArgumentException(outputCount + " updates for " + inputCount + " state symbols");
        }
        return new Block(this, capacity, sharedParameters.clone());
    }

    /** {@return the kernel as a function of its caller's columns, given the values of the shared parameters} */
    public BlockFunction newFunction(int capacity, double... sharedParameters) {
        return new BlockFunction(this, capacity, sharedParameters.clone());
    }
}
