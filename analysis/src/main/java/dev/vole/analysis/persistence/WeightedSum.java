package dev.vole.analysis.persistence;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.MeantValue;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Terms;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Stages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Bounds from a weighted sum W of a flow's variables in which the interactions cancel. If W' + mu W is at most M, then W
 * ends below M / mu. The rates are split into terms, and terms that are multiples of each other form one kind.
 */
final class WeightedSum {
    /** The exact check takes this share of the rate of decay, which is itself rounded. */
    private static final double SURE_DECAY = 1 - 1e-6;

    /** A function of the state, and how much of it each rate holds, in floating point and as formulas. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Kind(Expr shape, double[] shares, Expr[] formulas) {
        Kind(Expr shape, double[] shares) {
            this(shape, shares, Arrays.stream(shares).mapToObj(Expr::constant).toArray(Expr[]::new));
        }
    }

    private final Flow flow;
    private final Comparison known;
    private final List<Kind> kinds = new ArrayList<>();
    private final Signs signs;

    WeightedSum(Flow flow, Comparison known) {
        Map<Expr, Interval> ranges = flow.parameterPoints();
        IntStream.range(0, flow.dimension())
                .forEach(i -> ranges.put(flow.stateSymbols().get(i), known.region.get(i)));
        this.flow = flow;
        this.known = known;
        this.signs = new Signs(ranges, Set.of());
        flow.stateSymbols().forEach(x -> kinds.add(new Kind(x, new double[flow.dimension()])));
        for (int i = 0; i < flow.dimension(); i++) {
            for (Expr term : Terms.expand(flow.rates().get(i), node -> !node.dependsOn(flow.stateSymbols()))) {
                add(i, term);
            }
        }
    }

    private void add(int variable, Expr term) {
        for (Kind kind : kinds) {
            Expr ratio = Fractions.reducedIfSmall(term.over(kind.shape()));
            if (!ratio.dependsOn(flow.stateSymbols()) && Double.isFinite(ratio.evaluate(flow.valuesByName()))) {
                kind.shares()[variable] += ratio.evaluate(flow.valuesByName());
                kind.formulas()[variable] = kind.formulas()[variable].plus(ratio);
                return;
            }
        }
        boolean loss = !signs.isNonNegative(term);
        kinds.add(new Kind(
                loss ? term.negate() : term, Doubles.of(flow.dimension(), i -> i != variable ? 0 : loss ? -1 : 1)));
    }

    /** The least eventual bound on one variable that is found. The rates mu that are tried are the death rates. */
    Optional<Certificate.DecayingSum> bound(int variable) {
        return kinds.subList(0, flow.dimension()).stream()
                .flatMapToDouble(kind -> DoubleStream.concat(
                        Arrays.stream(kind.shares()),
                        DoubleStream.of(Arrays.stream(kind.shares()).sum())))
                .filter(share -> share < 0)
                .flatMap(share -> DoubleStream.of(-share, -share / 2))
                .distinct()
                .boxed()
                .flatMap(mu ->
                        weights(mu, i -> i == variable, true).map(weights -> bound(variable, weights, mu)).stream())
                .filter(found -> Double.isFinite(found.bound()))
                .min(Comparator.comparingDouble(Certificate.DecayingSum::bound));
    }

    /** The supply is rounded up with the bound, so that the one follows from the other as they are printed. */
    private Certificate.DecayingSum bound(int variable, double[] weights, double mu) {
        double bound = Comparison.rounded(ceiling(weights, mu) / (mu * weights[variable]));
        return new Certificate.DecayingSum(
                sum(Doubles.times(1 / weights[variable], weights)),
                mu,
                mu * bound,
                flow.variableNames().get(variable),
                bound,
                Comparison.named(flow, known.box));
    }

    /** A sum of all the variables that never grows, which bounds each orbit by its own start. */
    Optional<Certificate.FallingSum> fallingTotal() {
        return weights(0, i -> true, false)
                .map(weights -> new Certificate.FallingSum(sum(weights), Comparison.named(flow, known.region)));
    }

    private Expr sum(double[] weights) {
        return Expr.sum(IntStream.range(0, weights.length)
                .mapToObj(i ->
                        Weights.written(weights[i]).times(flow.stateSymbols().get(i)))
                .toList());
    }

    private Optional<double[]> weights(double mu, IntPredicate counted, boolean spareBounded) {
        int n = flow.dimension();
        Weights weights = new Weights(n);
        IntStream.range(0, n).filter(counted).forEach(i -> weights.require(Doubles.of(n, j -> j == i ? 1 : 0), true));
        for (Kind kind : kinds) {
            if (!spareBounded || !isBounded(kind)) {
                weights.require(Doubles.times(-1, shares(kind, mu)), false);
                if (!signs.isNonNegative(kind.shape())) {
                    weights.require(shares(kind, mu), false);
                }
            }
        }
        return weights.solve().filter(found -> isExact(found, mu, spareBounded));
    }

    private boolean isExact(double[] weights, double mu, boolean spareBounded) {
        List<BigFraction[]> cancelling = new ArrayList<>();
        List<BigFraction[]> slack = new ArrayList<>();
        Map<String, Double> values = flow.valuesByName();
        try {
            for (Kind kind : kinds) {
                if (spareBounded && isBounded(kind)) {
                    continue;
                }
                BigFraction[] row = Arrays.stream(kind.formulas())
                        .map(share -> MeantValue.ofFormula(share, values))
                        .toArray(BigFraction[]::new);
                int own = flow.stateSymbols().indexOf(kind.shape());
                if (own >= 0 && mu > 0 && weights[own] > 0) {
                    row[own] = row[own].add(new BigFraction(SURE_DECAY * mu));
                    slack.add(row);
                } else {
                    cancelling.add(row);
                    if (!signs.isNonNegative(kind.shape())) {
                        cancelling.add(
                                Arrays.stream(row).map(BigFraction::negate).toArray(BigFraction[]::new));
                    }
                }
            }
        } catch (ArithmeticException e) {
            Stages.recovered("A weighted sum could not be checked exactly", e);
            return false;
        }
        return ExactWeights.exist(weights, cancelling, slack);
    }

    private double[] shares(Kind kind, double mu) {
        return Doubles.of(
                flow.dimension(),
                i -> kind.shares()[i] + (kind.shape().equals(flow.stateSymbols().get(i)) ? mu : 0));
    }

    private boolean isBounded(Kind kind) {
        return IntStream.range(0, flow.dimension())
                .allMatch(i -> known.box.get(i).isBounded()
                        || !kind.shape().dependsOn(List.of(flow.stateSymbols().get(i))));
    }

    /** The other kinds add nothing positive. */
    private double ceiling(double[] weights, double mu) {
        Expr rest = Expr.sum(kinds.stream()
                .filter(this::isBounded)
                .map(kind ->
                        Expr.constant(Doubles.dot(weights, shares(kind, mu))).times(kind.shape()))
                .toList());
        Supremum supply = new Supremum(rest, flow);
        return Math.max(0, supply.over(supply.isContinuousOn(known.box) ? known.box : known.entered, 0));
    }
}
