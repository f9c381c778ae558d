package dev.vole.analysis.dynamics;

import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The rates of a system and their Jacobian, at points and over the enclosures of roots. Where absent species make the
 * rates 0/0 the Jacobian holds their partial derivatives, and where totals are conserved the modes are those within
 * their level set.
 */
public final class Linearization {
    /** Wide enough for the error of a multiple root. */
    private static final double MULTIPLE_ROOT = 1e-7;

    /** The error of a computed derivative of a map, relative to its size or to 1. */
    private static final double INTEGRATION = 1e-11;

    private final int n;
    private final List<Interval> domain;
    private final boolean explicit;
    private final boolean computed;
    private final int stepIndex;
    private final double fixedStep;
    private final List<Expr> rates;
    private final LevelSet levelSet;

    /** The groups of populations in whose absence the rates have only a limit, by position. */
    private final List<int[]> singular;

    private final Kernel kernel;
    private final Optional<Kernel> restricted;
    private final IntervalFunction rateBounds;
    private final IntervalFunction jacobianBounds;
    private final Optional<IntervalFunction> flowBounds;
    /** Where these are continuous the system is smooth. A scheme's own kinks and quotients are removable at rest. */
    private final IntervalFunction slopeBounds;

    /** Prepares for all values of the varied parameters and the current values of the others. */
    Linearization(DynamicalSystem system, Collection<Expr> varied) {

        List<Expr> state = system.stateSymbols();
        List<Expr> written = Specialization.of(system.rates(), system, varied);
        List<Expr> inputs = Graph.concat(state, system.parameterSymbols());
        Singularities singularities = Singularities.of(written, state);
        n = system.dimension();
        stepIndex = system.parameterSymbols().indexOf(system.step());
        fixedStep = system.stepSize();
        domain = system.domain();
        explicit = Graph.isExplicit(written);
        computed = Graph.isComputed(written);
        levelSet = LevelSet.of(system, varied);
        rates = levelSet.stabilize(singularities.differentiable());
        singular = singularities.groups().stream()
                .map(group -> group.stream().mapToInt(state::indexOf).toArray())
                .toList();
        kernel = Kernel.of(Graph.concat(Derivatives.jacobian(rates, state), rates), inputs);
        restricted = Optional.of(levelSet)
                .filter(set -> !set.isWhole())
                .map(set -> Kernel.of(set.restrict(Derivatives.jacobian(rates, state)), inputs));
        rateBounds = IntervalFunction.of(written, inputs);
        jacobianBounds = IntervalFunction.of(levelSet.restrict(Derivatives.jacobian(written, state)), inputs);
        flowBounds = system.source().map(flow -> IntervalFunction.of(flow.rates(), inputs));
        slopeBounds = system.source()
                .map(flow -> IntervalFunction.of(
                        levelSet.restrict(Derivatives.jacobian(Specialization.of(flow.rates(), system, varied), state)),
                        inputs))
                .orElse(jacobianBounds);
    }

    /** {@return the rates, with their limits at 0/0 and {@linkplain LevelSet#stabilize stabilised} about the level set} */
    public List<Expr> rates() {
        return rates;
    }

    /** {@return the states that share the totals of the start} */
    public LevelSet levelSet() {
        return levelSet;
    }

    /** {@return the Jacobian of {@link #rates()} in all the variables, by rows} */
    public double[] jacobian(double[] state, double[] parameters) {
        return Arrays.copyOf(kernel.evaluate(Doubles.concat(state, parameters)), n * n);
    }

    /** {@return the Jacobian within the level set, by rows: the one whose eigenvalues decide stability} */
    public double[] restrictedJacobian(double[] state, double[] parameters) {
        return restricted
                .map(within -> within.evaluate(Doubles.concat(state, parameters)))
                .orElseGet(() -> jacobian(state, parameters));
    }

    /** The system's step at some values of the parameters. */
    double step(double[] parameters) {
        return stepIndex < 0 ? fixedStep : parameters[stepIndex];
    }

    /** {@return a Jacobian, changed in place so that some of its rows of zeros have a stable mode} */
    public double[] mute(double[] jacobian, List<Integer> rows, double[] parameters) {
        int size = (int) Math.sqrt(jacobian.length);
        rows.forEach(row -> jacobian[row * (size + 1)] = step(parameters) == 0 ? -1 : -1 / step(parameters));
        return jacobian;
    }

    /** {@return whether the rates have a value at a root: a pole or 0/0 is no equilibrium} */
    public boolean isDefined(double[] state, Interval[] enclosure, double[] parameters) {
        double[] values = kernel.evaluate(Doubles.concat(state, parameters));
        return !isSingular(state)
                && Doubles.isFinite(Arrays.copyOfRange(values, n * n, values.length))
                && (!explicit
                        || rateBounds
                                .evaluate(Boxes.concat(enclosure, parameters))
                                .isBounded());
    }

    /** {@return whether absent species leave the rates without a value at a state, so that a limit stands in} */
    public boolean isSingular(double[] state) {
        return singular.stream().anyMatch(group -> Arrays.stream(group).allMatch(i -> state[i] == 0));
    }

    /**
     * {@return whether orbits rest at a singular root, because the species absent there are populations that each invade at
     * a finite rate} A Leslie predator's y/x has no such limit.
     */
    public boolean isRemovable(double[] state, double[] parameters) {
        return isSingular(state)
                && singular.stream()
                        .filter(group -> Arrays.stream(group).allMatch(i -> state[i] == 0))
                        .flatMapToInt(Arrays::stream)
                        .allMatch(i -> domain.get(i).lower() == 0)
                && Doubles.isFinite(kernel.evaluate(Doubles.concat(state, parameters)));
    }

    /** How far each entry of a Jacobian may be off because it is computed by integration; 0 if it is not. */
    double[] integrationError(double[] jacobian) {
        return Doubles.of(jacobian.length, k -> computed ? INTEGRATION * (1 + Math.abs(jacobian[k])) : 0);
    }

    /** {@return how far each entry of the restricted Jacobian may be off; infinite at a kink or a cusp} */
    public double[] jacobianError(Interval[] enclosure, double[] parameters) {
        int size = n - levelSet.pivots().size();
        if (!explicit) {
            return new double[size * size];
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
        return Doubles.of(size * size, i -> slopes.continuous() ? errors.get(i).width() : Double.POSITIVE_INFINITY);
    }

    /** {@return whether a fixed point of a discretisation is certainly not an equilibrium of its flow} */
    public boolean isSpurious(double[] state, double[] parameters) {
        Interval[] near = Boxes.concat(Boxes.around(state, MULTIPLE_ROOT), parameters);
        return !isSingular(state)
                && flowBounds
                        .filter(flow -> !flow.evaluate(near).containsZero())
                        .isPresent();
    }

    /**
     * {@return whether a fixed point of a discretisation is a simple equilibrium of its flow} A scheme's guards against 0/0 can
     * keep it from being proved so in the map.
     */
    public boolean isSimpleInFlow(double[] state, double[] parameters) {
        if (flowBounds.isEmpty() || isSpurious(state, parameters)) {
            return false;
        }
        Enclosure slopes = slopeBounds.evaluate(Boxes.concat(Boxes.around(state, MULTIPLE_ROOT), parameters));
        int entries = slopes.values().size();
        Spectrum spectrum = Spectrum.of(
                Doubles.of(entries, k -> slopes.get(k).midpoint()),
                Doubles.of(entries, k -> slopes.get(k).width()),
                0);
        return !spectrum.modes().isEmpty()
                && spectrum.modes().stream().allMatch(mode -> mode.rate().modulus() > mode.error());
    }
}
