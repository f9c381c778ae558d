package dev.vole.schemes;

import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Terms;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits each rate of a flow as f = P - x D, with gains P and losses D that are never negative on the domain.
 *
 * <p>A sum in the variables is multiplied out unless it has one sign for all positive states, so that most splits hold
 * beyond an upper edge of the domain too. A term x g of no fixed sign gives x max(g, 0) to P and max(-g, 0) to D.
 */
final class GainLossSplit {
    private final Flow flow;
    private final SignAssumptions signs;
    private final List<List<Expr>> gains = new ArrayList<>();
    private final List<List<Expr>> losses = new ArrayList<>();

    GainLossSplit(Flow flow) {
        this.flow = flow;
        this.signs = new SignAssumptions(flow);
        IntStream.range(0, flow.dimension()).forEach(this::split);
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
        return signs.neededFor(Stream.concat(gains.stream(), losses.stream())
                .flatMap(List::stream)
                .toList());
    }

    private void split(int variable) {
        Signs orthant = signs.onOrthant();
        Signs domain = signs.onDomain();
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
        return Factors.perCapita(term, x).orElseThrow(() -> lossAtZero("nsfd", term, x));
    }

    /** The refusal of a loss that does not vanish with its variable. */
    static InvalidInputException lossAtZero(String scheme, Expr term, Expr x) {
        return new InvalidInputException(scheme + " cannot keep " + x + " positive: the term "
                + (term.isNegated() ? term.negate() : term) + " in " + x + "' can take from " + x + " even when " + x
                + " is 0; if it cannot, declare the ranges that show it, or else choose another scheme");
    }
}
