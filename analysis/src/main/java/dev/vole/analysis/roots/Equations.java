package dev.vole.analysis.roots;

import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Equations in some unknowns at given parameter values, ready for evaluation at points and over boxes. */
public final class Equations {
    /** A point is a root if the equations may vanish within this relative distance of it. */
    private static final double ROOT_RADIUS = 1e-13;
    /** A bound that is nonzero but smaller than this has underflowed, and says nothing about a root. */
    private static final double UNDERFLOW = 1e-300;

    /** The same for equations that are computed: the error of an integration, and of a root that is nearly multiple. */
    private static final double COMPUTED_ROOT_RADIUS = 1e-8;

    private final Compiled compiled;
    private final double[] parameters;

    /** What does not depend on the parameter values. */
    private static final class Compiled {
        final int count;
        final int unknowns;
        final boolean explicit;
        final boolean computed;
        final IntervalFunction values;
        final IntervalFunction jacobian;
        final Supplier<Kernel> compiler;
        volatile @Nullable Kernel kernel;

        Compiled(List<Expr> functions, List<Expr> unknownSymbols, List<Expr> parameterSymbols) {
            List<Expr> inputs = Graph.concat(unknownSymbols, parameterSymbols);
            List<Expr> derivatives = Derivatives.jacobian(functions, unknownSymbols);
            count = functions.size();
            unknowns = unknownSymbols.size();
            explicit = Graph.isExplicit(functions);
            computed = Graph.isComputed(functions);
            values = IntervalFunction.of(functions, inputs);
            jacobian = IntervalFunction.of(derivatives, inputs);
            compiler = () -> Kernel.of(Graph.concat(functions, derivatives), inputs);
        }

        /** Most faces are settled by intervals alone, so this is compiled on first use. */
        Kernel kernel() {
            Kernel known = kernel;
            if (known == null) {
                known = compiler.get();
                kernel = known;
            }
            return known;
        }
    }

    private Equations(Compiled compiled, double[] parameters) {
        this.compiled = compiled;
        this.parameters = parameters;
    }

    /** {@return the equations {@code functions = 0}, which are at most as many as the unknowns} */
    public static Equations of(List<Expr> functions, List<Expr> unknowns, List<Expr> parameters, double[] values) {
        return new Equations(new Compiled(functions, unknowns, parameters), values);
    }

    /** {@return the same equations at other parameter values} */
    public Equations at(double[] values) {
        return new Equations(compiled, values);
    }

    /** {@return the number of equations} */
    public int count() {
        return compiled.count;
    }

    /** {@return the number of unknowns} */
    public int unknowns() {
        return compiled.unknowns;
    }

    /** {@return the values at a point, followed by the Jacobian by rows} */
    public double[] linearize(double[] point) {
        return compiled.kernel().evaluate(Doubles.concat(point, parameters));
    }

    /** {@return whether the equations vanish at a point as nearly as rounding can tell} */
    public boolean vanishAt(double[] point) {
        if (isComputed()) {
            return isNearRoot(point);
        }
        Enclosure near = values(Boxes.around(point, ROOT_RADIUS));
        if (!near.continuous()) {
            near = values(Boxes.around(point, 0));
        }
        return near.containsZero()
                && near.isBounded()
                && near.values().stream().noneMatch(value -> value.width() > 0 && value.width() < UNDERFLOW);
    }

    /** Whether each value is one that a small relative change of the point could cancel. */
    private boolean isNearRoot(double[] point) {
        double[] linear = linearize(point);
        int n = unknowns();
        return Boxes.all(count(), i -> {
            double[] terms = Doubles.of(n, j -> point[j] == 0 ? 0 : linear[count() + i * n + j] * point[j]);
            return Math.abs(linear[i]) <= COMPUTED_ROOT_RADIUS * Doubles.largest(terms);
        });
    }

    /** {@return whether they call a computed function, which no intervals can bound} */
    public boolean isComputed() {
        return compiled.computed;
    }

    boolean isSquare() {
        return count() == unknowns();
    }

    boolean isExplicit() {
        return compiled.explicit;
    }

    /** The interval operations spent on one box. */
    int cost() {
        return 4 * compiled.values.size() + compiled.jacobian.size() + 2 * count() * count() * unknowns() + 40;
    }

    Enclosure values(Interval[] box) {
        return compiled.values.evaluate(withParameters(box));
    }

    Enclosure jacobian(Interval[] box) {
        return compiled.jacobian.evaluate(withParameters(box));
    }

    Optional<Interval[]> narrow(Interval[] box) {
        return compiled.values.narrowToZeros(withParameters(box)).map(all -> Arrays.copyOf(all, box.length));
    }

    private Interval[] withParameters(Interval[] box) {
        return Boxes.concat(box, parameters);
    }
}
