package dev.vole.analysis.global;

import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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
            divisors.forEach(divisor -> addForSaturation(flow, variables, divisor, shapes, losses));
            variables.stream().filter(i -> !flow.isAbsent(i)).forEach(i -> addForDepletion(flow, i, losses));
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

    /** A gain m (K - x) of a variable x, as in the model of Ross and Macdonald, gives the loss m (x - x*)^2/x. */
    private static void addForDepletion(CentredFlow flow, int variable, Set<Loss> losses) {
        Expr x = flow.variables().get(variable);
        List<Map<Expr, Integer>> shapes =
                flow.terms(flow.rates().get(variable)).stream().map(flow::shape).toList();
        for (Map<Expr, Integer> gain : shapes) {
            Expr m = product(gain, 1).over(product(gain, -1));
            if (!gain.isEmpty() && !m.dependsOn(List.of(x)) && shapes.contains(flow.shape(m.times(x)))) {
                losses.add(new Loss.Square(
                        flow.deviation(variable), x.times(product(gain, -1)).over(product(gain, 1))));
            }
        }
    }

    /**
     * The terms for an incidence that saturates in several variables, as that of Beddington and DeAngelis does. They hold the divisor
     * with all variables but one at the equilibrium.
     */
    private static void addForSaturation(
            CentredFlow flow, List<Integer> variables, Expr divisor, Set<Map<Expr, Integer>> shapes, Set<Loss> losses) {
        List<Integer> held = variables.stream()
                .filter(i -> !divisor.is(Operator.SYMBOL)
                        && divisor.dependsOn(List.of(flow.variables().get(i))))
                .toList();
        for (int i : held) {
            Expr x = flow.variables().get(i);
            Expr alone = divisor.substitute(held.stream()
                    .filter(j -> j != i)
                    .collect(Collectors.toMap(flow.variables()::get, flow.stars()::get)));
            if (flow.isAbsent(i)) {
                continue;
            }
            shapes.add(quotient(alone, x));
            if (held.size() == 2) {
                int other = held.get(1 - held.indexOf(i));
                shapes.add(quotient(divisor, alone));
                losses.add(new Loss.Square(
                        flow.deviation(other),
                        Terms.tidy(divisor)
                                .times(Terms.tidy(alone))
                                .over(Terms.tidy(divisor.substitute(
                                        Map.of(flow.variables().get(other), Expr.ZERO))))));
            }
        }
    }

    private static Map<Expr, Integer> quotient(Expr above, Expr below) {
        Map<Expr, Integer> powers = new LinkedHashMap<>(Map.of(above, 1));
        powers.merge(below, -1, Integer::sum);
        return powers;
    }
}
