package dev.vole.analysis.bifurcation.family;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;

/**
 * A line through a rectangle of parameters, along which one of them varies.
 *
 * @param system the system, with the other parameter held
 * @param axis 0 if the first parameter varies, and 1 if the second does
 * @param held the value of the other
 * @param equilibria the bifurcations along it
 */
public record Transect(DynamicalSystem system, int axis, double held, Bifurcations equilibria) {
    /** {@return the line along an axis at a value of the other parameter} */
    public static Transect of(ModelSystem system, Rectangle rectangle, int axis, double held) {
        ModelSystem own = system.withParameter(rectangle.range(1 - axis).name(), held);
        return new Transect(
                own.skeleton(), axis, held, Bifurcations.of(own, rectangle.range(axis), Execution.serial()));
    }

    /** {@return both parameters, given the one that varies} */
    public double[] values(double value) {
        return axis == 0 ? new double[] {value, held} : new double[] {held, value};
    }

    /** {@return the point of a curve that lies at a value} */
    public BifurcationCurve.Point point(double value, State state, boolean attracting) {
        return new BifurcationCurve.Point(values(value)[0], values(value)[1], state, attracting);
    }
}
