package dev.vole.workbench.views;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.text.ModelReader;
import dev.vole.services.figure.Theme;
import dev.vole.services.input.Origin;
import dev.vole.services.study.Study;
import dev.vole.services.task.Task;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class ThumbnailsTest {
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final Thumbnails thumbnails = new Thumbnails(new ResultCache(), events::add, () -> {});

    private static StudyItem item(String name, String line) {
        return new StudyItem.Kept(new Study.Entry(name, Task.parse(line), ""));
    }

    private static Thumbnails.Look look(String model) {
        return new Thumbnails.Look(new Origin("model", ModelReader.parse(model)), Theme.LIGHT, 2);
    }

    @Test
    void eachIsDrawnOnceForAModelAndAFailureHoldsUpNoOther() throws InterruptedException {
        StudyItem bad = item("bad", "simulate --set q=1");
        Thumbnails.Look look = look("x' = -x");
        thumbnails.draw(List.of(bad, item("good", "simulate")), look);
        while (thumbnails.isBusy()) {
            events.take().run();
        }

        assertThat(thumbnails.of(bad, look).orElseThrow().failure()).contains("'q'");
        StudyItem renamed = item("better", "simulate");
        assertThat(thumbnails.of(renamed, look).flatMap(Thumbnails.Thumbnail::image))
                .hasValueSatisfying(image -> assertThat(image.getWidth()).isEqualTo(2 * Thumbnails.WIDTH));
        thumbnails.draw(List.of(renamed, bad), look);
        assertThat(thumbnails.isBusy()).isFalse();
        assertThat(thumbnails.of(renamed, look("x' = -2*x"))).isEmpty();
    }

    @Test
    void nothingArrivesAfterACancel() throws InterruptedException {
        StudyItem item = item("a", "simulate");
        Thumbnails.Look look = look("x' = -x");
        thumbnails.draw(List.of(item), look);
        Runnable late = events.take();
        thumbnails.cancel();
        late.run();

        assertThat(thumbnails.isBusy()).isFalse();
        assertThat(thumbnails.of(item, look)).isEmpty();
    }
}
