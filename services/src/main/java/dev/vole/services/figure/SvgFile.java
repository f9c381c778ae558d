package dev.vole.services.figure;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import dev.vole.model.support.Numbers;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Writes a sheet as SVG, with VectorGraphics2D. */
final class SvgFile {
    private static final Pattern SIZE = Pattern.compile("\\b(width|height)=\"[^\"]*\"");

    private SvgFile() {}

    /** Given the millimetres and the pixels to a unit. */
    static void write(SheetLayout layout, double millimetres, double resolution, OutputStream out) throws IOException {
        VectorGraphics2D graphics = new Outlining();
        layout.draw(graphics, resolution, true);
        ByteArrayOutputStream drawn = new ByteArrayOutputStream();
        new SVGProcessor()
                .getDocument(graphics.getCommands(), new PageSize(layout.width(), layout.height()))
                .writeTo(drawn);
        // The library takes a unit for a millimetre, and states the size in pixels.
        String text = drawn.toString(StandardCharsets.UTF_8);
        int body = text.indexOf('>', text.indexOf("<svg"));
        String head = SIZE.matcher(text.substring(0, body))
                .replaceAll(side -> side.group(1) + "=\""
                        + Numbers.rounded(
                                millimetres * (side.group(1).equals("width") ? layout.width() : layout.height()), 6)
                        + "mm\"");
        out.write((head + text.substring(body)).getBytes(StandardCharsets.UTF_8));
    }

    private static final class Outlining extends VectorGraphics2D {
        @Override
        public void drawString(String text, float x, float y) {
            if (!text.isBlank()) {
                fill(getFont()
                        .createGlyphVector(new FontRenderContext(null, true, true), text)
                        .getOutline(x, y));
            }
        }
    }
}
