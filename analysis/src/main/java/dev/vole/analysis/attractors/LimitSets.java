package dev.vole.analysis.attractors;

import dev.vole.analysis.lyapunov.Exponent;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.ContinuousStepper;
import dev.vole.schemes.stepper.TangentGrowth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells what the orbit from a flow's start lies on, from its summary and such further orbits as that calls for. */
final class LimitSets {
    /** Accurate enough for peaks to repeat well within the tolerance of an {@link OrbitSummary}. */
    static final Integrator CLOSELY = new Integrator(1e-9, 300_000);

    /** The turns of a cycle over which its exponents are measured: a whole number in each part of the average. */
    static final int TURNS = TangentGrowth.PARTS;

    /** An orbit that ends this near a sink, relative to the window, has reached it. */
    private static final double NEAR = 1e-3;

    /** Relative motion below this is within a few hundred times the integrator's tolerance. */
    private static final double JITTER = 3e-7;

    /** The logarithm by which a tangent to a torus may grow or shrink. */
    private static final double BOUNDED_GROWTH = 1.5;

    /** A torus is confirmed over this many times the length of its orbit, after a fifth of that, where most others fail. */
    private static final double CONFIRMING = 40;

    /** Over that length its tangents may grow by this logarithm, which allows for growth in proportion to time. */
    private static final double SHEARED_GROWTH = BOUNDED_GROWTH + Math.log(CONFIRMING);

    /** The share of an orbit in which a clearly negative exponent shows. */
    private static final double BRIEFLY = 0.1;

    private final OrbitQueue queue;
    private final ContinuousStepper stepper;
    private final DynamicalSystem system;
    private final boolean forced;
    private final double[] scale;
    private final Scrutiny scrutiny;

    /** The number of exponents that tell every kind of attractor. */
    private final int enough;

    LimitSets(OrbitQueue queue, ContinuousStepper stepper, double[] scale, Scrutiny scrutiny) {
        this.queue = queue;
        this.stepper = stepper;
        this.system = stepper.system();
        this.forced = stepper.whole().isForced();
        this.scale = scale;
        this.scrutiny = scrutiny;
        this.enough = Math.min(DiscreteClassifier.EXPONENTS, system.dimension());
    }

    /** What the orbit lies on, given its states during any span. */
    Pending<Optional<Attractor>> identify(OrbitSummary orbit, Function<Interval, List<double[]>> states) {
        Optional<Attractor> sink = sink(orbit);
        if (sink.isPresent() || (!forced && isAtRest(orbit.trend)) || rebounds(orbit)) {
            return Pending.of(sink);
        }
        return orbit.repeat(scale)
                .filter(repeat -> forced || !isAtRest(orbit.turnsDuring(repeat.span())))
                .map(repeat -> cycle(orbit, repeat, states.apply(repeat.span())))
                .orElseGet(() -> aperiodic(orbit, states));
    }

    private Pending<Optional<Attractor>> cycle(OrbitSummary orbit, OrbitSummary.Repeat repeat, List<double[]> turn) {
        double period = repeat.span().width();
        return cycleExponents(orbit, period)
                .map(spectrum -> scrutiny.compareTo(Scrutiny.QUICK) > 0 && !isStableCycle(spectrum)
                        ? Optional.empty()
                        : Optional.of(new Attractor(
                                AttractorType.CYCLE,
                                turn.stream().map(system::state).toList(),
                                OptionalDouble.of(period),
                                repeat.loops(),
                                spectrum.stream().map(Exponent::value).toList())));
    }

    /** A strongly stable cycle shows that in a few turns, and only another needs the whole length. */
    private Pending<List<Exponent>> cycleExponents(OrbitSummary orbit, double period) {
        double length = TURNS * period * Math.ceil(orbit.from() / period / TURNS);
        int deciding = forced ? 1 : Math.min(2, enough);
        return switch (scrutiny) {
            case GLANCE, QUICK -> forced ? exponents(orbit, 1, length) : Pending.of(List.of());
            case CLOSE ->
                forced
                        ? exponents(orbit, deciding, length)
                        : exponents(orbit, deciding, TURNS * period)
                                .then(few -> isStableCycle(few) ? Pending.of(few) : exponents(orbit, deciding, length));
            case FULL -> exponents(orbit, enough, length);
        };
    }

    /** Whether all exponents are negative, but for the one along the orbit of a flow that is not forced. */
    private boolean isStableCycle(List<Exponent> spectrum) {
        return spectrum.stream().filter(exponent -> exponent.sign() < 0).count() >= spectrum.size() - (forced ? 0 : 1);
    }

    private Pending<Optional<Attractor>> aperiodic(OrbitSummary orbit, Function<Interval, List<double[]>> states) {
        return AperiodicOrbit.of(orbit.trend.earlierHalf(), orbit.trend.laterHalf(), scale)
                .map(aperiodic -> aperiodicExponents(orbit)
                        .map(spectrum -> aperiodic
                                .attractor(stepper.whole(), states.apply(orbit.span), spectrum)
                                .filter(found ->
                                        found.type() == AttractorType.CHAOTIC || forced || isTorus(found, orbit)))
                        .then(found -> scrutiny == Scrutiny.FULL && !forced && isQuasiperiodic(found)
                                ? confirmed(aperiodic, orbit, states, CONFIRMING / 5)
                                        .then(first -> isQuasiperiodic(first)
                                                ? confirmed(aperiodic, orbit, states, CONFIRMING)
                                                : Pending.of(first))
                                : Pending.of(found)))
                .orElse(Pending.of(Optional.empty()));
    }

