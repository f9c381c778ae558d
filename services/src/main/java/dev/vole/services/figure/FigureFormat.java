package dev.vole.services.figure;

import de.erichseifert.vectorgraphics2d.Processor;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import dev.vole.model.InvalidInputException;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The kinds of file in which a figure can be saved. */
public enum FigureFormat {
    /** An image 1,800 pixels wide. */
    PNG,
    /** Vector graphics for the web and for drawing programs. */
    SVG,
    /** Vector graphics for LaTeX. */
    PDF;

    /** The width of every figure, in points. */
    public static final int WIDTH = 720;

    private static final double PIXELS_PER_POINT = 2.5;

    /** {@return the format that a file's extension asks for} */
    public static FigureFormat of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "cannot tell the format of " + file + "; end its name in .png, .svg or .pdf"));
    }

    /** {@return the extension of its files, without the dot} */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Draws a figure in this format. */
    public void write(Figure figure, OutputStream out) throws IOException {
        int panels = figure.panels().size();
        Rectangle2D page =
                new Rectangle2D.Double(0, 0, WIDTH, panels == 1 ? 520 : 120 + panels * (panels == 2 ? 200 : 160));
        if (this == PNG) {
            BufferedImage image = Rendering.of(figure, WIDTH, page.getHeight(), PIXELS_PER_POINT, Theme.LIGHT)
                    .image();
            // Several times faster than ImageIO, whose encoding was most of a report's time.
            new com.pngencoder.PngEncoder()
                    .withBufferedImage(image)
                    .withCompressionLevel(5)
                    .withMultiThreadedCompressionEnabled(false)
                    .toStream(out);
            return;
        }
        VectorGraphics2D graphics = new Outlining();
        Charts.draw(figure, graphics, page, Theme.LIGHT, frame -> {});
        Processor processor = this == SVG ? new SVGProcessor() : new PDFProcessor(true);
        processor.getDocument(graphics.getCommands(), new PageSize(page)).writeTo(out);
    }

    /** Draws text as outlines, so that a file needs no font and keeps its Greek letters. */
    private static final class Outlining extends VectorGraphics2D {
        @Override
        public void drawString(String text, float x, float y) {
            if (!text.isBlank()) {
                fill(new TextLayout(text, getFont(), getFontRenderContext())
                        .getOutline(AffineTransform.getTranslateInstance(x, y)));
            }
        }
    }
}
