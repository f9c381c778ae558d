package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.global.Decomposition.Place;
import dev.vole.model.State;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a proof in the short formulas of a paper. */
final class ProofWriter {
    /** The operations that factoring one coefficient may take. */
    private static final long BUDGET = 20_000_000L;

    /** Those that the conditions on the parameters may take. */
    private static final long FOR_CONDITIONS = 150_000_000L;

    /** Coefficients of up to this many terms are shortened by the equations of the equilibrium. */
    private static final int MAX_SHORTENED = 8;

    private final Proof proof;
    private final Arithmetic arithmetic;
    private final CentredFlow flow;
    private final ClosedForms closed;
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Double> everything;
    private boolean rounded;

    ProofWriter(Proof proof) {
        this.proof = proof;
        this.arithmetic = proof.region().arithmetic();
        this.flow = arithmetic.flow;
        this.closed = new ClosedForms(proof.region());
        double[] atoms = arithmetic.constants.atRest();
        Stream.concat(
                        flow.totals().stream().map(KnownTotal::symbol),
                        flow.stars().stream().filter(star -> !star.isZero()))
                .forEach(symbol -> values.put(symbol.name(), atoms[arithmetic.constants.position(symbol)]));
        this.everything = new HashMap<>(flow.whole().valuesByName());
        everything.putAll(values);
        flow.indices()
                .forEach(i -> everything.put(
                        flow.variables().get(i).name(), flow.point().get(i)));
    }

    LyapunovFunction write(State equilibrium) {
        List<Equation> weights = new ArrayList<>();
        Expr function = Expr.ZERO;
        String stem = Stream.of("c", "w", "k")
                .filter(letter -> everything.keySet().stream().noneMatch(name -> name.matches(letter + "_?\\d*")))
                .findFirst()
                .orElse("c");
        for (Map.Entry<Summand, RationalFunction> summand : proof.summands().entrySet()) {
            Expr weight = brief(summand.getValue());
            if (!weight.equals(Expr.ONE)) {
                Expr name = CentredFlow.fresh(flow.whole(), stem, Integer.toString(weights.size() + 1));
                weights.add(new Equation(name, weight));
                values.put(name.name(), summand.getValue().at(arithmetic.constants.atRest()));
                weight = name;
            }
            function = function.plus(weight.times(summand.getKey().function()));
        }
        Expr name = Stream.of("V", "L", "U")
                .filter(letter -> !everything.containsKey(letter)
                        && !flow.whole().variableNames().contains(letter))
                .map(Expr::symbol)
                .findFirst()
                .orElse(CentredFlow.fresh(flow.whole(), "V", "_0"));
        Expr derivative = derivative();
        List<LyapunovFunction.Deduction> steps =
                proof.steps().stream().map(this::deduction).toList();
        List<Equation> coordinates = closed.coordinates.entrySet().stream()
                .map(entry ->
                        new Equation(arithmetic.constants.field.atoms().get(entry.getKey()), written(entry.getValue())))
                .toList();
        Optional<LyapunovFunction.Conditions> conditions = LyapunovSearch.attempt(FOR_CONDITIONS, closed::conditions)
                .map(all -> new LyapunovFunction.Conditions(
                        all.stream().map(this::written).toList(), flow.fixed()));
        Map<String, Interval> within = new LinkedHashMap<>();
        flow.indices()
                .filter(i -> proof.region().sides().get(i).isBounded())
                .forEach(i -> within.put(nameOf(i), proof.region().sides().get(i)));
        return new LyapunovFunction(
                equilibrium,
                flow.totals().stream()
                        .map(total -> new Equation(total.symbol(), total.sum()))
                        .toList(),
                flow.totals().stream()
                        .filter(total -> !total.isConserved())
                        .map(total -> new Equation(Expr.symbol(total.symbol() + "'"), total.rate()))
                        .toList(),
                flow.eliminated(),
                coordinates,
                new Equation(name, function),
                List.copyOf(weights),
                Collections.unmodifiableMap(values),
                derivative,
                proof.losses().keySet().stream().anyMatch(Loss.Mean.class::isInstance),
                Decomposition.blocks(proof.entries().keySet()).stream()
                        .filter(block -> block.size() > 1)
                        .map(block -> block.stream().map(this::nameOf).toList())
                        .toList(),
                Collections.unmodifiableMap(within),
                steps,
                proof.followers().stream().map(this::nameOf).toList(),
                conditions,
                arithmetic.constants.areRational(),
                rounded);
    }

