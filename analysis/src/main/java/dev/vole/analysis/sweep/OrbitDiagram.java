package dev.vole.analysis.sweep;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.stepper.Stepper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * The long-run states of a system at equally spaced values of a parameter, each from the system's start.
 *
 * @param range the range
 * @param samples one for each value, in order
 */
public record OrbitDiagram(ParameterRange range, List<Sample> samples) {
    /** The share of the way back to the start by which a carried state is moved: far above rounding, and too little to see. */
    private static final double NUDGE = 1e-6;

    /**
     * How much of each orbit to discard and to keep.
     *
     * @param points the number of parameter values
     * @param discard the transient: steps of a map, or time of a flow
     * @param keep the number of states of a map, or of extrema of each variable of a flow; those are looked for during
     *     as long again as the transient
     * @param stride the steps of a map from one kept state to the next
     */
    public record Sampling(int points, double discard, int keep, int stride) {
        /**
         * Keeps successive states.
         *
         * @param points the number of parameter values
         * @param discard the transient: steps of a map, or time of a flow
         * @param keep the number of states of a map, or of extrema of each variable of a flow
         * @throws InvalidInputException if the transient is negative or not finite, or nothing is kept
         */
        public Sampling(int points, double discard, int keep) {
            this(points, discard, keep, 1);
        }
        /**
         * Checks that the counts make sense.
         *
         * @param points the number of parameter values
         * @param discard the transient: steps of a map, or time of a flow
         * @param keep the number of states of a map, or of extrema of each variable of a flow
         * @param stride the steps of a map from one kept state to the next
         * @throws InvalidInputException if the transient is negative or not finite, nothing is kept, or the stride is
         *     below 1
         */
        public Sampling {
            if (!(discard >= 0) || Double.isInfinite(discard) || keep < 1 || stride < 1) {
                throw new InvalidInputException("the transient must be at least 0 and the states kept at least 1, not "
                        + Numbers.exact(discard) + " and " + keep);
            }
        }
    }

    /**
     * {@return the orbit diagram of a map, or the extrema of a flow's attractor}
     *
     * @param system a flow or a map, from whose start each orbit begins
     * @param range the parameter to vary
     * @param sampling how many values, and what to keep of each orbit
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if the
     *     sampling has fewer than 2 points or more than a million
     * @throws CancellationException if the thread is interrupted
     */
    public static OrbitDiagram of(
            DynamicalSystem system, ParameterRange range, Sampling sampling, Execution execution) {
        return of((ModelSystem) system, range, sampling, execution);
    }

    /**
     * {@return the same for a model that may have events} A variable that jumps against its motion has an extremum on each
     * side of the jump.
     *
     * @param system a flow with any events, or a map, from whose start each orbit begins
     * @param range the parameter to vary
     * @param sampling how many values, and what to keep of each orbit
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if the
     *     sampling has fewer than 2 points or more than a million
     * @throws CancellationException if the thread is interrupted
     */
    public static OrbitDiagram of(ModelSystem system, ParameterRange range, Sampling sampling, Execution execution) {
        range.checkAgainst(system.skeleton());
        double[] values = range.grid(sampling.points());
        return new OrbitDiagram(
                range, Sampler.of(Stepper.of(system), range.name(), sampling).samples(values, execution));
    }

    /**
     * {@return the orbit diagram in which each orbit starts where the last ended} Sweeping both ways shows hysteresis.
     * The state is nudged each time, or it would stay on an equilibrium that has become unstable.
     *
     * @param system a flow or a map, whose start serves for the first orbit and after one that is lost
     * @param range the parameter to vary
     * @param sampling how many values, and what to keep of each orbit
     * @param upward whether to begin at the lower end; the samples are in rising order either way
     * @param progress who hears how many values are done
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if the
     *     sampling has fewer than 2 points or more than a million
     * @throws CancellationException if the thread is interrupted
     */
    public static OrbitDiagram carried(
            DynamicalSystem system, ParameterRange range, Sampling sampling, boolean upward, Progress progress) {
        return carried((ModelSystem) system, range, sampling, upward, progress);
    }

    /**
     * {@return the same for a model that may have events}
     *
     * @param system a flow with any events, or a map, whose start serves for the first orbit and after one that is lost
     * @param range the parameter to vary
     * @param sampling how many values, and what to keep of each orbit
     * @param upward whether to begin at the lower end; the samples are in rising order either way
     * @param progress who hears how many values are done
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if the
     *     sampling has fewer than 2 points or more than a million
     * @throws CancellationException if the thread is interrupted
     */
    public static OrbitDiagram carried(
            ModelSystem system, ParameterRange range, Sampling sampling, boolean upward, Progress progress) {
        range.checkAgainst(system.skeleton());
        double[] values = range.grid(sampling.points());
        Sampler sampler = Sampler.of(Stepper.of(system), range.name(), sampling);
        Sample[] samples = new Sample[values.length];
        List<State> states = List.of();
        for (int done = 0; done < values.length; done++) {
            progress.report("Orbit diagram", done, values.length);
            int k = upward ? done : values.length - 1 - done;
            samples[k] = sampler.sample(values[k], carriedStart(system, range.name(), values[k], states));
            states = samples[k].states();
        }
        progress.report("Orbit diagram", values.length, values.length);
        return new OrbitDiagram(range, List.of(samples));
    }

    /** The last of some states, but if possible one that is short of every trigger: a start beyond one would escape it. */
    private static Optional<State> carriedStart(ModelSystem system, String name, double value, List<State> states) {
        Map<String, Double> values = new HashMap<>(system.skeleton().valuesByName());
        values.put(name, value);
        values.put(DynamicalSystem.TIME.name(), 0.0);
        for (int k = states.size() - 1; k >= 0; k--) {
            State start = nudged(system.skeleton(), states.get(k));
            start.names().forEach(variable -> values.put(variable, start.get(variable)));
            if (system.events().stream()
                    .noneMatch(event -> event instanceof Event.Trigger trigger
                            && trigger.guard().evaluate(values) >= 0)) {
                return Optional.of(start);
            }
        }
        return states.stream().reduce((earlier, later) -> later).map(last -> nudged(system.skeleton(), last));
    }

    /** A little way toward the start, which brings back a population that has died out. */
    private static State nudged(DynamicalSystem system, State state) {
        double[] start = system.start().toArray();
        return system.state(
                Doubles.of(start.length, i -> state.get(i) + NUDGE * (1 + i / 7.0) * (start[i] - state.get(i))));
    }
}
