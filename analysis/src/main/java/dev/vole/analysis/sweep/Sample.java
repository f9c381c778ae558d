package dev.vole.analysis.sweep;

import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What one orbit of an orbit diagram settled on. */
public final class Sample {
    /** Stands for the variable of a state that counts for all of them. */
    static final int EVERY_VARIABLE = -1;

    private final double value;
    private final List<String> names;
    private final double[] rows;
    private final IntUnaryOperator shownVariable;
    private final IntPredicate isMinimum;
    private final Ending ending;

    Sample(double value, List<String> names, double[] rows, IntUnaryOperator shownVariable, Ending ending) {
        this(value, names, rows, shownVariable, row -> false, ending);
    }

    Sample(
            double value,
            List<String> names,
            double[] rows,
            IntUnaryOperator shownVariable,
            IntPredicate isMinimum,
            Ending ending) {
        this.isMinimum = isMinimum;
        this.value = value;
        this.names = names;
        this.rows = ending.isCompleted() ? rows : new double[0];
        this.shownVariable = shownVariable;
        this.ending = ending;
    }

    /** {@return the parameter's value} */
    public double value() {
        return value;
    }

    /** {@return the states kept, in order of time; none unless the orbit was completed} */
    public List<State> states() {
        int n = names.size();
        return IntStream.range(0, rows.length / n)
                .mapToObj(k -> new State(names, Arrays.copyOfRange(rows, k * n, (k + 1) * n)))
                .toList();
    }

    /**
     * {@return the values to plot for one variable: all of a map's, and the variable's own extrema in a flow}
     *
     * @param variable the variable's position, from 0
     */
    public double[] plotted(int variable) {
        int n = names.size();
        return IntStream.range(0, rows.length / n)
                .filter(k -> shownVariable.applyAsInt(k) == variable || shownVariable.applyAsInt(k) == EVERY_VARIABLE)
                .mapToDouble(k -> rows[k * n + variable])
                .toArray();
    }

    /** {@return the same without the states that were kept as a flow's minima} A state at rest stays, as do a map's. */
    public Sample withoutMinima() {
        int n = names.size();
        int[] kept =
                IntStream.range(0, rows.length / n).filter(isMinimum.negate()).toArray();
        int[] variables = Arrays.stream(kept).map(shownVariable).toArray();
        return new Sample(
                value,
                names,
                Doubles.of(kept.length * n, k -> rows[kept[k / n] * n + k % n]),
                k -> variables[k],
                ending);
    }

    /** {@return whether the orbit was completed, or else how and when it was lost} */
    public Ending ending() {
        return ending;
    }
}
