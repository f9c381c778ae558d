package dev.vole.services.bifurcation;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.ThresholdBifurcation;
import dev.vole.analysis.equilibria.Total;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.NegativeStates;
import dev.vole.services.equilibria.Totals;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The branches and bifurcations of a system.
 *
 * @param subject the system
 * @param bifurcations what was found for its equilibria
 * @param cycles what was found for its cycles, if they were followed
 */
public record BifurcationsResult(Subject subject, Bifurcations bifurcations, Optional<CycleFindings> cycles)
        implements Result {
    /** Further obstacles are only counted in the summary. */
    private static final int OBSTACLES_SHOWN = 5;

    private static final int EXITS_SHOWN = 10;

    @Override
    public List<Part> summary() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(1, subject.caption(bifurcations.range()))));
        parts.addAll(findings());
        return parts;
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Text(headline())));
        parts.addAll(Totals.explain(totals()));
        List<Bifurcation> points = bifurcations.points();
        if (!points.isEmpty()) {
            parts.add(new Part.Grid(Table.of(
                    Table.columns(
                            "type",
                            bifurcations.range().name(),
                            subject.skeleton().variableNames(),
                            "criticality",
                            "coefficient",
                            "transversality"),
                    points.stream()
                            .map(point -> Table.row(
                                    Narration.name(point.type()) + (point.spurious() ? " *" : ""),
                                    Numbers.rounded(point.value(), 10),
                                    point.state(),
                                    Narration.direction(point),
                                    point.normalForm().coefficient(),
                                    point.normalForm().transversality()))
                            .toList())));
        }
        if (points.stream().anyMatch(Bifurcation::spurious)) {
            parts.add(new Part.Text("* On a branch of the scheme that the flow does not have."));
        }
        parts.addAll(new NegativeStates(subject.whole(), List.of(bifurcations.range()))
                .explain(points.stream().map(Bifurcation::state).toList()));
        notable().forEach(point -> parts.add(new Part.Text(narration().describe(point))));
        parts.addAll(new ThresholdFindings(bifurcations).findings());
        parts.addAll(new WaveFindings(subject, bifurcations).findings());
        bifurcations.exits().stream()
                .limit(EXITS_SHOWN)
                .forEach(exit -> parts.add(new Part.Text(narration().describe(exit))));
        if (bifurcations.exits().size() > EXITS_SHOWN) {
            parts.add(new Part.Text(
                    "The JSON result lists all " + bifurcations.exits().size() + " such ends."));
        }
        bifurcations.obstacles().stream()
                .limit(OBSTACLES_SHOWN)
                .forEach(obstacle -> parts.add(new Part.Text(narration().describe(obstacle))));
        if (bifurcations.obstacles().size() > OBSTACLES_SHOWN) {
            parts.add(new Part.Text(
                    "The JSON result lists all " + bifurcations.obstacles().size() + " such places."));
        }
        cycles.ifPresent(found -> parts.addAll(found.findings()));
        return parts;
    }

    /** {@return the bifurcations worth a paragraph: all but those between unstable states that the flow lacks} */
    public List<Bifurcation> notable() {
        return bifurcations.points().stream()
                .filter(point -> !point.spurious() || point.othersStable())
                .toList();
    }

    /** {@return one sentence on what was found} */
    public String headline() {
        int pseudo = bifurcations.pseudoBranches().size();
        if (bifurcations.allBranches().isEmpty()) {
            return "For " + bifurcations.range() + ": no isolated " + subject.restName() + " was found in the domain.";
        }
        int regular = bifurcations.branches().size();
        List<String> branches = Stream.of(
                        regular == 0 ? "" : Words.count(regular, "branch") + " of " + subject.restNames(),
                        pseudo == 0 ? "" : Words.count(pseudo, "branch") + " of pseudo-equilibria")
                .filter(words -> !words.isEmpty())
                .toList();
        return "For " + bifurcations.range() + ": "
                + Words.count(
                        bifurcations.points().size()
                                + bifurcations.thresholdPoints().size(),
                        "bifurcation")
                + " on " + Words.series(branches, "and") + ", found numerically.";
    }

    /** {@return the words for this result's points} */
    public Narration narration() {
        return new Narration(subject, bifurcations.range().name());
    }

    @Override
    public Json json() {
        return new BifurcationsJson(this).whole();
    }

    List<Total> totals() {
        return Total.of(subject.skeleton(), List.of(bifurcations.range().name()));
    }

    /** {@return the bifurcations at full precision} */
    public Table pointData() {
        return Table.of(
                Table.columns(
                        "type",
                        bifurcations.range().name(),
                        subject.skeleton().variableNames(),
                        "criticality",
                        "coefficient",
                        "transversality",
                        "side"),
                bifurcations.points().stream()
                        .map(point -> Table.row(
                                point.type(),
                                point.value(),
                                point.state(),
                                point.normalForm().criticality(),
                                point.normalForm().coefficient(),
                                point.normalForm().transversality(),
                                point.normalForm().side()))
                        .toList());
    }

    /** {@return the points of every branch, with the type of those that are bifurcations} */
    @Override
    public Table data() {
        List<Branch> branches = bifurcations.allBranches();
        return new Table(
                Table.columns(
                        "branch",
                        bifurcations.range().name(),
                        subject.skeleton().variableNames(),
                        "stability",
                        "bifurcation",
                        "period"),
                () -> Stream.concat(
                        IntStream.range(0, branches.size())
                                .boxed()
                                .flatMap(k -> branches.get(k).points().stream()
                                        .map(point -> Table.row(
                                                k + 1,
                                                point.value(),
                                                point.state(),
                                                k < bifurcations.branches().size()
                                                        ? point.stability()
                                                        : "pseudo-" + Words.of(point.stability()),
                                                typeAt(point),
                                                subject.isMap() ? 1.0 : ""))),
                        cycles.stream().flatMap(CycleFindings::rows)));
    }

    private Optional<Enum<?>> typeAt(Branch.Point point) {
        return Stream.<Enum<?>>concat(
                        bifurcations.points().stream()
                                .filter(found -> found.value() == point.value()
                                        && found.state().equals(point.state()))
                                .map(Bifurcation::type),
                        bifurcations.thresholdPoints().stream()
                                .filter(found -> found.value() == point.value()
                                        && found.state().equals(point.state()))
                                .map(ThresholdBifurcation::type))
                .findFirst();
    }

    @Override
    public Figure figure() {
        return BranchFigure.of(this);
    }

    /** {@return the branches and their named points for one variable, to lie over another figure} */
    public List<Layer> layers(int variable) {
        return Stream.concat(
                        cycles.stream().flatMap(found -> found.layers(variable).stream()),
                        BranchFigure.layers(bifurcations, variable).stream())
                .sorted(Comparator.comparingInt(layer -> layer instanceof Layer.Line ? 0 : 1))
                .toList();
    }
}
