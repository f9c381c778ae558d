package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formulas in the parameters for the equilibrium of a proof, and for the conditions under which the proof holds. */
final class ClosedForms {
    /** A longer polynomial is of no use to a reader. */
    private static final int MAX_TERMS = 40;

    private static final int MAX_CONDITIONS = 12;

    /** The operations that solving for the equilibrium may take. */
    private static final long BUDGET = 60_000_000L;

    /** The formula for each starred symbol, by its position among the atoms; for all of them or for none. */
    final Map<Integer, RationalFunction> coordinates;

    private final StateRegion region;
    private final Arithmetic arithmetic;
    private final Constants constants;
    private final CentredFlow flow;

    ClosedForms(StateRegion region) {
        this.region = region;
        this.arithmetic = region.arithmetic();
        this.constants = arithmetic.constants;
        this.flow = arithmetic.flow;
        this.coordinates = arithmetic.symbolic
                ? LyapunovSearch.attempt(BUDGET, this::solve).orElse(Map.of())
                : Map.of();
    }

    /** The rates at the equilibrium, which are 0. */
    List<RationalFunction> relations() {
        return flow.rates().stream()
                .map(rate -> arithmetic.of(flow.atRest(rate)))
                .filter(rate -> !rate.isZero())
                .toList();
    }

    /** By elimination, for as long as the factor that vanishes in some equation is linear in an unknown. */
    private Optional<Map<Integer, RationalFunction>> solve() {
        List<Integer> unknowns = new ArrayList<>(flow.stars().stream()
                .filter(star -> !star.isZero())
                .map(constants::position)
                .toList());
        List<RationalFunction> equations = new ArrayList<>(relations());
        Map<Integer, RationalFunction> solved = new TreeMap<>();
        while (!unknowns.isEmpty()) {
            Optional<Map.Entry<Integer, RationalFunction>> next = equations.stream()
                    .filter(equation -> !equation.isZero())
                    .flatMap(equation -> equation.factors().stream())
                    .filter(factor -> arithmetic.sign(factor).orElse(0) == 0)
                    .flatMap(factor -> unknowns.stream()
                            .filter(i -> factor.degree(i) == 1
                                    && arithmetic.sign(factor.derivative(i)).orElse(0) != 0)
                            .map(i -> Map.entry(i, constants.field.atom(i).minus(factor.over(factor.derivative(i))))))
                    .min(Comparator.comparingInt(step -> length(step.getValue())));
            if (next.isEmpty()) {
                return Optional.empty();
            }
            int atom = next.get().getKey();
            RationalFunction value = next.get().getValue();
            equations.replaceAll(equation -> equation.with(atom, value));
            solved.replaceAll((other, formula) -> formula.with(atom, value));
            solved.put(atom, value);
            unknowns.remove(Integer.valueOf(atom));
        }
        return Optional.of(solved)
                .filter(found -> equations.stream().allMatch(RationalFunction::isZero)
                        && found.values().stream().allMatch(value -> length(value) <= MAX_TERMS && value.isShort()));
    }

    static int length(RationalFunction function) {
        return function.terms().size() + function.denominator().terms().size();
    }

    /** Polynomials that are positive now, such that the proof holds while they are and no parameter changes its sign. */
    Optional<List<RationalFunction>> conditions() {
        boolean parameters =
                flow.whole().parameterSymbols().stream().anyMatch(Graph.symbols(flow.wholeRates())::contains);
        if (!parameters || arithmetic.signsUsed().isEmpty() || !staysInOrthant() || !restsOnBoundary()) {
            return Optional.empty();
        }
        // What the coordinates and the replaced variables are divided by must not pass through 0.
        coordinates.values().forEach(coordinate -> arithmetic.relyOn(coordinate.denominator()));
        flow.totals().stream()
                .flatMap(total -> flow.whole().stateSymbols().stream().map(total.sum()::derivative))
                .map(arithmetic::of)
                .filter(weight -> !weight.isZero())
                .forEach(arithmetic::relyOn);
        Map<Expr, RationalFunction> conditions = new LinkedHashMap<>();
        Set<Expr> seen = new HashSet<>();
        for (RationalFunction used : arithmetic.signsUsed().orElse(List.of())) {
            if (!seen.add(used.written())) {
                continue;
            }
            RationalFunction inParameters = used;
            for (Map.Entry<Integer, RationalFunction> coordinate : coordinates.entrySet()) {
                inParameters = inParameters.with(coordinate.getKey(), coordinate.getValue());
            }
            for (RationalFunction part : List.of(inParameters, inParameters.denominator())) {
                for (RationalFunction factor : part.factors()) {
                    int sign = arithmetic.sign(factor).orElse(0);
                    if (sign == 0 || !factor.isShort()) {
                        return Optional.empty();
                    }
                    if (!isEvident(factor) && !followsFromRelations(factor)) {
                        RationalFunction positive = sign > 0 ? factor : factor.negate();
                        conditions.put(positive.written(), positive);
                    }
                }
            }
        }
        return arithmetic
                .signsUsed()
                .map(used -> withoutImplied(List.copyOf(conditions.values())))
                .filter(all -> all.size() <= MAX_CONDITIONS && all.stream().allMatch(c -> length(c) <= MAX_TERMS));
    }

