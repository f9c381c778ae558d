package dev.vole.model.text.syntax;

/** The largest model that is read. Each limit is far above real use, and far below what would exhaust the machine. */
public final class SizeLimits {
    public static final int BYTES = 1 << 20;
    public static final int NAME_LENGTH = 100;
    static final int VARIABLES = 1000;
    static final int PARAMETERS = 2000;

    /** Of brackets, signs and powers within one formula. */
    public static final int NESTING = 100;

    public static final String TOO_NESTED =
            "the formula is nested beyond the limit of " + NESTING + " levels; name its parts";

    /** The same, counted on through the definitions that a formula uses. */
    static final int DEPTH = 400;

    /** Names, numbers and operations, once every function is written out for each of its uses. */
    public static final int OPERATIONS = 200_000;

    public static final int ERRORS = 50;

    private SizeLimits() {}
}
