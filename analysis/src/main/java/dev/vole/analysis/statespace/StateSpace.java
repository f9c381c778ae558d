package dev.vole.analysis.statespace;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/** Bounded parts of state space, each held as an interval for every variable. */
public final class StateSpace {
    private StateSpace() {}

    /** {@return the domain, with each open side closed well beyond the start and the given states} */
    public static List<Interval> enclosing(DynamicalSystem system, List<State> states) {
        List<Interval> ranges =
                extent(Stream.concat(Stream.of(system.start()), states.stream()).toList());
        List<Interval> domain = system.domain();
        return IntStream.range(0, ranges.size())
                .mapToObj(i -> closed(domain.get(i), ranges.get(i)))
                .toList();
    }

    private static Interval closed(Interval domain, Interval range) {
        if (domain.isBounded() && domain.width() > 0) {
            return domain;
        }
        double reach = Math.max(range.magnitude(), range.width() / 2);
        Interval wide = Interval.point(domain.clamp(range.lower())).hull(range).widen(reach > 0 ? reach : 1);
        Interval round = new Interval(Numbers.round(wide.lower(), 2), Numbers.round(wide.upper(), 2));
        return new Interval(
                Double.isFinite(domain.lower()) ? domain.lower() : round.lower(),
                Double.isFinite(domain.upper()) && domain.width() > 0 ? domain.upper() : round.upper());
    }

    /** {@return points spread evenly inside some sides, by Halton's sequence; the same on every call} */
    public static List<double[]> sample(List<Interval> sides, int count) {
        // The library has the sequence for this many dimensions; further ones repeat it, shifted.
        int most = 40;
        HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(Math.min(sides.size(), most));
        sequence.skipTo(sides.size() + 20);
        return Stream.generate(sequence::nextVector)
                .limit(count)
                .map(unit -> Doubles.of(
                        sides.size(),
                        i -> sides.get(i).at((unit[i % most] + Math.sqrt(2) * (1 + Math.floorDiv(i, most))) % 1)))
                .toList();
    }

    /** {@return the range of each variable over some states, of which there must be one} */
    public static List<Interval> extent(List<State> states) {
        return IntStream.range(0, states.get(0).names().size())
                .mapToObj(i -> states.stream()
                        .map(state -> Interval.point(state.get(i)))
                        .reduce(Interval.EMPTY, Interval::hull))
                .toList();
    }
}
