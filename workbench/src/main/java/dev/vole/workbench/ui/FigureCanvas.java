package dev.vole.workbench.ui;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Frame;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Theme;
import dev.vole.workbench.state.BackgroundWorker;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Shows a figure, drawn in the background, and turns the pointer and the keys into clicks, zooms and pans. */
final class FigureCanvas extends JComponent {
    /** The narrowest range, as a share of its values, whose ticks still differ in their twelve digits. */
    private static final double DEEPEST_ZOOM = 1e-11;

    private static final double ZOOM_STEP = 1.25;
    private static final int DRAG_THRESHOLD = 4;

    /** Notches of the wheel within this many milliseconds make one zoom. */
    private static final int WHEEL_PAUSE = 120;

    /** Hears what the user does in one panel. */
    interface Listener {
        void clicked(int panel, double across, double up);

        /** Whether the figure will be computed anew; if not, the canvas only redraws it. */
        boolean zoomed(int panel, Interval across, Interval up);

        void pointed(String coordinates);

        void drawn();
    }

    private final BackgroundWorker painter = new BackgroundWorker(SwingUtilities::invokeLater);
    private final Listener listener;
    private final Timer wheel = new Timer(WHEEL_PAUSE, event -> commit());
    private @Nullable Figure figure;
    private @Nullable Rendering rendering;
    private UnaryOperator<Figure> ownZoom = UnaryOperator.identity();
    private boolean faded;

    /** How the old picture is moved in one panel, in points, until the new one comes. */
    private final AffineTransform preview = new AffineTransform();

    private int previewed = -1;

