package dev.vole.services.space;

import dev.vole.analysis.Execution;
import dev.vole.analysis.space.GridAudit;
import dev.vole.analysis.space.Scales;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.space.Grid;
import dev.vole.services.Request;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Subject;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Asks how faithful Euler's method with the five-point Laplacian is to a model in space.
 *
 * @param subject a model with diffusion
 * @param cells the number of cells along the longest side, if it is given
 * @param step the step, if it is given
 */
public record GridAuditRequest(Subject subject, OptionalInt cells, OptionalDouble step)
        implements Request<GridAuditResult> {
    /** The name of the one scheme that a model in space has. */
    public static final String SCHEME = "euler";

    /** With no step given, this share of the safe one is tried. Any other short step would do as well. */
    private static final double USUAL_SHARE = 0.5;

    @Override
    public GridAuditResult run(Execution execution) {
        ReactionDiffusion model = subject.whole().inSpace().orElseThrow();
        Grid grid = Grid.of(model, cells.orElseGet(() -> new Scales(model).cells()));
        GridAudit audit = GridAudit.of(model, grid, step.orElse(ModelOptions.NOMINAL_STEP));
        return new GridAuditResult(
                subject,
                step.isPresent() || Double.isInfinite(audit.safeStep())
                        ? audit
                        : GridAudit.of(model, grid, Numbers.round(USUAL_SHARE * audit.safeStep(), 1)));
    }
}
