package dev.vole.analysis.attractors;

import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.stepper.DiscreteStepper;
import java.util.List;
import java.util.Optional;

/** Follows single orbits of a map for their trends, at any values of its parameters. Safe to share between threads. */
final class DiscreteTrends {
    private final DiscreteStepper.Step rule;

    /** Prepares for a map that does not depend on time, and for all values of the varied parameters. */
    DiscreteTrends(DiscreteStepper stepper, List<String> varied) {
        this.rule = stepper.step(varied);
    }

    /** The trend over some steps after a transient, unless the orbit is lost. */
    Optional<Trend> of(double[] start, double[] parameters, long discard, long length) {
        return of(start, parameters, discard, length, (step, state) -> true);
    }

    /** An observer sees each state after the transient, and after the end says whether to go on. */
    Optional<Trend> of(double[] start, double[] parameters, long discard, long length, Observer observer) {
        Cancellation.check();
        Trend trend = new Trend(start.length, (double) discard, (double) length);
        double[] inputs = Doubles.concat(start, parameters);
        double[] state = new double[start.length];
        boolean done = false;
        for (long step = 1; !done; step++) {
            rule.apply(inputs, state);
            System.arraycopy(state, 0, inputs, 0, state.length);
            if (step > discard) {
                trend.see((double) step, state);
                done = observer.isEnough(step, state) && step >= discard + length;
            }
        }
        return Optional.of(trend).filter(seen -> Ending.Kind.at(state) == Ending.Kind.COMPLETED);
    }

    interface Observer {
        boolean isEnough(long step, double[] state);
    }
}
