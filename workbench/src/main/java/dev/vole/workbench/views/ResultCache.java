package dev.vole.workbench.views;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.model.Model;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.input.Origin;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.Task;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The last few results of each of several users, such as the views and the thumbnails. Each finds those of the others,
 * and waits for one that another is computing. For use by any threads.
 */
public final class ResultCache {
    private static final int KEPT = 8;

    /** A result, with what is to be said of its start. */
    record Answer(Result result, StartWarnings warnings) {}

    private record Key(Model model, Task task) {
        /** The options of a figure change no number. */
        static Key of(Origin origin, Task task) {
            return new Key(origin.model(), task.bare());
        }
    }

    private final Map<Object, Map<Key, Answer>> shelves = new HashMap<>();
    private final Set<Key> running = new HashSet<>();

    synchronized boolean has(Origin origin, Task task) {
        return find(Key.of(origin, task)).isPresent();
    }

    Answer answer(Object user, Origin origin, Task task, Progress progress) {
        return answer(user, origin, task, progress, part -> {});
    }

    /** The same, with a listener for what is done so far. */
    Answer answer(Object user, Origin origin, Task task, Progress progress, Consumer<Result> soFar) {
        Key key = Key.of(origin, task);
        Optional<Answer> known = findOrClaim(key);
        if (known.isPresent()) {
            return shelve(user, key, known.get());
        }
        try {
            Request<?> request = task.request(origin);
            Result result =
                    request.runLogged(new Execution(Runtime.getRuntime().availableProcessors(), progress), soFar);
            return shelve(user, key, new Answer(result, StartWarnings.of(request)));
        } finally {
            release(key);
        }
    }

    private Optional<Answer> find(Key key) {
        return shelves.values().stream()
                .flatMap(shelf -> Stream.ofNullable(shelf.get(key)))
                .findFirst();
    }

    private synchronized Optional<Answer> findOrClaim(Key key) {
        try {
            while (running.contains(key)) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        }
        Optional<Answer> known = find(key);
        if (known.isEmpty()) {
            running.add(key);
        }
        return known;
    }

    private synchronized void release(Key key) {
        running.remove(key);
        notifyAll();
    }

    private synchronized Answer shelve(Object user, Key key, Answer answer) {
        Map<Key, Answer> shelf = shelves.computeIfAbsent(user, first -> new LinkedHashMap<>(16, 0.75f, true));
        shelf.put(key, answer);
        if (shelf.size() > KEPT) {
            shelf.remove(shelf.keySet().iterator().next());
        }
        return answer;
    }
}
