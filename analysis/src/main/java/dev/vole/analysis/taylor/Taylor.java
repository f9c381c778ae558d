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
    private final Kernel second;
    private final Kernel third;
    private final Kernel byParameter;
    private final Kernel mixed;

    /** Evaluates what {@link #compile} gave, at a state and the values of the parameters. */
    public Taylor(List<Kernel> forms, double[] state, double[] parameters) {
        this.point = Doubles.concat(state, parameters);
        this.byParameter = forms.get(0);
        this.mixed = forms.get(1);
        this.second = forms.get(2);
        this.third = forms.get(3);
    }

    /** {@return the derivatives of some rates: by one parameter, mixed, second and third} */
    public static List<Kernel> compile(DynamicalSystem system, Expr free, List<Expr> rates) {
        List<Expr> x = system.stateSymbols();
        List<Expr> inputs = Graph.concat(x, system.parameterSymbols());
        Map<Expr, Expr> parameter = Map.of(free, Expr.ONE);
        List<Expr> derivative = rates;
        List<Kernel> forms = new ArrayList<>();
        for (int order = 0; order <= 3; order++) {
            forms.add(Kernel.of(order < 2 ? Derivatives.along(derivative, parameter) : derivative, inputs));
            if (order < 3) {
                List<Expr> direction = Graph.auxiliaries("direction" + order, x.size());
                derivative = Derivatives.along(derivative, Graph.pairs(x, direction));
                inputs = Graph.concat(inputs, direction);
            }
        }
        return List.copyOf(forms);
    }

    /** {@return B(u, v), the second derivative} */
    public ComplexVector b(ComplexVector u, ComplexVector v) {
        return apply(second, point, List.of(u, v));
    }

    /** C(u, v, w), the third derivative. */
    ComplexVector c(ComplexVector u, ComplexVector v, ComplexVector w) {
        return apply(third, point, List.of(u, v, w));
    }

    /** {@return the derivative of the rates with respect to the parameter} */
    public ComplexVector byParameter() {
        return apply(byParameter, point, List.of());
    }

    /** {@return the derivative of J u with respect to the parameter} */
    public ComplexVector byParameter(ComplexVector u) {
        return apply(mixed, point, List.of(u));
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
