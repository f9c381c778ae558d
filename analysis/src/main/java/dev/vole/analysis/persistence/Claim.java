package dev.vole.analysis.persistence;

import dev.vole.analysis.Verdict;

/**
 * The outcome of one question, at the current parameter values.
 *
 * @param verdict whether it holds
 * @param proved whether the verdict is proved, and not only found numerically
 * @param finding how it was decided, in sentences
 */
public record Claim(Verdict verdict, boolean proved, String finding) {
    static Claim holds(boolean proved, String finding) {
        return new Claim(Verdict.HOLDS, proved, finding);
    }

    static Claim fails(String finding) {
        return new Claim(Verdict.FAILS, false, finding);
    }

    static Claim unknown(String finding) {
        return new Claim(Verdict.UNKNOWN, false, finding);
    }

    boolean isProved() {
        return verdict == Verdict.HOLDS && proved;
    }
}
