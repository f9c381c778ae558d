package dev.vole.schemes;

import dev.vole.model.Flow;
import dev.vole.model.expr.Equation;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** A scheme typed in a model file. */
record WrittenScheme(String name, List<Equation> written) implements Scheme {
    @Override
    public SchemeInfo info() {
        return new SchemeInfo(name, OptionalInt.empty(), "written in the model", Set.of(), "");
    }

    @Override
    public List<Equation> equations(Flow flow) {
        return written;
    }
}
