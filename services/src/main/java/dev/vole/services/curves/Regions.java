package dev.vole.services.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.regimes.PlaneRegion;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.support.Numbers;
import dev.vole.services.attractors.Outcomes;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.input.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbered regions of a parameter plane, as a table, as JSON and in a figure.
 *
 * @param subject the system
 * @param curves the curves that cut them out
 * @param regions the regions, numbered from 1
 * @param portraits a small portrait of each
 */
public record Regions(Subject subject, Curves curves, List<PlaneRegion> regions, List<Figure> portraits) {
    static Regions of(Subject subject, Curves curves, Execution execution) {
        List<PlaneRegion> regions = PlaneRegion.of(subject.system(), curves, execution);
        Regions bare = new Regions(subject, curves, regions, List.of());
        return new Regions(
                subject,
                curves,
                regions,
                execution.map(
                        "Portraits",
                        regions.size(),
                        k -> new RegionPortrait(bare.at(regions.get(k)), regions.get(k)).figure()));
    }

    List<Part> parts() {
        return regions.isEmpty()
                ? List.of()
                : List.of(
                        new Part.Text(
                                (regions.size() == PlaneRegion.MAX_REGIONS
                                                ? "These are the " + regions.size()
                                                        + " largest regions that the curves cut out"
                                                : "The curves leave " + Words.count(regions.size(), "region"))
                                        + ", each as simulation finds it at one point. Narrow the ranges to see any that are very thin."),
                        new Part.Grid(Table.of(
                                List.of(
                                        "region",
                                        curves.across().name(),
                                        curves.up().name(),
                                        "orbits end on",
                                        "unstable " + subject.restNames()),
                                IntStream.range(0, regions.size())
                                        .mapToObj(k -> Table.row(
                                                k + 1,
                                                Numbers.rounded(regions.get(k).across(), 5),
                                                Numbers.rounded(regions.get(k).up(), 5),
                                                ends(regions.get(k)),
                                                unstable(regions.get(k))))
                                        .toList())));
    }

    private String ends(PlaneRegion region) {
        Map<String, Long> counts = region.attractors().stream()
                .collect(Collectors.groupingBy(
                        attractor -> describe(attractor, at(region)), LinkedHashMap::new, Collectors.counting()));
        List<String> ends = Stream.concat(
                        counts.entrySet().stream()
                                .map(count -> count.getKey()
                                        + (count.getValue() > 1 ? " (one of " + count.getValue() + ")" : "")),
                        region.escapes()
                                ? Stream.of(counts.isEmpty() ? "no attractor; they escape" : "some escape")
                                : Stream.empty())
                .toList();
        return ends.isEmpty() ? "undecided" : String.join("; ", ends);
    }

    private static String describe(Attractor attractor, Subject there) {
        Outcomes outcomes = new Outcomes(there);
        return attractor.type() == AttractorType.EQUILIBRIUM
                ? outcomes.type(attractor)
                : outcomes.describe(attractor).replaceFirst("^an? ", "");
    }

    private static String unstable(PlaneRegion region) {
        Map<Stability, Long> counts = region.equilibria().stream()
                .filter(rest -> rest.attracting() != Verdict.HOLDS)
                .collect(Collectors.groupingBy(Equilibrium::stability, TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? "none"
                : Words.list(counts.entrySet().stream()
                        .map(count -> switch (count.getKey()) {
                            case SOURCE, SADDLE -> Words.count(count.getValue(), Words.of(count.getKey()));
                            default -> count.getValue() + " degenerate";
                        })
                        .toList());
    }

    private Subject at(PlaneRegion region) {
        return subject.withParameter(curves.across().name(), region.across())
                .withParameter(curves.up().name(), region.up());
    }

    List<Json> json() {
        return IntStream.range(0, regions.size())
                .mapToObj(k -> {
                    PlaneRegion region = regions.get(k);
                    return Json.object()
                            .put("number", k + 1)
                            .put(
                                    "values",
                                    Json.object()
                                            .put(curves.across().name(), region.across())
                                            .put(curves.up().name(), region.up()))
                            .put(
                                    "equilibria",
                                    region.equilibria().stream()
                                            .map(EquilibriumText::json)
                                            .toList())
                            .put(
                                    "attractors",
                                    region.attractors().stream()
                                            .map(new Outcomes(at(region))::json)
                                            .toList())
                            .put("escapes", region.escapes());
                })
                .toList();
    }

    /** The numbers, and the portraits. */
    List<Layer> layers() {
        return List.of(
                new Layer.Group(
                        "regions",
                        IntStream.range(0, regions.size())
                                .<Layer>mapToObj(k -> new Layer.Tag(
                                        Integer.toString(k + 1),
                                        regions.get(k).across(),
                                        regions.get(k).up(),
                                        regions.get(k).room()))
                                .toList()),
                new Layer.Group(
                        "portraits",
                        IntStream.range(0, regions.size())
                                .<Layer>mapToObj(k -> new Layer.Inset(Integer.toString(k + 1), portraits.get(k)))
                                .toList()));
    }
}
