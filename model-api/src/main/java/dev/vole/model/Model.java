package dev.vole.model;

import dev.vole.model.expr.Equation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A system with what its author wrote beside it.
 *
 * @param title its name
 * @param system the flow or map
 * @param schemes the author's own discretisations of a flow, by name: one equation for each variable
 * @param warnings what its file holds that has no effect here, each as {@code FILE:LINE:COLUMN: message}
 */
public record Model(String title, DynamicalSystem system, Map<String, List<Equation>> schemes, List<String> warnings) {
    /**
     * Copies the schemes, in their order.
     *
     * @param title its name
     * @param system the flow or map
     * @param schemes the author's own discretisations of a flow, by name: one equation for each variable
     * @param warnings what its file holds that has no effect here, each as {@code FILE:LINE:COLUMN: message}
     */
    public Model {
        schemes = Collections.unmodifiableMap(new LinkedHashMap<>(schemes));
        warnings = List.copyOf(warnings);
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
     * {@return the same model with another system, such as its own at other parameter values}
     *
     * @param other the system that takes the place of this one; the schemes are kept, so it should have the same names
     */
    public Model withSystem(DynamicalSystem other) {
        return new Model(title, other, schemes, warnings);
    }
}