    /** Drops a condition that is a positive multiple of another plus terms that are positive. */
    private List<RationalFunction> withoutImplied(List<RationalFunction> conditions) {
        List<RationalFunction> kept = new ArrayList<>(conditions);
        for (RationalFunction condition : conditions) {
            kept.remove(condition);
            if (length(condition) > MAX_TERMS || kept.stream().noneMatch(other -> implies(other, condition))) {
                kept.add(condition);
            }
        }
        return kept;
    }

    private boolean implies(RationalFunction first, RationalFunction second) {
        return first.terms().stream()
                .filter(this::isNegative)
                .limit(1)
                .anyMatch(term -> second.terms().stream()
                        .filter(this::isNegative)
                        .map(other -> second.minus(first.times(other.over(term))))
                        .anyMatch(rest -> isEvident(rest.numerator())
                                && arithmetic.sign(rest).orElse(0) > 0));
    }

    private boolean isNegative(RationalFunction term) {
        return arithmetic.sign(term).orElse(0) < 0;
    }

    /** Whether taking off a multiple of a rate at the equilibrium leaves terms of one sign. */
    private boolean followsFromRelations(RationalFunction polynomial) {
        return coordinates.isEmpty()
                && length(polynomial) <= MAX_TERMS
                && relations().stream()
                        .flatMap(relation -> variants(polynomial, relation))
                        .anyMatch(variant -> isEvident(variant.numerator()) && isEvident(variant.denominator()));
    }

    /** The functions that equal a polynomial at the equilibrium, and lack one of its terms. */
    static Stream<RationalFunction> variants(RationalFunction polynomial, RationalFunction relation) {
        return polynomial.terms().stream()
                .flatMap(term -> relation.terms().stream()
                        .map(other -> polynomial.minus(relation.numerator().times(term.over(other)))));
    }

    /** Whether all terms of a polynomial have one sign, which they keep while the symbols keep theirs. */
    private boolean isEvident(RationalFunction polynomial) {
        List<Expr> atoms = constants.field.atoms();
        return polynomial.terms().stream().map(arithmetic::sign).distinct().count() == 1
                && IntStream.range(0, atoms.size())
                        .filter(polynomial::dependsOn)
                        .mapToObj(atoms::get)
                        .allMatch(atom -> atom.is(Operator.EXP) || (atom.is(Operator.SYMBOL) && !isSignedTotal(atom)));
    }

    /** A conserved total can change its sign while no parameter does, unless it is a sum of populations. */
    private boolean isSignedTotal(Expr symbol) {
        return flow.totals().stream()
                .filter(total -> total.symbol().equals(symbol))
                .flatMap(total -> flow.whole().stateSymbols().stream().map(total.sum()::derivative))
                .anyMatch(weight -> !flow.positive()
                        || arithmetic.sign(arithmetic.of(weight)).orElse(-1) < 0);
    }

    /** That the orthant is invariant was shown for the present values only, so it is shown again with symbols. */
    private boolean staysInOrthant() {
        if (!flow.positive()) {
            return true;
        }
        List<Expr> variables = flow.whole().stateSymbols();
        for (int i = 0; i < variables.size(); i++) {
            Expr edge = flow.wholeRates().get(i).substitute(Map.of(variables.get(i), Expr.ZERO));
            boolean shown = flow.eliminated().isEmpty()
                    ? new StateRegion(
                                    arithmetic,
                                    region.sides(),
                                    Set.copyOf(flow.indices().toList()))
                            .isNonNegative(arithmetic.of(edge))
                    : isEvidentlyPositive(edge);
            if (!shown) {
                return false;
            }
        }
        return true;
    }

    private boolean isEvidentlyPositive(Expr edge) {
        Map<Expr, Interval> ranges = new HashMap<>();
        flow.whole().stateSymbols().forEach(x -> ranges.put(x, Interval.NON_NEGATIVE));
        flow.whole()
                .parameterPoints()
                .forEach((symbol, value) ->
                        ranges.put(symbol, value.lower() > 0 ? Interval.NON_NEGATIVE : Interval.NON_NEGATIVE.negate()));
        return new Signs(ranges, Set.of()).isNonNegative(edge);
    }

    /** A coordinate that is 0 must be so for all values. */
    private boolean restsOnBoundary() {
        return flow.indices()
                .filter(i -> flow.stars().get(i).isZero())
                .allMatch(i -> arithmetic.of(flow.atRest(flow.rates().get(i))).isZero());
    }
}
