package dev.vole.workbench.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.analysis.Progress;
import dev.vole.model.text.ModelReader;
import dev.vole.services.Result;
import dev.vole.services.input.Origin;
import dev.vole.services.task.Task;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultCacheTest {
    private final ResultCache cache = new ResultCache();
    private final Origin origin = new Origin("model", ModelReader.parse("x[n+1] = x/2"));

    private Result result(String user, String line) {
        return cache.answer(user, origin, Task.parse(line), Progress.NONE).result();
    }

    @Test
    void aResultIsSharedAndOutlastsTheWorkOfOtherUsers() {
        Result kept = result("portrait", "simulate");
        IntStream.range(1, 20).forEach(steps -> result("section", "simulate --steps " + steps));

        assertThat(result("study", "simulate --title Decay")).isSameAs(kept);
        assertThat(cache.has(origin, Task.parse("simulate --steps 1"))).isFalse();
    }

    @Test
    void aFailureLeavesTheTaskFreeForAnother() {
        for (String user : List.of("study", "thumbnails")) {
            assertThatThrownBy(() -> result(user, "simulate --set q=1")).hasMessageContaining("'q'");
        }
    }
}
