package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Criticality;
import dev.vole.analysis.bifurcation.Degeneracy;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.stability.Mode;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import java.util.List;
import java.util.Optional;

/**
 * Bifurcations in plain words.
 *
 * @param subject the system
 * @param parameter the parameter that varies
 */
public record Narration(Subject subject, String parameter) {
    /** {@return the name of a type, as it stands in a sentence} */
    public static String name(BifurcationType type) {
        return switch (type) {
            case NEIMARK_SACKER -> "Neimark-Sacker";
            case HOPF -> "Hopf";
            case TURING -> "Turing";
            default -> Words.of(type);
        };
    }

    /** {@return the type and place of a bifurcation, such as "Supercritical flip at dt = 2.609588494"} */
    public String title(Bifurcation point) {
        return Words.capitalize(kind(point)) + " bifurcation at " + parameter + " = "
                + Numbers.rounded(point.value(), 10);
    }

    /** {@return the direction and type of a bifurcation, such as "supercritical flip"} */
    public static String kind(Bifurcation point) {
        return direction(point).map(word -> word + " ").orElse("") + name(point.type());
    }

    /** The criticality, which for a transcritical bifurcation is called forward or backward. */
    static Optional<String> direction(Bifurcation point) {
        return point.normalForm()
                .criticality()
                .map(criticality ->
                        point.type() != BifurcationType.TRANSCRITICAL || criticality == Criticality.DEGENERATE
                                ? Words.of(criticality)
                                : criticality == Criticality.SUPERCRITICAL ? "forward" : "backward");
    }

    /** Whether the other directions leave stability open: none is unstable, and one is neutral. */
    private static boolean isNeutral(Bifurcation point) {
        List<Mode> modes = point.spectrum().modes();
        return !point.othersStable()
                && modes.stream().noneMatch(mode -> mode.sign() > 0)
                && modes.stream().filter(mode -> mode.sign() == 0).count()
                        > (point.frequency() == 0 || point.type() == BifurcationType.FLIP ? 1 : 2);
    }

    /** {@return what happens at a bifurcation, and on which side} */
    public String describe(Bifurcation point) {
        String outcome =
                point.normalForm().degeneracy().map(Narration::undecided).orElseGet(() -> outcome(point));
        boolean symmetric =
                point.normalForm().criticality().isEmpty() && !point.type().isSpatial();
        return title(point) + ". " + (symmetric ? "" : stability(point) + " ") + outcome;
    }

    private String stability(Bifurcation point) {
        String it = "The " + (point.spurious() ? "spurious " : "") + subject.restName() + " " + point.state();
        NormalForm form = point.normalForm();
        // Where the mode is neutral all along, the state is unstable on the side of a forward branch.
        double speed = point.type() == BifurcationType.FOLD
                ? 0
                : form.transversality()
                        .orElse(form.side()
                                .map(side -> (side == Side.ABOVE)
                                                == form.criticality().equals(Optional.of(Criticality.SUPERCRITICAL))
                                        ? 1
                                        : -1)
                                .orElse(0));
        if (speed == 0) {
            return it + " meets the boundary of stability.";
        }

        return point.othersStable()
                ? it + (speed > 0 ? " loses" : " gains") + " stability as " + parameter + " rises."
                : it + (isNeutral(point) ? " has a further neutral direction" : " is unstable on both sides") + ", and "
                        + (speed > 0 ? "gains" : "loses") + " an unstable direction as " + parameter + " rises.";
    }

