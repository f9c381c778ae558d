package dev.vole.services.control;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.control.Controller;
import dev.vole.control.Feedback;
import dev.vole.control.Hybrid;
import dev.vole.control.Input;
import dev.vole.control.Plant;
import dev.vole.control.Target;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A way to hold a target, with the choices that the user has made. */
public sealed interface Method {
    /** {@return the controller for a target} */
    Controller design(Target target);

    /**
     * Hybrid control.
     *
     * @param weight the weight; if absent, the one that converges fastest
     */
    record Weighting(OptionalDouble weight) implements Method {
        @Override
        public Controller design(Target target) {
            return weight.isPresent() ? Hybrid.of(target, weight.getAsDouble()) : Hybrid.fastest(target);
        }
    }

    /**
     * OGY control or state feedback.
     *
     * @param input what the law changes
     * @param poles the multipliers wanted; with none, each unstable one is moved to 0
     * @param gains the gains themselves by variable, in place of poles; a variable left out keeps its default gain
     */
    record Law(Input input, List<Eigenvalue> poles, Map<String, Double> gains) implements Method {
        /** Checks that there is one way to the gains, and that the poles are stable. */
        public Law {
            if (!poles.isEmpty() && !gains.isEmpty()) {
                throw new InvalidInputException("give the poles or the gains, not both");
            }
            if (poles.stream().anyMatch(pole -> pole.modulus() >= 1)) {
                throw new InvalidInputException(
                        "poles must lie inside the unit circle to hold the target, and " + poles + " do not");
            }
        }

        @Override
        public Controller design(Target target) {
            Plant plant = new Plant(target, input);

            if (gains.isEmpty()) {
                return Feedback.placing(plant, poles.isEmpty() ? plant.defaultPoles() : poles);
            }
            State chosen = plant.gains(plant.defaultPoles())
                    .orElse(target.map().state(new double[target.map().dimension()]));
            for (Map.Entry<String, Double> gain : gains.entrySet()) {
                chosen = chosen.with(gain.getKey(), gain.getValue());
            }
            return new Feedback(plant, chosen);
        }
    }
}
