package dev.vole.services.document;

import dev.vole.model.expr.Equation;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Sheet;
import java.util.List;
import java.util.Optional;

/** One piece of a document. */
public sealed interface Part {
    /**
     * A heading.
     *
     * @param level 1 for the title, 2 for a section, 3 within that
     * @param text its words
     */
    record Heading(int level, String text) implements Part {}

    /**
     * A paragraph.
     *
     * @param text its words, with no markup
     */
    record Text(String text) implements Part {}

    /**
     * Advice on options, which only a terminal shows.
     *
     * @param text its words
     */
    record Hint(String text) implements Part {}

    /**
     * Text to be copied as it is, such as a command.
     *
     * @param text its lines
     */
    record Code(String text) implements Part {}

    /**
     * A table, with numbers shown to a few digits.
     *
     * @param table its cells
     */
    record Grid(Table table) implements Part {}

    /**
     * Equations, one on each line.
     *
     * @param equations the equations
     * @param matrix the matrix of which they are the entries, if they are, to be shown in their place where it fits
     */
    record Formulas(List<Equation> equations, Optional<Matrix> matrix) implements Part {
        /** Equations that form no matrix. */
        public Formulas(List<Equation> equations) {
            this(equations, Optional.empty());
        }

        /** A matrix. */
        public Formulas(Matrix matrix) {
            this(matrix.equations(), Optional.of(matrix));
        }
    }

    /**
     * A figure, saved beside a report.
     *
     * @param name the name of its file, without the extension
     * @param sheet the figure or the lettered panels, on their page
     * @param caption what it shows
     */
    record Picture(String name, Sheet sheet, String caption) implements Part {
        /** One figure on the usual page. */
        public Picture(String name, Figure figure, String caption) {
            this(name, Sheet.of(figure), caption);
        }

        /** {@return its first figure} */
        public Figure figure() {
            return sheet.figures().get(0);
        }
    }

    /**
     * A table saved beside a report as CSV.
     *
     * @param name the name of its file, without the extension
     * @param table its cells
     */
    record Data(String name, Table table) implements Part {}
}
