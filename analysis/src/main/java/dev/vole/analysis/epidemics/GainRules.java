package dev.vole.analysis.epidemics;

import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the gains of the infected compartments, and tells new infections from transfers by their form. */
final class GainRules {
    /** Terms are compared at this many states: two are proportional if they are so at all of them. */
    private static final int PROBES = 3;
    /** Ratios that agree to this share differ only by rounding, which a term such as 1 - exp(-I) magnifies. */
    private static final double SAME = 1e-7;
    /** At those states the infected have this share of their starts, so that a term's sign is that of its slope. */
    private static final double RARE = 1e-3;
    /** A parameter that is 0 now is given this value, so that its terms have a sign. */
    private static final double SMALL_PARAMETER = 1e-3;

    private final Compartments model;
    private final List<Expr> state;
    private final List<Map<String, Double>> probes;
    private final Map<Integer, List<Expr>> losses = new HashMap<>();

    private GainRules(Compartments model) {
        this.model = model;
        this.state = model.system().stateSymbols();
        Random random = new Random(1);
        this.probes = Stream.generate(() -> probe(random)).limit(PROBES).toList();
    }

    static List<Gain> of(Compartments model) {
        GainRules rules = new GainRules(model);
        return model.infected().stream()
                .flatMap(i -> rules.terms(i).stream()
                        .filter(term -> rules.at(rules.strength(term)) > 0)
                        .map(term -> rules.classify(i, term)))
                .toList();
    }

    /** The same gains with shedding as new infection, for a model that has no other or cannot contain it in V. */
    static List<Gain> withSheddingAsInfection(List<Gain> gains) {
        return gains.stream()
                .map(gain -> new Gain(
                        gain.variable(),
                        gain.term(),
                        gain.kind(),
                        gain.source(),
                        gain.infection() || gain.kind() == Gain.Kind.SHEDDING))
                .toList();
    }

    private Map<String, Double> probe(Random random) {
        double[] start = model.system().start().toArray();
        double least = Arrays.stream(start).filter(x -> x > 0).min().orElse(1);
        Map<String, Double> values = model.values(Doubles.of(
                start.length,
                i -> (start[i] > 0 ? start[i] : least / 10)
                        * random.nextDouble(0.5, 1)
                        * (model.infected().contains(i) ? RARE : 1)));
        values.replaceAll((name, value) -> value == 0 ? SMALL_PARAMETER : value);
        return values;
    }

    private double at(Expr expr) {
        return expr.evaluate(probes.get(0));
    }

    /** The terms of an infected equation, with each factor left whole that a modeller thinks of as one thing. */
    private List<Expr> terms(int variable) {
        List<Expr> updated = model.isDiscrete()
                ? model.uninfected().stream().map(model.sides()::get).toList()
                : List.of();
        return Terms.expand(
                model.sides().get(variable),
                node -> !node.dependsOn(state) || isRemainder(node) || isProbability(node) || updated.contains(node));
    }

    /** Whether a sum is what the infected leave of a total, as N - I - R and 1 - I/K are. */
    private boolean isRemainder(Expr node) {
        Map<Boolean, List<Expr>> terms = Terms.of(node).stream().collect(Collectors.partitioningBy(Expr::isNegated));
        List<Expr> added = terms.getOrDefault(false, List.of());
        List<Expr> taken = terms.getOrDefault(true, List.of());
        return added.size() == 1
                && (added.get(0).is(Operator.SYMBOL) || !added.get(0).dependsOn(state))
                && !added.get(0).dependsOn(model.symbols())
                && Expr.sum(taken).dependsOn(model.symbols())
                && taken.stream().allMatch(term -> isHeadCount(term.negate()));
    }

    private boolean isHeadCount(Expr term) {
        return switch (term.operator()) {
            case SYMBOL -> state.contains(term);
            case ADD -> term.operands().stream().allMatch(this::isHeadCount);
            case DIVIDE -> isHeadCount(term.operand(0)) && !term.operand(1).dependsOn(model.symbols());
            default -> false;
        };
    }

