package dev.vole.model.expr;

/**
 * Two expressions that are equal.
 *
 * @param left the left side
 * @param right the right side
 */
public record Equation(Expr left, Expr right) {
    /** {@return the equation in LaTeX} */
    public String toLatex() {
        return left.toLatex() + " = " + right.toLatex();
    }

    /** {@return the equation in the model language} */
    @Override
    public String toString() {
        return left + " = " + right;
    }
}
