package dev.vole.model.text;

/**
 * One error in a model's text.
 *
 * @param source the name of the file
 * @param line its line, from 1
 * @param column its column, from 1
 * @param length the number of characters at fault
 * @param message what is wrong and how to mend it
 * @param lineText the text of the line
 */
public record Diagnostic(String source, int line, int column, int length, String message, String lineText) {
    /** A longer line is shown only around the error. */
    private static final int SHOWN = 120;

    /** {@return {@code FILE:LINE:COLUMN: message}, then the line with the fault underlined} */
    @Override
    public String toString() {
        int from = lineText.length() <= SHOWN ? 0 : Math.max(0, Math.min(lineText.length(), column) - SHOWN / 2);
        String shown = lineText.substring(from, Math.min(lineText.length(), from + SHOWN))
                .replaceAll("[\\p{Cc}\\p{Cf}]", " ");
        return source + ":" + line + ":" + column + ": " + message + "\n  " + shown + "\n  "
                + " ".repeat(column - 1 - from) + "^".repeat(Math.max(1, Math.min(length, SHOWN / 2)));
    }
}
