package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.services.document.Json;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.equilibria.Totals;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Branches, bifurcations and their ends as JSON. */
record BifurcationsJson(BifurcationsResult result) {
    Json whole() {
        Bifurcations bifurcations = result.bifurcations();
        Optional<CycleFindings> cycles = result.cycles();
        return result.subject()
                .json()
                .put("parameter", bifurcations.range().name())
                .put("range", bifurcations.range().interval())
                .put(
                        "bifurcations",
                        Stream.concat(
                                        bifurcations.points().stream()
                                                .map(point -> Map.entry(point.value(), of(point))),
                                        cycles.stream().flatMap(CycleFindings::points))
                                .sorted(Map.Entry.comparingByKey())
                                .map(Map.Entry::getValue)
                                .toList())
                .put(
                        "obstacles",
                        Stream.concat(
                                        bifurcations.obstacles().stream()
                                                .map(obstacle -> of(
                                                        obstacle,
                                                        result.narration().describe(obstacle))),
                                        cycles.stream().flatMap(CycleFindings::obstacles))
                                .toList())
                .put(
                        "exits",
                        Stream.concat(
                                        bifurcations.exits().stream()
                                                .map(exit -> of(
                                                        exit,
                                                        false,
                                                        result.narration().describe(exit))),
                                        cycles.stream().flatMap(CycleFindings::exits))
                                .toList())
                .put("totals", Totals.json(result.totals()))
                .merge(cycles.map(CycleFindings::json).orElseGet(Json::object))
                .merge(new WaveFindings(result.subject(), bifurcations).json())
                .put("thresholdBifurcations", new ThresholdFindings(bifurcations).json())
                .putStream("branches", () -> bifurcations.branches().stream().map(BifurcationsJson::of))
                .putStream(
                        "pseudoBranches",
                        () -> bifurcations.pseudoBranches().stream().map(BifurcationsJson::of));
    }

    private static Json of(Branch branch) {
        return Json.object()
                .put("spurious", branch.spurious())
                .putStream(
                        "points",
                        () -> branch.points().stream()
                                .map(point -> Json.object()
                                        .put("value", point.value())
                                        .put("state", point.state())
                                        .put("stability", point.stability())
                                        .put("attracting", EquilibriumText.truth(point.attracting()))));
    }

    static Json of(Exit exit, boolean cycle, String description) {
        return Json.object()
                .put("kind", exit.kind())
                .put("value", exit.value())
                .put("state", exit.state())
                .put("side", exit.side())
                .put("attracting", exit.stable())
                .put("cycle", cycle)
                .put("description", description);
    }

    static Json of(Obstacle obstacle, String description) {
        return Json.object()
                .put("kind", obstacle.kind())
                .put("value", obstacle.value())
                .put("state", obstacle.state())
                .put("description", description);
    }

    static Json of(Optional<NormalForm> form) {
        return Json.object()
                .put("coefficient", form.map(NormalForm::coefficient).orElse(OptionalDouble.empty()))
                .put("criticality", form.flatMap(NormalForm::criticality))
                .put("transversality", form.map(NormalForm::transversality).orElse(OptionalDouble.empty()))
                .put("side", form.flatMap(NormalForm::side))
                .put("degeneracy", form.flatMap(NormalForm::degeneracy));
    }

    private Json of(Bifurcation point) {
        return Json.object()
                .put("type", point.type())
                .put("value", point.value())
                .put("state", point.state())
                .put("period", result.subject().isMap() ? OptionalInt.of(1) : OptionalInt.empty())
                .put("cycle", false)
                .merge(of(Optional.of(point.normalForm())))
                .put("attracting", point.othersStable())
                .put("frequency", point.frequency())
                .put("eigenvalues", point.spectrum().eigenvalues())
                .put("spurious", point.spurious())
                .merge(new WaveFindings(result.subject(), result.bifurcations()).json(point))
                .put("description", result.narration().describe(point));
    }
}