    private String outcome(Bifurcation point) {
        NormalForm form = point.normalForm();
        String side = form.side()
                .map(which -> " for " + parameter + " just " + Words.of(which) + " this value")
                .orElse(" nearby");
        boolean supercritical = form.criticality().equals(Optional.of(Criticality.SUPERCRITICAL));
        // What is born supercritically is stable only if the other directions are, which a neutral one leaves open.
        String quality = point.bornStable() ? "stable " : supercritical && isNeutral(point) ? "further " : "unstable ";
        String one = (quality.startsWith("u") ? "An " : "A ") + quality;
        String warning =
                !supercritical && point.othersStable() ? " On the other side, orbits leave for a distant state." : "";
        String several = subject.restNames();
        return switch (point.type()) {
            case FOLD ->
                (point.othersStable()
                                ? "A stable and an unstable " + subject.restName()
                                : (isNeutral(point) ? "Two " : "Two unstable ") + several)
                        + " meet at " + point.state() + ". They exist" + side + ", and vanish on the other side.";
            case TRANSCRITICAL ->
                form.side().isEmpty()
                        ? "Two branches cross at " + point.state()
                                + (form.coefficient().isEmpty()
                                        ? "."
                                        : point.othersStable()
                                                ? " and exchange stability."
                                                : isNeutral(point)
                                                        ? "; a further direction is neutral, so their stability is undecided."
                                                        : "; both are unstable on both sides.")
                        : one + subject.restName() + " enters the domain from it" + side + "." + warning;
            case PITCHFORK -> "Two " + quality + several + " split from it" + side + "." + warning;
            case FLIP ->
                one + (subject.isStroboscopic() ? "subharmonic of 2 periods" : "cycle of period 2") + " exists" + side
                        + "." + warning;
            case NEIMARK_SACKER ->
                one + (subject.isStroboscopic() ? "torus" : "invariant curve") + " surrounds it" + side
                        + ", with about " + period(point) + " " + subject.stepName()
                        + "s to a turn; there is no strong resonance." + warning;
            case HOMOCLINIC, HETEROCLINIC -> "A cycle ends here.";
            case TURING, WAVE -> new PatternNarration(parameter, point).text();
            case HOPF ->
                supercritical && isOpenToWaves(point)
                        ? uniformCycle(point, side)
                        : one + "limit cycle of period about " + period(point) + " surrounds it" + side + "." + warning;
        };
    }

    /** Whether only diffusion keeps what is born from being stable. */
    private boolean isOpenToWaves(Bifurcation point) {
        return point.othersStable()
                && !point.bornStable()
                && subject.whole().inSpace().isPresent();
    }

    private String uniformCycle(Bifurcation point, String side) {
        boolean conserved = point.spectrum().modes().size() < subject.skeleton().dimension();
        return "A uniform cycle of period about " + period(point) + " surrounds it" + side
                + ". It is stable among mixed populations, but "
                + (conserved
                        ? "with a conserved total it is unknown whether waves grow on it."
                        : "long waves grow on it (the Benjamin-Feir instability).");
    }

    private static String period(Bifurcation point) {
        return Numbers.rounded(2 * Math.PI / point.frequency(), 4);
    }

    private static String undecided(Degeneracy reason) {
        return switch (reason) {
                    case ZERO_COEFFICIENT -> "The normal-form coefficient is zero";
                    case FURTHER_CRITICAL_MODES -> "Several modes are critical at once";
                    case RESONANCE_1_3 -> "The multipliers are in 1:3 resonance";
                    case RESONANCE_1_4 -> "The multipliers are in 1:4 resonance";
                    case NOT_SMOOTH -> "The equations are not smooth enough here";
                }
                + ", so what appears, and on which side, is unknown.";
    }

    /** {@return where a branch ends, and how} */
    public String describe(Exit exit) {
        return "At " + parameter + " = " + Numbers.rounded(exit.value(), exit.kind() == Exit.Kind.INFINITY ? 6 : 8)
                + (exit.stable() ? " a stable " : " an unstable ") + subject.restName()
                + switch (exit.kind()) {
                    case EDGE -> " crosses the edge of the domain at " + exit.state();
                    case SINGULAR_POINT -> " runs into " + exit.state() + ", where the equations are singular";
                    case INFINITY -> " runs off to infinity";
                }
                + ". It lies in the domain for " + parameter + " just " + Words.of(exit.side()) + " this value.";
    }

    /** {@return where the analysis could not go on, and why} */
    public String describe(Obstacle obstacle) {
        String place = parameter + " = " + Numbers.brief(obstacle.value()) + ", " + obstacle.state();
        return switch (obstacle.kind()) {
            case STALLED ->
                "A branch could not be followed past " + place + ": the equations are singular or not smooth there.";
            case LIMIT ->
                "The limit on the number or length of branches was reached at " + place + "; there may be more.";
            case UNBOUNDED_PERIOD ->
                "The period of a cycle grows without bound at " + place + ", but no saddle was found for it to meet.";
            case JUMP ->
                "Stability changes abruptly at " + place
                        + ", where the equations are singular, degenerate or not smooth, and not by a smooth bifurcation.";
            case MANY_ROOTS ->
                "So many characteristic roots are unstable at " + place
                        + " that further crossings there are not listed.";
            case CONTINUUM -> "States at rest are not isolated near " + place + ", so they form no branch.";
        };
    }
}
