package dev.vole.analysis.consistency;

import dev.vole.analysis.Verdict;
import java.util.Optional;

/**
 * The outcome of one check, at the current parameter values.
 *
 * @param verdict whether it holds
 * @param proved whether the verdict is proved, and not only found numerically
 * @param everyStep whether it holds for every step, and not only for this one
 * @param finding what was found, in sentences
 * @param witness where to see a failure
 */
public record Check(Verdict verdict, boolean proved, boolean everyStep, String finding, Optional<Witness> witness) {
    static Check proved(boolean everyStep, String finding) {
        return new Check(Verdict.HOLDS, true, everyStep, finding, Optional.empty());
    }

    static Check observed(String finding) {
        return new Check(Verdict.HOLDS, false, false, finding, Optional.empty());
    }

    static Check fails(String finding, Witness witness) {
        return new Check(Verdict.FAILS, false, false, finding, Optional.of(witness));
    }

    static Check unknown(String finding) {
        return new Check(Verdict.UNKNOWN, false, false, finding, Optional.empty());
    }
}
