package dev.vole.services.figure;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What goes into one file: a figure, or several as panels lettered (a), (b), (c) in rows.
 *
 * @param title a line above several figures, or an empty string
 * @param figures the figures
 * @param columns how many stand in a row
 * @param page the paper
 */
public record Sheet(String title, List<Figure> figures, int columns, Page page) {
    /** As many as there are letters. */
    public static final int MAX_FIGURES = 26;

    /** {@return one figure on the usual page} */
    public static Sheet of(Figure figure) {
        return new Sheet("", List.of(figure), 1, Page.USUAL);
    }

    /** {@return the letter of a panel, counted from 0, in its brackets} */
    public static String letter(int index) {
        return "(" + (char) ('a' + index) + ")";
    }

    /** {@return the same with each figure changed} */
    public Sheet with(UnaryOperator<Figure> change) {
        return new Sheet(title, figures.stream().map(change).toList(), columns, page);
    }

    /** {@return the same on another page} */
    public Sheet on(Page other) {
        return new Sheet(title, figures, columns, other);
    }

    /** {@return the same under another title, which for one figure is that figure's own} */
    public Sheet titled(String other) {
        return figures.size() == 1 ? with(figure -> figure.titled(other)) : new Sheet(other, figures, columns, page);
    }
}
