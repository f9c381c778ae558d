package dev.vole.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.sections.Crossings;
import dev.vole.analysis.sections.Section;
import dev.vole.analysis.sections.SectionMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Orbit;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Control of a flow through the map of a section, as Ott, Grebogi and Yorke (1990) meant it. */
class SectionControlTest {
    private static final String FOOD_CHAIN = """
            param b1 = 3, d2 = 0.01
            x' = x*(1 - x) - 5*x*y/(1 + b1*x)
            y' = 5*x*y/(1 + b1*x) - 0.1*y*z/(1 + 2*y) - 0.4*y
            z' = 0.1*y*z/(1 + 2*y) - d2*z
            init x = 0.8, y = 0.2, z = 9
            domain x >= 0, y >= 0, z >= 0
            """;

    @Test
    void smallChangesOnceInEachTurnHoldTheFoodChainOnACycle() {
        DynamicalSystem chain = ModelReader.parse(FOOD_CHAIN).system();
        Section falling = new Section.Surface(Expr.constant(9).minus(Expr.symbol("z")));
        Target target = Target.nearest(SectionMap.of(chain, falling), Map.of(), 1);
        Plant plant = new Plant(target, new Input.Perturbation("d2", 2e-4));

        Trial trial = new Trial(Feedback.placing(plant, plant.defaultPoles()), Trial.Settings.PLAIN);

        assertThat(target.multipliers().get(0).modulus()).isGreaterThan(1);
        assertThat(trial.converged()).isTrue();
        assertThat(trial.largestEffort()).isLessThanOrEqualTo(2e-4);
        // The target lies on a cycle of the flow itself, which the integrator of single orbits confirms.
        State onCycle = chain.state(target.state().get("x"), target.state().get("y"), 9);
        double period = Crossings.of(chain.withStart(onCycle), falling, 1, 1, 1000)
                .times()
                .get(0);
        assertThat(Orbit.integrate((Flow) chain.withStart(onCycle), period, 1)
                        .last()
                        .toArray())
                .containsExactly(onCycle.toArray(), within(1e-6));
    }
}
