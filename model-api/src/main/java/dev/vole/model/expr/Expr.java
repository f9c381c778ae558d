package dev.vole.model.expr;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A node of the expression graph.
 *
 * <p>Nodes are immutable and interned: building the same formula twice gives the same node, so common subexpressions
 * are shared and comparison takes constant time. Construction applies only identities that are exact in real
 * arithmetic, such as {@code 0*a = 0}; {@code 8/3} stays a quotient.
 */
public final class Expr {
    private static final Map<Expr, WeakReference<Expr>> INTERNED = new WeakHashMap<>();

    /** The number 0. */
    public static final Expr ZERO = constant(0);
    /** The number 1. */
    public static final Expr ONE = constant(1);

    private final Operator operator;
    private final List<Expr> operands;
    /** What the operator and operands leave open: a number, a name, an index or a function. */
    private final Object detail;

    private final int hash;

    private Expr(Operator operator, List<Expr> operands, Object detail) {
        this.operator = operator;
        this.operands = List.copyOf(operands);
        this.detail = detail;
        this.hash = Integer.rotateLeft(Objects.hash(operator.name(), operands, detail) * 0x9E3779B9, 15);
    }

    static Expr node(Operator operator, List<Expr> operands, Object detail) {
        Expr fresh = new Expr(operator, operands, detail);
        synchronized (INTERNED) {
            WeakReference<Expr> reference = INTERNED.get(fresh);
            Expr known = reference == null ? null : reference.get();
            if (known != null) {
                return known;
            }
            INTERNED.put(fresh, new WeakReference<>(fresh));
            return fresh;
        }
    }

