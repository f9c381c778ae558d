package dev.vole.services.equilibria;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.services.document.Json;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One equilibrium in words and in JSON, as every result gives it. */
public final class EquilibriumText {
    /** An error of this much in the growth per step leaves nothing known of a multiplier. */
    private static final double LOST = 0.5;

    /** Of the endless roots of delay equations. The data have more. */
    private static final int ROOTS_SHOWN = 3;

    private EquilibriumText() {}

    /** {@return the class of an equilibrium in words, such as "sink (stable focus)"} */
    public static String describe(Equilibrium point) {
        Spectrum spectrum = point.spectrum();
        String shape = spectrum.modes().size() == 1 ? "" : spectrum.isFocus() ? " focus" : " node";
        String verdict =
                switch (point.attracting()) {
                    case HOLDS -> " (attracting)";
                    case FAILS -> " (unstable)";
                    case UNKNOWN -> "";
                };
        String text =
                switch (point.stability()) {
                    case SINK -> "sink (stable" + shape + ")";
                    case SOURCE -> "source (unstable" + shape + ")";
                    case SADDLE -> spectrum.isFocus() ? "saddle-focus" : "saddle";
                    case NON_HYPERBOLIC -> hasLostMultiplier(point) ? "unstable" : "non-hyperbolic" + verdict;
                    case UNKNOWN -> "not differentiable" + verdict;
                };
        return point.spurious() ? text + ", not the flow's" : text;
    }

    /** {@return the eigenvalues or multipliers as text, with a conjugate pair as one} */
    public static String eigenvalues(Spectrum spectrum) {
        return Words.list(spectrum.eigenvalues().stream()
                .filter(value -> value.im() >= 0)
                .limit(spectrum.finite() ? Long.MAX_VALUE : ROOTS_SHOWN)
                .map(value -> value.toString().replace(" + ", " ± "))
                .toList());
    }

    static String failing(Spectrum spectrum) {
        return spectrum.conditions().stream()
                .filter(condition -> !condition.holds())
                .limit(2)
                .map(condition -> condition.quantity() + " > 0")
                .collect(Collectors.joining(", "));
    }

    /** {@return one equilibrium as JSON} */
    public static Json json(Equilibrium point) {
        Spectrum spectrum = point.spectrum();
        return Json.object()
                .put("state", point.state())
                .put("eigenvalues", spectrum.eigenvalues())
                .put("stability", point.stability())
                .put("shape", spectrum.modes().isEmpty() ? Optional.empty() : spectrum.isFocus() ? "focus" : "node")
                .put(
                        "conditions",
                        spectrum.conditions().stream()
                                .map(condition -> Json.object()
                                        .put("quantity", condition.quantity())
                                        .put("value", condition.value())
                                        .put("holds", condition.holds()))
                                .toList())
                .put("attracting", truth(point.attracting()))
                .put("proved", point.proved())
                .put("spurious", point.spurious());
    }

    /** {@return a verdict as JSON has it: true, false or null} */
    public static Optional<Boolean> truth(Verdict verdict) {
        return Optional.of(verdict == Verdict.HOLDS).filter(known -> verdict != Verdict.UNKNOWN);
    }

    /** {@return a value for each variable as a JSON object} */
    public static Json byVariable(DynamicalSystem system, List<?> values) {
        Json object = Json.object();
        IntStream.range(0, values.size())
                .forEach(i -> object.put(system.variableNames().get(i), values.get(i)));
        return object;
    }

    /** Whether a multiplier is no larger than its error, which is a share of the largest. */
    static boolean hasLostMultiplier(Equilibrium point) {
        Spectrum spectrum = point.spectrum();
        return spectrum.step() == 1
                && spectrum.unstableCount() > 0
                && spectrum.modes().stream().anyMatch(mode -> mode.sign() == 0 && mode.error() > LOST);
    }
}
