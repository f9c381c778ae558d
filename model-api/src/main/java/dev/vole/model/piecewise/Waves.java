package dev.vole.model.piecewise;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Seasons that are written with a wave, as in {@code if(sin(2*pi*t) > 0.5, ...)}. Their ends are known without a search. */
final class Waves {
    private static final Expr TURN = Expr.constant(2 * Math.PI);

    private Waves() {}

    /**
     * For a test that compares a wave in time with a number that it passes, one of the same sign that is linear between the
     * steps of a floor: cos u is at least cos a exactly where mod(u + a, 2 pi) is at most 2a.
     */
    static Optional<Expr> asWindow(Expr test) {
        List<Expr> waves = Graph.nodes(List.of(test)).stream()
                .filter(node -> node.is(Operator.SIN) || node.is(Operator.COS))
                .filter(node -> node.dependsOn(List.of(DynamicalSystem.TIME)))
                .toList();
        if (waves.size() != 1 || !ForcingTerms.isLinear(waves.get(0).operand(0))) {
            return Optional.empty();
        }
        Expr height = Expr.symbol("wave#");
        Expr line = test.substitute(Map.of(waves.get(0), height));
        Expr slope = line.derivative(height);
        if (!line.symbols().equals(Set.of(height)) || !slope.symbols().isEmpty()) {
            return Optional.empty();
        }
        double size = slope.evaluate(Map.of());
        double half = Math.acos(-line.evaluate(Map.of(height.name(), 0.0)) / Math.abs(size));
        if (!(half > 0 && half < Math.PI)) {
            return Optional.empty();
        }
        double shift = half + (waves.get(0).is(Operator.SIN) ? -Math.PI / 2 : 0) + (size < 0 ? Math.PI : 0);
        Expr phase = waves.get(0).operand(0).plus(Expr.constant(shift));
        return Optional.of(
                Expr.constant(2 * half).minus(phase.minus(TURN.times(Expr.of(Operator.FLOOR, phase.over(TURN))))));
    }
}
