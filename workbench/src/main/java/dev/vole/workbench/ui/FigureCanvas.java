package dev.vole.workbench.ui;

import dev.vole.model.interval.Interval;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Frame;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Space;
import dev.vole.services.figure.Theme;
import dev.vole.workbench.state.BackgroundWorker;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Shows a figure, drawn in the background, as {@link CanvasGestures} have zoomed, moved or turned it. */
final class FigureCanvas extends JComponent {
    /** The narrowest range, as a share of its values, whose ticks still differ in their twelve digits. */
    private static final double DEEPEST_ZOOM = 1e-11;

    /** Notches of the wheel within this many milliseconds make one zoom. */
    private static final int WHEEL_PAUSE = 120;

    /** Hears what the user does in one panel. */
    interface Listener {
        void clicked(int panel, double across, double up);

        /** Whether the figure will be computed anew; if not, the canvas only redraws it. */
        boolean zoomed(int panel, Interval across, Interval up);

        void pointed(String coordinates);

        void drawn();

        /** Hears of the angles at which a figure in three dimensions has been left. */
        void turned(double azimuth, double elevation);
    }

    private final BackgroundWorker painter = new BackgroundWorker(SwingUtilities::invokeLater);
    private final Listener listener;
    private final Timer wheel = new Timer(WHEEL_PAUSE, event -> commit());
    private @Nullable Figure figure;
    private @Nullable Rendering rendering;
    private UnaryOperator<Figure> ownZoom = UnaryOperator.identity();
    private boolean faded;

    /** The point of view that a figure in three dimensions has been turned to. */
    private @Nullable Space turned;

    /** While a turn is being drawn, further ones wait, or a fast drag would cancel every picture. */
    private boolean drawingTurn;

    private boolean turnWaits;

    /** How the old picture is moved in one panel, in points, until the new one comes. */
    private final AffineTransform preview = new AffineTransform();

    private int previewed = -1;

    FigureCanvas(Listener listener) {
        this.listener = listener;
        wheel.setRepeats(false);

        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                render();
            }
        });
        setFocusable(true);
        CanvasGestures.attach(this, listener);
    }

    void show(@Nullable Figure shown) {
        figure = shown;
        turned = null;
        if (shown == null) {
            rendering = null;
            repaint();
        }
        render();
    }

    /** The figure as it is on the screen. */
    Optional<Figure> figure() {
        return Optional.ofNullable(figure).map(ownZoom).map(this::asTurned);
    }

    private Figure asTurned(Figure shown) {
        Space view = turned;
        return view == null
                ? shown
                : shown.space()
                        .map(own -> shown.in(own.from(view.azimuth(), view.elevation())))
                        .orElse(shown);
    }

    boolean isInSpace() {
        return figure != null && figure.space().isPresent();
    }

    /** Whether the picture has been moved, and waits to be drawn anew. */
    boolean isMoved() {
        return previewed >= 0;
    }

    void resetZoom() {
        turned = null;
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
            drawingTurn = false;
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
                        drawingTurn = turnWaits;
                        if (turnWaits) {
                            turnWaits = false;
                            render();
                        }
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

    void turn(double azimuth, double elevation) {
        figure().flatMap(Figure::space).ifPresent(view -> {
            turned = view.from(Math.rint(view.azimuth() + azimuth), Math.rint(view.elevation() + elevation));
            turnWaits = drawingTurn;
            if (!drawingTurn) {
                drawingTurn = true;
                render();
            }
        });
    }

    /** Moves the old picture of a panel, until the move is committed. */
    void move(int panel, Point2D about, double factor, double right, double down) {
        previewed = panel;
        preview.preConcatenate(new AffineTransform(
                factor, 0, 0, factor, (1 - factor) * about.getX() + right, (1 - factor) * about.getY() + down));
        wheel.stop();
        repaint();
    }

    /** Commits a move, unless another follows at once. */
    void commitSoon() {
        wheel.restart();
    }

    void commit() {
        wheel.stop();
        if (isInSpace() && turned != null) {
            listener.turned(turned.azimuth(), turned.elevation());
        }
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
}
