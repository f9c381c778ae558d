package dev.vole.services.typeset;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The faces of Liberation Sans, which has Arial's metrics. They are bundled, so a figure is the same on every machine. */
public enum FontFace {
    /** For words and numbers. */
    UPRIGHT("Regular"),
    /** For the names of quantities. */
    ITALIC("Italic"),
    /** For the letters of panels. */
    BOLD("Bold");

    private static final Map<FontFace, Font> LOADED = new ConcurrentHashMap<>();

    private final String style;

    FontFace(String style) {
        this.style = style;
    }

    /** {@return the face that a font was derived from, if it is one of these} */
    public static Optional<FontFace> of(Font font) {
        return LOADED.entrySet().stream()
                .filter(loaded -> loaded.getValue().getPSName().equals(font.getPSName()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** {@return its TrueType file} */
    public InputStream open() {
        return requireNonNull(
                FontFace.class.getClassLoader().getResourceAsStream("liberation/LiberationSans-" + style + ".ttf"));
    }

    Font font() {
        return LOADED.computeIfAbsent(this, FontFace::load);
    }

    private Font load() {
        try (InputStream file = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the bundled font cannot be loaded", e);
        }
    }
}
