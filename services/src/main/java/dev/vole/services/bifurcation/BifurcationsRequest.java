package dev.vole.services.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;

/**
 * Asks for every branch of equilibria and every bifurcation over a range.
 *
 * @param subject the system
 * @param range the parameter to vary
 */
public record BifurcationsRequest(Subject subject, ParameterRange range) implements Request<BifurcationsResult> {
    @Override
    public BifurcationsResult run(Execution execution) {
        return new BifurcationsResult(subject, Bifurcations.of(subject.system(), range, execution));
    }
}
