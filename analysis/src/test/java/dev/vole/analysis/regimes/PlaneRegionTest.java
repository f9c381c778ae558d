package dev.vole.analysis.regimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.model.DynamicalSystem;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlaneRegionTest {
    /** Bautin's normal form has a sink for a < 0, and a stable cycle for a > 0 and within the fold's parabola. */
    @Test
    void theThreeRegionsAroundAGeneralizedHopfPoint() {
        DynamicalSystem system = Systems.of(
                "param a = 0, b = 0; let s = x^2 + y^2; let g = a + b*s - s^2; x' = g*x - y; y' = g*y + x; init x = 0.5, y = 0; domain x in [-2, 2], y in [-2, 2]");
        Curves curves = Curves.withCycles(
                system,
                new ParameterRange("a", -0.3, 0.2),
                new ParameterRange("b", -0.4, 0.9),
                2,
                Execution.allCores());

        List<PlaneRegion> regions = PlaneRegion.of(system, curves, Execution.allCores());

        assertThat(regions).hasSize(3);
        assertThat(regions.get(0).attractors()).extracting(Attractor::type).containsExactly(AttractorType.EQUILIBRIUM);
        assertThat(regions.get(1).attractors())
                .extracting(Attractor::type)
                .containsExactlyInAnyOrder(AttractorType.EQUILIBRIUM, AttractorType.CYCLE);
        assertThat(regions.get(1).across()).isBetween(-Math.pow(regions.get(1).up(), 2) / 4, 0.0);
        assertThat(regions.get(2).attractors()).extracting(Attractor::type).containsExactly(AttractorType.CYCLE);
        assertThat(regions.get(2).across()).isCloseTo(0.1, within(1e-3));
        assertThat(regions.get(2).room()).isCloseTo(0.2, within(2e-3));
    }
}
