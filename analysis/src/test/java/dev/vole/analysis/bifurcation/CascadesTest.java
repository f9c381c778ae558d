package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CascadesTest {
    /** The first two values are 3 and 1 + sqrt(6); the others are those of Strogatz, section 10.2. */
    @ParameterizedTest
    @CsvSource({"r, 2.9, 3.568", "-r, -3.568, -2.9"})
    void theLogisticMapDoublesInOrderWhicheverWayItsParameterRuns(String rate, double from, double to) {
        DynamicalSystem map =
                Systems.of("param r = " + from + "; x[n+1] = " + rate + "*x*(1 - x); init x = 0.3; domain x in [0, 1]");
        Bifurcations fixedPoints = Bifurcations.of(map, new ParameterRange("r", from, to), Execution.serial());

        List<List<CycleBifurcation>> cascades =
                CycleBifurcations.of(map, fixedPoints, 8, Execution.serial()).cascades(fixedPoints);

        assertThat(cascades).hasSize(1);
        assertThat(cascades.get(0)).map(CycleBifurcation::period).containsExactly(1.0, 2.0, 4.0, 8.0);
        assertThat(cascades.get(0).stream()
                        .mapToDouble(flip -> Math.abs(flip.value()))
                        .toArray())
                .containsExactly(new double[] {3, 1 + Math.sqrt(6), 3.54409, 3.5644}, within(1e-5));
    }
}
