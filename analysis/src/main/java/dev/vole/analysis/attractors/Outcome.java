package dev.vole.analysis.attractors;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the orbit does in one cell of a chart.
 *
 * @param regime its kind
 * @param loops a cycle's steps in a map, or peaks in a flow
 * @param exponent its largest exponent, or NaN if none was measured
 * @param lost the positions of the populations that die out
 */
record Outcome(Regime regime, int loops, double exponent, List<Integer> lost) {
    static Outcome of(Regime regime, double exponent) {
        return new Outcome(regime, 0, exponent, List.of());
    }

    /** A cycle of a flow has no exponent of its own in a quick look, and is given the 0 along it. */
    static Outcome of(Attractor attractor) {
        return new Outcome(
                Regime.valueOf(attractor.type().name()),
                attractor.loops(),
                attractor.exponents().isEmpty() ? 0 : attractor.exponents().get(0),
                List.of());
    }

    /** The same with some more populations lost, which is extinction whatever the others do. */
    Outcome losing(List<Integer> more) {
        return more.isEmpty()
                ? this
                : new Outcome(
                        Regime.EXTINCTION,
                        0,
                        exponent,
                        Stream.concat(lost.stream(), more.stream()).distinct().toList());
    }
}
