package dev.vole.analysis.bifurcation;

import dev.vole.model.State;
import java.util.List;

/**
 * A curve of a parameter plane along which an equilibrium has one kind of bifurcation.
 *
 * @param type the kind
 * @param points its points in order
 */
public record BifurcationCurve(BifurcationType type, List<Point> points) {
    /**
     * One point.
     *
     * @param across the first parameter's value
     * @param up the second parameter's value
     * @param state the equilibrium
     * @param attracting whether all other modes are stable, so that an attractor changes here
     */
    public record Point(double across, double up, State state, boolean attracting) {}
}
