package dev.vole.services.figure;

import java.awt.Color;

/** The colours of the page that a figure lies on. */
public enum Theme {
    /** For print, and for a light screen. */
    LIGHT(0xffffff),
    /** For a dark screen. */
    DARK(0x26282b),
    /** For print without colour. Dashes, shapes and hatching then tell apart what colours did. */
    GREY(0xffffff);

    private final int paper;

    Theme(int paper) {
        this.paper = paper;
    }

    Color paper() {
        return new Color(paper);
    }

    Color colour(Ink ink) {
        if (this != DARK) {
            return new Color(ink.rgb());
        }
        return new Color(
                switch (ink) {
                    case PLAIN -> 0xe4e6e9;
                    case FAINT, GREY -> 0x80858b;
                    case BLUE -> 0x3d9be9;
                    case SKY -> 0x9bd4f5;
                    default -> ink.rgb();
                });
    }

    /** An opaque tint, since not every printer honours transparency. */
    Color pale(Ink ink) {
        Color full = colour(ink);
        Color page = paper();
        return new Color(
                (full.getRed() + 3 * page.getRed()) / 4,
                (full.getGreen() + 3 * page.getGreen()) / 4,
                (full.getBlue() + 3 * page.getBlue()) / 4);
    }
}
