package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Plane;
import dev.vole.analysis.dynamics.Need;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.curves.CurvesRequest;
import dev.vole.services.curves.CurvesResult;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.option.Options;
import dev.vole.services.option.Values;
import dev.vole.services.report.SectionRunner.Coarse;
import dev.vole.services.task.PlaneAnalyses;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The parts of a report over the plane of two parameters. */
final class PlaneSections {
    private PlaneSections() {}

    static void add(SectionRunner runner, ChartRequest request, Execution execution) {
        Report.Builder report = runner.report();
        List<String> vary = Options.NONE
                .plus(PlaneAnalyses.VARY, new Values.Sweep(request.across(), request.columns()))
                .plus(PlaneAnalyses.VARY, new Values.Sweep(request.up(), request.rows()))
                .words();
        String plane = "the plane of " + request.across().name() + " and "
                + request.up().name();
        report.addAndSummarize(List.of(new Part.Heading(2, Words.capitalize(plane))));
        Optional<CurvesResult> curves = request.subject().dynamics().has(Need.REST_STATES)
                ? runner.whole(Section.CURVES, vary, () -> new CurvesRequest(request, false).runLogged(execution))
                : Optional.empty();
        curves.ifPresent(found -> {
            report.addAndSummarize(found.findings());
            report.add(List.of(
                    new Part.Picture(
                            "curves",
                            found.figure(),
                            "Bifurcation curves in " + plane + ", solid where an attractor changes across them."),
                    new Part.Data("curves", found.data())));
            report.merge(found.json());
        });
        if (!request.subject().dynamics().has(Need.MIXING)) {
            return;
        }
        runner.wholeOrCoarser(
                        Section.CHART,
                        vary,
                        () -> request.runLogged(execution),
                        share -> coarser(request, share, execution))
                .ifPresent(chart -> {
                    report.keep(chart);
                    report.add(chart.findings());
                    report.add(List.of(
                            new Part.Picture(
                                    "chart",
                                    curves.map(found -> found.over(chart.figure()))
                                            .orElseGet(chart::figure),
                                    "Where the orbit from "
                                            + request.subject().skeleton().start() + " ends, over " + plane
                                            + (curves.isPresent() ? ", with the bifurcation curves." : ".")),
                            new Part.Data("chart", chart.data())));
                });
    }

    private static Coarse<ChartResult> coarser(ChartRequest request, double share, Execution execution) {
        Plane usual = request.plane();
        int columns = SectionRunner.fewer(usual.columns(), Math.sqrt(share));
        int rows = SectionRunner.fewer(usual.rows(), Math.sqrt(share));
        return new Coarse<>(
                columns + " by " + rows + " points, in place of " + usual.columns() + " by " + usual.rows(),
                new ChartRequest(
                                request.subject(),
                                request.across(),
                                OptionalInt.of(columns),
                                request.up(),
                                OptionalInt.of(rows),
                                request.span(),
                                request.shard())
                        .runLogged(execution));
    }
}
