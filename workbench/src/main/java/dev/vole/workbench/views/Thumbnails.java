package dev.vole.workbench.views;

import dev.vole.analysis.Progress;
import dev.vole.model.support.Cancellation;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Sheet;
import dev.vole.services.figure.Theme;
import dev.vole.services.input.Origin;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Log;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;

/** Small pictures of a study's items, drawn one by one in the background and remembered. For use on the event thread. */
public final class Thumbnails {
    /** The width of one on the screen. */
    public static final int WIDTH = 132;

    /** Its height. */
    public static final int HEIGHT = 88;

    /** How many are remembered beyond those that are wanted, for an undo or a change of theme. */
    private static final int SPARE = 200;

    /**
     * What became of one item.
     *
     * @param image its picture, if it has one
     * @param failure otherwise the reason
     */
    public record Thumbnail(Optional<BufferedImage> image, String failure) {}

    /**
     * What a picture depends on beside its item.
     *
     * @param origin the model
     * @param theme the colours
     * @param scale the pixels for each unit of the screen
     */
    public record Look(Origin origin, Theme theme, double scale) {}

    private record Key(Look look, Object recipe) {}

    private final ResultCache results;
    private final BackgroundWorker painter;
    private final Runnable changed;
    private final Map<Key, Thumbnail> drawn = new LinkedHashMap<>(16, 0.75f, true);
    private final Set<Key> queued = new HashSet<>();

    /** Prepares to publish on a thread, and to tell there of each new picture. */
    public Thumbnails(ResultCache results, Executor events, Runnable changed) {
        this.results = results;
        this.painter = new BackgroundWorker(events);
        this.changed = changed;
    }

    /** {@return an item's thumbnail, once it is drawn} */
    public Optional<Thumbnail> of(StudyItem item, Look look) {
        return Optional.ofNullable(drawn.get(new Key(look, item.recipe())));
    }

    /** Draws those that are missing, in order, unless that is under way. */
    public void draw(List<StudyItem> items, Look look) {
        Map<Key, StudyItem> missing = new LinkedHashMap<>();
        items.stream()
                .filter(item -> of(item, look).isEmpty())
                .forEach(item -> missing.putIfAbsent(new Key(look, item.recipe()), item));
        if (missing.keySet().equals(queued)) {
            return;
        }
        cancel();
        queued.addAll(missing.keySet());
        painter.submit(
                publish -> missing.forEach((key, item) -> {
                    Cancellation.check();
                    Thumbnail thumbnail = paint(item, look);
                    publish.execute(() -> store(key, thumbnail, items.size() + SPARE));
                }),
                failure -> {
                    queued.clear();
                    changed.run();
                });
    }

    private void store(Key key, Thumbnail thumbnail, int room) {
        queued.remove(key);
        drawn.put(key, thumbnail);
        while (drawn.size() > room) {
            drawn.remove(drawn.keySet().iterator().next());
        }
        changed.run();
    }

    /** One that fails does not hold up the others. */
    private Thumbnail paint(StudyItem item, Look look) {
        try {
            Sheet sketch = item.sheet(
                    look.origin(),
                    task -> results.answer(this, look.origin(), task, Progress.NONE)
                            .result());
            Rendering page = Rendering.of(sketch.with(Figure::bare), 2 * WIDTH, 2 * HEIGHT, look.scale(), look.theme());
            return new Thumbnail(Optional.of(halved(page.image())), "");
        } catch (RuntimeException e) {
            Log.failure(e);
            return new Thumbnail(Optional.empty(), BackgroundWorker.describe(e));
        }
    }

    /** A figure is drawn at twice the size and averaged, so that its lines are fine and no dot is dropped. */
    private static BufferedImage halved(BufferedImage large) {
        BufferedImage small =
                new BufferedImage(large.getWidth() / 2, large.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = small.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(large, 0, 0, small.getWidth(), small.getHeight(), null);
        graphics.dispose();
        return small;
    }

    /** Stops drawing. What is drawn stays. */
    public void cancel() {
        painter.cancel();
        queued.clear();
    }

    /** {@return whether any is being drawn} */
    public boolean isBusy() {
        return !queued.isEmpty();
    }
}
