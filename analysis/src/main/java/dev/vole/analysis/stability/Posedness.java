package dev.vole.analysis.stability;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Where a model with diffusion is ill-posed. If the matrix D has an eigenvalue with a negative real part, ever shorter waves
 * grow ever faster, whatever the reactions. Only species that drive each other's diffusion can bring that about.
 */
public final class Posedness {
    /** A range is sampled in this many steps, and each change is then located by bisection. */
    private static final int STEPS = 1000;

    private static final int BISECTIONS = 50;

    private final Flow skeleton;
    private final Kernel matrix;
    private final boolean coupled;

    /**
     * Prepares for any values of a model's parameters.
     *
     * @param model the model
     */
    public Posedness(ReactionDiffusion model) {
        int n = model.skeleton().dimension();
        this.skeleton = model.skeleton();
        this.matrix = Kernel.of(model.diffusion(), skeleton.parameterSymbols());
        this.coupled = Eigenvalues.blocks(
                                Doubles.of(n * n, k -> model.diffusion().get(k).isZero() ? 0 : 1), n)
                        .size()
                < n;
    }

    /**
     * Refuses a model that has no solution to approximate.
     *
     * @param model the model
     * @throws InvalidInputException if it is ill-posed at its current values
     */
    public static void require(ReactionDiffusion model) {
        if (Dispersion.isIllPosed(model.diffusionValues())) {
            throw new InvalidInputException(
                    "the matrix of diffusion has a negative eigenvalue, so the shortest waves grow"
                            + " without bound and the equations are ill-posed; weaken the cross-diffusion");
        }
    }

    /**
     * {@return whether it is ill-posed at other values of some parameters}
     *
     * @param changed those values, by name
     */
    public boolean failsAt(Map<String, Double> changed) {
        if (!coupled) {
            return false;
        }
        double[] values = skeleton.parameterValues();
        changed.forEach((name, value) -> values[skeleton.parameterIndex(name)] = value);
        double[] diffusion = matrix.evaluate(values);
        return Doubles.isFinite(diffusion) && Dispersion.isIllPosed(diffusion);
    }

    /**
     * {@return the parts of a range in which it is ill-posed, in order}
     *
     * @param range the range of one parameter
     */
    public List<Interval> failures(ParameterRange range) {
        Interval whole = range.interval();
        DoublePredicate fails = value -> failsAt(Map.of(range.name(), value));
        List<Double> edges = new ArrayList<>(fails.test(whole.lower()) ? List.of(whole.lower()) : List.of());
        for (int k = 1; k <= STEPS; k++) {
            double before = whole.at((k - 1.0) / STEPS);
            double after = whole.at((double) k / STEPS);
            if (fails.test(before) != fails.test(after)) {
                edges.add(change(fails, before, after));
            }
        }
        edges.add(whole.upper());
        return IntStream.range(0, edges.size() / 2)
                .mapToObj(k -> new Interval(edges.get(2 * k), edges.get(2 * k + 1)))
                .toList();
    }

    private static double change(DoublePredicate test, double from, double to) {
        Interval left = new Interval(from, to);
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = left.at(0.5);
            left = test.test(middle) == test.test(from)
                    ? new Interval(middle, left.upper())
                    : new Interval(left.lower(), middle);
        }
        return left.at(0.5);
    }
}
