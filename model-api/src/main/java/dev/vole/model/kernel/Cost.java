package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.List;

/** What an evaluation counts for in a budget of {@link dev.vole.model.support.Work}. */
public final class Cost {
    /** A call of the mathematical library takes about as long as this many additions. */
    private static final int LIBRARY_CALL = 30;

    private Cost() {}

    /** {@return the operations in one evaluation of some expressions, without those of implicit equations and computed functions} */
    public static long of(List<Expr> outputs) {
        return outputs.size()
                + Graph.nodes(outputs).stream().mapToLong(Cost::of).sum();
    }

    private static long of(Expr node) {
        return switch (node.operator()) {
            case CONSTANT, SYMBOL -> 0;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, MIN, MAX, ABS, FLOOR, SQRT, SELECT, COMPONENT -> 1;
            default -> LIBRARY_CALL;
        };
    }
}
