package dev.vole.analysis.field;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import java.util.Optional;

/** The flow behind a discretisation, whose equations are simpler and have the same structure. */
public final class Source {
    private Source() {}

    /** {@return the flow that a system discretises, if it does} */
    public static Optional<Flow> of(DynamicalSystem system) {
        return system instanceof DiscreteMap map ? map.source() : Optional.empty();
    }

    /** {@return the flow that a system discretises, or else the system itself} */
    public static DynamicalSystem orItself(DynamicalSystem system) {
        return of(system).<DynamicalSystem>map(flow -> flow).orElse(system);
    }
}
