package dev.vole.services.curves;

import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;

/**
 * What unfolds from a point of codimension two, in words (Kuznetsov 2004, chapters 8 and 9). Stability is meant along the critical
 * modes.
 *
 * @param subject the system
 * @param point the point
 */
record Unfolding(Subject subject, CodimensionTwo point) {
    /** The name in JSON and CSV. */
    static String key(CodimensionTwo.Type type) {
        return Words.of(type).replaceFirst("1-(\\d)", "1:$1");
    }

    /** The name in a figure or a sentence. */
    static String name(CodimensionTwo.Type type) {
        return key(type)
                .replace("bogdanov-takens", "Bogdanov-Takens")
                .replace("neimark-sacker", "Neimark-Sacker")
                .replace("hopf", "Hopf")
                .replace("turing", "Turing")
                .replace("chenciner", "Chenciner")
                .replaceFirst("^generalized-", "generalised ")
                .replaceFirst("^(double|mode)-", "$1 ")
                .replaceFirst("^resonance-(.*)", "$1 resonance");
    }

    String text() {
        double coefficient = point.coefficient().orElse(0);
        return coefficient != 0
                ? meeting() + " " + consequence(coefficient < 0)
                : meeting()
                        + (point.coefficient().isPresent()
                                ? " The coefficient is zero"
                                : " No coefficient was computed")
                        + ", so more is unknown.";
    }

    private boolean hasOneMode() {
        return point.critical().size() < 2;
    }

    private String oscillation() {
        return subject.isMap() ? "Neimark-Sacker" : "Hopf";
    }

    private String rests() {
        return point.period() > 1 ? "cycles" : subject.restNames();
    }

    private String rest() {
        return point.period() > 1 ? "cycle" : subject.restName();
    }

    private String meeting() {
        return switch (point.type()) {
            case CUSP -> "Two fold curves meet, with three " + rests() + " between them and one outside.";
            case BOGDANOV_TAKENS -> "Two eigenvalues are 0 at once.";
            case RESONANCE_1_1 -> "Two multipliers are 1 at once.";
            case GENERALIZED_HOPF, CHENCINER ->
                "The " + oscillation() + " bifurcation turns from supercritical to subcritical.";
            case GENERALIZED_FLIP -> "The flip turns from supercritical to subcritical.";
            case RESONANCE_1_2 -> "A Neimark-Sacker curve ends on a flip curve.";
            case RESONANCE_1_3 -> "The multipliers are third roots of unity.";
            case RESONANCE_1_4 -> "The multipliers are fourth roots of unity.";
            case FOLD_TRANSCRITICAL ->
                hasOneMode()
                        ? "The transcritical bifurcation turns from forward to backward."
                        : "A fold curve touches a transcritical curve.";
            case FOLD_PITCHFORK ->
                hasOneMode()
                        ? "The pitchfork turns from supercritical to subcritical."
                        : "A fold curve touches a pitchfork curve.";
            case ZERO_HOPF, FOLD_NEIMARK_SACKER -> "A " + oscillation() + " curve touches a fold curve.";
            case FOLD_FLIP -> "A flip curve touches a fold curve.";
            case DOUBLE_HOPF, DOUBLE_NEIMARK_SACKER -> "Two oscillations set in at once.";
            case TRANSCRITICAL_HOPF, TRANSCRITICAL_NEIMARK_SACKER ->
                "Two branches cross just as an oscillation sets in.";
            case TRANSCRITICAL_FLIP -> "Two branches cross just as the period doubles.";
            case DOUBLE_TRANSCRITICAL -> "Two transcritical curves cross.";
            case TURING_HOPF -> "A pattern and a uniform oscillation set in at once.";
            case GENERALIZED_TURING -> "Stripes turn from supercritical to subcritical.";
            case PITCHFORK_HOPF, FLIP_NEIMARK_SACKER, MODE_INTERACTION -> "Two modes are critical at once.";
        };
    }

