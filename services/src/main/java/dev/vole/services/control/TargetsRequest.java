package dev.vole.services.control;

import dev.vole.analysis.Execution;
import dev.vole.control.Feedback;
import dev.vole.control.Hybrid;
import dev.vole.control.Target;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;
import java.util.List;

/**
 * Asks for the unstable fixed points and cycles, and the methods that can hold each.
 *
 * @param subject a map or a discretised flow
 * @param period the longest period to look for
 */
public record TargetsRequest(Subject subject, int period) implements Request<TargetsResult> {
    @Override
    public TargetsResult run(Execution execution) {
        List<Target> targets = Target.upTo(subject.map(), period, execution);
        return new TargetsResult(subject, period, execution.map("Targets", targets.size(), k -> {
            Target target = targets.get(k);
            return new TargetsResult.Entry(
                    target,
                    Hybrid.stableWeights(target),
                    Feedback.usableParameters(target),
                    Feedback.usableVariables(target));
        }));
    }
}