    private String nameOf(int variable) {
        return flow.variables().get(variable).name();
    }

    private LyapunovFunction.Deduction deduction(InvariantSet.Step step) {
        Expr star = flow.stars().get(step.variable());
        return new LyapunovFunction.Deduction(
                new Equation(
                        flow.variables().get(step.variable()),
                        step.value().minus(arithmetic.of(star)).isZero() ? star : written(step.value())),
                step.from().stream().mapToObj(this::nameOf).findFirst());
    }

    private Expr derivative() {
        List<Expr> terms = new ArrayList<>();
        for (List<Integer> block : Decomposition.blocks(proof.entries().keySet())) {
            List<Expr> form = new ArrayList<>();
            for (Map.Entry<Place, RationalFunction> entry : proof.entries().entrySet()) {
                if (block.contains(entry.getKey().row())) {
                    RationalFunction count =
                            arithmetic.of(Expr.constant(entry.getKey().count()));
                    form.add(brief(entry.getValue().times(count))
                            .times(entry.getKey().term(flow)));
                }
            }
            terms.add(Expr.sum(form));
        }
        Map<Expr, List<Loss.Mean>> means = new LinkedHashMap<>();
        proof.losses().forEach((loss, weight) -> {
            if (loss instanceof Loss.Mean mean) {
                means.computeIfAbsent(brief(weight), key -> new ArrayList<>()).add(mean);
            } else {
                terms.add(brief(weight).times(loss.value()));
            }
        });
        means.forEach((weight, group) -> terms.add(weight.times(excess(group))));
        return terms.stream().reduce(Expr.ZERO, Expr::minus);
    }

    /** The sum of u - 1 - ln u over some ratios, without the logarithms if they cancel. */
    private static Expr excess(List<Loss.Mean> group) {
        Map<Expr, Integer> powers = new HashMap<>();
        group.forEach(mean -> mean.powers().forEach((factor, power) -> powers.merge(factor, power, Integer::sum)));
        List<Expr> ratios = group.stream().map(Loss.Mean::ratio).toList();
        return powers.values().stream().allMatch(power -> power == 0)
                ? Expr.sum(ratios).minus(Expr.constant(ratios.size()))
                : ratios.stream()
                        .reduce(
                                Expr.ZERO,
                                (sum, u) -> sum.plus(u).minus(Expr.ONE).minus(Expr.of(Operator.LOG, u)));
    }

    /** A coefficient with as few terms as the equations of the equilibrium allow: mu S* and not b - beta S* I*. */
    private Expr brief(RationalFunction coefficient) {
        RationalFunction best = coefficient.numerator();
        for (RationalFunction relation : closed.relations()) {
            RationalFunction now = best;
            if (now.terms().size() > 1 && now.terms().size() <= MAX_SHORTENED && arithmetic.symbolic) {
                best = Stream.concat(Stream.of(now), ClosedForms.variants(now, relation))
                        .min(Comparator.comparingInt(ClosedForms::length))
                        .orElseThrow();
            }
        }
        return written(best.over(coefficient.denominator()));
    }

    private Expr written(RationalFunction function) {
        Optional<Expr> decimals = function.inDecimals();
        if (decimals.isPresent()) {
            return Terms.tidy(decimals.get());
        }
        Expr plain = function.written();
        rounded |= !function.isShort();
        return function.isShort()
                ? LyapunovSearch.attempt(BUDGET, () -> Optional.of(new Simplifier(everything).of(plain)))
                        .orElse(plain)
                : plain;
    }
}