    private String consequence(boolean negative) {
        String stable = negative ? "stable" : "unstable";
        return switch (point.type()) {
            case CUSP ->
                negative ? "The outer two are stable, so there is hysteresis." : "Only the middle one is stable.";
            case BOGDANOV_TAKENS ->
                "A Hopf curve and a homoclinic curve start from the fold curve. Between them the limit cycle is "
                        + stable + ".";
            case RESONANCE_1_1 ->
                "A Neimark-Sacker curve starts from the fold curve. Its invariant curve is " + stable
                        + ", and ends in a homoclinic tangle.";
            case GENERALIZED_HOPF -> "A fold curve of cycles starts here. " + two("limit cycles", negative);
            case CHENCINER ->
                "A fold of invariant curves, frayed by resonances, starts here. " + two("invariant curves", negative);
            case GENERALIZED_FLIP ->
                "A fold curve of the doubled cycles starts here. " + two("doubled cycles", !negative);
            case RESONANCE_1_2 ->
                negative
                        ? "A Neimark-Sacker curve of the doubled cycle starts here too."
                        : "The doubled cycle is a saddle, and the invariant curve ends in its tangle.";
            case RESONANCE_1_3 ->
                "The invariant curve is " + stable
                        + ", and ends in the tangle of a saddle cycle of three times the period.";
            case RESONANCE_1_4 ->
                "The invariant curve is " + stable
                        + (Math.hypot(term("Re A"), term("Im A")) > 1
                                ? ". As |A| > 1, a tongue of cycles of four times the period starts here."
                                : ". As |A| < 1, saddle cycles of four times the period lie all around the point.");
            case ZERO_HOPF ->
                negative
                        ? "A torus curve of the cycle starts here, and chaos may be near."
                        : "The cycle is a saddle, and no torus is born.";
            case FOLD_NEIMARK_SACKER ->
                negative ? "The invariant curve can give way to a torus." : "The invariant curve is a saddle.";
            case FOLD_FLIP ->
                negative
                        ? "A Neimark-Sacker curve of the doubled cycle starts here."
                        : "The doubled cycle is a saddle.";
            case FOLD_TRANSCRITICAL, FOLD_PITCHFORK ->
                hasOneMode()
                        ? "A fold curve starts here. " + two("new " + rests(), negative)
                        : negative
                                ? "A " + oscillation() + " curve of the new " + rest() + " starts here."
                                : "The new " + rest() + " is a saddle.";
            case DOUBLE_HOPF -> mixed("torus with both frequencies", negative);
            case TRANSCRITICAL_HOPF -> mixed("limit cycle with the invader present", negative);
            case TRANSCRITICAL_NEIMARK_SACKER -> mixed("closed invariant curve with the invader present", negative);
            case TRANSCRITICAL_FLIP -> mixed("doubled cycle with the invader present", negative);
            case DOUBLE_TRANSCRITICAL -> mixed("state with both invaders present", negative);
            case PITCHFORK_HOPF,
                    FLIP_NEIMARK_SACKER,
                    DOUBLE_NEIMARK_SACKER,
                    MODE_INTERACTION,
                    TURING_HOPF,
                    GENERALIZED_TURING -> mixed("solution with both modes", negative);
        };
    }

    private static String two(String what, boolean outerStable) {
        return "Beside it are two " + what + ", of which the outer one is " + (outerStable ? "stable." : "unstable.");
    }

    /** The amplitudes compete as Lotka and Volterra's two species do. */
    private String mixed(String what, boolean saddle) {
        double first = term("a11");
        double second = term("a22");
        return "Between two further curves from here lies a " + what
                + (saddle
                        ? ", which is a saddle."
                        : first * second < 0
                                ? ", whose stability changes on a third."
                                : first + second == 0
                                        ? "."
                                        : first + second < 0 ? ", which is stable." : ", which is unstable.");
    }

    private double term(String name) {
        return point.terms().getOrDefault(name, 0.0);
    }
}
