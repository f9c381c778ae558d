package dev.vole.model.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WorkTest {
    private static String costing(long operations) {
        Work.spend(operations);
        return "done";
    }

    @Test
    void aBudgetAllowsExactlyItsLimit() {
        assertThat(Work.within(10, () -> costing(4) + costing(6))).isPresent();
        assertThat(Work.within(10, () -> costing(4) + costing(7))).isEmpty();
    }

    @Test
    void nothingIsCountedOnceABudgetHasEnded() {
        assertThat(Work.within(1, () -> costing(2))).isEmpty();
        assertThat(costing(Long.MAX_VALUE) + costing(Long.MAX_VALUE)).isEqualTo("donedone");
    }

    @Test
    void anInnerBudgetThatRunsOutCostsTheOuterItsLimit() {
        assertThat(Work.within(10, () -> List.of(Work.within(4, () -> costing(99)), costing(6))))
                .contains(List.of(Optional.empty(), "done"));
        assertThat(Work.within(10, () -> List.of(Work.within(4, () -> costing(99)), costing(7))))
                .isEmpty();
    }

    @Test
    void anInnerBudgetCannotExceedTheOuter() {
        assertThat(Work.within(10, () -> Work.within(100, () -> costing(11)))).isEmpty();
        assertThat(Work.within(10, () -> Work.within(100, () -> costing(10)))).contains(Optional.of("done"));
    }

    @Test
    void aCacheCostsTheSameEmptyAsFull() {
        Cache<String, String> cache = new Cache<>();
        assertThat(Work.within(0, () -> cache.get("key", () -> costing(99)))).contains("done");
    }
}
