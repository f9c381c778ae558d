package dev.vole.model.expr;

import java.util.List;

/**
 * A function that is computed and has no formula, such as a flow's state after a period. Its values can stand in
 * expressions, which are then compiled and differentiated like any others. It must be safe to share between threads, and
 * is told from others by its identity.
 */
public interface VectorFunction {
    /** {@return the name under which it is printed} */
    String name();

    /** {@return the number of its values} */
    int length();

    /**
     * {@return its values, which are NaN where it has none, and infinite where its computation diverges}
     *
     * @param arguments one number for each argument
     */
    double[] apply(double[] arguments);

    /**
     * {@return its values at many points, which may be less accurate} Those at one point do not depend on the others.
     *
     * @param points the arguments at each
     */
    default List<double[]> applyToAll(List<double[]> points) {
        return points.stream().map(this::apply).toList();
    }

    /**
     * {@return the rates at which its values change when some arguments move} That function takes the same arguments, and
     * then the velocities of those that move. It is the same object whenever it is asked for again.
     *
     * @param moving the positions of those arguments, in rising order
     */
    VectorFunction derivative(List<Integer> moving);

    /**
     * {@return its values as expressions}
     *
     * @param arguments an expression for each argument
     */
    default List<Expr> at(List<Expr> arguments) {
        return Vectors.components(Expr.node(Operator.CALL, arguments, this));
    }
}
