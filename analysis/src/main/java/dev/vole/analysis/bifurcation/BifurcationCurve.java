package dev.vole.analysis.bifurcation;

import dev.vole.model.State;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A curve of a parameter plane along which an equilibrium or a cycle has one kind of bifurcation.
 *
 * @param type the kind
 * @param points its points in order
 * @param cycle whether it belongs to cycles, as a homoclinic curve does too
 * @param period the steps of a map's cycle
 * @param ends why it ends at its first point and at its last
 */
public record BifurcationCurve(
        BifurcationType type, List<Point> points, boolean cycle, OptionalInt period, List<CurveEnd> ends) {
    /**
     * Creates a curve of equilibria, with nothing said of its ends.
     *
     * @param type the kind
     * @param points its points in order
     */
    public BifurcationCurve(BifurcationType type, List<Point> points) {
        this(type, points, false, OptionalInt.empty(), List.of());
    }

    /**
     * {@return its first point or its last}
     *
     * @param end 0 or 1, as in {@link #ends()}
     */
    public Point pointAtEnd(int end) {
        return points.get(end * (points.size() - 1));
    }

    /**
     * One point.
     *
     * @param across the first parameter's value
     * @param up the second parameter's value
     * @param state the equilibrium; one state of a cycle; or the saddle of a connecting orbit
     * @param attracting whether all other modes are stable, so that an attractor changes here
     * @param period that of a flow's cycle, where it is finite
     * @param wavenumber that of the critical wave, on a Turing or wave curve
     */
    public record Point(
            double across,
            double up,
            State state,
            boolean attracting,
            OptionalDouble period,
            OptionalDouble wavenumber) {
        /**
         * Creates a point whose critical mode is uniform.
         *
         * @param across the first parameter's value
         * @param up the second parameter's value
         * @param state the equilibrium; one state of a cycle; or the saddle of a connecting orbit
         * @param attracting whether all other modes are stable, so that an attractor changes here
         * @param period that of a flow's cycle, where it is finite
         */
        public Point(double across, double up, State state, boolean attracting, OptionalDouble period) {
            this(across, up, state, attracting, period, OptionalDouble.empty());
        }
        /**
         * Creates a point with no period.
         *
         * @param across the first parameter's value
         * @param up the second parameter's value
         * @param state the equilibrium
         * @param attracting whether all other modes are stable, so that an attractor changes here
         */
        public Point(double across, double up, State state, boolean attracting) {
            this(across, up, state, attracting, OptionalDouble.empty());
        }
    }
}
