package dev.vole.analysis.epidemics;

import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Optional;

/**
 * The bifurcation at R₀ = 1. On the centre manifold u' = a u²/2 + b φ u, with φ the parameter's distance from its threshold
 * (Castillo-Chavez and Song 2004). The null vectors have v · w = 1, and the largest infected entry of w is 1.
 *
 * @param parameter the parameter that is moved to bring R₀ to 1, while the others keep their values
 * @param threshold the value at which it does, if that has a closed form
 * @param current the same at the current values
 * @param a the quadratic coefficient
 * @param b the speed of the critical eigenvalue
 * @param direction what the sign of a says
 * @param backward a formula in the other parameters with the sign of a, if one was derived: 1 if the bifurcation is always
 *     backward, and -1 if it is always forward. It holds where the state is positive and stable without the
 *     infection, and the threshold keeps its sign
 * @param assumptions what that formula takes to be positive, beside the declared ranges
 */
public record Onset(
        String parameter,
        Optional<Expr> threshold,
        double current,
        double a,
        double b,
        Direction direction,
        Optional<Expr> backward,
        List<Expr> assumptions) {
    /** On which side of R₀ = 1 the small endemic states lie. */
    public enum Direction {
        /** They are stable, and lie above 1. */
        FORWARD,
        /** They are unstable, and lie below 1. */
        BACKWARD,
        /** The coefficient a is 0, and terms of higher order decide. */
        DEGENERATE
    }
}
