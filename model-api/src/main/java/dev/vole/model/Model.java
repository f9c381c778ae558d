package dev.vole.model;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A system with what its author wrote beside it.
 *
 * @param title its name
 * @param whole the flow or map with its features; it is a {@link HybridFlow} only if there are events
 * @param schemes the author's own discretisations of a flow, by name: one equation for each variable
 * @param warnings what its file holds that has no effect here, each as {@code FILE:LINE:COLUMN: message}
 * @param period the period of the forcing, in the parameters, if the author has declared one
 */
public record Model(
        String title,
        ModelSystem whole,
        Map<String, List<Equation>> schemes,
        List<String> warnings,
        Optional<Expr> period) {
    /**
     * Copies the schemes, in their order.
     *
     * @param title its name
     * @param whole the flow or map, with any events
     * @param schemes the author's own discretisations of a flow, by name: one equation for each variable
     * @param warnings what its file holds that has no effect here, each as {@code FILE:LINE:COLUMN: message}
     * @param period the period of the forcing, in the parameters, if the author has declared one
     * @throws InvalidInputException if the period depends on more than the parameters, or is not positive
     */
    public Model {
        whole = whole.isPlain() ? whole.skeleton() : whole;
        schemes = Collections.unmodifiableMap(new LinkedHashMap<>(schemes));
        warnings = List.copyOf(warnings);
        if (period.isPresent()) {
            Declarations.checkPeriod(whole.skeleton(), period.get());
        }
    }

    /**
     * A model with no events and no declared period.
     *
     * @param title its name
     * @param system the flow or map
     * @param schemes the author's own discretisations of a flow, by name: one equation for each variable
     * @param warnings what its file holds that has no effect here, each as {@code FILE:LINE:COLUMN: message}
     */
    public Model(String title, DynamicalSystem system, Map<String, List<Equation>> schemes, List<String> warnings) {
        this(title, system, schemes, warnings, Optional.empty());
    }

    /**
     * {@return a builder, for writing a model in Java}
     *
     * @param title the model's name
     */
    public static ModelBuilder builder(String title) {
        return new ModelBuilder(title);
    }

    /**
     * {@return the flow or map, if that is the whole model}
     *
     * @throws InvalidInputException if the model has events, diffusion or delays, which a flow would leave out
     */
    public DynamicalSystem system() {
        requirePlain();
        return skeleton();
    }

    /** {@return the flow between the events, or the map} It has the model's variables, parameters, domain and start. */
    public DynamicalSystem skeleton() {
        return whole.skeleton();
    }

    /** {@return the events, in the order in which those of one instant act} */
    public List<Event> events() {
        return whole.events();
    }

    /**
     * {@return the same model with another system, such as its own at other parameter values}
     *
     * @param other the system that takes the place of this one; the schemes are kept, so it should have the same names
     * @throws InvalidInputException if the model has events, diffusion or delays, which would be lost
     */
    public Model withSystem(DynamicalSystem other) {
        requirePlain();
        return withWhole(other);
    }

    /**
     * {@return the same model with other equations and events, such as its own at other parameter values}
     *
     * @param other what takes the place of {@link #whole()}; it should have the same names
     * @throws InvalidInputException if the declared period is not positive at its values
     */
    public Model withWhole(ModelSystem other) {
        return new Model(title, other, schemes, warnings, period);
    }

    private void requirePlain() {
        if (whole.inSpace().isPresent()) {
            throw new InvalidInputException("the model '" + title + "' has diffusion, so it is more than a flow;"
                    + " whole() gives it in its habitat, and skeleton() the reactions alone");
        }
        if (whole.delayed().isPresent()) {
            throw new InvalidInputException("the model '" + title + "' has delays, so it is more than a flow;"
                    + " whole() gives it with them, and skeleton() the flow without");
        }
        if (!events().isEmpty()) {
            throw new InvalidInputException("the model '" + title + "' has events, so it is more than a flow;"
                    + " whole() gives it with them, and skeleton() the flow between them");
        }
    }
}
