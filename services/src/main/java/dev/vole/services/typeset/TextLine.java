package dev.vole.services.typeset;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** One line of {@link Markup}, set at a size. It measures the same on every device. */
public final class TextLine {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** These are shares of the size: the height of capitals and the depth of descenders. */
    private static final double ASCENT = 0.73;

    private static final double DESCENT = 0.21;

    /** The size of a script, and how far its baseline is shifted. */
    private static final double SCRIPT = 0.75;

    private static final double LOWERED = 0.2;
    private static final double RAISED = 0.38;

    /** An italic letter leans over what follows it by this much, and a capital lifts its accent by the next. */
    private static final double LEAN = 0.07;

    private static final double TALL = 0.19;

    private record Run(String text, Font font, double x, double y) {}

    private record Formula(DisplayMath math, double x, double y, double size) {}

    private final List<Run> runs = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();
    private final double width;
    private double ascent;
    private double descent;

    private TextLine(Box box, double size) {
        this.width = set(box, 0, 0, size);
    }

    /** {@return a line set at a size} */
    public static TextLine of(String markup, double size) {
        return new TextLine(new Box.Row(Markup.boxes(markup)), size);
    }

    /** {@return some words in the bold face} */
    public static TextLine bold(String words, double size) {
        return new TextLine(new Box.Glyphs(words, FontFace.BOLD), size);
    }

    /** {@return lines no wider than a length, as far as their words allow; none for no words} */
    public static List<TextLine> wrapped(String markup, double size, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : Markup.words(markup)) {
            int last = lines.size() - 1;
            if (last >= 0 && of(lines.get(last) + " " + word, size).width <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines.stream().map(line -> of(line, size)).toList();
    }

    /** Sets a box from a point on its baseline, and tells where it ends. */
    private double set(Box box, double x, double y, double size) {
        if (box instanceof Box.Glyphs glyphs) {
            return set(glyphs, x, y, size);
        }
        if (box instanceof Box.Scripts scripts) {
            return Math.max(
                    set(scripts.below(), x, y + LOWERED * size, SCRIPT * size),
                    set(
                            scripts.above(),
                            x + (scripts.above().plain().isEmpty() ? 0 : LEAN * size),
                            y - RAISED * size,
                            SCRIPT * size));
        }
        if (box instanceof Box.Accented accented) {
            double end = set(accented.base(), x, y, size);
            Box.Glyphs accent = new Box.Glyphs(accented.accent(), FontFace.UPRIGHT);
            boolean tall = accented.base().plain().matches(".*[\\p{Lu}\\dbdfhklβδζθλξ].*");
            set(
                    accent,
                    (x + end - new TextLine(accent, size).width) / 2 + LEAN * size,
                    y - (tall ? TALL * size : 0),
                    size);
            return end;
        }
        if (box instanceof Box.Display display) {
            return DisplayMath.of(display.latex())
                    .map(math -> set(math, x, y, size))
                    .orElseGet(() -> set(new Box.Glyphs("$" + display.latex() + "$", FontFace.UPRIGHT), x, y, size));
        }
        double end = x;
        for (Box item : ((Box.Row) box).boxes()) {
            end = set(item, end, y, size);
        }
        return end;
    }

    private double set(DisplayMath math, double x, double y, double size) {
        formulas.add(new Formula(math, x, y, size));
        reach(math.ascent() * size - y, math.descent() * size + y);
        return x + math.width() * size;
    }

    /** Characters that the bundled font lacks come from the system's. */
    private double set(Box.Glyphs glyphs, double x, double y, double size) {
        String text = glyphs.text();
        if (text.isEmpty()) {
            return x;
        }
        Font own = glyphs.face().font();
        int known = own.canDisplayUpTo(text);
        String head = known < 0 ? text : known > 0 ? text.substring(0, known) : Character.toString(text.codePointAt(0));
        Font font = (known == 0 ? new Font(Font.SANS_SERIF, Font.PLAIN, 1) : own).deriveFont((float) size);
        double start = x + (head.startsWith("′") ? LEAN * size : 0);
        runs.add(new Run(head, font, start, y));
        reach(ASCENT * size - y, DESCENT * size + y);
        return set(
                new Box.Glyphs(text.substring(head.length()), glyphs.face()),
                start + font.getStringBounds(head, EXACT).getWidth(),
                y,
                size);
    }

    private void reach(double up, double down) {
        ascent = Math.max(ascent, up);
        descent = Math.max(descent, down);
    }

    /** {@return its length} */
    public double width() {
        return width;
    }

    /** {@return how far it reaches above its baseline} */
    public double ascent() {
        return ascent;
    }

    /** {@return its whole height} */
    public double height() {
        return ascent + descent;
    }

    /** Draws it as text, from a point on its baseline, in the present colour. */
    public void draw(Graphics2D graphics, double x, double y) {
        for (Run run : runs) {
            graphics.setFont(run.font());
            graphics.drawString(run.text(), (float) (x + run.x()), (float) (y + run.y()));
        }
        formulas.forEach(formula -> formula.math().draw(graphics, x + formula.x(), y + formula.y(), formula.size()));
    }

    /** {@return the outline of its characters there, on which a halo can be drawn} */
    public Shape outline(double x, double y) {
        Path2D outline = new Path2D.Double();
        runs.forEach(run -> outline.append(
                run.font().createGlyphVector(EXACT, run.text()).getOutline((float) (x + run.x()), (float)
                        (y + run.y())),
                false));
        return outline;
    }
}
