package dev.vole.analysis.collocation;

import dev.vole.analysis.faces.Specialization;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A flow with one parameter free, in the coordinates of its cycles: logarithms for the populations that are present. */
public final class CycleField {
    final int dimension;
    private final Flow flow;
    private final boolean[] logarithmic;
    private final double[] parameters;
    private final int free;
    private final Kernel kernel;

    /** Prepares for cycles near a state. */
    public CycleField(Flow flow, String parameter, double[] state) {
        List<Expr> x = flow.stateSymbols();
        List<Expr> rates = new ArrayList<>(Specialization.of(flow.rates(), flow, List.of(Expr.symbol(parameter))));
        Map<Expr, Expr> exponentials = new HashMap<>();
        this.dimension = x.size();
        this.flow = flow;
        this.logarithmic = new boolean[dimension];
        this.parameters = flow.parameterValues();
        this.free = flow.parameterIndex(parameter);
        for (int i = 0; i < dimension; i++) {
            Optional<Expr> growth = Factors.quotient(rates.get(i), x.get(i));
            logarithmic[i] = state[i] > 0 && growth.isPresent();
            if (logarithmic[i]) {
                rates.set(i, growth.orElseThrow());
                exponentials.put(x.get(i), Expr.of(Operator.EXP, x.get(i)));
            }
        }
        List<Expr> field = Graph.substitute(rates, exponentials);
        this.kernel = Kernel.of(
                Graph.concat(
                        Graph.concat(field, Derivatives.jacobian(field, List.of(Expr.symbol(parameter)))),
                        Derivatives.jacobian(field, x)),
                Graph.concat(x, flow.parameterSymbols()));
    }

    /** The rates, then their derivatives by the parameter, then the Jacobian by rows. */
    double[] at(double[] point, double value) {
        double[] inputs = Doubles.concat(point, parameters);
        inputs[dimension + free] = value;
        return kernel.evaluate(inputs);
    }

    /** {@return the coordinates of a state} */
    public double[] coordinates(double[] state) {
        return Doubles.of(dimension, i -> logarithmic[i] ? Math.log(state[i]) : state[i]);
    }

    /** {@return the state at some coordinates} */
    public State state(double[] point) {
        return flow.state(Doubles.of(dimension, i -> logarithmic[i] ? Math.exp(point[i]) : point[i]));
    }

    /** {@return a natural unit for each coordinate along a loop, given the typical size of each variable} */
    public double[] units(Loop loop, double[] typical) {
        double[] amplitudes = loop.amplitudes();
        return Doubles.of(dimension, i -> Math.max(amplitudes[i], logarithmic[i] ? 1 : typical[i]));
    }
}
