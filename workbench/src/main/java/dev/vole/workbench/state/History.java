package dev.vole.workbench.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps that can be undone and redone, in order of time.
 *
 * @param <T> the state that they change
 */
final class History<T> {
    /** Each step holds a whole model, so the oldest are forgotten. */
    private static final int STEPS = 500;

    /** One thing that the user did, with words such as "typing" that can follow "Undo". */
    record Step<T>(String words, T before, T after) {}

    private final Deque<Step<T>> done = new ArrayDeque<>();
    private final Deque<Step<T>> undone = new ArrayDeque<>();
    private @Nullable Object lastGesture;

    /** Adds a step, or extends the last one if that is of the same gesture. */
    void add(Step<T> step, Object gesture) {
        T before = gesture.equals(lastGesture) ? done.removeLast().before() : step.before();
        done.addLast(new Step<>(step.words(), before, step.after()));
        if (done.size() > STEPS) {
            done.removeFirst();
        }
        undone.clear();
        lastGesture = gesture;
    }

    /** Makes whatever comes next a step of its own. */
    void endGesture() {
        lastGesture = null;
    }

    void clear() {
        done.clear();
        undone.clear();
        endGesture();
    }

    Optional<Step<T>> nextUndo() {
        return Optional.ofNullable(done.peekLast());
    }

    Optional<Step<T>> nextRedo() {
        return Optional.ofNullable(undone.peekLast());
    }

    /** Takes the last step back, and gives it. */
    Optional<Step<T>> undo() {
        return move(done, undone);
    }

    /** Takes the step last undone again, and gives it. */
    Optional<Step<T>> redo() {
        return move(undone, done);
    }

    private Optional<Step<T>> move(Deque<Step<T>> from, Deque<Step<T>> to) {
        endGesture();
        Optional<Step<T>> step = Optional.ofNullable(from.pollLast());
        step.ifPresent(to::addLast);
        return step;
    }
}
