package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import java.util.List;

/**
 * One connected curve of equilibria.
 *
 * @param points its points in order, including its bifurcations
 * @param spurious whether it belongs to a discretisation and not to the flow
 */
public record Branch(List<Point> points, boolean spurious) {
    /**
     * An equilibrium at one value of the parameter.
     *
     * @param value the parameter's value
     * @param state the equilibrium
     * @param stability its class
     * @param attracting whether all starts near it in the domain tend to it; unknown at a bifurcation
     */
    public record Point(double value, State state, Stability stability, Verdict attracting) {
        /**
         * Creates a point that is judged by its class alone.
         *
         * @param value the parameter's value
         * @param state the equilibrium
         * @param stability its class: a sink attracts, a source or saddle does not, and of any other that is unknown
         */
        public Point(double value, State state, Stability stability) {
            this(
                    value,
                    state,
                    stability,
                    switch (stability) {
                        case SINK -> Verdict.HOLDS;
                        case SOURCE, SADDLE -> Verdict.FAILS;
                        case NON_HYPERBOLIC, UNKNOWN -> Verdict.UNKNOWN;
                    });
        }

        /** {@return the class that it acts like: a sink or a saddle where the terms of higher order make it one} */
        public Stability behavior() {
            return stability == Stability.SOURCE || attracting == Verdict.UNKNOWN
                    ? stability
                    : attracting == Verdict.HOLDS ? Stability.SINK : Stability.SADDLE;
        }
    }
}
