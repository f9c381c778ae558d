package dev.vole.services.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets formulas as images, with JLaTeXMath. */
final class Typesetter {
    private static final int SIZE = 19;
    /** Pixels for each pixel of the page, for sharp print and screens. */
    private static final int OVERSAMPLING = 3;
    /** A longer formula would be many screens wide. */
    private static final int MAX_LENGTH = 3000;

    /** A PNG file, and the width at which to show it. */
    record Image(String base64, int width) {}

    private Typesetter() {}

    /** Nothing if the formula is too long, or has letters for which there is no font. */
    static synchronized Optional<Image> png(String latex) {
        if (latex.length() > MAX_LENGTH || !latex.chars().allMatch(c -> c < 128)) {
            return Optional.empty();
        }
        try {
            BufferedImage image = (BufferedImage) new TeXFormula(latex)
                    .createBufferedImage(TeXConstants.STYLE_DISPLAY, SIZE * OVERSAMPLING, Color.BLACK, Color.WHITE);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(image, "png", bytes);
            return Optional.of(new Image(
                    Base64.getEncoder().encodeToString(bytes.toByteArray()), image.getWidth() / OVERSAMPLING));
        } catch (JMathTeXException | IOException e) {
            return Optional.empty();
        }
    }
}
