package dev.vole.services.figure;

import static dev.vole.services.Answer.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.interval.Interval;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RenderingTest {
    private static final Interval UNIT = new Interval(0, 1);
    private static final int PAPER = 0xffffff;

    static Figure square(Layer... layers) {
        return Figure.of("Title", Axis.of("x").over(UNIT), Axis.of("y").over(UNIT), List.of(layers));
    }

    private static Rendering render(Figure figure) {
        return Rendering.of(figure, 400, 300, 1, Theme.LIGHT);
    }

    private static int colourAt(Rendering rendering, double x, double y) {
        Frame frame = rendering.frames().get(0);
        return rendering.image().getRGB((int) frame.pixels().at(x), (int)
                        frame.rows().at(1 - y))
                & PAPER;
    }

    /** The box around the pixels of a colour. */
    static Rectangle2D extent(BufferedImage image, int rgb) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        return IntStream.range(0, pixels.length)
                .filter(k -> (pixels[k] & PAPER) == rgb)
                .<Rectangle2D>mapToObj(k -> new Rectangle2D.Double(k % width, Math.floorDiv(k, width), 1, 1))
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Layer.Mark.class)
    void aMarkIsCentredOnItsData(Layer.Mark mark) {
        Rendering rendering =
                Rendering.of(square(new Layer.Marks("", Points.of(0.3, 0.8), Ink.RED, mark)), 400, 300, 3, Theme.DARK);
        Rectangle2D drawn = extent(rendering.image(), Ink.RED.rgb());
        Frame frame = rendering.frames().get(0);

        assertThat(frame.acrossAt(drawn.getCenterX() / 3)).isCloseTo(0.3, within(0.003));
        assertThat(frame.upAt(drawn.getCenterY() / 3)).isCloseTo(0.8, within(0.003));
    }

    @Test
    void aLineBreaksWhereItHasNoValueAndSurvivesAFarPoint() {
        Points points =
                new Points(new double[] {0, 0.3, 0.5, 0.7, 1e12}, new double[] {0.5, 0.5, Double.NaN, 0.5, 0.5});
        Rendering rendering = render(square(new Layer.Line("line", points, Ink.BLUE, Layer.Pen.BOLD)));

        assertThat(DoubleStream.of(0.2, 0.5, 0.9).mapToObj(x -> colourAt(rendering, x, 0.5)))
                .containsExactly(Ink.BLUE.rgb(), PAPER, Ink.BLUE.rgb());
    }

    @Test
    void cellsCountUpwardsAndBandsSpanTheHeight() {
        Rendering rendering = render(square(
                new Layer.Cells(new Interval(0, 0.5), UNIT, (x, y) -> y < 0.5 ? 0xff112233 : 0xff445566),
                new Layer.Band("band", new Interval(0.8, 0.9), Ink.SKY),
                new Layer.Key("key", 0xff112233)));

        assertThat(colourAt(rendering, 0.25, 0.25)).isEqualTo(0x112233);
        assertThat(colourAt(rendering, 0.25, 0.75)).isEqualTo(0x445566);
        assertThat(colourAt(rendering, 0.7, 0.5)).isEqualTo(PAPER);
        assertThat(colourAt(rendering, 0.85, 0.05))
                .isEqualTo(colourAt(rendering, 0.85, 0.95))
                .isNotEqualTo(PAPER);
    }

    @Test
    void aDensityIsDarkestWhereThePointsAre() {
        Rendering rendering = Rendering.of(
                square(new Layer.Density("", Points.of(0.5, 0.25), Ink.GREEN, 2)), 400, 300, 2, Theme.LIGHT);
        Rectangle2D drawn = extent(rendering.image(), Ink.GREEN.rgb());
        Frame frame = rendering.frames().get(0);

        assertThat(frame.upAt(drawn.getCenterY() / 2)).isCloseTo(0.25, within(0.005));
        assertThat(frame.acrossAt(drawn.getCenterX() / 2)).isCloseTo(0.5, within(0.005));
    }

    @Test
    void arrowsAndGuidesStandAtTheirData() {
        for (Layer layer : List.of(new Layer.Arrows(Points.of(0.6, 0.5), Points.of(0, 5)), new Layer.Guide("", 0.6))) {
            Rendering rendering = Rendering.of(square(layer).bare(), 400, 300, 4, Theme.DARK);
            Rectangle2D drawn = extent(
                    rendering.image().getSubimage(100, 100, 1400, 1000),
                    Theme.DARK.colour(Ink.FAINT).getRGB() & PAPER);

            assertThat(rendering.frames().get(0).acrossAt((100 + drawn.getCenterX()) / 4))
                    .isCloseTo(0.6, within(0.003));
            assertThat(drawn.getHeight()).isGreaterThan(3 * drawn.getWidth());
        }
    }

    @Test
    void aNoteStandsBesideItsPointAndOffALine() {
        Points upperRight = new Points(new double[] {0.5, 0.6}, new double[] {0.5, 0.6});
        Rendering rendering = Rendering.of(
                square(new Layer.Note("Hopf", 0.5, 0.5), new Layer.Line("", upperRight, Ink.BLUE, Layer.Pen.DIRECTED)),
                400,
                300,
                3,
                Theme.LIGHT);
        Rectangle2D note = extent(rendering.image().getSubimage(300, 200, 800, 450), Ink.PLAIN.rgb());

        assertThat(rendering.frames().get(0).acrossAt((300 + note.getMaxX()) / 3))
                .isBetween(0.45, 0.5);
    }

    @Test
    void aLogarithmicAxisBeginsAtTheLeastPositiveValueAndAnOpenEndAtTheData() {
        Points points = new Points(new double[] {0, 1e-4, 1}, new double[] {3, 4, 5});
        Frame frame = render(Figure.of(
                        "",
                        Axis.of("x").over(UNIT).inLogarithms(),
                        Axis.of("y").over(Interval.NON_NEGATIVE),
                        List.of(new Layer.Line("", points, Ink.BLUE, Layer.Pen.SOLID))))
                .frames()
                .get(0);

        assertThat(frame.across().limits().lower()).isBetween(1e-5, 1e-4);
        assertThat(frame.across().limits().upper()).isEqualTo(1);
        assertThat(frame.up().limits().lower()).isZero();
        assertThat(frame.up().limits().upper()).isBetween(5.0, 5.5);
    }

    @ParameterizedTest
    @CsvSource({"-90, 0, 0.2, 0.9", "0, 0, 0.6, 0.9", "90, 0, 0.8, 0.9", "-90, 90, 0.2, 0.6"})
    void seenAlongAnAxisASpaceIsThePlaneOfTheOtherTwo(double azimuth, double elevation, double right, double up) {
        // The red point's place is measured between the blue corners of the box.
        Figure figure = square(
                        new Layer.Marks(
                                "",
                                new Points(new double[] {0, 1}, new double[] {0, 1}, new double[] {0, 1}),
                                Ink.BLUE,
                                Layer.Mark.DOT),
                        new Layer.Marks(
                                "",
                                new Points(new double[] {0.2}, new double[] {0.6}, new double[] {0.9}),
                                Ink.RED,
                                Layer.Mark.DOT))
                .in(new Space(Axis.of("z").over(UNIT), azimuth, elevation));
        BufferedImage image = Rendering.of(figure, 400, 400, 2, Theme.LIGHT).image();
        Rectangle2D box = extent(image, Ink.BLUE.rgb());
        Rectangle2D point = extent(image, Ink.RED.rgb());

        assertThat((point.getCenterX() - box.getX()) / box.getWidth()).isCloseTo(right, within(0.01));
        assertThat((box.getMaxY() - point.getCenterY()) / box.getHeight()).isCloseTo(up, within(0.01));
    }

    @Test
    void aLogarithmicAxisHasTheGeometricMeanInItsMiddle() {
        Figure figure = Figure.of(
                "",
                Axis.of("dt").inLogarithms(),
                Axis.of("error").inLogarithms(),
                List.of(
                        new Layer.Line(
                                "",
                                new Points(new double[] {1e-3, 10}, new double[] {1e-8, 1}),
                                Ink.FAINT,
                                Layer.Pen.DASHED),
                        new Layer.Marks("mean", Points.of(0.1, 1e-4), Ink.RED, Layer.Mark.DISC)));
        Rendering rendering = render(figure);
        Frame frame = rendering.frames().get(0);

        assertThat(colourAt(rendering, 0.5, 0.5)).isEqualTo(Ink.RED.rgb());
        assertThat(frame.acrossAt(frame.pixels().midpoint())).isCloseTo(0.1, EXACT);
    }

    @Test
    void anIsometricFigureHasOneScaleBothWays() {
        Frame frame = render(square(new Layer.Isometric())).frames().get(0);

        assertThat(frame.pixels().width() / frame.across().range().orElseThrow().width())
                .isCloseTo(
                        frame.rows().width() / frame.up().range().orElseThrow().width(), within(8.0));
    }

    @Test
    void anAxisDoesNotMagnifyTheErrorOfAConstant() {
        Points constant = new Points(new double[] {0, 1}, new double[] {5, 5 + 1e-9});
        Figure figure = Figure.of(
                        "",
                        Axis.of("t"),
                        Axis.of("alpha_12"),
                        List.of(new Layer.Line("", constant, Ink.BLUE, Layer.Pen.THIN)))
                .fixed();

        assertThat(figure.panels().get(0).up().range().orElseThrow().width()).isGreaterThan(0.1);
        assertThat(figure.panels().get(0).name()).isEqualTo("α₁₂");
    }

    @Test
    void aFractionIsTallerThanALetterAndBadLatexHasNoImage() {
        assertThat(Typesetter.image("\\frac{x}{y}", 20, Theme.LIGHT)
                        .orElseThrow()
                        .getHeight())
                .isGreaterThan(
                        2 * Typesetter.image("x", 20, Theme.LIGHT).orElseThrow().getHeight());
        assertThat(Typesetter.image("\\nosuchcommand", 20, Theme.LIGHT)).isEmpty();
    }
}
