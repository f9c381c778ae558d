package dev.vole.schemes.orbit.batch;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Orbits that wait to be followed. Those with the same equations share a block, and take the lanes that others free. No
 * result depends on what else is in the queue. For use by one thread.
 */
public final class OrbitQueue {
    /** Orbits that can be stepped together. */
    public interface Batch {
        /** {@return how many are running or waiting} */
        int size();

        /** Brings them on by a little, and completes the results of those that finish. */
        void advance();
    }

    private final List<String> varied;
    private final boolean shared;
    private final Map<List<?>, Object> prepared = new HashMap<>();
    private final List<Batch> batches = new ArrayList<>();

    /** Makes a queue whose blocks hold orbits that differ in their starts and in the named parameters. */
    public OrbitQueue(List<String> varied) {
        this(varied, true);
    }

    private OrbitQueue(List<String> varied, boolean shared) {
        this.varied = List.copyOf(varied);
        this.shared = shared;
    }

    /** {@return the result of work on a queue of its own} */
    public static <T> T alone(Function<OrbitQueue, Pending<T>> work) {
        OrbitQueue queue = forOne();
        return queue.await(List.of(work.apply(queue))).get(0);
    }

    static OrbitQueue forOne() {
        return new OrbitQueue(List.of(), false);
    }

    /** Whether it was made for many orbits, whose lanes are then counted as sharing their instructions. */
    boolean isShared() {
        return shared;
    }

    /** {@return the parameters that may differ within a block} */
    public List<String> varied() {
        return varied;
    }

    /** {@return the values of those parameters in a system} */
    public double[] variedValues(DynamicalSystem system) {
        return Doubles.of(varied.size(), k -> system.parameter(varied.get(k)).value());
    }

    /** {@return a key that is equal for systems that differ only in their starts and the varied parameters} */
    public List<?> family(DynamicalSystem system) {
        List<Object> key = new ArrayList<>(List.of(system.rightSides(), system.variableNames()));
        for (Parameter parameter : system.parameters()) {
            key.add(varied.contains(parameter.name()) ? parameter.name() : parameter.value());
        }
        return key;
    }

    /**
     * {@return what has been prepared under a key, which is made now unless it is known} No budget is charged, since how
     * often that happens depends on how orbits are shared out among queues.
     */
    public <T> T prepared(Class<T> type, List<?> key, Supplier<T> make) {
        List<?> typed = List.of(type, key);
        Object known = prepared.get(typed);
        if (known == null) {
            known = Work.uncounted(make);
            prepared.put(typed, known);
            if (known instanceof Batch batch) {
                batches.add(batch);
            }
        }
        return type.cast(known);
    }

    /**
     * {@return some results, once all orbits in the queue have been followed} The fullest batch always goes first, so that
     * the others fill up meanwhile.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public <T> List<T> await(List<Pending<T>> results) {
        for (Batch fullest = fullest(); fullest != null; fullest = fullest()) {
            Cancellation.check();
            fullest.advance();
        }
        return results.stream().map(Pending::get).toList();
    }

    private @Nullable Batch fullest() {
        Batch fullest = null;
        for (Batch batch : batches) {
            fullest = batch.size() > (fullest == null ? 0 : fullest.size()) ? batch : fullest;
        }
        return fullest;
    }
}
