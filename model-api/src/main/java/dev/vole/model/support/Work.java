package dev.vole.model.support;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Budgets of counted work. Loops {@linkplain #spend spend} operations, and a computation that is run {@linkplain #within
 * within} a budget stops when they are used up. No clock is read, so it stops at the same place on every machine.
 *
 * <p>The unit is about one scalar arithmetic operation. A vector instruction counts once, whatever its lanes. What is
 * spent must depend on the problem alone: never on the number of threads, nor on what a cache holds.
 */
public final class Work {
    private static final ThreadLocal<@Nullable Account> CURRENT = new ThreadLocal<>();

    private Work() {}

    /**
     * Counts operations against the budget of this thread, if it has one.
     *
     * @throws CancellationException if the budget is exceeded. Only {@link #within} should catch it
     */
    public static void spend(long operations) {
        Account account = CURRENT.get();
        if (account != null && (account.left -= operations) < 0) {
            throw new Exhausted();
        }
    }

    /**
     * {@return the result of a computation, or nothing if it needs more than so many operations} Budgets nest: what it
     * spends, up to the limit, also counts against the enclosing one.
     */
    public static <T> Optional<T> within(long limit, Supplier<T> computation) {
        Account account = new Account(Math.min(limit, left()));
        try {
            return Optional.of(chargedTo(account, computation));
        } catch (Exhausted e) {
            return Optional.empty();
        } finally {
            spend(account.left < 0 ? limit : account.spent());
        }
    }

    /** {@return the result of a computation that no budget is charged for} For work that is done once and remembered. */
    public static <T> T uncounted(Supplier<T> computation) {
        return chargedTo(null, computation);
    }

    /** {@return an account for a task that another thread will run for this one} */
    public static Account fork() {
        return new Account(left());
    }

    private static long left() {
        Account account = CURRENT.get();
        return account == null ? Long.MAX_VALUE : account.left;
    }

    private static <T> T chargedTo(@Nullable Account account, Supplier<T> computation) {
        Account enclosing = CURRENT.get();
        CURRENT.set(account);
        try {
            return computation.get();
        } finally {
            CURRENT.set(enclosing);
        }
    }

    /**
     * What one task spends. Each task may use all that was left at the fork, and their accounts are settled in the order
     * of the tasks. So the budget runs out at the task where it would on one thread, however they were scheduled.
     */
    public static final class Account {
        private final long limit;
        private long left;

        private Account(long limit) {
            this.limit = limit;
            this.left = limit;
        }

        /** {@return the result of the task, which is run on the calling thread} */
        public <T> T run(Supplier<T> task) {
            return chargedTo(this, task);
        }

        /** Charges the calling thread, which made the fork, with what the task spent before it returned or threw. */
        public void settle() {
            spend(spent());
        }

        /** {@return the operations spent so far} */
        public long spent() {
            return limit - left;
        }
    }

    /** A cancellation, so that code which gives way to one gives way to this too. */
    private static final class Exhausted extends CancellationException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super("the budget of work is spent");
        }
    }
}
