package dev.vole.services.figure;

import java.util.List;
import java.util.stream.Stream;

/** How the colours of cells come out: as they are, or in grey as shades, which are hatched too when they are many. */
final class Fills {
    /** Every colour as it is. */
    static final Fills COLOURED = new Fills(List.of());

    /** More shades than this are hard to tell apart. */
    private static final int PLAIN_SHADES = 3;

    private static final int LIGHTEST = 0xe6;
    private static final int DARKEST = 0x30;

    /** A tint lies under lines, which must stay darker. */
    private static final int DARKEST_TINT = 0xa0;

    /** From one line of a hatching to the next, and the share of that which is ink. */
    private static final double PITCH = 4.5;

    private static final double INKED = 0.25;

    /** The colours that become shades, from the lightest. */
    private final List<Integer> shaded;

    private Fills(List<Integer> shaded) {
        this.shaded = shaded;
    }

    /** Shades for the keys among some layers, in their order. What is clear or white stays so. */
    static Fills grey(List<Layer> layers) {
        return new Fills(layers.stream()
                .flatMap(layer -> layer instanceof Layer.Key key ? Stream.of(key.argb()) : Stream.empty())
                .filter(argb -> argb >>> 24 > 0 && argb != -1)
                .distinct()
                .toList());
    }

    /** The colour, as 0xAARRGGBB, that stands for one at a point of the page. */
    int at(int argb, double x, double y) {
        if (shaded.isEmpty() || argb >>> 24 == 0 || argb == -1) {
            return argb;
        }
        int index = shaded.indexOf(argb);
        index = index < 0 ? shaded.size() - 1 : index;
        int darkest = argb >>> 24 == 0xff ? DARKEST : DARKEST_TINT;
        int shade = LIGHTEST + (darkest - LIGHTEST) * index / Math.max(1, shaded.size() - 1);
        boolean hatched = shaded.size() > PLAIN_SHADES && isInked(index % 5, x, y);
        return 0xff000000 | 0x010101 * (!hatched ? shade : shade > 0x90 ? shade - 0x70 : shade + 0x60);
    }

    private static boolean isInked(int pattern, double x, double y) {
        return switch (pattern) {
            case 1 -> isOnLine(x + y);
            case 2 -> isOnLine(x - y);
            case 3 -> isOnLine(1.4 * y);
            case 4 -> isOnLine(1.4 * x);
            default -> false;
        };
    }

    private static boolean isOnLine(double distance) {
        return distance / PITCH - Math.floor(distance / PITCH) < INKED;
    }
}
