package dev.vole.analysis.formulas;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.SignRules;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The roots of polynomials of degree one or two. */
record QuadraticFormula(Simplifier simplifier, SignRules signs) {
    /** None for a higher degree. Square factors are drawn out of the square root where their signs are known. */
    List<Expr> roots(Expr polynomial, Expr unknown) {
        List<Expr> c = Fractions.coefficients(polynomial, unknown);
        if (c.size() == 2) {
            Expr root = c.get(0).negate().over(c.get(1));
            return List.of(
                    Simplifier.shortest(simplifier.of(root), Expr.ONE.minus(simplifier.of(Expr.ONE.minus(root)))));
        }
        if (c.size() != 3) {
            return List.of();
        }
        Fractions.Product discriminant = Fractions.factored(
                c.get(1).pow(2).minus(Expr.constant(4).times(c.get(0)).times(c.get(2))));
        Map<Expr, Integer> inside = new LinkedHashMap<>(discriminant.powers());
        Expr outside = Expr.product(inside.entrySet().stream()
                .filter(power -> signs.sign(power.getKey()) != 0)
                .map(power -> power.getKey().pow(Math.floorDiv(power.getValue(), 2)))
                .toList());
        inside.replaceAll((factor, power) -> signs.sign(factor) != 0 ? power % 2 : power);
        inside.values().removeIf(power -> power == 0);
        int even = discriminant.number().value() % 4 == 0 ? 2 : 1;
        Fractions.Product radicand =
                new Fractions.Product(Expr.constant(discriminant.number().value() / even / even), inside);
        Expr scale = Expr.constant(even).times(outside);
        Expr middle = c.get(1).negate().over(scale);
        Expr divisor = Expr.constant(2).times(c.get(2)).over(scale);
        int turn = simplifier.of(divisor).isNegated() ? -1 : 1;
        Expr centre = simplifier.of(middle.times(Expr.constant(turn)));
        Expr root = Expr.of(
                Operator.SQRT,
                Simplifier.shortest(
                        simplifier.of(radicand),
                        Terms.tidy(centre.pow(2)
                                .minus(simplifier.of(Expr.constant(4)
                                        .times(c.get(0))
                                        .times(c.get(2))
                                        .over(scale.pow(2)))))));
        Expr below = simplifier.of(divisor.times(Expr.constant(turn)));
        // What was drawn out of the root cancels only if the other two coefficients have it too.
        Map<Expr, Integer> left = new LinkedHashMap<>();
        Stream.of(middle, divisor)
                .filter(part -> !part.isZero())
                .flatMap(part -> Fractions.factored(part).powers().entrySet().stream())
                .filter(power -> power.getValue() < 0)
                .forEach(power -> left.merge(power.getKey(), -power.getValue(), Math::max));
        Expr common = simplifier.of(new Fractions.Product(Expr.ONE, left));
        UnaryOperator<Expr> restored = part -> left.isEmpty() ? part : simplifier.of(part.times(common));
        Expr radical = common.times(root);
        return Stream.of(
                        restored.apply(centre).plus(radical),
                        restored.apply(centre).minus(radical))
                .map(above -> Terms.tidy(above).over(restored.apply(below)))
                .toList();
    }

    /** That a root is real, and if it is a population that it is positive. */
    static Stream<Inequality> conditions(Expr root, Expr variable, DynamicalSystem system, SignRules signs) {
        Expr radicand = Graph.nodes(List.of(root)).stream()
                .filter(node -> node.is(Operator.SQRT))
                .reduce((inner, outer) -> outer)
                .orElseThrow()
                .operand(0);
        Fractions.Product factors = signs.signFactors(radicand, Map.of());
        boolean population =
                system.domain().get(system.variableIndex(variable.name())).lower() >= 0;
        return Stream.of(
                new Inequality(variable + " is real", factors.powers().isEmpty() ? factors.number() : radicand),
                new Inequality(variable + " > 0", population ? sign(root, radicand, signs) : Expr.ONE));
    }

    /** A root u + v sqrt(D) has the sign of v if v^2 D is the larger, and that of u if both agree or u^2 is. */
    private static Expr sign(Expr root, Expr radicand, SignRules signs) {
        Expr radical = Expr.of(Operator.SQRT, radicand);
        Expr u = root.substitute(Map.of(radical, Expr.ZERO));
        Expr v = root.substitute(Map.of(radical, Expr.ONE)).minus(u);
        ToIntFunction<Expr> known = expr -> Optional.of(signs.signFactors(expr, Map.of()))
                .filter(product -> product.powers().isEmpty())
                .map(product -> (int) product.number().value())
                .orElse(0);
        int larger = known.applyAsInt(v.pow(2).times(radicand).minus(u.pow(2)));
        int sign = larger > 0
                ? known.applyAsInt(v)
                : larger < 0 || known.applyAsInt(u) == known.applyAsInt(v) ? known.applyAsInt(u) : 0;
        return sign == 0 ? root : Expr.constant(sign);
    }
}
