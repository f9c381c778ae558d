package dev.vole.analysis.bifurcation;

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
     */
    public record Point(double value, State state, Stability stability) {}
}
