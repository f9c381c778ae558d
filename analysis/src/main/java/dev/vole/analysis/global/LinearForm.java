package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A linear function of numbered unknowns, whose coefficients are rational functions. */
final class LinearForm {
    /** The coefficients other than 0. */
    final TreeMap<Integer, RationalFunction> coefficients = new TreeMap<>();

    LinearForm add(int unknown, RationalFunction coefficient) {
        if (coefficients.merge(unknown, coefficient, RationalFunction::plus).isZero()) {
            coefficients.remove(unknown);
        }
        return this;
    }

    /** The same form with the unknowns outside a set at 0. */
    LinearForm within(Collection<Integer> unknowns) {
        LinearForm kept = new LinearForm();
        kept.coefficients.putAll(coefficients);
        kept.coefficients.keySet().retainAll(unknowns);
        return kept;
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    /** Its value; an unknown that has none is 0. */
    RationalFunction at(Map<Integer, RationalFunction> unknowns, RationalFunction zero) {
        return coefficients.entrySet().stream()
                .map(term -> term.getValue().times(unknowns.getOrDefault(term.getKey(), zero)))
                .reduce(zero, RationalFunction::plus);
    }

    /** The coefficients of the first so many unknowns in floating point. */
    double[] row(int unknowns, double[] atoms) {
        double[] row = new double[unknowns];
        coefficients.forEach((unknown, coefficient) -> row[unknown] = coefficient.at(atoms));
        return row;
    }

    /** Forms with constant coefficients that all vanish just if this one does at every state. */
    List<LinearForm> identity(Arithmetic arithmetic) {
        RationalFunction common = arithmetic.one;
        for (RationalFunction coefficient : coefficients.values()) {
            for (RationalFunction rest = coefficient.times(common).denominator();
                    !arithmetic.isConstant(rest);
                    rest = coefficient.times(common).denominator()) {
                common = rest.factors().stream()
                        .filter(factor -> !arithmetic.isConstant(factor))
                        .reduce(common, RationalFunction::times);
            }
        }
        Map<List<Integer>, LinearForm> rows = new LinkedHashMap<>();
        for (Map.Entry<Integer, RationalFunction> term : coefficients.entrySet()) {
            RationalFunction cleared = term.getValue().times(common);
            cleared.coefficients(arithmetic.flow.size())
                    .forEach((exponents, coefficient) -> rows.computeIfAbsent(exponents, key -> new LinearForm())
                            .add(term.getKey(), coefficient.over(cleared.denominator())));
        }
        return List.copyOf(rows.values());
    }
}