    private static boolean isQuasiperiodic(Optional<Attractor> found) {
        return found.filter(own -> own.type() == AttractorType.QUASIPERIODIC).isPresent();
    }

    /** In a few slow turns, weak chaos and a long cycle look like a torus. They part from it when measured for much longer. */
    private Pending<Optional<Attractor>> confirmed(
            AperiodicOrbit aperiodic, OrbitSummary orbit, Function<Interval, List<double[]>> states, double times) {
        double length = times * orbit.span.width();
        return exponents(orbit, enough, length)
                .map(spectrum -> aperiodic
                        .attractor(stepper.whole(), states.apply(orbit.span), spectrum)
                        .filter(found -> found.type() == AttractorType.CHAOTIC
                                || spectrum.stream()
                                        .limit(2)
                                        .allMatch(exponent -> Math.abs(exponent.value()) * length < SHEARED_GROWTH)));
    }

    /** Chaos shows in the first exponent, and only a torus needs the others. */
    private Pending<List<Exponent>> aperiodicExponents(OrbitSummary orbit) {
        double length = orbit.span.width();
        return switch (scrutiny) {
            case GLANCE -> Pending.of(List.of());
            case QUICK -> exponents(orbit, 1, 1.5 * length);
            case CLOSE -> exponents(orbit, 1, 2 * length).then(first -> completedForTorus(orbit, first));
            case FULL -> exponents(orbit, enough, 2 * length);
        };
    }

    /**
     * The first exponent, with the others if it may be that of a torus. A brief look shows those that are clearly negative:
     * the second of a cycle too long to be recognised, or the third and later of a torus.
     */
    private Pending<List<Exponent>> completedForTorus(OrbitSummary orbit, List<Exponent> first) {
        double length = orbit.span.width();
        if (first.isEmpty()
                || first.get(0).sign() > 0
                || (!forced && (enough <= 2 || !isNeutral(first.get(0).value(), length)))) {
            return Pending.of(first);
        }
        if (forced) {
            return exponents(orbit, enough, 2 * length);
        }
        return exponents(orbit, enough, BRIEFLY * length).then(brief -> {
            if (brief.size() < enough || brief.get(1).sign() < 0) {
                return Pending.of(first);
            }
            int open = (int)
                    brief.stream().filter(exponent -> exponent.sign() >= 0).count();
            return exponents(orbit, open, 2 * length)
                    .map(known -> known.isEmpty()
                            ? known
                            : Stream.concat(known.stream(), brief.stream().skip(open))
                                    .toList());
        });
    }

    /** Only a forced flow must be measured from its very start, where its clock is right. */
    private Pending<List<Exponent>> exponents(OrbitSummary orbit, int count, double length) {
        TangentGrowth.Plan plan = new TangentGrowth.Plan(
                count,
                forced ? orbit.from() : length / 4,
                length,
                TangentGrowth.PARTS,
                scrutiny == Scrutiny.FULL ? TangentGrowth.Plan.REPORTED : TangentGrowth.Plan.SIGNS);
        return (forced ? stepper : stepper.withStart(orbit.trend.last()))
                .tangentGrowth(queue, plan, parts -> {})
                .map(growth -> new Exponents(
                                Arrays.stream(growth.logarithms())
                                        .map(parts -> Exponent.of(parts, growth.length()))
                                        .toList(),
                                growth.ending())
                        .spectrum());
    }

    /** On a saddle, reached along its stable manifold, the integrator's own jitter would pass for motion. */
    private boolean isAtRest(List<double[]> states) {
        double[] last = states.get(states.size() - 1);
        double[] sizes = Doubles.of(last.length, i -> Math.max(Math.abs(last[i]), NEAR * scale[i]));
        return states.stream().allMatch(state -> Doubles.distance(state, last, sizes) < JITTER);
    }

    private boolean isAtRest(Trend trend) {
        return isAtRest(List.of(
                Doubles.of(scale.length, i -> trend.range(i).lower()),
                Doubles.of(scale.length, i -> trend.range(i).upper()),
                trend.last()));
    }

    /** A population that comes back from the least number there is would make a cycle of a loop of saddles. */
    private boolean rebounds(OrbitSummary orbit) {
        return IntStream.range(0, scale.length).anyMatch(i -> orbit.rebound(i) > NEAR * scale[i]);
    }

    /** A cycle that is still being approached has one zero exponent; a torus has two. */
    private boolean isTorus(Attractor found, OrbitSummary orbit) {
        double length = orbit.span.width();
        return !Divergence.excludesTorus(stepper.whole(), orbit.trend.laterHalf())
                && found.exponents().size() > 2
                && found.exponents().stream().limit(2).allMatch(exponent -> isNeutral(exponent, length));
    }

    private static boolean isNeutral(double exponent, double length) {
        return Math.abs(exponent) * length < BOUNDED_GROWTH;
    }

    private Optional<Attractor> sink(OrbitSummary orbit) {
        double[] last = orbit.trend.last();
        if (forced || Doubles.distance(last, orbit.late(), scale) > 2 * NEAR) {
            return Optional.empty();
        }
        return sinkFrom(last).filter(sink -> Doubles.distance(sink.state().toArray(), last, scale) <= NEAR);
    }

    /** The sink that Newton's method reaches from a state, if it reaches one. */
    Optional<Attractor> sinkFrom(double[] state) {
        return new NearbySinks(stepper.whole()).from(state);
    }
}
