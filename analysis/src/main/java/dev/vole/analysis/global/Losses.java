package dev.vole.analysis.global;

import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the terms that -V' could be made of, from the terms of the rates. */
final class Losses {
    private Losses() {}

    /** The simplest come first. */
    static List<Loss> of(CentredFlow flow, List<Integer> variables, List<Summand> summands) {
        Set<Map<Expr, Integer>> shapes = new LinkedHashSet<>();
        for (int i : variables) {
            Expr x = flow.variables().get(i);
            shapes.add(Map.of(x, 1));
            for (Expr term : flow.terms(flow.rates().get(i))) {
                shapes.add(flow.shape(term));
                if (!flow.isAbsent(i)) {
                    shapes.add(flow.shape(term.over(x)));
                }
            }
        }
        shapes.remove(Map.<Expr, Integer>of());
        List<Expr> divisors = shapes.stream()
                .flatMap(shape -> shape.entrySet().stream())
                .filter(power -> power.getValue() < 0)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        Set<Loss> losses = new LinkedHashSet<>();
        for (int i : variables) {
            List<Expr> x = List.of(flow.variables().get(i));
            if (!flow.isAbsent(i)) {
                losses.add(new Loss.Square(flow.deviation(i), Expr.ONE));
                divisors.stream()
                        .filter(divisor -> divisor.dependsOn(x))
                        .forEach(divisor -> losses.add(new Loss.Square(flow.deviation(i), divisor)));
            }
        }
        summands.stream()
                .filter(summand -> summand.direction().size() > 1)
                .forEach(
                        summand -> losses.add(new Loss.Square(Summand.deviation(flow, summand.direction()), Expr.ONE)));
        if (flow.positive()) {
            divisors.stream().filter(divisor -> !divisor.is(Operator.SYMBOL)).forEach(d -> shapes.add(Map.of(d, 1)));
            shapes.forEach(shape -> addFor(flow, variables, shape, losses));
        } else {
            for (int i : variables) {
                variables.stream()
                        .filter(j -> j >= i)
                        .forEach(j ->
                                losses.add(new Loss.Square(flow.deviation(i).times(flow.deviation(j)), Expr.ONE)));
                losses.add(new Loss.Square(flow.deviation(i).pow(3), Expr.ONE));
            }
        }
        return List.copyOf(losses);
    }

    private static void addFor(CentredFlow flow, List<Integer> variables, Map<Expr, Integer> shape, Set<Loss> losses) {
        List<Expr> absent = variables.stream()
                .filter(flow::isAbsent)
                .map(flow.variables()::get)
                .toList();
        Expr above = product(shape, 1);
        Expr below = product(shape, -1);
        if (shape.keySet().stream().noneMatch(factor -> flow.atRest(factor).isZero())) {
            losses.add(new Loss.Mean(
                    above.times(flow.atRest(below)).over(flow.atRest(above).times(below)), shape));
        } else if (absent.stream().anyMatch(x -> shape.getOrDefault(x, 0) > 0)) {
            losses.add(new Loss.Product(above.over(below)));
            variables.stream()
                    .map(flow.variables()::get)
                    .filter(x -> absent.contains(above.over(below)) || below.dependsOn(List.of(x)))
                    .forEach(x -> {
                        Map<Expr, Integer> wider = flow.shape(x.times(above).over(below));
                        losses.add(new Loss.Product(product(wider, 1).over(product(wider, -1))));
                    });
        }
    }

    private static Expr product(Map<Expr, Integer> shape, int sign) {
        return Expr.product(shape.entrySet().stream()
                .filter(power -> sign * power.getValue() > 0)
                .map(power -> Terms.tidy(power.getKey()).pow(Math.abs(power.getValue())))
                .toList());
    }
}
