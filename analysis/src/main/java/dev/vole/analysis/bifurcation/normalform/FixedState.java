package dev.vole.analysis.bifurcation.normalform;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.stability.Mode;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names a bifurcation of an equilibrium that does not move with the parameter, where no branch need be followed. */
public final class FixedState {
    /** The modes are compared with those at a value that is larger by this share. */
    private static final double BESIDE = 1e-3;

    /** A mode is critical if its growth is below this share of that beside it. */
    private static final double CRITICAL = 1e-4;

    private FixedState() {}

    /** {@return the bifurcation at a known value, if a mode is on the boundary of stability there} */
    public static Optional<Bifurcation> bifurcation(
            DynamicalSystem system, String parameter, double value, State state) {
        double offset = BESIDE * Math.abs(value) + Double.MIN_NORMAL;
        Family family = new Family(system, new ParameterRange(parameter, value - offset, value + offset));
        double[] point = state.toArray();
        List<Mode> modes = family.spectrum(point, value).modes();
        List<Mode> beside = family.spectrum(point, value + offset).modes();
        return IntStream.range(0, Math.min(modes.size(), beside.size()))
                .filter(k -> Math.abs(modes.get(k).growth())
                        < CRITICAL * Math.abs(beside.get(k).growth()))
                .mapToObj(k -> new CriticalPoint(
                        family, point, value, k, Math.abs(beside.get(k).growth())))
                .map(critical -> new NormalForms(
                                critical,
                                Optional.of(new double[point.length]),
                                Doubles.of(
                                        point.length,
                                        i -> Math.abs(system.start().get(i)) + Double.MIN_NORMAL))
                        .classify(false))
                .findFirst();
    }
}
