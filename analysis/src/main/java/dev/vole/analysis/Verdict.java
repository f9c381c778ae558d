package dev.vole.analysis;

/** The answer to a claim. */
public enum Verdict {
    /** It is true, as far as the method used can tell. */
    HOLDS,
    /** It is false. */
    FAILS,
    /** The method could not decide. */
    UNKNOWN
}
