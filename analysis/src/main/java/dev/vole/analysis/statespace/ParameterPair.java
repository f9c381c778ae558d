package dev.vole.analysis.statespace;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import java.util.List;

/** The checks on two ranges that are varied together. */
public final class ParameterPair {
    private ParameterPair() {}

    /** Checks that they are of different parameters. */
    public static void checkDistinct(ParameterRange across, ParameterRange up) {
        if (across.name().equals(up.name())) {
            throw new InvalidInputException("a plane needs two different parameters, not " + up.name() + " twice");
        }
    }

    /** Checks too that a system has both, and allows all their values together. */
    public static void check(DynamicalSystem system, ParameterRange across, ParameterRange up) {
        checkDistinct(across, up);
        across.checkAgainst(system);
        up.checkAgainst(system);
        ParameterRange.brokenAssumption(system, List.of(across, up)).ifPresent(assumed -> {
            throw new InvalidInputException(
                    "this map was derived for " + assumed + " >= 0, which may fail in this plane");
        });
    }
}
