package dev.vole.services.figure;

import java.util.List;

/** The colours of figures: Okabe and Ito's (2008), which stay distinct with colour-blindness. */
public enum Ink {
    /** The colour of text. */
    PLAIN(0x1a1a1a),
    /** For what is in the background. */
    FAINT(0x9a9a9a),
    /** Between those two, for a figure in grey. */
    GREY(0x7d7d7d),
    /** Blue. */
    BLUE(0x0072b2),
    /** Vermilion. */
    RED(0xd55e00),
    /** Bluish green. */
    GREEN(0x009e73),
    /** Reddish purple. */
    PURPLE(0xcc79a7),
    /** Orange. */
    ORANGE(0xe69f00),
    /** Sky blue. */
    SKY(0x56b4e9),
    /** Yellow. */
    YELLOW(0xf0e442);

    /** The number of colours in {@link #series}. */
    public static final int SERIES = 6;

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    /** {@return the colour for one of several like things, counted from 0} */
    public static Ink series(int index) {
        List<Ink> series = List.of(BLUE, RED, GREEN, PURPLE, ORANGE, SKY);
        return series.get(index % SERIES);
    }

    /** {@return the colour as 0xRRGGBB} */
    public int rgb() {
        return rgb;
    }
}
