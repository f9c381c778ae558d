package dev.vole.services.control;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.control.Controller;
import dev.vole.control.Feedback;
import dev.vole.control.Hybrid;
import dev.vole.control.Input;
import dev.vole.control.Plant;
import dev.vole.control.Target;
import dev.vole.model.InvalidInputException;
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
     * @param gains the gains themselves by variable, in place of poles; 0 for a variable left out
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
            gains.keySet().forEach(target.map()::variableIndex);
            return gains.isEmpty()
                    ? Feedback.placing(plant, poles.isEmpty() ? plant.defaultPoles() : poles)
                    : new Feedback(
                            plant,
                            target.map()
                                    .state(target.map().variableNames().stream()
                                            .mapToDouble(name -> gains.getOrDefault(name, 0.0))
                                            .toArray()));
        }
    }
}