    /**
     * {@return a finite number as an expression}
     *
     * @param value the number; -0 is taken as 0
     * @throws IllegalArgumentException if it is infinite or NaN
     */
    public static Expr constant(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a constant must be finite, not " + value);
        }
        return node(Operator.CONSTANT, List.of(), value == 0 ? 0.0 : value);
    }

    /**
     * {@return the variable or parameter of this name}
     *
     * @param name the name, in which case matters
     */
    public static Expr symbol(String name) {
        return node(Operator.SYMBOL, List.of(), name);
    }

    /**
     * {@return an arithmetic operator or a function applied to operands}
     *
     * @param operator one from {@link Operator#ADD} to {@link Operator#SELECT}
     * @param operands as many as it takes, in order
     * @throws IllegalArgumentException if the operator is not among those, or takes another number of operands
     */
    public static Expr of(Operator operator, Expr... operands) {
        return Identities.apply(operator, List.of(operands));
    }

    /**
     * {@return the sum of the terms, 0 for none}
     *
     * @param terms the terms, which are added from the left
     */
    public static Expr sum(List<Expr> terms) {
        return terms.stream().reduce(ZERO, Expr::plus);
    }

    /**
     * {@return the product of the factors, 1 for none}
     *
     * @param factors the factors, which are multiplied from the left
     */
    public static Expr product(List<Expr> factors) {
        return factors.stream().reduce(ONE, Expr::times);
    }

    /**
     * {@return {@code this + other}}
     *
     * @param other the term to add
     */
    public Expr plus(Expr other) {
        return of(Operator.ADD, this, other);
    }

    /**
     * {@return {@code this - other}}
     *
     * @param other the term to subtract
     */
    public Expr minus(Expr other) {
        return of(Operator.SUBTRACT, this, other);
    }

    /**
     * {@return {@code this * other}}
     *
     * @param other the second factor
     */
    public Expr times(Expr other) {
        return of(Operator.MULTIPLY, this, other);
    }

    /**
     * {@return {@code this / other}}
     *
     * @param other the divisor; one that is 0 shows only when the result is evaluated
     */
    public Expr over(Expr other) {
        return of(Operator.DIVIDE, this, other);
    }

    /**
     * {@return {@code this ^ exponent}}
     *
     * @param exponent the power, which must be whole wherever the base is negative
     */
    public Expr pow(Expr exponent) {
        return of(Operator.POW, this, exponent);
    }

    /**
     * {@return {@code this ^ exponent}}
     *
     * @param exponent the power, which must be whole wherever the base is negative
     * @throws IllegalArgumentException if it is infinite or NaN
     */
    public Expr pow(double exponent) {
        return pow(constant(exponent));
    }

    /** {@return {@code -this}} */
    public Expr negate() {
        return of(Operator.NEGATE, this);
    }

    /** {@return what this node computes} */
    public Operator operator() {
        return operator;
    }

    /**
     * {@return whether this node has the given operator}
     *
     * @param kind the operator to compare with that of this node alone
     */
    public boolean is(Operator kind) {
        return operator == kind;
    }

    /** {@return whether this is the constant 0} */
    public boolean isZero() {
        return equals(ZERO);
    }

    /** {@return whether it is written with a leading minus sign} */
    public boolean isNegated() {
        return Identities.isNegated(this);
    }

    /** {@return the operands, in order} */
    public List<Expr> operands() {
        return operands;
    }

    /**
     * {@return one operand, counted from 0}
     *
     * @param index its position
     * @throws IndexOutOfBoundsException if this node has no operand there
     */
    public Expr operand(int index) {
        return operands.get(index);
    }

    /**
     * {@return the number that a {@link Operator#CONSTANT} holds}
     *
     * @throws ClassCastException if this node is no constant
     */
    public double value() {
        return (Double) detail;
    }

    /**
     * {@return the name of a {@link Operator#SYMBOL}}
     *
     * @throws ClassCastException if this node is a constant, a root or a component
     */
    public String name() {
        return (String) detail;
    }

    /**
     * {@return which entry a {@link Operator#COMPONENT} takes}
     *
     * @throws ClassCastException if this node is no component
     */
    public int index() {
        return (Integer) detail;
    }

    /**
     * {@return the function that a {@link Operator#ROOT} evaluates}
     *
     * @throws ClassCastException if this node is no root
     */
    public ImplicitFunction function() {
        return (ImplicitFunction) detail;
    }

    /**
     * {@return the function that a {@link Operator#CALL} evaluates}
     *
     * @throws ClassCastException if this node is no call
     */
    public VectorFunction callee() {
        return (VectorFunction) detail;
    }

    /**
     * {@return the same operation on other operands}
     *
     * @param others one in place of each operand
     * @throws IllegalArgumentException if the operator takes another number of operands
     */
    public Expr withOperands(List<Expr> others) {
        if (others.equals(operands)) {
            return this;
        }
        return switch (operator) {
            case LINEAR_SOLVE, ROOT, COMPONENT, CALL -> node(operator, others, detail);
            default -> Identities.apply(operator, others);
        };
    }

    /** {@return the symbols in this expression, in order of first appearance} */
    public Set<Expr> symbols() {
        return Graph.symbols(List.of(this));
    }

    /**
     * {@return whether any of the symbols appears in this expression}
     *
     * @param symbols the symbols to look for
     */
    public boolean dependsOn(Collection<Expr> symbols) {
        return !Collections.disjoint(symbols(), symbols);
    }

    /**
     * {@return this expression with each key, a symbol or any subexpression, replaced by its value}
     *
     * @param replacements what stands in for each key; all are put in at once, and are not searched again
     */
    public Expr substitute(Map<Expr, Expr> replacements) {
        return Graph.substitute(List.of(this), replacements).get(0);
    }

    /**
     * {@return the exact partial derivative with respect to a symbol}
     *
     * @param symbol the symbol that varies, while the others are held fixed
     */
    public Expr derivative(Expr symbol) {
        return Derivatives.along(List.of(this), Map.of(symbol, ONE)).get(0);
    }

    /**
     * {@return the value, given a number for each symbol's name; for repeated use compile a kernel}
     *
     * @param values the value of each symbol, by name
     * @throws NullPointerException if a symbol has no value
     * @throws IllegalArgumentException if the expression is not {@linkplain Graph#isExplicit explicit}
     */
    public double evaluate(Map<String, Double> values) {
        if (operator == Operator.CONSTANT) {
            return value();
        }
        return Graph.<Double>fold(List.of(this), (node, x) -> switch (node.operator) {
                    case CONSTANT -> node.value();
                    case SYMBOL -> requireNonNull(values.get(node.name()), () -> "no value for " + node);
                    default ->
                        node.operator.apply(x.stream().mapToDouble(v -> v).toArray());
                })
                .get(0);
    }

    /** {@return this expression in LaTeX} */
    public String toLatex() {
        return Printer.print(this, new LatexNotation());
    }

    /** {@return this expression in the model language} */
    @Override
    public String toString() {
        return Printer.print(this, new TextNotation());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Expr that
                        && hash == that.hash
                        && operator == that.operator
                        && detail.equals(that.detail)
                        && operands.equals(that.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
