package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.interval.Interval;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Frame;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.figure.Space;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Gestures on a picture of the square from 0 to 10, which need no display. */
class FigureCanvasTest implements FigureCanvas.Listener {
    private static final Interval SIDE = new Interval(0, 10);

    /** A pointer stands on whole pixels, each about 0.03 wide here. */
    private static final Offset<Double> PIXEL = within(0.05);

    private final Semaphore drawn = new Semaphore(0);
    private final BlockingQueue<double[]> heard = new LinkedBlockingQueue<>();
    private volatile String pointed = "";
    private FigureCanvas canvas;
    private Frame frame;

    @Override
    public void clicked(int panel, double across, double up) {
        heard.add(new double[] {across, up});
    }

    @Override
    public boolean zoomed(int panel, Interval across, Interval up) {
        heard.add(new double[] {across.lower(), across.upper(), up.lower(), up.upper()});
        return false;
    }

    @Override
    public void pointed(String coordinates) {
        pointed = coordinates;
    }

    @Override
    public void drawn() {
        drawn.release();
    }

    @Override
    public void turned(double azimuth, double elevation) {
        heard.add(new double[] {azimuth, elevation});
    }

    @BeforeEach
    void show() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            canvas = new FigureCanvas(this);
            canvas.setSize(600, 500);
            canvas.show(Figure.of(
                    "",
                    Axis.of("x").over(SIDE),
                    Axis.of("y").over(SIDE),
                    List.of(new Layer.Marks("", Points.of(2, 8), Ink.RED, Layer.Mark.DISC))));
        });
        assertThat(drawn.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        frame = Driver.read(canvas::frames).get(0);
    }

    private int column(double x) {
        return (int) Math.round(Appearance.zoom() * frame.pixels().at(x / 10));
    }

    private int row(double y) {
        return (int) Math.round(Appearance.zoom() * frame.rows().at(1 - y / 10));
    }

    private void mouse(int kind, double x, double y) throws Exception {
        SwingUtilities.invokeAndWait(() -> canvas.dispatchEvent(
                new MouseEvent(canvas, kind, 0, 0, column(x), row(y), 1, false, MouseEvent.BUTTON1)));
    }

    private double[] next() throws InterruptedException {
        return heard.poll(1, TimeUnit.MINUTES);
    }

    @Test
    void aClickAndAPointerAreReadInTheData() throws Exception {
        mouse(MouseEvent.MOUSE_MOVED, 2.5, 7.5);
        assertThat(pointed).matches("x = 2\\.[45].*y = 7\\.[45].*");
        mouse(MouseEvent.MOUSE_EXITED, 2, 8);
        assertThat(pointed).isEmpty();

        mouse(MouseEvent.MOUSE_PRESSED, 2, 8);
        mouse(MouseEvent.MOUSE_RELEASED, 2, 8);
        assertThat(next()).containsExactly(new double[] {2, 8}, PIXEL);
    }

    @Test
    void aDragCarriesThePictureAndThenTheRanges() throws Exception {
        mouse(MouseEvent.MOUSE_PRESSED, 2, 8);
        mouse(MouseEvent.MOUSE_DRAGGED, 5, 6);
        BufferedImage screen = new BufferedImage(600, 500, BufferedImage.TYPE_INT_RGB);
        SwingUtilities.invokeAndWait(() -> canvas.paint(screen.createGraphics()));
        assertThat(screen.getRGB(column(5), row(6)) & 0xffffff).isEqualTo(Ink.RED.rgb());

        mouse(MouseEvent.MOUSE_RELEASED, 5, 6);
        assertThat(next()).containsExactly(new double[] {-3, 7, 2, 12}, PIXEL);
        assertThat(Driver.read(canvas::figure)
                        .orElseThrow()
                        .across()
                        .range()
                        .orElseThrow()
                        .lower())
                .isCloseTo(-3, PIXEL);
        SwingUtilities.invokeAndWait(canvas::resetZoom);
        assertThat(Driver.read(canvas::figure).orElseThrow().across().range()).contains(SIDE);
    }

    @Test
    void theWheelZoomsAboutThePointer() throws Exception {
        SwingUtilities.invokeAndWait(() -> canvas.dispatchEvent(new MouseWheelEvent(
                canvas,
                MouseEvent.MOUSE_WHEEL,
                0,
                0,
                column(2),
                row(8),
                0,
                false,
                MouseWheelEvent.WHEEL_UNIT_SCROLL,
                1,
                -1)));

        assertThat(next()).containsExactly(new double[] {0.4, 8.4, 1.6, 9.6}, PIXEL);
    }

    @Test
    void anArrowKeyPansByATenth() throws Exception {
        SwingUtilities.invokeAndWait(() -> canvas.getActionForKeyStroke(KeyStroke.getKeyStroke("RIGHT"))
                .actionPerformed(new ActionEvent(canvas, ActionEvent.ACTION_PERFORMED, "")));

        assertThat(next()).containsExactly(new double[] {1, 11, 0, 10}, PIXEL);
    }

    @Test
    void aDragTurnsAFigureInSpaceAndAClickStartsNothing() throws Exception {
        SwingUtilities.invokeAndWait(() ->
                canvas.show(Figure.of("", Axis.of("x"), Axis.of("y"), List.of()).in(new Space(Axis.of("z"), 0, 80))));
        mouse(MouseEvent.MOUSE_PRESSED, 5, 5);
        mouse(MouseEvent.MOUSE_RELEASED, 5, 5);
        mouse(MouseEvent.MOUSE_PRESSED, 5, 5);
        mouse(MouseEvent.MOUSE_DRAGGED, 6, 2);
        mouse(MouseEvent.MOUSE_RELEASED, 6, 2);

        // The box follows the pointer to the right by half a degree a point, and stops when seen from above.
        double azimuth = -0.5 * (column(6) - column(5)) / Appearance.zoom();
        assertThat(next()).containsExactly(new double[] {azimuth, 90}, within(0.5));
        assertThat(Driver.read(canvas::figure)
                        .flatMap(Figure::space)
                        .orElseThrow()
                        .azimuth())
                .isCloseTo(azimuth, within(0.5));
    }
}
