package dev.vole.workbench.ui;

import dev.vole.model.support.Numbers;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Frame;
import dev.vole.services.typeset.Markup;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** Turns the pointer and the keys on a figure into clicks, zooms and pans; or, on one in three dimensions, into turns. */
final class CanvasGestures extends MouseAdapter {
    private static final double ZOOM_STEP = 1.25;
    private static final int DRAG_THRESHOLD = 4;

    /** The degrees that a figure turns for each point that it is dragged, and for each press of a key. */
    private static final double DRAG_TURN = 0.5;

    private static final double KEY_TURN = 10;

    private final FigureCanvas canvas;
    private final FigureCanvas.Listener listener;
    private Point2D.Double pressed = new Point2D.Double();

    /** The panel that is being dragged. */
    private OptionalInt dragged = OptionalInt.empty();

    private CanvasGestures(FigureCanvas canvas, FigureCanvas.Listener listener) {
        this.canvas = canvas;
        this.listener = listener;
    }

    static void attach(FigureCanvas canvas, FigureCanvas.Listener listener) {
        CanvasGestures gestures = new CanvasGestures(canvas, listener);
        canvas.addMouseListener(gestures);
        canvas.addMouseMotionListener(gestures);
        canvas.addMouseWheelListener(gestures);
        List.of("PLUS", "EQUALS", "ADD").forEach(key -> gestures.bind(key, ZOOM_STEP, 0, 0));
        List.of("MINUS", "SUBTRACT").forEach(key -> gestures.bind(key, 1 / ZOOM_STEP, 0, 0));
        gestures.bind("LEFT", 1, 1, 0);
        gestures.bind("RIGHT", 1, -1, 0);
        gestures.bind("UP", 1, 0, 1);
        gestures.bind("DOWN", 1, 0, -1);
    }

    private void bind(String key, double factor, int right, int down) {
        canvas.registerKeyboardAction(
                event -> press(factor, right, down), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }

    private void press(double factor, int right, int down) {
        if (canvas.isInSpace()) {
            canvas.turn(KEY_TURN * right, KEY_TURN * down);
            canvas.commit();
        } else if (!canvas.frames().isEmpty()) {
            Frame frame = canvas.frames().get(0);
            Point2D middle =
                    new Point2D.Double(frame.pixels().midpoint(), frame.rows().midpoint());
            canvas.move(
                    0,
                    middle,
                    factor,
                    right * frame.pixels().width() / 10,
                    down * frame.rows().width() / 10);
            canvas.commitSoon();
        }
    }

    private static Point2D.Double place(MouseEvent event) {
        return new Point2D.Double(event.getX() / Appearance.zoom(), event.getY() / Appearance.zoom());
    }

    /** The panel in whose data a point lies. One in three dimensions has no such point. */
    private OptionalInt panelAt(Point2D.Double point) {
        return IntStream.range(0, canvas.isInSpace() ? 0 : canvas.frames().size())
                .filter(k -> canvas.frames().get(k).contains(point.x, point.y))
                .findFirst();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.requestFocusInWindow();
        pressed = place(event);
        dragged = OptionalInt.empty();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Point2D.Double now = place(event);
        if (dragged.isEmpty() && now.distance(pressed) > DRAG_THRESHOLD) {
            dragged = canvas.isInSpace() ? OptionalInt.of(0) : panelAt(pressed);
        }
        if (dragged.isPresent()) {
            if (canvas.isInSpace()) {
                canvas.turn(DRAG_TURN * (pressed.x - now.x), DRAG_TURN * (now.y - pressed.y));
            } else {
                canvas.move(dragged.getAsInt(), now, 1, now.x - pressed.x, now.y - pressed.y);
            }
            pressed = now;
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (dragged.isPresent()) {
            canvas.commit();
        } else if (SwingUtilities.isLeftMouseButton(event) && !canvas.isMoved()) {
            panelAt(pressed).ifPresent(panel -> {
                Frame frame = canvas.frames().get(panel);
                listener.clicked(panel, frame.acrossAt(pressed.x), frame.upAt(pressed.y));
            });
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        panelAt(place(event)).ifPresent(panel -> {
            canvas.move(panel, place(event), Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation()), 0, 0);
            canvas.commitSoon();
        });
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        Point2D.Double point = place(event);
        listener.pointed(panelAt(point).stream()
                .mapToObj(canvas.frames()::get)
                .map(frame ->
                        value(frame.across(), frame.acrossAt(point.x)) + ",  " + value(frame.up(), frame.upAt(point.y)))
                .findFirst()
                .orElse(canvas.isInSpace() ? "Drag to turn" : ""));
    }

    private static String value(Axis axis, double value) {
        return Markup.plain(axis.label()) + " = " + Numbers.rounded(value, 5);
    }

    @Override
    public void mouseExited(MouseEvent event) {
        listener.pointed("");
    }
}
