package dev.vole.model;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value for each variable of a system. Immutable. */
public final class State {
    private final List<String> names;
    private final double[] values;

    /**
     * Creates a state from the variables' names and their values in the same order.
     *
     * @param names the names of the variables
     * @param values one value for each name, which are copied
     * @throws IllegalArgumentException if there are more or fewer values than names
     */
    public State(List<String> names, double... values) {
        if (names.size() != values.length) {
            throw new IllegalArgumentException(values.length + " values for the variables " + names);
        }
        this.names = List.copyOf(names);
        // Adding 0 turns -0 into 0.
        this.values = Doubles.of(values.length, i -> values[i] + 0.0);
    }

    /** {@return the names of the variables} */
    public List<String> names() {
        return names;
    }

    /**
     * {@return the value of a variable by position}
     *
     * @param index the variable's position, from 0
     * @throws IndexOutOfBoundsException if there is no variable at that position
     */
    public double get(int index) {
        return values[index];
    }

    /**
     * {@return the value of a variable by name}
     *
     * @param name the variable's name
     * @throws InvalidInputException if there is no such variable
     */
    public double get(String name) {
        return values[indexOf(name)];
    }

    /**
     * {@return the same state with one variable changed}
     *
     * @param name the variable to change
     * @param value its new value
     * @throws InvalidInputException if there is no such variable
     */
    public State with(String name, double value) {
        double[] changed = toArray();
        changed[indexOf(name)] = value;
        return new State(names, changed);
    }

    /** {@return a copy of the values} */
    public double[] toArray() {
        return values.clone();
    }

    private int indexOf(String name) {
        return Names.indexOf("variable", name, names);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that && names.equals(that.names) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * names.hashCode() + Arrays.hashCode(values);
    }

    /** {@return the state to six digits, such as {@code (x = 21.0438, y = 12.187)}} */
    @Override
    public String toString() {
        return IntStream.range(0, values.length)
                .mapToObj(i -> names.get(i) + " = " + Numbers.brief(values[i]))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
