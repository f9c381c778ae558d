package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Cache;
import java.util.List;
import java.util.stream.Stream;

/**
 * An update rule compiled to step many states at once.
 *
 * <p>One orbit is a chain of dependent operations, bound by their latency. A {@link Block} holds each variable of many
 * orbits in one array, and the generated loops over those arrays run as SIMD instructions. Whatever depends only on
 * parameters is computed once. A lane's result does not depend on its place or its neighbours. It may differ from that of a {@link Kernel} in the last bits.
 */
public final class BlockKernel {
    private static final Cache<List<List<Expr>>, BlockKernel> COMPILED = new Cache<>();

    final int stateCount;
    /** From the shared parameters, the values that are the same in all lanes. */
    final Kernel uniforms;
    /** From a lane's parameters, the values that are the same at every step. */
    final Kernel invariants;

    final int invariantCount;
    final LoopCompiler.Program step;
    private final long cost;

    private BlockKernel(List<Expr> updates, List<Expr> state, List<Expr> laneParameters, List<Expr> sharedParameters) {
        Hoisting hoisted = Hoisting.of(Reassociation.apply(Lowering.apply(updates), state), state, laneParameters);
        this.stateCount = state.size();
        this.uniforms = Kernel.of(hoisted.uniforms(), sharedParameters);
        this.invariants = Kernel.of(hoisted.invariants(), Graph.concat(laneParameters, sharedParameters));
        this.invariantCount = hoisted.invariants().size();
        this.cost = Cost.of(hoisted.updates());
        this.step = LoopCompiler.compile(
                hoisted.updates(), Graph.concat(state, hoisted.invariantSymbols()), hoisted.uniformSymbols());
    }

    /**
     * Compiles an update rule. Recently compiled kernels are reused.
     *
     * @param updates the next value of each state symbol
     * @param state the symbols that a step replaces
     * @param laneParameters symbols that differ between lanes and stay fixed
     * @param sharedParameters symbols with one value for the whole block
     * @return the kernel, which is immutable and safe to share between threads
     */
    public static BlockKernel of(
            List<Expr> updates, List<Expr> state, List<Expr> laneParameters, List<Expr> sharedParameters) {
        if (updates.size() != state.size()) {
            throw new IllegalArgumentException(updates.size() + " updates for " + state.size() + " state symbols");
        }
        return COMPILED.get(
                Stream.of(updates, state, laneParameters, sharedParameters)
                        .map(List::copyOf)
                        .toList(),
                () -> new BlockKernel(updates, state, laneParameters, sharedParameters));
    }

    /** {@return the operations in one step of one lane, were it taken alone} */
    public long cost() {
        return cost;
    }

    /** {@return the memory that a step touches for each lane} */
    public int bytesPerLane() {
        return Double.BYTES * step.columnCount();
    }

    /** {@return an empty block with room for some lanes, given the values of the shared parameters} */
    public Block newBlock(int capacity, double... sharedParameters) {
        return new Block(this, capacity, sharedParameters.clone());
    }
}
