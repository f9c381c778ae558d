package dev.vole.schemes;

import dev.vole.model.Flow;
import dev.vole.model.expr.Equation;
import java.util.List;
import java.util.OptionalInt;

/** A scheme typed in a model file. */
record WrittenScheme(String name, List<Equation> written) implements Scheme {
    @Override
    public OptionalInt order() {
        return OptionalInt.empty();
    }

    @Override
    public List<Equation> equations(Flow flow) {
        return written;
    }
}
