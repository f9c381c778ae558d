package dev.vole.model.kernel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the most recently used kernels, so that moving a parameter finds its code already optimised. */
final class Cache<K, V> {
    /** Several analyses' worth; the class of an evicted kernel can be unloaded. */
    private static final int CAPACITY = 512;

    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    V get(K key, Supplier<V> make) {
        synchronized (entries) {
            V known = entries.get(key);
            if (known != null) {
                return known;
            }
        }
        V made = make.get();
        synchronized (entries) {
            entries.put(key, made);
            if (entries.size() > CAPACITY) {
                entries.remove(entries.keySet().iterator().next());
            }
        }
        return made;
    }
}
