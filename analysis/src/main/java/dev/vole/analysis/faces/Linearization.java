package dev.vole.analysis.faces;

import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The rates of a system and their Jacobian, at points and over the enclosures of roots. */
public final class Linearization {
    private final int n;
    private final List<Interval> domain;
    private final boolean explicit;
    private final Kernel kernel;
    private final IntervalFunction rateBounds;
    private final IntervalFunction jacobianBounds;
    private final Optional<IntervalFunction> flowBounds;
    /** Where these are continuous the system is smooth. A scheme's own kinks and quotients are removable at rest. */
    private final IntervalFunction slopeBounds;

    /** Prepares for all values of the varied parameters and the current values of the others. */
    public Linearization(DynamicalSystem system, Collection<Expr> varied) {
        Faces.refuseForced(system);
        List<Expr> rates = Specialization.of(system.rates(), system, varied);
        List<Expr> inputs = Graph.concat(system.stateSymbols(), system.parameterSymbols());
        List<Expr> jacobian = Derivatives.jacobian(rates, system.stateSymbols());
        n = system.dimension();
        domain = system.domain();
        explicit = Graph.isExplicit(rates);
        kernel = Kernel.of(Graph.concat(jacobian, rates), inputs);
        rateBounds = IntervalFunction.of(rates, inputs);
        jacobianBounds = IntervalFunction.of(jacobian, inputs);
        flowBounds = sourceOf(system).map(flow -> IntervalFunction.of(flow.rates(), inputs));
        slopeBounds = sourceOf(system)
                .map(flow -> IntervalFunction.of(
                        Derivatives.jacobian(Specialization.of(flow.rates(), system, varied), system.stateSymbols()),
                        inputs))
                .orElse(jacobianBounds);
    }

    /** {@return the flow that a system discretises, if it does} */
    public static Optional<Flow> sourceOf(DynamicalSystem system) {
        return system instanceof DiscreteMap map ? map.source() : Optional.empty();
    }

    /** {@return the Jacobian of the rates, by rows} */
    public double[] jacobian(double[] state, double[] parameters) {
        return Arrays.copyOf(kernel.evaluate(Doubles.concat(state, parameters)), n * n);
    }

    /** {@return whether the rates have a value at a root: a pole or 0/0 is no equilibrium} */
    public boolean isDefined(double[] state, Interval[] enclosure, double[] parameters) {
        double[] values = kernel.evaluate(Doubles.concat(state, parameters));
        return Doubles.isFinite(Arrays.copyOfRange(values, n * n, values.length))
                && (!explicit
                        || rateBounds
                                .evaluate(Boxes.concat(enclosure, parameters))
                                .isBounded());
    }

    /** {@return how far each entry of the Jacobian may be off; infinite at a kink or a cusp} */
    public double[] jacobianError(Interval[] enclosure, double[] parameters) {
        if (!explicit) {
            return new double[n * n];
        }
        Enclosure bounds = jacobianBounds.evaluate(Boxes.concat(enclosure, parameters));
        // At a kink the derivative from either side counts, so look a little to both.
        Interval[] near = Boxes.of(
                n,
                i -> enclosure[i]
                        .widen(Math.ulp(enclosure[i].magnitude()))
                        .intersect(domain.get(i).hull(enclosure[i])));
        Enclosure slopes = slopeBounds.evaluate(Boxes.concat(near, parameters));
        Enclosure errors = bounds.continuous() ? bounds : slopes;
        return Doubles.of(n * n, i -> slopes.continuous() ? errors.get(i).width() : Double.POSITIVE_INFINITY);
    }

    /** {@return whether a fixed point of a discretisation is certainly not an equilibrium of its flow} */
    public boolean isSpurious(double[] state, double[] parameters) {
        // Wide enough for the error of a multiple root.
        Interval[] near = Boxes.concat(Boxes.around(state, 1e-7), parameters);
        return flowBounds.filter(flow -> !flow.evaluate(near).containsZero()).isPresent();
    }
}
