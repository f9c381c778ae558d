package dev.vole.control;

import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** A simulation of the controlled nonlinear map from its start: the check of a design. */
public final class Trial {
    /** With no length given, a trial ends once the target has been held for a while, or after this many steps. */
    private static final int MAX_STEPS = 300_000;

    /** The same for a map whose steps are integrations. */
    private static final int MAX_COMPUTED_STEPS = 30_000;

    /** The target is reached within this share of each variable's size. */
    private static final double REACHED = 1e-6;

    /** Under noise that grows to this many standard deviations, but never beyond the next share. */
    private static final double NOISE_BAND = 30;

    private static final double WIDEST_BAND = 0.1;

    /** A population no further below 0 than this share of its size is a rounded 0. */
    private static final double ROUNDED_ZERO = 1e-12;

    /** The target must be held for this many turns, and under noise for the next number. */
    private static final int HELD_TURNS = 20;

    private static final int NOISY_TURNS = 300;

    /**
     * How to simulate.
     *
     * @param on the step at which control is switched on
     * @param steps the length; if absent, until the target is held
     * @param noise each variable is multiplied at each step by exp(noise * a standard normal number)
     * @param seed the seed of those numbers
     */
    public record Settings(int on, OptionalInt steps, double noise, long seed) {
        /** Control from the first step, with no noise. */
        public static final Settings PLAIN = new Settings(0, OptionalInt.empty(), 0, 1);

        /**
         * Checks that they make sense.
         *
         * @param on the step at which control is switched on
         * @param steps the length; if absent, until the target is held
         * @param noise each variable is multiplied at each step by exp(noise * a standard normal number)
         * @param seed the seed of those numbers
         * @throws InvalidInputException if control is not switched on from step 0 to before the last, there are more
         *     than 3,000,000 steps, or the noise is not from 0 to 1
         */
        public Settings {
            if (on < 0
                    || steps.orElse(on + 1) <= on
                    || Math.max(on, steps.orElse(0)) > 10 * MAX_STEPS
                    || !(noise >= 0 && noise <= 1)) {
                throw new InvalidInputException("control must be switched on before the last step, a trial has at most "
                        + 10 * MAX_STEPS + " steps, and the noise is from 0 to 1");
            }
        }
    }

    private final Controller controller;
    private final Settings settings;
    private final List<State> states = new ArrayList<>();
    private final List<Double> signals = new ArrayList<>();
    private final double[] scale;
    private Ending.Kind outcome = Ending.Kind.COMPLETED;
    /** The number of states at the end that lie at the target, under control. */
    private int held;

    /**
     * Runs the simulation.
     *
     * @param controller the design to check
     * @param settings when it is switched on, for how long, and under what noise
     * @throws CancellationException if the thread is interrupted
     */
    public Trial(Controller controller, Settings settings) {
        this.controller = controller;
        this.settings = settings;
        this.scale = controller.target().scale();
        simulate();
    }

    private void simulate() {
        DiscreteMap map = controller.map();
        Field plain =
                new Field(controller.target().map(), controller.target().map().next());
        Field controlled = new Field(map, Graph.concat(map.next(), List.of(controller.signal())));
        Random random = new Random(settings.seed());
        int n = map.dimension();
        int most = Graph.isComputed(map.next()) ? MAX_COMPUTED_STEPS : MAX_STEPS;
        states.add(map.start());
        for (int step = 0;
                step < settings.steps().orElse(settings.on() + most)
                        && (settings.steps().isPresent() || held < 2 * needed());
                step++) {
            Cancellation.check();
            double[] now = states.get(step).toArray();
            boolean acts = step >= settings.on() && (step + 1 - settings.on()) % controller.stride() == 0;
            double[] values = acts
                    ? controlled.at(states.get(step + 1 - controller.stride()).toArray())
                    : Doubles.concat(plain.at(now), 0);
            double[] next = Doubles.of(n, i -> values[i] * Math.exp(settings.noise() * random.nextGaussian()));
            outcome = Ending.Kind.after(now, next);
            if (outcome != Ending.Kind.COMPLETED) {
                return;
            }
            states.add(map.state(next));
            signals.add(values[n]);
            held = step >= settings.on() && isAtTarget(next) ? held + 1 : 0;
        }
    }

    private int needed() {
        return controller.target().cycle().period() * (settings.noise() > 0 ? NOISY_TURNS : HELD_TURNS);
    }

    private boolean isAtTarget(double[] state) {
        double band = Math.min(WIDEST_BAND, Math.max(REACHED, NOISE_BAND * settings.noise()));
        return controller.target().cycle().states().stream()
                .anyMatch(point -> Doubles.distance(point.toArray(), state, scale) <= band);
    }

    /** {@return how it was run} */
    public Settings settings() {
        return settings;
    }

    /** {@return the states from the start} */
    public List<State> states() {
        return Collections.unmodifiableList(states);
    }

    /** {@return the intervention in each step, from the first} */
    public double[] signals() {
        return signals.stream().mapToDouble(signal -> signal).toArray();
    }

    /** {@return whether the orbit was followed to the end, or how it was lost} */
    public Ending.Kind outcome() {
        return outcome;
    }

    /** {@return whether the orbit reached the target and stayed there to the end} */
    public boolean converged() {
        return outcome == Ending.Kind.COMPLETED && held >= Math.min(needed(), 1 + (states.size() - settings.on()) / 4);
    }

    /** {@return the step from which the orbit stays at the target, if it converged} */
    public OptionalInt settledAt() {
        return converged() ? OptionalInt.of(states.size() - held) : OptionalInt.empty();
    }

    /** {@return the steps from switching on until control took hold in every turn, if the orbit converged} */
    public OptionalInt waitingTime() {
        int period = controller.target().cycle().period();
        return settledAt().stream()
                .map(settled -> {
                    int first = Math.min(settled, signals.size());
                    for (int step = first - 1; step >= settings.on() && first - step <= period; step--) {
                        first = signals.get(step) != 0 ? step : first;
                    }
                    return Math.max(0, first - settings.on());
                })
                .findFirst();
    }

    /** {@return the largest intervention} */
    public double largestEffort() {
        return Doubles.largest(signals());
    }

    /** {@return the sum of the sizes of all interventions} */
    public double totalEffort() {
        return Arrays.stream(signals()).map(Math::abs).sum();
    }

    /** {@return the first step under control at which a population is negative, if there is one} */
    public OptionalInt firstNegative() {
        List<Interval> domain = controller.map().domain();
        return IntStream.range(settings.on() + 1, states.size())
                .filter(step -> IntStream.range(0, scale.length)
                        .anyMatch(i ->
                                domain.get(i).lower() >= 0 && states.get(step).get(i) < -ROUNDED_ZERO * scale[i]))
                .findFirst();
    }
}
