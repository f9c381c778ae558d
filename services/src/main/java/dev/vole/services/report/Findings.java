package dev.vole.services.report;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.Chart;
import dev.vole.analysis.attractors.Regime;
import dev.vole.analysis.dynamics.Need;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.document.Words;
import dev.vole.services.epidemics.ReproductionResult;
import dev.vole.services.input.Subject;
import dev.vole.services.schemes.ConsistencyResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The paragraphs with which a report opens. They say only what its sections show, and how sure that is. */
final class Findings {
    private Findings() {}

    /** One for the given values, one each for an infection, a range and a plane, and one for a scheme. */
    static List<String> of(Subject subject, List<ParameterRange> varied, Report.Builder report) {
        if (!subject.dynamics().has(Need.MIXING)) {
            return SpaceSections.findings(report);
        }
        List<String> paragraphs = new ArrayList<>(List.of(new PointFindings(subject, varied, report).paragraph()));
        report.kept(ReproductionResult.class).ifPresent(number -> paragraphs.add(number.finding()));
        if (!varied.isEmpty()) {
            paragraphs.add(new RangeFindings(subject, varied.get(0), report).paragraph());
        }
        if (varied.size() > 1) {
            String plane = "the plane of " + varied.get(0).name() + " and "
                    + varied.get(1).name();
            paragraphs.add(report.kept(ChartResult.class)
                    .map(chart -> "Over " + plane + ", the orbit from the start " + outcomes(subject, chart.chart()))
                    .orElse("What orbits do over " + plane + " is unknown, since the chart was cut."));
        }
        subject.scheme()
                .ifPresent(scheme ->
                        paragraphs.add(SchemeFindings.paragraph(subject, report.kept(ConsistencyResult.class))));
        return paragraphs;
    }

    private static String outcomes(Subject subject, Chart chart) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        IntStream.range(0, chart.size())
                .forEach(cell -> counts.merge(verb(subject, chart.regime(cell)), 1, Integer::sum));
        List<String> shares = new ArrayList<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(count ->
                        shares.add(count.getKey() + " at " + Words.percent((double) count.getValue() / chart.size())
                                + (shares.isEmpty() ? " of the points" : "")));
        return Words.series(shares, "and") + " (found numerically)."
                + (counts.containsKey(verb(subject, Regime.CHAOTIC)) ? "" : " No point is marked as chaotic.");
    }

    private static String verb(Subject subject, Regime regime) {
        return switch (regime) {
            case EQUILIBRIUM -> subject.isStroboscopic() ? "repeats with the forcing" : "comes to rest";
            case CYCLE, QUASIPERIODIC ->
                subject.isStroboscopic() ? "changes from one period to the next" : "oscillates";
            case CHAOTIC -> "is chaotic";
            case EXTINCTION -> "loses a population";
            case DIVERGENCE -> "diverges";
            case UNDECIDED -> "is undecided";
        };
    }
}
