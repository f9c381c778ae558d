package dev.vole.model.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the most recently used results of some costly work, so that moving a parameter finds its kernels compiled and
 * its algebra done. Safe to share between threads. The work counts against no budget, or what
 * a computation spends would depend on what ran before it.
 *
 * @param <K> what the work is done on
 * @param <V> its result
 */
public final class Cache<K, V> {
    /** Several analyses' worth; the class of an evicted kernel can be unloaded. */
    private static final int CAPACITY = 512;

    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    /** Starts empty. */
    public Cache() {}

    /** {@return the result for a key, made now unless it is known} */
    public V get(K key, Supplier<V> make) {
        synchronized (entries) {
            V known = entries.get(key);
            if (known != null) {
                return known;
            }
        }
        V made = Work.uncounted(make);
        synchronized (entries) {
            entries.put(key, made);
            if (entries.size() > CAPACITY) {
                entries.remove(entries.keySet().iterator().next());
            }
        }
        return made;
    }
}
