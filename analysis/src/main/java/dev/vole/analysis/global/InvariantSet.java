package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * LaSalle's step: what follows for an invariant set on which some functions vanish. An equation that can be solved for a
 * variable is, and then its derivative along the flow must vanish too.
 */
final class InvariantSet {
    /**
     * One variable in terms of others.
     *
     * @param variable its position
     * @param value what it equals on the set
     * @param from the variable whose equation was differentiated to give it, if any was
     */
    record Step(int variable, RationalFunction value, OptionalInt from) {}

    private record Vanishing(RationalFunction function, OptionalInt from) {}

    private final StateRegion region;
    private final Arithmetic arithmetic;
    private final List<Step> steps = new ArrayList<>();
    private final List<Vanishing> pending = new ArrayList<>();

    /** The functions and the rates must be defined throughout the region. */
    InvariantSet(StateRegion region, List<RationalFunction> zeros) {
        this.region = region;
        this.arithmetic = region.arithmetic();
        zeros.forEach(zero -> pending.add(new Vanishing(zero, OptionalInt.empty())));
        int next = 0;
        while (next < pending.size() && steps.size() < arithmetic.flow.size()) {
            if (use(pending.get(next))) {
                pending.remove(next);
                next = 0;
            } else {
                next++;
            }
        }
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The variables that have their equilibrium values throughout the set. */
    Set<Integer> fixed() {
        return arithmetic
                .flow
                .indices()
                .filter(i -> onSet(arithmetic.of(arithmetic.flow.deviation(i))).isZero())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private RationalFunction onSet(RationalFunction function) {
        RationalFunction result = function;
        for (Step step : steps) {
            result = result.with(step.variable(), step.value());
        }
        return result;
    }

    /** Whether nothing more can be learnt from an equation. */
    private boolean use(Vanishing equation) {
        RationalFunction function = onSet(equation.function());
        if (function.isZero()) {
            return true;
        }
        List<RationalFunction> factors = function.factors().stream()
                .filter(factor -> region.sign(factor) == 0)
                .toList();
        if (factors.size() != 1 || arithmetic.isConstant(factors.get(0))) {
            return false;
        }
        RationalFunction factor = factors.get(0);
        Set<List<Integer>> monomials =
                factor.coefficients(arithmetic.flow.size()).keySet();
        if (monomials.size() > 1 && region.commonSign(factor) != 0) {
            // Terms of one sign add up to 0 only if each is 0.
            for (List<Integer> exponents : monomials) {
                pending.add(new Vanishing(
                        arithmetic
                                .flow
                                .indices()
                                .map(i -> arithmetic.constants.field.atom(i).pow(exponents.get(i)))
                                .reduce(arithmetic.one, RationalFunction::times),
                        equation.from()));
            }
            return true;
        }
        for (int i = arithmetic.flow.size() - 1; i >= 0; i--) {
            if (factor.degree(i) == 1 && region.sign(factor.derivative(i)) != 0) {
                RationalFunction difference = factor.over(factor.derivative(i));
                steps.add(new Step(i, arithmetic.constants.field.atom(i).minus(difference), equation.from()));
                pending.add(new Vanishing(alongFlow(difference), OptionalInt.of(i)));
                return true;
            }
        }
        return false;
    }

    private RationalFunction alongFlow(RationalFunction function) {
        return arithmetic
                .flow
                .indices()
                .filter(function::dependsOn)
                .map(i -> function.derivative(i).times(arithmetic.of(arithmetic.flow.centredRate(i))))
                .reduce(arithmetic.zero, RationalFunction::plus);
    }
}
