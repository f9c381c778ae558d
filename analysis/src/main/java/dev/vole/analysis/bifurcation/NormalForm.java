package dev.vole.analysis.bifurcation;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the derivatives at a bifurcation say, in the conventions of Kuznetsov (2004): q is the critical eigenvector of
 * length 1, with its largest entry positive or pointing into the domain, and p the adjoint with {@code <p, q> = 1}.
 *
 * @param coefficient the quadratic coefficient of a fold or transcritical point, the cubic one of a pitchfork or flip,
 *     or the first Lyapunov coefficient; absent where it is not defined
 * @param transversality the speed at which the critical eigenvalue's real part, or multiplier's modulus, grows with
 *     the parameter; for a fold, {@code <p, df/dparameter>}
 * @param criticality absent for a generic fold, and for a transcritical point with both its sides in the domain
 * @param side where the new orbit lives; for a fold, where the two equilibria exist
 * @param degeneracy why the criticality is degenerate, if it is
 */
public record NormalForm(
        OptionalDouble coefficient,
        OptionalDouble transversality,
        Optional<Criticality> criticality,
        Optional<Side> side,
        Optional<Degeneracy> degeneracy) {}
