package dev.vole.model.kernel;

import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.stream.Stream;

/** A {@link BlockKernel} with the parameters of each lane, applied to columns that its caller holds. For use by one thread. */
public final class BlockFunction {
    /** The function, tied to the columns that it reads and writes. */
    public interface Call {
        /** Evaluates it in the first lanes. */
        void run(int lanes);
    }

    private final BlockKernel kernel;
    private final double[] sharedParameters;
    private final double[] uniforms;
    private final double[][] invariants;
    private final double[][] scratch;

    BlockFunction(BlockKernel kernel, int capacity, double[] sharedParameters) {
        this.kernel = kernel;
        this.sharedParameters = sharedParameters;
        this.uniforms = kernel.uniforms(sharedParameters);
        this.invariants = BlockKernel.columns(kernel.invariantCount, capacity);
        this.scratch = BlockKernel.columns(
                kernel.program.columnCount() - kernel.inputCount - kernel.invariantCount - kernel.outputCount,
                capacity);
    }

    /** Gives a lane its parameters. */
    public void setParameters(int lane, double... laneParameters) {
        double[] values = kernel.invariants.evaluate(Doubles.concat(laneParameters, sharedParameters));
        for (int k = 0; k < values.length; k++) {
            invariants[k][lane] = values[k];
        }
    }

    /** Gives a lane the parameters of another. */
    public void copyParameters(int from, int to) {
        for (double[] invariant : invariants) {
            invariant[to] = invariant[from];
        }
    }

    /** {@return the function from some columns to others} No column may be both. */
    public Call bind(List<double[]> inputs, List<double[]> outputs) {
        if (inputs.size() != kernel.inputCount || outputs.size() != kernel.outputCount) {
            throw new IllegalArgumentException("expected " + kernel.inputCount + " columns in and " + kernel.outputCount
                    + " out, not " + inputs.size() + " and " + outputs.size());
        }
        double[][] columns = Stream.of(inputs, List.of(invariants), outputs, List.of(scratch))
                .flatMap(List::stream)
                .toArray(double[][]::new);
        return lanes -> kernel.program.run(columns, uniforms, lanes);
    }
}
