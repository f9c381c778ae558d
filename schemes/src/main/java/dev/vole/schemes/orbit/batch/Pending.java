package dev.vole.schemes.orbit.batch;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A result that waits for orbits in an {@link OrbitQueue}. An analysis of one orbit is written as a chain of these, so that
 * the analyses of many orbits can share blocks. All runs on the queue's thread, and what a link throws reaches its caller.
 *
 * @param <T> the type of the result
 */
public final class Pending<T> {
    private @Nullable T value;
    private @Nullable Consumer<T> listener;

    /** Makes a result that is still to be {@linkplain #complete completed}. */
    public Pending() {}

    /** {@return a result that is already known} */
    public static <T> Pending<T> of(T value) {
        Pending<T> known = new Pending<>();
        known.complete(value);
        return known;
    }

    /** Gives it its value, and runs what waits for that. */
    public void complete(T result) {
        Consumer<T> waiting = listener;
        listener = null;
        value = result;
        if (waiting != null) {
            waiting.accept(result);
        }
    }

    /** {@return a function of the result} */
    public <U> Pending<U> map(Function<? super T, U> function) {
        return then(result -> of(function.apply(result)));
    }

    /** {@return the outcome of further work, which begins when the result is known} */
    public <U> Pending<U> then(Function<? super T, Pending<U>> work) {
        Pending<U> outcome = new Pending<>();
        whenKnown(result -> work.apply(result).whenKnown(outcome::complete));
        return outcome;
    }

    /**
     * {@return the result}
     *
     * @throws IllegalStateException if it is not yet known
     */
    public T get() {
        if (value == null) {
            throw new IllegalStateException("the orbits of this result have not been followed");
        }
        return value;
    }

    private void whenKnown(Consumer<T> action) {
        if (value != null) {
            action.accept(value);
        } else {
            listener = listener == null ? action : listener.andThen(action);
        }
    }
}
