package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import org.junit.jupiter.api.Test;

class StableRegionsTest {
    /** The cusp has two sinks where 4 a^3 > 27 b^2, and one elsewhere. */
    @Test
    void theCuspIsBistableExactlyInsideItsWedge() {
        DynamicalSystem cusp = Systems.of("param a = 1, b = 0.1; x' = b + a*x - x^3");
        ParameterRange across = new ParameterRange("a", -1, 2);
        ParameterRange up = new ParameterRange("b", -1.5, 1.4);

        StableRegions regions =
                new StableRegions(cusp, Curves.of(cusp, across, up, Execution.serial()), Execution.serial());

        for (int column = 0; column < StableRegions.CELLS; column += 7) {
            for (int row = 0; row < StableRegions.CELLS; row += 7) {
                double a = across.interval().at((column + 0.5) / StableRegions.CELLS);
                double b = up.interval().at((row + 0.5) / StableRegions.CELLS);
                double inside = Math.copySign(Math.sqrt(4 * Math.pow(Math.abs(a), 3) / 27), a) - Math.abs(b);
                // A cell that a curve passes through may go to either side.
                if (Math.abs(inside) > 0.02) {
                    assertThat(regions.sinks().get(regions.patch(column, row)))
                            .as("a = %s, b = %s", a, b)
                            .hasSize(inside > 0 ? 2 : 1);
                }
            }
        }
    }
}
