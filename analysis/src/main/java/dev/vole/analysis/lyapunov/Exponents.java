package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.dynamics.Blocks;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Expr;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The Lyapunov exponents of one orbit, found numerically. Where totals are conserved they are those within the level set.
 *
 * @param spectrum the exponents, largest first; none if the orbit was lost or met a state with no derivative
 * @param ending how the orbit ended
 * @param chaotic whether the largest is positive because the orbit is chaotic, and not because it sits on an unstable
 *     equilibrium or cycle, lacks a species that could invade, grows, or is still in a transient
 */
public record Exponents(List<Exponent> spectrum, Ending ending, boolean chaotic) {
    /**
     * Creates exponents that are taken for chaos if one of them is positive.
     *
     * @param spectrum the exponents, in any order
     * @param ending how the orbit ended
     */
    public Exponents(List<Exponent> spectrum, Ending ending) {
        this(spectrum, ending, spectrum.stream().anyMatch(exponent -> exponent.sign() > 0));
    }

    /**
     * Sorts the exponents.
     *
     * @param spectrum the exponents, in any order; all are dropped unless the orbit was completed and each is
     *     finite or {@link Exponent#MINUS_INFINITY}
     * @param ending how the orbit ended
     * @param chaotic whether the orbit is chaotic, which counts only if the exponents are kept
     */
    public Exponents {
        boolean known = ending.isCompleted()
                && spectrum.stream()
                        .allMatch(exponent ->
                                Double.isFinite(exponent.value()) || exponent.equals(Exponent.MINUS_INFINITY));
        spectrum = known
                ? spectrum.stream()
                        .sorted(Comparator.comparingDouble(Exponent::value).reversed())
                        .toList()
                : List.of();
        chaotic &= known;
    }

    /**
     * {@return the whole spectrum of the orbit from a system's start}
     *
     * @param system a flow or a map
     * @param averaging the transient, and the part of the orbit that counts
     * @throws CancellationException if the thread is interrupted
     */
    public static Exponents of(DynamicalSystem system, Averaging averaging) {
        return largest(system, system.dimension(), averaging, Progress.NONE);
    }

    /**
     * {@return some of the largest exponents of the orbit from a system's start}
     *
     * @param system a flow or a map
     * @param count how many, at least 1; there are no more than the variables that conserved totals leave free
     * @param averaging the transient, and the part of the orbit that counts
     * @param progress who hears how far the orbit has come
     * @throws CancellationException if the thread is interrupted
     */
    public static Exponents largest(DynamicalSystem system, int count, Averaging averaging, Progress progress) {
        return largest((ModelSystem) system, count, averaging, progress);
    }

    /**
     * {@return the same for a model that may have events} The tangents jump with the orbit.
     *
     * @param system a flow with any events, or a map
     * @param count how many, at least 1; there are no more than the variables that conserved totals leave free
     * @param averaging the transient, and the part of the orbit that counts
     * @param progress who hears how far the orbit has come
     * @throws CancellationException if the thread is interrupted
     */
    public static Exponents largest(ModelSystem system, int count, Averaging averaging, Progress progress) {
        Stepper stepper = onLevelSet(system, List.of());
        return OrbitQueue.alone(queue -> Measurement.of(queue, stepper, count, averaging, progress)
                .then(first -> new ChaosConfirmation(queue, stepper, averaging)
                        .confirms(first)
                        .map(chaotic -> new Exponents(
                                first.exponents().spectrum(), first.exponents().ending(), chaotic))));
    }

    /**
     * {@return the whole spectrum at equally spaced values of a parameter} An orbit that rounding has locked on an
     * unstable cycle, or that has only just left a transient, is measured again on the attractor that it then reaches.
     *
     * @param system a flow or a map, from whose start each orbit begins
     * @param range the parameter to vary
     * @param points the number of its values, with both ends
     * @param averaging the transient, and the part of the orbit that counts
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if the
     *     points are fewer than 2 or more than a million
     * @throws CancellationException if the thread is interrupted
     */
    public static List<Exponents> along(
            DynamicalSystem system, ParameterRange range, int points, Averaging averaging, Execution execution) {
        return along((ModelSystem) system, range, points, averaging, execution);
    }

    /**
     * {@return the same for a model that may have events}
     *
     * @param system a flow with any events, or a map, from whose start each orbit begins
     * @param range the parameter to vary
     * @param points the number of its values, with both ends
     * @param averaging the transient, and the part of the orbit that counts
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if the
     *     points are fewer than 2 or more than a million
     * @throws CancellationException if the thread is interrupted
     */
    public static List<Exponents> along(
            ModelSystem system, ParameterRange range, int points, Averaging averaging, Execution execution) {
        range.checkAgainst(system.skeleton());
        double[] values = range.grid(points);
        Stepper stepper = onLevelSet(system, List.of(Expr.symbol(range.name())));
        IntFunction<Stepper> at = k -> stepper.withParameter(range.name(), values[k]);
        List<String> varied = List.of(range.name());
        List<Measurement> first = Blocks.follow(
                STAGE,
                points,
                varied,
                execution,
                (queue, k) ->
                        Measurement.of(queue, at.apply(k), system.skeleton().dimension(), averaging, Progress.NONE));
        List<Exponents> samples = new ArrayList<>(Blocks.follow(
                "Confirming chaos",
                points,
                varied,
                execution,
                (queue, k) -> new ChaosConfirmation(queue, at.apply(k), averaging).settle(first.get(k))));
        // Transients are longest beside a stretch of true chaos, so its ends are tried again until they hold.
        Set<Integer> tried = new HashSet<>();
        for (List<Integer> ends = ends(samples); !tried.containsAll(ends); ends = ends(samples)) {
            List<Integer> fresh = ends.stream().filter(k -> !tried.contains(k)).toList();
            List<Boolean> lasting = Blocks.follow(
                    "Confirming chaos",
                    fresh.size(),
                    varied,
                    execution,
                    (queue, j) -> new ChaosConfirmation(queue, at.apply(fresh.get(j)), averaging)
                            .lasts(first.get(fresh.get(j))));
            tried.addAll(fresh);
            IntStream.range(0, fresh.size())
                    .filter(j -> !lasting.get(j))
                    .map(fresh::get)
                    .forEach(k -> samples.set(
                            k,
                            new Exponents(
                                    samples.get(k).spectrum(), samples.get(k).ending(), false)));
        }
        return List.copyOf(samples);
    }

    private static Stepper onLevelSet(ModelSystem system, List<Expr> varied) {
        return Stepper.of(
                LevelSet.of(EventsAsRates.of(system), varied).reduction().applyTo(system));
    }

    /** The chaotic samples that have a neighbour which is not. */
    private static List<Integer> ends(List<Exponents> samples) {
        return IntStream.range(0, samples.size())
                .filter(k -> samples.get(k).chaotic()
                        && samples.subList(Math.max(0, k - 1), Math.min(samples.size(), k + 2)).stream()
                                .anyMatch(beside -> !beside.chaotic()))
                .boxed()
                .toList();
    }

    static final String STAGE = "Lyapunov exponents";

    /** {@return the exponents without those of minus infinity, largest first} */
    public List<Exponent> finite() {
        return spectrum.stream()
                .filter(exponent -> Double.isFinite(exponent.value()))
                .toList();
    }

    /**
     * {@return the dimension of Kaplan and Yorke (1979), for a whole spectrum} An exponent that cannot be told from 0
     * counts as 0, and one of minus infinity adds no fraction.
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