    FigureCanvas(Listener listener) {
        this.listener = listener;
        wheel.setRepeats(false);
        Gestures gestures = new Gestures();
        addMouseListener(gestures);
        addMouseMotionListener(gestures);
        addMouseWheelListener(gestures);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                render();
            }
        });
        setFocusable(true);
        Map.of(
                        "PLUS",
                        ZOOM_STEP,
                        "EQUALS",
                        ZOOM_STEP,
                        "ADD",
                        ZOOM_STEP,
                        "MINUS",
                        1 / ZOOM_STEP,
                        "SUBTRACT",
                        1 / ZOOM_STEP)
                .forEach((key, factor) -> bind(key, factor, 0, 0));
        bind("LEFT", 1, 1, 0);
        bind("RIGHT", 1, -1, 0);
        bind("UP", 1, 0, 1);
        bind("DOWN", 1, 0, -1);
    }

    private void bind(String key, double factor, int right, int down) {
        registerKeyboardAction(
                event -> frames().stream()
                        .findFirst()
                        .ifPresent(frame -> move(
                                0,
                                new Point2D.Double(
                                        frame.pixels().midpoint(), frame.rows().midpoint()),
                                factor,
                                right * frame.pixels().width() / 10,
                                down * frame.rows().width() / 10)),
                KeyStroke.getKeyStroke(key),
                WHEN_FOCUSED);
    }

    void show(@Nullable Figure shown) {
        figure = shown;
        if (shown == null) {
            rendering = null;
            repaint();
        }
        render();
    }

    /** The figure as it is on the screen. */
    Optional<Figure> figure() {
        return Optional.ofNullable(figure).map(ownZoom);
    }

    void resetZoom() {
        ownZoom = UnaryOperator.identity();
        render();
    }

    /** Fades a picture that newer work is about to replace. */
    void fade() {
        faded = true;
        repaint();
    }

    List<Frame> frames() {
        return rendering == null ? List.of() : rendering.frames();
    }

    void render() {
        Optional<Figure> wanted = figure();
        if (wanted.isEmpty() || getWidth() < 40 || getHeight() < 40) {
            painter.cancel();
            return;
        }
        double zoom = Appearance.zoom();
        double scale = zoom * Appearance.density(this);
        Dimension size = getSize();
        Theme theme = Appearance.theme();
        painter.submit(
                publish -> {
                    Rendering drawn = Rendering.of(wanted.get(), size.width / zoom, size.height / zoom, scale, theme);
                    publish.execute(() -> {
                        rendering = drawn;
                        faded = false;
                        if (!wheel.isRunning()) {
                            previewed = -1;
                            preview.setToIdentity();
                        }
                        repaint();
                        listener.drawn();
                    });
                },
                failure -> listener.pointed(BackgroundWorker.describe(failure)));
    }

    @Override
    protected void paintComponent(Graphics screen) {
        Rendering drawn = rendering;
        if (drawn == null) {
            return;
        }
        Graphics2D graphics = (Graphics2D) screen.create();
        graphics.setComposite(AlphaComposite.SrcOver.derive(faded ? 0.4f : 1f));
        graphics.drawImage(drawn.image(), 0, 0, getWidth(), getHeight(), null);
        if (previewed >= 0 && previewed < drawn.frames().size()) {
            Frame frame = drawn.frames().get(previewed);
            Rectangle2D area = new Rectangle2D.Double(
                    frame.pixels().lower(),
                    frame.rows().lower(),
                    frame.pixels().width(),
                    frame.rows().width());
            graphics.setComposite(AlphaComposite.SrcOver);
            graphics.scale(Appearance.zoom(), Appearance.zoom());
            graphics.clip(area);
            graphics.setColor(new Color(drawn.image().getRGB(0, 0)));
            graphics.fill(area);
            graphics.transform(preview);
            graphics.clip(area);
            graphics.scale(1 / Appearance.zoom(), 1 / Appearance.zoom());
            graphics.drawImage(drawn.image(), 0, 0, getWidth(), getHeight(), null);
        }
        graphics.dispose();
    }

    private void move(int panel, Point2D about, double factor, double right, double down) {
        previewed = panel;
        preview.preConcatenate(new AffineTransform(
                factor, 0, 0, factor, (1 - factor) * about.getX() + right, (1 - factor) * about.getY() + down));
        wheel.restart();
        repaint();
    }

    private void commit() {
        wheel.stop();
        if (previewed < 0 || previewed >= frames().size()) {
            return;
        }
        int panel = previewed;
        Frame frame = frames().get(panel);
        DoubleUnaryOperator x = pixel -> frame.acrossAt((pixel - preview.getTranslateX()) / preview.getScaleX());
        DoubleUnaryOperator y = row -> frame.upAt((row - preview.getTranslateY()) / preview.getScaleY());
        Interval across = new Interval(
                x.applyAsDouble(frame.pixels().lower()),
                x.applyAsDouble(frame.pixels().upper()));
        Interval up = new Interval(
                y.applyAsDouble(frame.rows().upper()),
                y.applyAsDouble(frame.rows().lower()));
        boolean resolvable = Stream.of(across, up)
                .allMatch(range -> range.isBounded() && range.width() > DEEPEST_ZOOM * range.magnitude());
        if (resolvable && listener.zoomed(panel, across, up)) {
            return;
        }
        UnaryOperator<Figure> before = ownZoom;
        ownZoom = resolvable ? shown -> before.apply(shown).over(across).showing(panel, up) : before;
        render();
    }

    private final class Gestures extends MouseAdapter {
        private Point2D.Double pressed = new Point2D.Double();
        private boolean dragging;

        private Point2D.Double place(MouseEvent event) {
            return new Point2D.Double(event.getX() / Appearance.zoom(), event.getY() / Appearance.zoom());
        }

        private OptionalInt panelAt(Point2D.Double point) {
            return IntStream.range(0, frames().size())
                    .filter(k -> frames().get(k).contains(point.x, point.y))
                    .findFirst();
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            pressed = place(event);
            dragging = false;
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            Point2D.Double now = place(event);
            OptionalInt panel = dragging && previewed >= 0 ? OptionalInt.of(previewed) : panelAt(pressed);
            if (panel.isPresent() && (dragging || now.distance(pressed) > DRAG_THRESHOLD)) {
                dragging = true;
                move(panel.getAsInt(), now, 1, now.x - pressed.x, now.y - pressed.y);
                wheel.stop();
                pressed = now;
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (dragging) {
                commit();
            } else if (SwingUtilities.isLeftMouseButton(event) && previewed < 0) {
                panelAt(pressed)
                        .ifPresent(panel -> listener.clicked(
                                panel,
                                frames().get(panel).acrossAt(pressed.x),
                                frames().get(panel).upAt(pressed.y)));
            }
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            panelAt(place(event))
                    .ifPresent(panel ->
                            move(panel, place(event), Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation()), 0, 0));
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            Point2D.Double point = place(event);
            listener.pointed(panelAt(point).stream()
                    .mapToObj(frames()::get)
                    .map(frame -> frame.across().label() + " = " + Numbers.rounded(frame.acrossAt(point.x), 5) + ",  "
                            + frame.up().label() + " = " + Numbers.rounded(frame.upAt(point.y), 5))
                    .findFirst()
                    .orElse(""));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            listener.pointed("");
        }
    }
}
