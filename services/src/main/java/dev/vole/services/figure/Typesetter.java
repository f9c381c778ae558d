package dev.vole.services.figure;

import dev.vole.model.support.Stages;
import dev.vole.services.typeset.DisplayMath;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets formulas as images, with JLaTeXMath. */
public final class Typesetter {
    /** A longer formula would be many screens wide. */
    private static final int MAX_LENGTH = 3000;

    private Typesetter() {}

    /** {@return a formula on a clear ground, unless it is too long or has letters for which there is no font} */
    public static Optional<BufferedImage> image(String latex, double pixels, Theme theme) {
        if (latex.length() > MAX_LENGTH || !latex.chars().allMatch(c -> c < 128)) {
            return Optional.empty();
        }
        try {
            synchronized (DisplayMath.LOCK) {
                return Optional.of((BufferedImage) new TeXFormula(latex)
                        .createBufferedImage(
                                TeXConstants.STYLE_DISPLAY, (float) pixels, theme.colour(Ink.PLAIN), null));
            }
        } catch (JMathTeXException e) {
            Stages.recovered("A formula is shown as plain text", e);
            return Optional.empty();
        }
    }
}
