package dev.vole.analysis.collocation;

import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A flow with one or two parameters free, in the coordinates of its cycles: logarithms for the populations that are present, and
 * none for a variable that a conserved total determines. */
public final class CycleField {
    final int dimension;
    private final Reduction reduction;
    private final boolean isWhole;
    private final boolean[] logarithmic;
    private final double[] parameters;
    private final int[] free;
    private final double[] near;
    private final Kernel kernel;

    /** Prepares for cycles near a state. */
    public CycleField(Flow whole, String parameter, double[] near) {
        this(whole, List.of(parameter), near);
    }

    private CycleField(Flow whole, List<String> names, double[] near) {
        List<Expr> varied = names.stream().map(Expr::symbol).toList();
        this.near = near;
        this.reduction = LevelSet.of(whole, varied).reduction();
        DynamicalSystem flow = reduction.system();
        double[] state = reduction.restrict(near);
        List<Expr> x = flow.stateSymbols();
        List<Expr> written = Specialization.of(flow.rates(), flow, varied);
        List<Expr> rates = new ArrayList<>(Singularities.of(written, x).differentiable());
        List<Expr> absent = IntStream.range(0, state.length)
                .filter(i -> state[i] == 0)
                .mapToObj(x::get)
                .toList();
        Map<Expr, Expr> exponentials = new HashMap<>();
        this.dimension = x.size();
        this.isWhole = dimension == whole.dimension();
        this.logarithmic = new boolean[dimension];
        this.parameters = flow.parameterValues();
        this.free = names.stream().mapToInt(flow::parameterIndex).toArray();
        for (int i = 0; i < dimension; i++) {
            Optional<Expr> growth = Factors.quotient(rates.get(i), x.get(i));
            // The limit that stands in for x log x at 0 hides the factor x, and is not needed while all are present.
            if (growth.isEmpty() && !written.get(i).dependsOn(absent)) {
                growth = Factors.quotient(written.get(i), x.get(i));
            }
            logarithmic[i] = state[i] > 0 && growth.isPresent();
            if (logarithmic[i]) {
                rates.set(i, growth.orElseThrow());
                exponentials.put(x.get(i), Expr.of(Operator.EXP, x.get(i)));
            }
        }
        List<Expr> field = Graph.substitute(rates, exponentials);
        this.kernel = Kernel.of(
                Graph.concat(Graph.concat(field, Derivatives.jacobian(field, varied)), Derivatives.jacobian(field, x)),
                Graph.concat(x, flow.parameterSymbols()));
    }

    /** {@return the field of the same flow with other parameters free, if its coordinates are the same} */
    public Optional<CycleField> freeing(Flow whole, List<String> names) {
        return Optional.of(new CycleField(whole, names, near))
                .filter(other -> Arrays.equals(other.logarithmic, logarithmic));
    }

    /** The rates, then their derivatives by the parameters and their Jacobian, both by rows. */
    double[] at(double[] point, double... values) {
        double[] inputs = inputs(values);
        System.arraycopy(point, 0, inputs, 0, dimension);
        return kernel.evaluate(inputs);
    }

    /** {@return the rates of the coordinates at a point} */
    public double[] rates(double[] point, double... values) {
        return Arrays.copyOf(at(point, values), dimension);
    }

    /** Room for a point, followed by the parameters. */
    double[] inputs(double[] values) {
        return Doubles.concat(new double[dimension], parameters(values));
    }

    private double[] parameters(double[] values) {
        double[] all = parameters.clone();
        for (int k = 0; k < free.length; k++) {
            all[free[k]] = values[k];
        }
        return all;
    }

    /** Writes what {@link #at} gives, for {@link #inputs} that begin with a point. */
    void evaluate(double[] inputs, double[] outputs) {
        kernel.evaluate(inputs, outputs);
    }

    /** {@return the coordinates of a state} */
    public double[] coordinates(double[] whole) {
        double[] state = reduction.restrict(whole);
        return Doubles.of(dimension, i -> logarithmic[i] ? Math.log(state[i]) : state[i]);
    }

    /** {@return the states at some coordinates, for values of the free parameters} */
    public List<State> states(List<double[]> points, double... values) {
        Function<double[], State> lift = reduction.lifting(parameters(values));
        return points.stream()
                .map(point -> lift.apply(Doubles.of(dimension, i -> logarithmic[i] ? Math.exp(point[i]) : point[i])))
                .toList();
    }

    /** {@return the range of each variable over the states at some coordinates, for values of the free parameters} */
    public List<Interval> extent(List<double[]> points, double... values) {
        if (!isWhole) {
            return StateSpace.extent(states(points, values));
        }
        // Each variable grows with its coordinate, so only two corners need converting.
        double[] lower = points.get(0).clone();
        double[] upper = points.get(0).clone();
        for (double[] point : points) {
            for (int i = 0; i < dimension; i++) {
                lower[i] = Math.min(lower[i], point[i]);
                upper[i] = Math.max(upper[i], point[i]);
            }
        }
        return StateSpace.extent(states(List.of(lower, upper), values));
    }

    /** {@return the number of coordinates} */
    public int dimension() {
        return dimension;
    }

    /** {@return a natural unit for each coordinate along an orbit, given the typical size of each variable} */
    public double[] units(PeriodicOrbit orbit, double[] typical) {
        double[] amplitudes = orbit.amplitudes();
        double[] sizes = reduction.restrict(typical);
        return Doubles.of(dimension, i -> Math.max(amplitudes[i], logarithmic[i] ? 1 : sizes[i]));
    }
}
