package dev.vole.analysis.persistence;

import dev.vole.analysis.Verdict;
import java.util.List;

/**
 * The outcome of one question, at the current parameter values.
 *
 * @param verdict whether it holds
 * @param proved whether the verdict is proved, and not only found numerically
 * @param finding how it was decided, in sentences
 * @param certificates the steps of the argument that have weights, levels or a multiplier, in order
 */
public record Claim(Verdict verdict, boolean proved, String finding, List<Certificate> certificates) {
    /**
     * Creates a claim with no certificates.
     *
     * @param verdict whether it holds
     * @param proved whether the verdict is proved, and not only found numerically
     * @param finding how it was decided, in sentences
     */
    public Claim(Verdict verdict, boolean proved, String finding) {
        this(verdict, proved, finding, List.of());
    }

    static Claim holds(boolean proved, String finding) {
        return new Claim(Verdict.HOLDS, proved, finding);
    }

    static Claim fails(String finding) {
        return new Claim(Verdict.FAILS, false, finding);
    }

    static Claim unknown(String finding) {
        return new Claim(Verdict.UNKNOWN, false, finding);
    }

    Claim by(List<? extends Certificate> steps) {
        return new Claim(verdict, proved, finding, List.copyOf(steps));
    }

    boolean isProved() {
        return verdict == Verdict.HOLDS && proved;
    }
}
