package dev.vole.services.orbit;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.List;
import java.util.stream.DoubleStream;

/** Starts from which the behaviour near a state can be seen. */
public final class Nearby {
    /** A value below this is 0 but for the error of a root, and gives no scale for a nudge. */
    private static final double ABSENT = 1e-9;

    /** Relative to the size of each variable. */
    private static final double NUDGE = 0.03;

    private Nearby() {}

    /** {@return a round state near the given one, inside the domain and with no species absent} */
    public static State state(DynamicalSystem system, State state) {
        List<Interval> domain = system.domain();
        State start = system.start();
        return system.state(Doubles.of(system.dimension(), i -> {
            double size = DoubleStream.of(state.get(i), start.get(i), 1)
                    .map(Math::abs)
                    .filter(x -> x > ABSENT)
                    .findFirst()
                    .orElseThrow();
            double up = Numbers.round(state.get(i) + NUDGE * size, 3);
            return domain.get(i).contains(up) ? up : domain.get(i).clamp(Numbers.round(state.get(i) - NUDGE * size, 3));
        }));
    }
}