    private static boolean isProbability(Expr node) {
        return node.is(Operator.SUBTRACT)
                && node.operand(0).equals(Expr.ONE)
                && node.operand(1).is(Operator.EXP);
    }

    /** How a term grows as all the infected grow in proportion. */
    private Expr strength(Expr term) {
        return Derivatives.along(List.of(term), Graph.pairs(model.symbols(), model.symbols()))
                .get(0);
    }

    private Gain classify(int variable, Expr term) {
        int carrier = Collections.max(
                model.infected(),
                Comparator.comparingDouble(
                        j -> at(term.derivative(model.symbol(j)).times(model.symbol(j)))));
        // Every linear term in one variable is proportional to every other, so those must be equal to match.
        boolean linear = ratio(term, model.symbol(carrier)).isPresent();
        Predicate<Integer> loses = i -> i != variable
                && losses(i).stream()
                        .flatMapToDouble(loss -> ratio(term, loss).stream())
                        .anyMatch(ratio -> !linear || Math.abs(ratio + 1) < SAME);
        BiFunction<Gain.Kind, Integer, Gain> gain = (kind, source) -> new Gain(
                model.name(variable),
                term,
                kind,
                model.name(source),
                kind == Gain.Kind.INCIDENCE || kind == Gain.Kind.CONTACT || kind == Gain.Kind.OFFSPRING);
        return model.uninfected().stream()
                .filter(loses)
                .findFirst()
                .map(i -> gain.apply(Gain.Kind.INCIDENCE, i))
                .or(() -> model.infected().stream()
                        .filter(loses)
                        .findFirst()
                        .map(i -> gain.apply(Gain.Kind.PROGRESSION, i)))
                .or(() -> model.uninfected().stream()
                        .filter(i -> growsWith(term, i))
                        .findFirst()
                        .map(i -> gain.apply(Gain.Kind.CONTACT, i)))
                .orElseGet(() -> Graph.nodes(List.of(term)).stream().anyMatch(this::isRemainder)
                        ? gain.apply(Gain.Kind.CONTACT, variable)
                        : gain.apply(amongInfected(variable, carrier, term), carrier));
    }

    /** A share p of those who leave at the rate s is p*s, which has a parameter in common with that loss. */
    private Gain.Kind amongInfected(int variable, int carrier, Expr term) {
        if (carrier == variable) {
            return model.isDiscrete() ? Gain.Kind.SURVIVAL : Gain.Kind.OFFSPRING;
        }
        List<Expr> parameters = term.symbols().stream()
                .filter(symbol -> !state.contains(symbol))
                .toList();
        List<Expr> leaving = model.isDiscrete() ? terms(carrier) : losses(carrier);
        return parameters.isEmpty() || leaving.stream().anyMatch(loss -> loss.dependsOn(parameters))
                ? Gain.Kind.PROGRESSION
                : Gain.Kind.SHEDDING;
    }

    private boolean growsWith(Expr term, int variable) {
        Expr strength = strength(term);
        return at(strength.derivative(model.symbol(variable)).times(model.symbol(variable))) > SAME * at(strength);
    }

    private List<Expr> losses(int variable) {
        return losses.computeIfAbsent(
                variable,
                i -> Stream.of(Terms.expand(model.sides().get(i), node -> !node.dependsOn(state)), terms(i))
                        .flatMap(List::stream)
                        .filter(term -> at(term) < 0)
                        .toList());
    }

    /** The ratio of two terms, if it does not depend on the state. */
    private OptionalDouble ratio(Expr first, Expr second) {
        double[] ratios = probes.stream()
                .mapToDouble(probe -> first.evaluate(probe) / second.evaluate(probe))
                .toArray();
        return Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio - ratios[0]) < SAME * Math.abs(ratios[0]))
                ? OptionalDouble.of(ratios[0])
                : OptionalDouble.empty();
    }
}
