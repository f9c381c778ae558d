package dev.vole.analysis.space;

import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * The least speed of a front by which absent species invade a uniform state, from the linearisation ahead of it. A tail
 * exp(-γs) grows at the leading eigenvalue λ(γ) of J + γ²D, so it travels at λ(γ)/γ, and the least of those is taken: for one
 * species 2√(rD) (Kolmogorov, Petrovsky and Piskunov 1937). A front that is pushed from behind is faster.
 *
 * @param invaders the species that invade together
 * @param speed the least speed
 * @param decay the γ that has it
 */
public record FrontSpeed(List<String> invaders, double speed, double decay) {
    /** The search runs over these logarithms of γ, about the value that a single species would have. */
    private static final double REACH = 12;

    private static final double ACCURACY = 1e-10;
    private static final int MAX_EVALUATIONS = 500;

    /** Those of the groups that are absent from a state, grow there, and move by their own diffusion alone. */
    static List<FrontSpeed> into(State state, Dispersion dispersion) {
        int n = state.names().size();
        double[] diffusion = dispersion.diffusion();
        return dispersion.groups().stream()
                .filter(group -> Arrays.stream(group)
                        .allMatch(i -> state.get(i) == 0
                                && IntStream.range(0, n).allMatch(j -> j == i || diffusion[i * n + j] == 0)))
                .flatMap(group ->
                        of(Arrays.stream(group).mapToObj(state.names()::get).toList(), dispersion.of(group)).stream())
                .toList();
    }

    private static Optional<FrontSpeed> of(List<String> invaders, Dispersion own) {
        Mode invasion = own.leading(0);
        double diffusion = Doubles.largest(own.diffusion());
        if (invasion.sign() <= 0 || !invasion.rate().isReal() || diffusion == 0) {
            return Optional.empty();
        }
        double usual = Math.sqrt(invasion.growth() / diffusion);
        UnivariatePointValuePair least = new BrentOptimizer(ACCURACY, ACCURACY)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(logarithm -> {
                            double gamma = usual * Math.exp(logarithm);
                            return Spectrum.of(own.matrix(-gamma * gamma), 0)
                                            .modes()
                                            .get(0)
                                            .growth()
                                    / gamma;
                        }),
                        GoalType.MINIMIZE,
                        new SearchInterval(-REACH, REACH, 0));
        return Optional.of(new FrontSpeed(invaders, least.getValue(), usual * Math.exp(least.getPoint())));
    }
}
