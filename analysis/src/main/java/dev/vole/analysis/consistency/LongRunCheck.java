package dev.vole.analysis.consistency;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** From the same starts, do the map's orbits stay bounded and end like the flow's? */
final class LongRunCheck {
    private static final int MAX_WITNESS_STEPS = 200_000;

    /** Fixed points this close, relative to the window, are the same. */
    private static final double SAME = 1e-6;

    private final Reference reference;
    private final DiscreteMap map;
    private final Attractors found;
    private final Attractors expected;

    LongRunCheck(Reference reference, DiscreteMap map) {
        this.reference = reference;
        this.map = map;
        this.found = Attractors.of(map, reference.window, reference.starts, Reference.ROUNDS, Execution.serial());
        this.expected = reference.attractors();
    }

    Check boundedness() {
        List<Integer> bounded = reference.boundedStarts();
        List<Integer> escaping = bounded.stream().filter(found::escapes).toList();
        if (!escaping.isEmpty()) {
            return lost(
                    mapOrbit(escaping.get(0)),
                    " The scheme loses " + escaping.size() + " of " + bounded.size() + " such orbits.");
        }
        long kept =
                bounded.stream().filter(k -> found.destination(k).isPresent()).count();
        for (int k : bounded.stream()
                .filter(k -> found.destination(k).isEmpty())
                .limit(Reference.UNSETTLED)
                .toList()) {
            Orbit orbit = mapOrbit(k);
            if (!orbit.ending().isCompleted()) {
                return lost(orbit, "");
            }
            if (!Reference.levelsOff(orbit)) {
                return Check.unknown(
                        "The orbit from " + start(k) + " is still growing after " + MAX_WITNESS_STEPS + " steps.");
            }
            kept++;
        }
        return kept == 0
                ? Check.unknown("The flow's own orbits escape or keep growing from every start tried.")
                : Check.observed(
                        kept == 1
                                ? "The orbit from one start stays bounded, as the flow's does."
                                : "The orbits from " + kept + " starts stay bounded, as the flow's do.");
    }

    private Orbit mapOrbit(int start) {
        return Orbit.iterate(map.withStart(start(start)), MAX_WITNESS_STEPS);
    }

    private static Check lost(Orbit orbit, String more) {
        return Check.fails(
                "The orbit from " + orbit.state(0)
                        + (orbit.ending().kind() == Ending.Kind.UNDEFINED ? " has no value" : " diverges")
                        + (orbit.ending().isCompleted() ? "" : " at step " + orbit.size())
                        + ", and the flow's does not." + more,
                Witness.orbit(orbit.state(0), orbit.size()));
    }

    Check attractors() {
        List<Integer> decided = starts(
                k -> expected.destination(k).isPresent() && found.destination(k).isPresent());
        for (int k : decided) {
            Attractor end = found.list().get(found.destination(k).orElseThrow());
            if (expected.list().stream().noneMatch(own -> resembles(end, own))) {
                return Check.fails(
                        "From " + start(k) + " the flow reaches "
                                + describe(
                                        expected.list()
                                                .get(expected.destination(k).orElseThrow()),
                                        false) + ", but the map " + describe(end, true) + ".",
                        Witness.orbit(start(k), (int) new Interval(200, MAX_WITNESS_STEPS)
                                .clamp(2 * reference.horizon.time() / map.stepSize())));
            }
        }
        return 2 * decided.size() < reference.starts.size()
                ? Check.unknown("Only " + decided.size() + " of " + reference.starts.size()
                        + " orbits settled on an attractor in both the flow and the map.")
                : Check.observed("The orbits from " + decided.size() + " starts end on attractors like the flow's.");
    }

    /** A flow's cycle becomes an invariant curve, on which the steps may lock into a long cycle. */
    private boolean resembles(Attractor discrete, Attractor own) {
        List<Interval> range = discrete.range();
        List<Interval> ownRange = own.range();
        boolean overlaps = IntStream.range(0, range.size())
                .noneMatch(i -> range.get(i)
                        .widen(SAME * reference.window.side(i).width())
                        .intersect(ownRange.get(i))
                        .isEmpty());
        return overlaps
                && switch (own.type()) {
                    case EQUILIBRIUM, CHAOTIC -> discrete.type() == own.type();
                    case CYCLE, QUASIPERIODIC ->
                        discrete.type() == AttractorType.QUASIPERIODIC
                                || (discrete.loops() > 2
                                        && discrete.loops() * map.stepSize()
                                                > own.period().orElse(0) / 2);
                };
    }

    private static String describe(Attractor attractor, boolean discrete) {
        return switch (attractor.type()) {
            case EQUILIBRIUM -> (discrete ? "the fixed point " : "the equilibrium ") + attractor.state();
            case CYCLE ->
                "a cycle of period " + Numbers.rounded(attractor.period().orElseThrow(), 4);
            case QUASIPERIODIC -> discrete ? "an invariant curve" : "a torus";
            case CHAOTIC -> "a chaotic attractor";
        };
    }

    private List<Integer> starts(IntPredicate test) {
        return IntStream.range(0, reference.starts.size()).filter(test).boxed().toList();
    }

    private State start(int index) {
        return map.state(reference.starts.get(index));
    }
}
