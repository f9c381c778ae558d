package dev.vole.analysis.formulas;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import java.util.List;
import java.util.Optional;

/**
 * When diffusion destabilises an equilibrium of two species that is a sink without it. The determinant of J - k²D is
 * {@code det D k⁴ - H k² + det J}, with {@code H = D22 J11 + D11 J22 - D12 J21 - D21 J12}, and must be negative for some k.
 *
 * @param conditions what must be positive: H, and the discriminant
 * @param squaredWavenumber k² where that determinant is least, and so the critical one at the threshold; absent if a species
 *     does not move, since the shortest waves then grow too
 */
public record TuringConditions(List<Inequality> conditions, Optional<Expr> squaredWavenumber) {
    /** H, and then the discriminant. With det D = 0, H alone decides. */
    static List<HurwitzCondition> quantities(List<Expr> jacobian, List<Expr> diffusion) {
        List<Integer> both = List.of(0, 1);
        Optional<BifurcationType> turing = Optional.of(BifurcationType.TURING);
        Expr h = mixedTerm(jacobian, diffusion);
        Expr spread = Vectors.determinant(diffusion, 2);
        return spread.isZero()
                ? List.of(new HurwitzCondition("H", h, turing, both))
                : List.of(
                        new HurwitzCondition("H", h, Optional.empty(), both),
                        new HurwitzCondition(
                                "H^2 - 4 det D det J",
                                h.pow(2).minus(Expr.constant(4).times(spread).times(Vectors.determinant(jacobian, 2))),
                                turing,
                                both));
    }

    static Optional<Expr> leastAt(List<Expr> jacobian, List<Expr> diffusion) {
        return Optional.of(Vectors.determinant(diffusion, 2))
                .filter(spread -> !spread.isZero())
                .map(spread ->
                        mixedTerm(jacobian, diffusion).over(Expr.constant(2).times(spread)));
    }

    private static Expr mixedTerm(List<Expr> j, List<Expr> d) {
        return d.get(3)
                .times(j.get(0))
                .plus(d.get(0).times(j.get(3)))
                .minus(d.get(1).times(j.get(2)))
                .minus(d.get(2).times(j.get(1)));
    }
}
