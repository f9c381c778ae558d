package dev.vole.services.space;

import dev.vole.analysis.Execution;
import dev.vole.analysis.space.Plan;
import dev.vole.analysis.space.Simulation;
import dev.vole.model.ReactionDiffusion;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.input.Subject;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Asks what becomes of a model in space from its start.
 *
 * @param subject a model with diffusion
 * @param plan what to simulate
 */
public record PatternRequest(Subject subject, Plan plan) implements Request<PatternResult> {
    /** The share by which a uniform start is disturbed, where nobody is there to ask. */
    public static final double USUAL_PERTURBATION = 0.01;

    /** {@return whether a model's start is the same everywhere, and would stay so} */
    public static boolean staysUniform(ReactionDiffusion model) {
        return model.isHomogeneous()
                && IntStream.range(0, model.skeleton().dimension()).noneMatch(model::hasProfile);
    }

    @Override
    public PatternResult run(Execution execution) {
        return run(execution, part -> {});
    }

    @Override
    public PatternResult run(Execution execution, Consumer<Result> soFar) {
        return new PatternResult(
                subject,
                plan,
                Simulation.of(
                        subject.whole().inSpace().orElseThrow(),
                        plan,
                        execution.progress(),
                        part -> soFar.accept(new PatternResult(subject, plan, part))));
    }
}
