package dev.vole.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.ReactionDiffusion;
import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.MethodOfLines;
import dev.vole.schemes.space.Snapshot;
import dev.vole.schemes.space.Start;
import org.junit.jupiter.api.Test;

class GridAuditTest {
    private static GridAudit.Finding audit(ReactionDiffusion model, int cells, double step) {
        return GridAudit.of(model, Grid.of(model, cells), step).findings().get(0);
    }

    /** The spread of the first variable at the end of the explicit scheme, from a start with a spread of about 0.04. */
    private static double spread(ReactionDiffusion model, int cells, double step) {
        ReactionDiffusion atRest =
                model.withStart(SpaceModels.states(model).get(0).mixed().state());
        Snapshot last = MethodOfLines.explicit(atRest, new Start(1, 0.01).of(atRest, Grid.of(model, cells)), step)
                .advanceTo(100);
        return last.range(0).width();
    }

    /** The chequerboard has the multiplier 1 - dt (r + 8D/h^2). */
    @Test
    void theSafeStepIsTheTextbooks() {
        ReactionDiffusion decay =
                SpaceModels.of("u' = 3*(1 - u) + 2*laplacian(u)", "space x in [0, 5], y in [0, 5] periodic");

        assertThat(audit(decay, 10, 0.01).safeStep()).isCloseTo(2 / (3 + 16 / 0.25), within(1e-15));
    }

    /** The chequerboard, with q = 4, has the eigenvalues 0.05 - 0.3 q ± (1 + q) i. */
    @Test
    void shortWavesThatTurnFastLimitTheStepOfAStateThatOscillates() {
        ReactionDiffusion chase = SpaceModels.of(
                "u' = 0.05*u - v + laplacian(0.3*u + v)",
                "v' = u + 0.05*v + laplacian(0.3*v - u)",
                "space s in [0, 4] periodic");

        assertThat(audit(chase, 4, 0.1).safeStep()).isCloseTo(2 * 1.15 / (1.15 * 1.15 + 25), within(1e-12));
    }

    @Test
    void refusesEquationsThatAreIllPosed() {
        ReactionDiffusion backward =
                SpaceModels.of("u' = -u + laplacian(u + 2*v)", "v' = -v + laplacian(v + 2*u)", "space s in [0, 1]");

        assertThatThrownBy(() -> audit(backward, 10, 0.001)).hasMessageContaining("ill-posed");
    }

    @Test
    void aStepJustPastTheSafeOneInventsAPattern() {
        ReactionDiffusion stable = SpaceModels.brusselator().withParameter("B", 2);
        double safe = audit(stable, 20, 0.001).safeStep();

        assertThat(audit(stable, 20, 0.99 * safe).outcome()).isEqualTo(GridAudit.Outcome.FAITHFUL);
        assertThat(spread(stable, 20, 0.99 * safe)).isLessThan(1e-9);
        assertThat(audit(stable, 20, 1.01 * safe).outcome()).isEqualTo(GridAudit.Outcome.UNSTABLE);
        assertThat(spread(stable, 20, 1.01 * safe)).isGreaterThan(0.1);
    }

    /** The band begins at q = 0.316, and cells of width 5 reach only q = 4/25. */
    @Test
    void wideCellsHideAPattern() {
        ReactionDiffusion model = SpaceModels.brusselator().withParameter("L", 100);

        assertThat(audit(model, 20, 0.01).outcome()).isEqualTo(GridAudit.Outcome.HIDES);
        assertThat(spread(model, 20, 0.01)).isLessThan(1e-9);
        assertThat(audit(model, 200, 0.01).outcome()).isEqualTo(GridAudit.Outcome.FAITHFUL);
    }

    /** The band ends at q = 1.584. The first mode has q = 1.713, which two cells feel as 8/L^2 = 1.389. */
    @Test
    void wideCellsInventAPattern() {
        ReactionDiffusion model = SpaceModels.brusselator().withParameter("L", 2.4);

        assertThat(audit(model, 2, 0.01).outcome()).isEqualTo(GridAudit.Outcome.INVENTS);
        assertThat(spread(model, 2, 0.01)).isGreaterThan(0.1);
    }
}
