package dev.vole.services.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class FigureFormatTest {
    /** Four inches by three. */
    private static final Page PAGE = new Page(101.6, OptionalDouble.of(76.2), 150, 9, Theme.LIGHT);

    /** With no labels the frame fills the page, so that a place on the page follows from the data alone. */
    private static final Figure DISC = RenderingTest.square(
                    new Layer.Marks("", Points.of(0.25, 0.75), Ink.RED, Layer.Mark.DISC))
            .bare();

    private static byte[] bytes(FigureFormat format, Figure figure, Page page) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(Sheet.of(figure).on(page), out);
        return out.toByteArray();
    }

    private static void assertTheDiscIsInPlace(BufferedImage image) {
        Rectangle2D disc = RenderingTest.extent(image, Ink.RED.rgb());

        assertThat(disc.getCenterX() / image.getWidth()).isCloseTo(0.25, within(0.01));
        assertThat(disc.getCenterY() / image.getHeight()).isCloseTo(0.25, within(0.01));
    }

    private static PDResources resources(PDDocument document) throws IOException {
        PDResources page = document.getPage(0).getResources();
        return ((PDFormXObject)
                        page.getXObject(page.getXObjectNames().iterator().next()))
                .getResources();
    }

    private static List<TextPosition> letters(PDDocument document) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }
        }.getText(document);
        return letters;
    }

    @Test
    void aPngHasItsPixelsAndItsDpi() throws IOException {
        byte[] png = bytes(FigureFormat.of(Path.of("a.PNG")), DISC, PAGE);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int physical = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 450);
        assertThat(ByteBuffer.wrap(png).getInt(physical) * 0.0254)
                .as("dots per inch")
                .isCloseTo(150, within(0.03));
        assertTheDiscIsInPlace(image);
    }

    @Test
    void theUsualPngIs1800PixelsWide() throws IOException {
        assertThat(ImageIO.read(new ByteArrayInputStream(bytes(FigureFormat.PNG, DISC, Page.USUAL)))
                        .getWidth())
                .isEqualTo(1800);
    }

    @Test
    void anSvgHasItsSizeAndNeedsNoFont() throws IOException {
        String plain = new String(bytes(FigureFormat.SVG, DISC, PAGE), StandardCharsets.UTF_8);
        String titled = new String(bytes(FigureFormat.SVG, DISC.titled("$\\lambda_1$"), PAGE), StandardCharsets.UTF_8);
        String disc = plain.lines()
                .filter(line -> line.contains("rgb(213,94,0)"))
                .findFirst()
                .orElseThrow();

        // Text of 9 points is 12 units, so an inch is 96.
        assertThat(plain)
                .contains("width=\"101.6mm\"", "height=\"76.2mm\"")
                .containsPattern("viewBox=\"0 0 (384|383.99)");
        assertThat(Double.parseDouble(disc.replaceFirst(".* d=\"M([\\d.]+).*", "$1")) / 384)
                .isCloseTo(0.25, within(0.02));
        assertThat(titled).doesNotContain("<text").hasSizeGreaterThan(plain.length() + 200);
    }

    @Test
    void aPdfHasItsSizeAndTheSameBytesEachTime() throws IOException {
        byte[] pdf = bytes(FigureFormat.PDF, DISC.titled("again"), PAGE);
        try (PDDocument document = Loader.loadPDF(bytes(FigureFormat.PDF, DISC, PAGE))) {
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(288, within(0.01f));
            assertThat(document.getPage(0).getMediaBox().getHeight()).isCloseTo(216, within(0.01f));
            assertTheDiscIsInPlace(new PDFRenderer(document).renderImageWithDPI(0, 150));
        }
        assertThat(bytes(FigureFormat.PDF, DISC.titled("again"), PAGE)).isEqualTo(pdf);
    }

    @Test
    void aPdfHasRealTextOfTheSizeAskedInEmbeddedFonts() throws IOException {
        Figure figure = RenderingTest.square().withUp((panel, up) -> up.labelled("predators $\\beta_1$"));
        try (PDDocument document = Loader.loadPDF(bytes(FigureFormat.PDF, figure, PAGE))) {
            List<TextPosition> letters = letters(document);

            assertThat(letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining()))
                    .contains("Title", "predators β1", "0.4");
            assertThat(letters).allMatch(letter -> letter.getFont().isEmbedded());
            assertThat(letters.get(0).getXScale()).isCloseTo(9, within(0.01f));
            assertThat(letters)
                    .filteredOn(letter -> letter.getUnicode().equals("β"))
                    .singleElement()
                    .satisfies(beta -> {
                        assertThat(beta.getDir()).isEqualTo(90);
                        assertThat(beta.getFont().getName()).endsWith("Italic");
                    });
        }
    }

    @Test
    void denseLayersOfAPdfHaveAtLeast300PixelsToTheInch() throws IOException {
        double[] many = Doubles.of(20_000, k -> k / 20_000.0);
        Figure figure = RenderingTest.square(
                        new Layer.Density("", new Points(many, many), Ink.BLUE, 50),
                        new Layer.Marks("", new Points(many, many), Ink.RED, Layer.Mark.SPECK))
                .bare();
        try (PDDocument document = Loader.loadPDF(bytes(FigureFormat.PDF, figure, PAGE))) {
            List<Integer> widths = new ArrayList<>();
            for (COSName name : resources(document).getXObjectNames()) {
                widths.add(((PDImageXObject) resources(document).getXObject(name)).getWidth());
            }

            // The frame leaves 2 units, or 1/48 inch, on each side.
            assertThat(widths).hasSize(2).allMatch(width -> width >= 300 * (4 - 2 / 48.0));
        }
    }

    @Test
    void aSlidersCursorIsOnlyOnTheScreen() throws IOException {
        Figure with = RenderingTest.square(new Layer.Cursor("K = 2", 0.5));

        assertThat(RenderingTest.extent(
                                Rendering.of(with, 400, 300, 3, Theme.LIGHT).image(), Ink.ORANGE.rgb())
                        .getHeight())
                .isGreaterThan(600);
        assertThat(bytes(FigureFormat.PNG, with, PAGE))
                .isEqualTo(bytes(FigureFormat.PNG, RenderingTest.square(), PAGE));
    }

    @Test
    void notesAtOnePointAllShowAndNoneCoversAnother() throws IOException {
        Figure figure = RenderingTest.square(Stream.of("AAAA", "BBBB", "CCCC", "DDDD", "EEEE", "FFFF", "GGGG")
                .map(word -> new Layer.Note(word, 0.5, 0))
                .toArray(Layer[]::new));
        try (PDDocument document = Loader.loadPDF(bytes(FigureFormat.PDF, figure, PAGE))) {
            List<Rectangle2D> boxes = letters(document).stream()
                    .filter(letter -> letter.getUnicode().matches("[A-G]"))
                    .<Rectangle2D>map(letter ->
                            new Rectangle2D.Double(letter.getX(), letter.getY() - 6.5, 0.9 * letter.getWidth(), 6.5))
                    .toList();

            assertThat(boxes)
                    .hasSize(28)
                    .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
        }
    }

    @Test
    void anImpossibleFileIsRefusedWithItsCause() {
        Figure figure = RenderingTest.square();

        assertThatThrownBy(() -> FigureFormat.of(Path.of("a.jpg"))).hasMessageContaining(".png, .svg or .pdf");
        assertThatThrownBy(() ->
                        bytes(FigureFormat.PDF, figure, new Page(20, OptionalDouble.of(15), 300, 14, Theme.LIGHT)))
                .hasMessageContainingAll("14 points", "20 by 15 mm", "--font-size");
        assertThatThrownBy(() ->
                        bytes(FigureFormat.PNG, figure, new Page(254, OptionalDouble.of(254), 1000, 8, Theme.LIGHT)))
                .hasMessageContainingAll("100 million pixels", "--dpi");
    }
}
