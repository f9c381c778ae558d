package dev.vole.analysis.formulas;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * The equilibria of a system, their stability and their thresholds, in closed form. Each formula is derived exactly,
 * for generic values of the parameters, and then checked against the numerical Jacobian and equilibria.
 *
 * @param assumptions the parameters, or their negatives, that are taken to be positive
 * @param jacobian the Jacobian at any state, by rows; empty if it is too long to be of use
 * @param equilibria the equilibria that can lie in the domain
 * @param thresholds the thresholds of the parameter asked for
 * @param gaps what could not be derived, and why, in sentences
 */
public record Formulas(
        List<Expr> assumptions,
        List<Expr> jacobian,
        List<EquilibriumFormula> equilibria,
        List<Threshold> thresholds,
        List<String> gaps) {
    /**
     * {@return the formulas of a system} When the time is up, it is those that are done. The exact arithmetic cannot be
     * stopped in the middle of an operation, and finishes that one on a daemon thread.
     *
     * @param system the system
     * @param parameter the parameter for which to solve the thresholds, if any
     * @param limit how long to work
     * @throws InvalidInputException if the system has no such parameter, depends on time, or has more than 100
     *     variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Formulas of(DynamicalSystem system, Optional<String> parameter, Duration limit) {
        return of((ModelSystem) system, parameter, limit);
    }

    /**
     * {@return the same for a model with features, such as diffusion}
     *
     * @param system the model
     * @param parameter the parameter for which to solve the thresholds, if any
     * @param limit how long to work
     * @throws InvalidInputException as for a flow or a map, or if it has events or reactions that vary in space
     * @throws CancellationException if the thread is interrupted
     */
    public static Formulas of(ModelSystem system, Optional<String> parameter, Duration limit) {
        parameter.ifPresent(system.skeleton()::parameterIndex);
        Derivation derivation = new Derivation(system, parameter.map(Expr::symbol));
        FutureTask<Boolean> work = new FutureTask<>(derivation::run, true);
        Thread thread = new Thread(work, "vole-algebra");
        thread.setDaemon(true);
        thread.start();
        try {
            work.get(limit.toMillis(), TimeUnit.MILLISECONDS);
            return derivation.soFar(List.of());
        } catch (TimeoutException e) {
            return derivation.soFar(List.of("The time limit of " + Numbers.brief(limit.toMillis() / 1000.0)
                    + " s was reached; this is the part that was done."));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            work.cancel(true);
        }
    }

    /**
     * {@return the formulas of a system, derived on the calling thread with no limit of time}
     *
     * @param system the system
     * @param parameter the parameter for which to solve the thresholds, if any
     * @param unfinished is given the formulas that are done, if the work is cancelled after it has begun on them
     * @throws InvalidInputException if the system has no such parameter, depends on time, or has more than 100
     *     variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Formulas derive(DynamicalSystem system, Optional<String> parameter, Consumer<Formulas> unfinished) {
        return derive((ModelSystem) system, parameter, unfinished);
    }

    /**
     * {@return the same for a model with features, such as diffusion}
     *
     * @param system the model
     * @param parameter the parameter for which to solve the thresholds, if any
     * @param unfinished is given the formulas that are done, if the work is cancelled after it has begun on them
     * @throws InvalidInputException as for a flow or a map, or if it has events or reactions that vary in space
     * @throws CancellationException if the thread is interrupted
     */
    public static Formulas derive(ModelSystem system, Optional<String> parameter, Consumer<Formulas> unfinished) {
        parameter.ifPresent(system.skeleton()::parameterIndex);
        Derivation derivation = new Derivation(system, parameter.map(Expr::symbol));
        try {
            derivation.run();
            return derivation.soFar(List.of());
        } catch (CancellationException e) {
            unfinished.accept(derivation.soFar(List.of("The work was stopped; this is the part that was done.")));
            throw e;
        }
    }
}
