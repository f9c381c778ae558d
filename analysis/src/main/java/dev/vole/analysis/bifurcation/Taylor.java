package dev.vole.analysis.bifurcation;

import dev.vole.analysis.faces.Specialization;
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

/** The exact derivatives of a family's rates at one point, as multilinear forms on complex vectors. */
final class Taylor {
    private final double[] point;
    private final Kernel second;
    private final Kernel third;
    private final Kernel byParameter;
    private final Kernel mixed;

    Taylor(Family family, double[] state, double value) {
        List<Kernel> forms = family.forms();
        this.point = Doubles.concat(state, family.parameters(value));
        this.byParameter = forms.get(0);
        this.mixed = forms.get(1);
        this.second = forms.get(2);
        this.third = forms.get(3);
    }

    static List<Kernel> compile(DynamicalSystem system, Expr free, List<Expr> varied) {
        List<Expr> x = system.stateSymbols();
        List<Expr> inputs = Graph.concat(x, system.parameterSymbols());
        Map<Expr, Expr> parameter = Map.of(free, Expr.ONE);
        List<Expr> derivative = Specialization.of(system.rates(), system, varied);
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

    /** B(u, v), the second derivative. */
    ComplexVector b(ComplexVector u, ComplexVector v) {
        return apply(second, point, List.of(u, v));
    }

    /** C(u, v, w), the third derivative. */
    ComplexVector c(ComplexVector u, ComplexVector v, ComplexVector w) {
        return apply(third, point, List.of(u, v, w));
    }

    /** The derivative of the rates with respect to the parameter. */
    ComplexVector byParameter() {
        return apply(byParameter, point, List.of());
    }

    /** The derivative of J u with respect to the parameter. */
    ComplexVector byParameter(ComplexVector u) {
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
