package dev.vole.services.orbit;

import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.PseudoEquilibrium;
import dev.vole.analysis.portrait.Arrow;
import dev.vole.analysis.portrait.Manifolds;
import dev.vole.analysis.portrait.Nullcline;
import dev.vole.analysis.portrait.RepellingCycle;
import dev.vole.analysis.portrait.Separatrix;
import dev.vole.analysis.portrait.ThresholdSegment;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.State;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.equilibria.ThresholdRests;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A phase portrait.
 *
 * @param subject the system
 * @param axes the positions of the two or three variables plotted
 * @param window what is shown
 * @param equilibria the equilibria
 * @param orbits the orbits
 * @param pasts the orbits backward in time from the same starts, if they were asked for
 * @param nullclines the nullclines of a planar flow
 * @param field the direction field of a planar flow
 * @param separatrices the separatrices of a flow's saddles
 * @param pseudoEquilibria the rest states on thresholds
 * @param thresholds the thresholds and triggers of a planar flow
 * @param manifolds the manifolds of a planar map's saddles, with their crossings
 * @param repellingCycles the unstable cycles of a planar flow that lie beside its attractors
 */
public record PortraitResult(
        Subject subject,
        List<Integer> axes,
        Window window,
        List<Equilibrium> equilibria,
        List<Orbit> orbits,
        List<Orbit> pasts,
        List<Nullcline> nullclines,
        List<Arrow> field,
        List<Separatrix> separatrices,
        List<PseudoEquilibrium> pseudoEquilibria,
        List<ThresholdSegment> thresholds,
        Manifolds manifolds,
        List<RepellingCycle> repellingCycles)
        implements Result {
    @Override
    public List<Part> summary() {
        List<List<Object>> rows = new ArrayList<>();
        equilibria.forEach(point -> rows.add(Table.row(EquilibriumText.describe(point), point.state())));
        pseudoEquilibria.forEach(point -> rows.add(Table.row(ThresholdRests.describe(point), point.state())));
        repellingCycles.forEach(cycle -> rows.add(Table.row(
                "unstable cycle of period " + Numbers.rounded(cycle.period(), 3) + ", near",
                cycle.points().get(0))));
        for (int k = 0; k < orbits.size(); k++) {
            Orbit orbit = orbits.get(k);
            rows.add(Table.row("orbit from", orbit.state(0)));
            if (!pasts.isEmpty()) {
                Orbit past = pasts.get(k);
                rows.add(Table.row("  was at t = " + Numbers.brief(past.time(past.size() - 1)), past.last()));
            }
            rows.add(Table.row(
                    "  "
                            + (orbit.ending().isCompleted()
                                    ? "reaches"
                                    : Endings.verb(orbit.ending().kind())) + " at t = "
                            + Numbers.brief(orbit.ending().time()),
                    orbit.last()));
        }
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(1, subject.caption()),
                new Part.Grid(Table.of(Table.columns("", subject.skeleton().variableNames()), rows))));
        parts.addAll(ManifoldLayers.findings(manifolds));
        parts.add(new Part.Hint("Save the portrait with --plot FILE, or its curves with --csv FILE."));
        return parts;
    }

    @Override
    public Json json() {
        return subject.json()
                .put("window", EquilibriumText.byVariable(subject.skeleton(), window.sides()))
                .put(
                        "equilibria",
                        equilibria.stream().map(EquilibriumText::json).toList())
                .put(
                        "pseudoEquilibria",
                        pseudoEquilibria.stream().map(ThresholdRests::json).toList())
                .put(
                        "thresholds",
                        thresholds.stream()
                                .map(segment -> Json.object()
                                        .put("kind", segment.kind())
                                        .put("threshold", ThresholdRests.equation(segment.threshold()))
                                        .put("points", segment.points()))
                                .toList())
                .put("orbits", orbits.stream().map(SimulateResult::json).toList())
                .put("backward", pasts.stream().map(SimulateResult::json).toList())
                .put(
                        "nullclines",
                        nullclines.stream()
                                .map(piece -> Json.object()
                                        .put("variable", piece.variable())
                                        .put("points", piece.points()))
                                .toList())
                .put(
                        "field",
                        field.stream()
                                .map(arrow -> Json.object()
                                        .put("state", arrow.state())
                                        .put("rates", arrow.rates()))
                                .toList())
                .put(
                        "separatrices",
                        curves().stream()
                                .map(curve -> Json.object()
                                        .put("saddle", curve.saddle())
                                        .put("stable", curve.stable())
                                        .put("points", curve.points()))
                                .toList())
                .put(
                        "unstableCycles",
                        repellingCycles.stream()
                                .map(cycle -> Json.object()
                                        .put("period", cycle.period())
                                        .put("points", cycle.points()))
                                .toList())
                .put(
                        "crossings",
                        manifolds.crossings().stream()
                                .map(crossing -> Json.object()
                                        .put("type", ManifoldLayers.type(crossing))
                                        .put("state", crossing.state())
                                        .put("from", crossing.from())
                                        .put("to", crossing.to()))
                                .toList());
    }

    @Override
    public Table data() {
        return new Table(
                Table.columns("kind", "piece", subject.skeleton().variableNames()),
                () -> Stream.of(
                                rows(
                                        equilibria,
                                        point -> Words.of(point.stability()),
                                        point -> Stream.of(point.state())),
                                rows(pseudoEquilibria, ThresholdRests::describe, point -> Stream.of(point.state())),
                                rows(
                                        thresholds,
                                        segment -> Words.of(segment.kind()),
                                        segment -> segment.points().stream()),
                                rows(orbits, orbit -> "orbit", PortraitResult::states),
                                rows(pasts, orbit -> "backward orbit", PortraitResult::states),
                                rows(
                                        nullclines,
                                        piece -> "nullcline of " + piece.variable(),
                                        piece -> piece.points().stream()),
                                rows(
                                        curves(),
                                        curve -> curve.stable() ? "stable manifold" : "unstable manifold",
                                        curve -> curve.points().stream()),
                                rows(repellingCycles, cycle -> "unstable cycle", cycle -> cycle.points().stream()),
                                rows(
                                        manifolds.crossings(),
                                        crossing -> ManifoldLayers.type(crossing) + " point",
                                        crossing -> Stream.of(crossing.state())))
                        .flatMap(rows -> rows));
    }

    /** The manifolds of a flow or a map. */
    List<Manifolds.Piece> curves() {
        return Stream.concat(
                        separatrices.stream()
                                .map(curve -> new Manifolds.Piece(
                                        curve.saddle(),
                                        curve.stable(),
                                        states(curve.orbit()).toList())),
                        manifolds.pieces().stream())
                .toList();
    }

    private static <T> Stream<List<Object>> rows(
            List<T> pieces, Function<T, String> kind, Function<T, Stream<State>> states) {
        return IntStream.range(0, pieces.size())
                .boxed()
                .flatMap(k ->
                        states.apply(pieces.get(k)).map(state -> Table.row(kind.apply(pieces.get(k)), k + 1, state)));
    }

    private static Stream<State> states(Orbit orbit) {
        return IntStream.range(0, orbit.size()).mapToObj(orbit::state);
    }

    @Override
    public Figure figure() {
        return figure(subject.caption());
    }

    /** {@return the portrait under a title; for one variable, a phase line or a cobweb} */
    public Figure figure(String title) {
        return subject.skeleton().dimension() == 1 ? LineFigure.of(title, this) : PortraitFigure.of(title, this);
    }
}
