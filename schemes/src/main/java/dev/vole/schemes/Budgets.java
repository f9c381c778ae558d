package dev.vole.schemes;

import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Terms;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits each rate of a flow as f = P - x D, with gains P and losses D that are never negative on the domain.
 *
 * <p>A sum in the variables is multiplied out unless it has one sign for all positive states, so that most splits hold
 * beyond an upper edge of the domain too. A term x g of no fixed sign gives x max(g, 0) to P and max(-g, 0) to D.
 */
final class Budgets {
    private final Flow flow;
    private final List<Expr> assumptions = new ArrayList<>();
    private final List<List<Expr>> gains = new ArrayList<>();
    private final List<List<Expr>> losses = new ArrayList<>();

    Budgets(Flow flow) {
        this.flow = flow;
        assumeSigns();
        IntStream.range(0, flow.dimension()).forEach(this::split);
        dropIdleAssumptions();
    }

    Expr gains(int variable) {
        return Expr.sum(gains.get(variable));
    }

    Expr lossesPerCapita(int variable) {
        return Expr.sum(losses.get(variable).stream()
                .map(loss -> perCapita(loss, variable))
                .toList());
    }

    List<Expr> assumptions() {
        return List.copyOf(assumptions);
    }

    /** From the inside out, each factor free of the state whose sign rests on a value with no declared range. */
    private void assumeSigns() {
        Map<Expr, Interval> current = flow.parameterPoints();
        flow.parameters().stream()
                .filter(parameter -> !parameter.range().equals(Interval.ALL))
                .forEach(parameter -> current.put(parameter.symbol(), parameter.range()));
        Signs now = new Signs(current, Set.of());
        for (Expr node : Graph.nodes(flow.rates())) {
            if (!node.dependsOn(flow.stateSymbols())
                    && now.isFixed(node)
                    && !signs(assumptions, false).isFixed(node)) {
                assumptions.add(now.isNonNegative(node) ? node : node.negate());
            }
        }
    }

    private void split(int variable) {
        Signs orthant = signs(assumptions, false);
        Signs domain = signs(assumptions, true);
        Expr x = flow.stateSymbols().get(variable);
        List<Expr> gain = new ArrayList<>();
        List<Expr> loss = new ArrayList<>();
        for (Expr term : Terms.of(Terms.tidy(Expr.sum(Terms.expand(flow.rates().get(variable), orthant::isFixed))))) {
            if (domain.isNonNegative(term)) {
                gain.add(term);
            } else if (domain.isFixed(term)) {
                loss.add(term.negate());
            } else {
                Expr growth = perCapita(term, variable);
                gain.add(x.times(Expr.of(Operator.MAX, growth, Expr.ZERO)));
                // At a tie the derivative of max is that of its first operand, and only one of the two may count.
                loss.add(x.times(Expr.of(Operator.MAX, Expr.ZERO, growth.negate())));
            }
        }
        gains.add(gain);
        losses.add(loss);
    }

    private Expr perCapita(Expr term, int variable) {
        Expr x = flow.stateSymbols().get(variable);
        return Factors.perCapita(term, x)
                .orElseThrow(() -> new InvalidInputException("nsfd cannot keep " + x + " positive: the term "
                        + (term.isNegated() ? term.negate() : term) + " in " + x + "' can take from " + x
                        + " even when " + x
                        + " is 0; if it cannot, declare the ranges that show it, or else choose another scheme"));
    }

    private void dropIdleAssumptions() {
        List<Expr> terms = Stream.concat(gains.stream(), losses.stream())
                .flatMap(List::stream)
                .toList();
        for (Expr assumed : List.copyOf(assumptions)) {
            List<Expr> others =
                    assumptions.stream().filter(other -> !other.equals(assumed)).toList();
            if (terms.stream().allMatch(signs(others, true)::isNonNegative)) {
                assumptions.remove(assumed);
            }
        }
    }

    private Signs signs(List<Expr> assumed, boolean withinDomain) {
        Map<Expr, Interval> ranges = new HashMap<>();
        flow.parameters().forEach(parameter -> ranges.put(parameter.symbol(), parameter.range()));
        for (Expr expr : assumed) {
            ranges.put(expr, Interval.NON_NEGATIVE);
            ranges.put(expr.negate(), Interval.NON_NEGATIVE.negate());
        }
        for (Variable variable : flow.variables()) {
            // An edge that moves with a parameter proves nothing for its other values.
            double upper = variable.upper()
                    .filter(edge -> withinDomain && edge.symbols().isEmpty())
                    .map(edge -> Math.max(0, edge.evaluate(Map.of())))
                    .orElse(Double.POSITIVE_INFINITY);
            ranges.put(variable.symbol(), new Interval(0, upper));
        }
        return new Signs(ranges, Set.of());
    }
}
