package dev.vole.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.Systems;
import dev.vole.model.ModelSystem;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;

class EventDiagramTest {
    private static void assertSpans(Sample sample, double least, double greatest) {
        DoubleSummaryStatistics seen = Arrays.stream(sample.plotted(0)).summaryStatistics();
        assertThat(seen.getMin()).isCloseTo(least, within(1e-6));
        assertThat(seen.getMax()).isCloseTo(greatest, within(1e-6));
    }

    @Test
    void dosesAtIntervalsSettleBetweenATroughAndAPeak() {
        OrbitDiagram diagram = OrbitDiagram.of(
                Systems.whole("param T = 1; x' = -x; every T: x = x + 1"),
                new ParameterRange("T", 0.5, 3),
                new OrbitDiagram.Sampling(6, 40, 10),
                Execution.serial());
        for (Sample sample : diagram.samples()) {
            double peak = -1 / Math.expm1(-sample.value());
            assertSpans(sample, peak - 1, peak);
        }
    }

    /** With an odd number of extrema the last may be a peak, which lies beyond the next threshold. */
    @Test
    void aCarriedStateDoesNotEscapeAFallingThreshold() {
        ModelSystem harvest = Systems.whole("param h = 6; x' = x*(1 - x/10); when x > h: x = x/2; init x = 1");
        OrbitDiagram diagram = OrbitDiagram.carried(
                harvest, new ParameterRange("h", 4, 6), new OrbitDiagram.Sampling(5, 20, 5), false, Progress.NONE);
        diagram.samples().forEach(sample -> assertSpans(sample, sample.value() / 2, sample.value()));
    }
}
