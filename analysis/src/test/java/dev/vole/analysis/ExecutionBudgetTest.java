package dev.vole.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.support.Work;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A budget runs out on many threads exactly where it would on one. */
class ExecutionBudgetTest {
    private static int costing(int operations) {
        Work.spend(operations);
        return operations;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void tasksWithinTasksShareOneBudget(int threads) {
        Execution execution = new Execution(threads, Progress.NONE);
        Supplier<List<List<Integer>>> sums =
                () -> execution.map("outer", 3, k -> execution.map("inner", 101, ExecutionBudgetTest::costing));
        assertThat(Work.within(3 * 5050, sums)).isPresent();
        assertThat(Work.within(3 * 5050 - 1, sums)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void tasksAfterAFailureAreNotPaidFor(int threads) {
        Supplier<List<Integer>> failing = () -> new Execution(threads, Progress.NONE).map("tasks", 50, k -> {
            Work.spend(k <= 4 ? 10 : 1000);
            if (k == 4) {
                throw new ArithmeticException();
            }
            return k;
        });
        assertThatThrownBy(() -> Work.within(50, failing)).isInstanceOf(ArithmeticException.class);
        assertThat(Work.within(49, failing)).isEmpty();
    }
}
