package dev.vole.services.input;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.State;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.Scheme;
import dev.vole.services.document.Json;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * The system that a request is about.
 *
 * @param model the model, at the chosen values and start
 * @param scheme its discretisation, if one is chosen
 * @param system what is analysed: the discretised model, or else the model's own system
 */
public record Subject(Model model, Optional<Scheme> scheme, DynamicalSystem system) {
    /** {@return a model as it is written} */
    public static Subject of(Model model) {
        return new Subject(model, Optional.empty(), model.system());
    }

    /** {@return the discretisation of this subject's flow} */
    public Subject discretized(Scheme chosen, double step) {
        return new Subject(model, Optional.of(chosen), chosen.discretize(flow(), step));
    }

    /** {@return the model's flow, for a request that needs one} */
    public Flow flow() {
        if (model.system() instanceof Flow flow) {
            return flow;
        }
        throw new InvalidInputException("a scheme discretises a flow, and this model is already a map");
    }

    /** {@return the same with one parameter changed} */
    public Subject withParameter(String name, double value) {
        boolean step = name.equals(DiscreteMap.STEP.name());
        if (step && system instanceof Flow) {
            throw new InvalidInputException(
                    "dt is the step of a scheme; choose one with --scheme, such as --scheme euler");
        }
        DynamicalSystem changed = system.withParameter(name, value);
        return new Subject(
                step && scheme.isPresent()
                        ? model
                        : model.withSystem(model.system().withParameter(name, value)),
                scheme,
                changed);
    }

    /** {@return the same with another start} */
    public Subject withStart(State start) {
        return new Subject(model.withSystem(model.system().withStart(start)), scheme, system.withStart(start));
    }

    /** {@return the start with some variables changed} */
    public State startWith(Map<String, Double> values) {
        State start = system.start();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            start = start.with(value.getKey(), value.getValue());
        }
        return start;
    }

    /** {@return whether time passes in steps} */
    public boolean isMap() {
        return system instanceof DiscreteMap;
    }

    /** {@return "equilibrium" for a flow and "fixed point" for a map} */
    public String restName() {
        return isMap() ? "fixed point" : "equilibrium";
    }

    /** {@return the model's title, with the scheme and, unless it is among those varied, the step} */
    public String caption(ParameterRange... varied) {
        boolean stepVaries =
                Arrays.stream(varied).anyMatch(range -> range.name().equals(DiscreteMap.STEP.name()));
        return model.title()
                + scheme.map(chosen -> " (" + chosen.name() + " scheme"
                                + (stepVaries ? "" : ", dt = " + Numbers.brief(system.stepSize())) + ")")
                        .orElse("");
    }

    /** {@return the fields with which every JSON result begins} */
    public Json json() {
        return Json.object()
                .put("model", model.title())
                .put("kind", isMap() ? "map" : "flow")
                .put("scheme", scheme.map(Scheme::name))
                .put("parameters", system.valuesByName());
    }
}
