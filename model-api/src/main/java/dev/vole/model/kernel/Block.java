package dev.vole.model.kernel;

import dev.vole.model.support.Doubles;
import java.util.Objects;

/** The states of many orbits, stepped together by a {@link BlockKernel}. For use by one thread. */
public final class Block {
    private final BlockKernel kernel;
    private final double[] sharedParameters;
    private final double[] uniforms;
    /** The state, the invariants, the next state, then scratch space. */
    private final double[][] columns;

    private int size;

    Block(BlockKernel kernel, int capacity, double[] sharedParameters) {
        this.kernel = kernel;
        this.sharedParameters = sharedParameters;
        this.uniforms = kernel.uniforms(sharedParameters);
        this.columns = BlockKernel.columns(kernel.program.columnCount(), capacity);
        // The fewer columns a step touches, the more lanes fit the first-level cache.
        for (int variable = 0; variable < kernel.inputCount; variable++) {
            if (kernel.program.worksInPlace(variable)) {
                columns[kernel.inputCount + kernel.invariantCount + variable] = columns[variable];
            }
        }
    }

    /** {@return the number of lanes in use} */
    public int size() {
        return size;
    }

    /** Starts an orbit in the next free lane. */
    public void add(double[] state, double... laneParameters) {
        double[] values =
                Doubles.concat(state, kernel.invariants.evaluate(Doubles.concat(laneParameters, sharedParameters)));
        for (int column = 0; column < values.length; column++) {
            columns[column][size] = values[column];
        }
        size++;
    }

    /** Frees a lane by moving the last one into its place. */
    public void remove(int lane) {
        size--;
        for (int column = 0; column < kernel.inputCount + kernel.invariantCount; column++) {
            columns[column][lane] = columns[column][size];
        }
    }

    /** {@return one state variable of every lane: the block's own array, valid until the next step} */
    public double[] column(int variable) {
        return columns[Objects.checkIndex(variable, kernel.inputCount)];
    }

    /** Applies the update rule to every lane a number of times. */
    public void step(int times) {
        int next = kernel.inputCount + kernel.invariantCount;
        for (int step = 0; step < times; step++) {
            kernel.program.run(columns, uniforms, size);
            for (int variable = 0; variable < kernel.inputCount; variable++) {
                double[] spent = columns[variable];
                columns[variable] = columns[next + variable];
                columns[next + variable] = spent;
            }
        }
    }
}
