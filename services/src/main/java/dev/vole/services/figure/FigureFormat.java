package dev.vole.services.figure;

import com.pngencoder.PngEncoder;
import com.pngencoder.PngEncoderPhysicalPixelDimensions;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The kinds of file in which a figure can be saved. Each has the true size of its page. */
public enum FigureFormat {
    /** An image that carries its dpi. */
    PNG,
    /** Vector graphics for the web and for drawing programs, with text as outlines so that it needs no font. */
    SVG,
    /** Vector graphics for LaTeX and for journals, with real text in embedded fonts. */
    PDF;

    /** In a vector file, dense layers have at least the resolution that journals ask for. */
    private static final int LEAST_VECTOR_DPI = 300;

    /** An image is held in memory at four bytes to a pixel, and a dense layer as much again. */
    private static final double MAX_PIXELS = 6e7;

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

    /** Draws a figure in this format, on the usual page. */
    public void write(Figure figure, OutputStream out) throws IOException {
        write(Sheet.of(figure), out);
    }

    /**
     * Draws a sheet in this format.
     *
     * @throws InvalidInputException if its page is too small for its words, or has too many pixels
     */
    public void write(Sheet sheet, OutputStream out) throws IOException {
        Page page = sheet.page();
        SheetLayout layout = layout(sheet);
        double resolution = resolution(page);
        switch (this) {
            // Several times faster than ImageIO, whose encoding was most of a report's time.
            case PNG ->
                new PngEncoder()
                        .withBufferedImage(
                                Rendering.of(layout, resolution, page.theme()).image())
                        .withPhysicalPixelDimensions(PngEncoderPhysicalPixelDimensions.dotsPerInch(page.dpi()))
                        .withCompressionLevel(5)
                        .withMultiThreadedCompressionEnabled(false)
                        .toStream(out);
            case SVG -> SvgFile.write(layout, page.unit(), resolution, out);
            case PDF -> PdfFile.write(layout, page.unit() / Page.INCH * Page.POINTS, resolution, out);
        }
    }

    /**
     * Checks that a sheet can be drawn in this format.
     *
     * @throws InvalidInputException if its page is too small for its words, or has too many pixels
     */
    public void check(Sheet sheet) {
        layout(sheet);
    }

    private SheetLayout layout(Sheet sheet) {
        SheetLayout layout = SheetLayout.inPrint(sheet);
        double pixels = layout.width() * layout.height() * Math.pow(resolution(sheet.page()), 2);
        if (pixels > MAX_PIXELS) {
            throw new InvalidInputException(
                    "this figure would have " + Numbers.rounded(pixels / 1e6, 3) + " million pixels, and the limit is "
                            + Numbers.brief(MAX_PIXELS / 1e6) + " million; lower --dpi or --size");
        }
        return layout;
    }

    /** The pixels to a unit of length. */
    private double resolution(Page page) {
        return (this == PNG ? page.dpi() : Math.max(LEAST_VECTOR_DPI, page.dpi())) * page.unit() / Page.INCH;
    }
}
