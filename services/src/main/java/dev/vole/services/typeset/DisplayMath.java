package dev.vole.services.typeset;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** A formula set by JLaTeXMath, in TeX's own fonts. Its lengths are in ems. */
public final class DisplayMath {
    /** JLaTeXMath keeps state between formulas, so all its users take this one lock. */
    public static final Object LOCK = new Object();

    /** TeX's letters are smaller on their body than the figures' font. */
    private static final double MAGNIFICATION = 1.1;

    private final org.scilab.forge.jlatexmath.Box box;

    private DisplayMath(String latex) {
        synchronized (LOCK) {
            TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_TEXT, 1);
            this.box = icon.getBox();
        }
    }

    static Optional<DisplayMath> of(String latex) {
        return fault(latex).isEmpty() ? Optional.of(new DisplayMath(latex)) : Optional.empty();
    }

    /** Why a formula cannot be set, if it cannot. */
    static Optional<String> fault(String latex) {
        if (!latex.chars().allMatch(c -> c < 128)) {
            return Optional.of("write its Greek letters and symbols as commands, such as \\alpha");
        }
        if (latex.matches(".*\\\\(includegraphics|(re)?new|Declare|jlm|magnification).*")) {
            return Optional.of("a label cannot define commands or include files");
        }
        try {
            return new DisplayMath(latex).width() > 0 ? Optional.empty() : Optional.of("it is empty");
        } catch (RuntimeException e) {
            // Besides its own exception, JLaTeXMath throws those of the JDK at a formula that is cut short.
            return Optional.of(
                    e instanceof JMathTeXException
                            ? String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            : "it is incomplete");
        }
    }

    double width() {
        return MAGNIFICATION * box.getWidth();
    }

    double ascent() {
        return MAGNIFICATION * box.getHeight();
    }

    double descent() {
        return MAGNIFICATION * box.getDepth();
    }

    /** Draws it from a point on its baseline. */
    void draw(Graphics2D graphics, double x, double y, double em) {
        AffineTransform saved = graphics.getTransform();
        graphics.translate(x, y);
        graphics.scale(MAGNIFICATION * em, MAGNIFICATION * em);
        synchronized (LOCK) {
            box.draw(graphics, 0, 0);
        }
        graphics.setTransform(saved);
    }
}
