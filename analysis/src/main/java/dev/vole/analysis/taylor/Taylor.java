package dev.vole.analysis.taylor;

import dev.vole.analysis.linear.ComplexVector;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** The exact derivatives of a system's rates at one point, as multilinear forms on complex vectors. */
public final class Taylor {
    private final double[] point;
    private final List<Kernel> forms;

    /** Evaluates what {@link #compile} gave, at a state and the values of the parameters. */
    public Taylor(List<Kernel> forms, double[] state, double[] parameters) {
        this.point = Doubles.concat(state, parameters);
        this.forms = forms;
    }

    /** {@return the derivatives of some rates: by one parameter, mixed, second and third} */
    public static List<Kernel> compile(DynamicalSystem system, Expr free, List<Expr> rates) {
        return compile(system, free, rates, 3);
    }

    /** {@return the same, up to a higher order} */
    public static List<Kernel> compile(DynamicalSystem system, Expr free, List<Expr> rates, int highest) {
        return compile(system.stateSymbols(), system.parameterSymbols(), free, rates, highest);
    }

    /** {@return the same for rates with other arguments than a state, such as lagged values too} */
    public static List<Kernel> compile(List<Expr> x, List<Expr> parameters, Expr free, List<Expr> rates, int highest) {
        List<Expr> inputs = Graph.concat(x, parameters);
        Map<Expr, Expr> parameter = Map.of(free, Expr.ONE);
        List<Expr> derivative = rates;
        List<Kernel> forms = new ArrayList<>();
        for (int order = 0; order <= highest; order++) {
            forms.add(Kernel.of(order < 2 ? Derivatives.along(derivative, parameter) : derivative, inputs));
            if (order < highest) {
                List<Expr> direction = Graph.auxiliaries("direction" + order, x.size());
                derivative = Derivatives.along(derivative, Graph.pairs(x, direction));
                inputs = Graph.concat(inputs, direction);
            }
        }
        return List.copyOf(forms);
    }

    /** {@return B(u, v), the second derivative} */
    public ComplexVector b(ComplexVector u, ComplexVector v) {
        return derivative(List.of(u, v));
    }

    /** {@return C(u, v, w), the third derivative} */
    public ComplexVector c(ComplexVector u, ComplexVector v, ComplexVector w) {
        return derivative(List.of(u, v, w));
    }

    /** The derivative whose order is the number of the vectors, from 2 on. */
    ComplexVector derivative(List<ComplexVector> vectors) {
        return apply(forms.get(vectors.size()), point, vectors);
    }

    /** {@return the derivative of the rates with respect to the parameter} */
    public ComplexVector byParameter() {
        return apply(forms.get(0), point, List.of());
    }

    /** {@return the derivative of J u with respect to the parameter} */
    public ComplexVector byParameter(ComplexVector u) {
        return apply(forms.get(1), point, List.of(u));
    }

    private static ComplexVector apply(Kernel form, double[] inputs, List<ComplexVector> vectors) {
        if (vectors.isEmpty()) {
            return ComplexVector.real(form.evaluate(inputs));
        }
        List<ComplexVector> rest = vectors.subList(1, vectors.size());
        return apply(form, Doubles.concat(inputs, vectors.get(0).re()), rest)
                .plus(
                        1,
                        apply(form, Doubles.concat(inputs, vectors.get(0).im()), rest)
                                .times(Complex.I));
    }
}
