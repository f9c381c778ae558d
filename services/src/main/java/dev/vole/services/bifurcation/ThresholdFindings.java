package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.ThresholdBifurcation;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.ThresholdRests;
import java.util.List;

/** The bifurcations on thresholds, in words and as JSON. */
record ThresholdFindings(Bifurcations found) {
    static String name(ThresholdBifurcation.Type type) {
        return switch (type) {
            case PERSISTENCE -> "persistence";
            case NONSMOOTH_FOLD -> "non-smooth fold";
            case BORDER_COLLISION -> "border collision";
            case PSEUDO_SADDLE_NODE -> "pseudo-saddle-node";
            case PSEUDO_BRANCH_POINT -> "pseudo-branch point";
            case SLIDING_HOPF -> "sliding Hopf";
            case PSEUDO_EXIT -> "exit";
        };
    }

    List<Part> findings() {
        return found.thresholdPoints().stream()
                .<Part>map(point -> new Part.Text(describe(point)))
                .toList();
    }

    private String describe(ThresholdBifurcation point) {
        String place = " the threshold " + ThresholdRests.equation(point.threshold()) + " at " + point.state();
        List<String> arms =
                point.arms().stream().map(ThresholdFindings::describe).toList();
        return Words.capitalize(name(point.type())) + " at " + found.range().name() + " = "
                + Numbers.rounded(point.value(), 10) + ". "
                + switch (point.type()) {
                    case PERSISTENCE ->
                        "As " + found.range().name() + " rises, " + arms.get(0) + " becomes " + arms.get(1) + " on"
                                + place + ".";
                    case NONSMOOTH_FOLD ->
                        Words.capitalize(arms.get(0)) + " and " + arms.get(1) + " meet on" + place + ". They exist for "
                                + found.range().name() + " just "
                                + Words.of(point.arms().get(0).side())
                                + " this value, and vanish on the other side.";
                    case BORDER_COLLISION -> "These end on" + place + ": " + Words.list(arms) + ".";
                    case PSEUDO_EXIT ->
                        Words.capitalize(arms.get(0)) + " leaves the domain along" + place + ". It exists for "
                                + found.range().name() + " just "
                                + Words.of(point.arms().get(0).side()) + " this value.";
                    case PSEUDO_SADDLE_NODE -> "Two pseudo-equilibria meet and vanish on" + place + ".";
                    case PSEUDO_BRANCH_POINT -> "Two branches of pseudo-equilibria cross on" + place + ".";
                    case SLIDING_HOPF ->
                        "A pair of eigenvalues of the sliding motion crosses the imaginary axis on" + place + ".";
                };
    }

    private static String describe(ThresholdBifurcation.Arm arm) {
        String kind = arm.pseudo() ? "pseudo-equilibrium" : "equilibrium";
        return switch (arm.stability()) {
            case SINK -> "a stable " + kind;
            case SOURCE, SADDLE -> "an unstable " + kind;
            case NON_HYPERBOLIC, UNKNOWN -> (arm.pseudo() ? "a " : "an ") + kind + " of unknown stability";
        };
    }

    List<Json> json() {
        return found.thresholdPoints().stream()
                .map(point -> Json.object()
                        .put("type", point.type())
                        .put("value", point.value())
                        .put("state", point.state())
                        .put("threshold", ThresholdRests.equation(point.threshold()))
                        .put(
                                "branches",
                                point.arms().stream()
                                        .map(arm -> Json.object()
                                                .put("pseudo", arm.pseudo())
                                                .put("side", arm.side())
                                                .put("stability", arm.stability()))
                                        .toList())
                        .put("description", describe(point)))
                .toList();
    }
}
