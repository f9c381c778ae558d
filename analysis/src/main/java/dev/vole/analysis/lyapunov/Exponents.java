package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.lanes.Lanes;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.schemes.orbit.Ending;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lyapunov exponents of one orbit, found numerically.
 *
 * @param spectrum the exponents, largest first; none if the orbit was lost or met a state with no derivative
 * @param ending how the orbit ended
 */
public record Exponents(List<Exponent> spectrum, Ending ending) {
    /** Sorts the exponents. */
    public Exponents {
        boolean known =
                ending.isCompleted() && spectrum.stream().allMatch(exponent -> Double.isFinite(exponent.value()));
        spectrum = known
                ? spectrum.stream()
                        .sorted(Comparator.comparingDouble(Exponent::value).reversed())
                        .toList()
                : List.of();
    }

    /** {@return the whole spectrum of the orbit from a system's start} */
    public static Exponents of(DynamicalSystem system, Averaging averaging) {
        return largest(system, system.dimension(), averaging, Progress.NONE);
    }

    /** {@return some of the largest exponents of the orbit from a system's start} */
    public static Exponents largest(DynamicalSystem system, int count, Averaging averaging, Progress progress) {
        int vectors = Math.min(count, system.dimension());
        return system instanceof Flow flow
                ? new FlowExponents(flow, vectors, averaging).measure(progress)
                : new MapExponents((DiscreteMap) system, List.of(), vectors, averaging)
                        .measure(List.of(new double[0]), progress)
                        .get(0);
    }

    /** {@return the whole spectrum at equally spaced values of a parameter} */
    public static List<Exponents> along(
            DynamicalSystem system, ParameterRange range, int points, Averaging averaging, Execution execution) {
        range.checkAgainst(system);
        double[] values = range.grid(points);
        if (!(system instanceof DiscreteMap map)) {
            return execution.map(STAGE, points, k -> of(system.withParameter(range.name(), values[k]), averaging));
        }
        MapExponents exponents = new MapExponents(map, List.of(range.name()), map.dimension(), averaging);
        return Lanes.inBlocks(
                        STAGE,
                        points,
                        execution,
                        (from, to) -> exponents.measure(
                                IntStream.range(from, to)
                                        .mapToObj(k -> new double[] {values[k]})
                                        .toList(),
                                Progress.NONE))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    static final String STAGE = "Lyapunov exponents";

    /**
     * {@return the dimension of Kaplan and Yorke (1979), for a whole spectrum} An exponent that cannot be told from 0
     * counts as 0.
     */
    public double kaplanYorkeDimension() {
        double sum = 0;
        for (int k = 0; k < spectrum.size(); k++) {
            double value = spectrum.get(k).sign() == 0 ? 0 : spectrum.get(k).value();
            if (sum + value < 0) {
                return k + sum / -value;
            }
            sum += value;
        }
        return spectrum.size();
    }
}
