package dev.vole.services.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import dev.vole.services.typeset.FontFace;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Writes a sheet as a PDF of one page, with PDFBox. It holds no date, so the same sheet gives the same bytes. */
final class PdfFile {
    private PdfFile() {}

    /** Given the points and the pixels to a unit. */
    static void write(SheetLayout layout, double points, double resolution, OutputStream out) throws IOException {
        PDRectangle size = new PDRectangle((float) (points * layout.width()), (float) (points * layout.height()));
        try (PDDocument document = new PDDocument();
                EmbeddedFonts fonts = new EmbeddedFonts()) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            graphics.setFontTextDrawer(fonts);
            graphics.scale(points, points);
            layout.draw(graphics, resolution, true);
            graphics.dispose();
            PDPage page = new PDPage(size);
            document.addPage(page);
            try (PDPageContentStream contents = new PDPageContentStream(document, page)) {
                contents.drawForm(graphics.getXFormObject());
            }
            document.getDocumentInformation().setCreator("Vole");
            document.setDocumentId(0L);
            // With no object streams it is PDF 1.4, which every journal and every pdfLaTeX takes.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    /** Embeds the glyphs that are used of the bundled faces. Those of any other font are drawn as outlines. */
    private static final class EmbeddedFonts extends PdfBoxGraphics2DFontTextDrawer {
        private final Map<FontFace, PDFont> embedded = new EnumMap<>(FontFace.class);

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv context) throws IOException {
            Optional<FontFace> face = FontFace.of(font);
            if (face.isPresent() && !embedded.containsKey(face.get())) {
                try (InputStream file = face.get().open()) {
                    embedded.put(face.get(), PDType0Font.load(context.getDocument(), file));
                }
            }
            return face.map(embedded::get).orElse(null);
        }
    }
}
