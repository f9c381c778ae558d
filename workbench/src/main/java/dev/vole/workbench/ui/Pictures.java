package dev.vole.workbench.ui;

import dev.vole.model.interval.Interval;
import dev.vole.services.figure.Figure;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.views.Display;
import dev.vole.workbench.views.PlotPoint;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** The one or two pictures of a view, side by side. The second may be played as an animation. */
final class Pictures extends JPanel {
    private static final int ANIMATION_FRAMES = 30;

    /** Hears what the user does in a picture. */
    interface Listener {
        void clicked(PlotPoint point);

        /** Whether the view will compute the picture anew; if not, it is only redrawn. */
        boolean zoomed(int figure, int panel, Interval across, Interval up);

        void turned(double azimuth, double elevation);
    }

    private final Listener listener;
    private final StatusBar status;
    private final BackgroundWorker animation = new BackgroundWorker(SwingUtilities::invokeLater);
    private final List<FigureCanvas> canvases =
            List.of(new FigureCanvas(new Pointer(0)), new FigureCanvas(new Pointer(1)));
    private Optional<DoubleFunction<Figure>> frames = Optional.empty();
    private int frame;
    private int count;
    private boolean awaited;

    Pictures(Listener listener, StatusBar status) {
        super(new MigLayout("insets 0, gap 0, fill, hidemode 3"));
        this.listener = listener;
        this.status = status;
        canvases.get(0).setName("figure");
        canvases.get(1).setVisible(false);
        add(canvases.get(0), "grow, pushx 58, pushy, w 0:0, h 0:0");
        add(canvases.get(1), "grow, pushx 42, w 0:0, h 0:0");
    }

    /** Stops any animation, and notes whether a new picture is on its way. */
    void await(boolean another) {
        animation.cancel();
        frames = Optional.empty();
        awaited = another;
    }

    boolean isAwaited() {
        return awaited;
    }

    void show(Display display) {
        count = display.figures().size();
        awaited &= count > 0;
        canvases.get(0).show(count == 0 ? null : display.figures().get(0));
        // Until its own stage is done the second picture keeps its room, so that the first does not jump.
        canvases.get(1).fade();
        if (count > 1) {
            canvases.get(1).setVisible(true);
            frames = display.frames();
            frame = 0;
            canvases.get(1).show(display.figures().get(1));
        }
    }

    void finish() {
        canvases.get(1).setVisible(count > 1);
    }

    void clear() {
        count = 0;
        awaited = false;
        canvases.forEach(canvas -> canvas.show(null));
    }

    void fadeIfAwaited() {
        if (awaited) {
            canvases.forEach(FigureCanvas::fade);
        }
    }

    void redraw(int figure) {
        canvases.get(figure).render();
    }

    void resetZoom() {
        canvases.forEach(FigureCanvas::resetZoom);
    }

    /** The pictures as they are on the screen. */
    List<Figure> figures() {
        return canvases.stream()
                .limit(count)
                .flatMap(canvas -> canvas.figure().stream())
                .toList();
    }

    private void animate(DoubleFunction<Figure> pictures) {
        double share = (double) ++frame / ANIMATION_FRAMES;
        animation.submit(
                publish -> {
                    Figure next = pictures.apply(share);
                    LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
                    publish.execute(() -> canvases.get(1).show(next));
                },
                status::complain);
    }

    private final class Pointer implements FigureCanvas.Listener {
        private final int figure;

        Pointer(int figure) {
            this.figure = figure;
        }

        @Override
        public void clicked(int panel, double across, double up) {
            listener.clicked(new PlotPoint(figure, count > 1, panel, across, up));
        }

        @Override
        public boolean zoomed(int panel, Interval across, Interval up) {
            return listener.zoomed(figure, panel, across, up);
        }

        @Override
        public void turned(double azimuth, double elevation) {
            listener.turned(azimuth, elevation);
        }

        @Override
        public void pointed(String coordinates) {
            status.point(coordinates);
        }

        @Override
        public void drawn() {
            awaited &= figure > 0;
            if (figure == 1 && frame < ANIMATION_FRAMES) {
                frames.ifPresent(Pictures.this::animate);
            }
        }
    }
}
