package dev.vole.analysis.bifurcation.family;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Optional;

/** The domain of a face's free variables, times the parameter range. */
public final class FaceRegion implements Region {
    /** The least number of steps across the range. */
    private static final int PARAMETER_STEPS = 150;
    /** The most that a variable may change in a step, relative to its size. */
    private static final double RELATIVE_STEP = 0.05;
    /** Near 0 a variable's size counts as this share of its typical size. */
    private static final double FLOOR = 0.2;

    private final Family family;
    private final Face face;
    private final double[] typical;
    private final Optional<Interval[]> fixedBox;

    public FaceRegion(Family family, Face face, double[] typical) {
        this.family = family;
        this.face = face;
        this.typical = typical;
        this.fixedBox = family.variesDomain()
                ? Optional.empty()
                : Optional.of(box(family.range().from()));
    }

    private Interval[] box(double value) {
        Interval[] state = face.box(family.at(value));
        return Boxes.of(
                state.length + 1,
                i -> i < state.length ? state[i] : family.range().interval());
    }

    private Interval[] box(double[] point) {
        return fixedBox.orElseGet(() -> box(point[point.length - 1]));
    }

    @Override
    public boolean contains(double[] point) {
        return Boxes.contains(box(point), point);
    }

    @Override
    public double[] clamp(double[] point) {
        Interval[] box = box(point);
        return Doubles.of(point.length, i -> box[i].clamp(point[i]));
    }

    @Override
    public double[] units(double[] point) {
        double parameter = unit(family.range(), point[point.length - 1]);
        return Doubles.of(
                point.length,
                i -> i < typical.length ? RELATIVE_STEP * (Math.abs(point[i]) + FLOOR * typical[i]) : parameter);
    }

    /** {@return the most that a parameter should change in a step} A range over several decades is stepped relatively at its small end. */
    public static double unit(ParameterRange range, double value) {
        double even = range.interval().width() / PARAMETER_STEPS;
        return Math.min(even, RELATIVE_STEP * Math.abs(value) + even / 50);
    }
}
