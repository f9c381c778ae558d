package dev.vole.analysis.reduction;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Field;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Cache;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Stages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the weights c with c · f = 0 for all states: the linear totals that a system conserves. Samples of the rates rule
 * them out cheaply, and exact arithmetic finds those that there are. The weights may be formulas in the parameters.
 */
public final class Conservation {
    /** Beyond this many variables no equilibria are searched, and beyond this many nodes exact arithmetic is too slow. */
    private static final int MAX_DIMENSION = 100;

    private static final int MAX_NODES = 3000;

    /** So it is beyond this degree, which the iterates of a map soon pass. */
    private static final int MAX_DEGREE = 60;

    /** Samples beyond the number of variables, so that chance cannot make the rates look dependent. */
    private static final int SPARE_SAMPLES = 6;

    /** A combination of sampled rates this small, beside its terms, may be 0. */
    private static final double CANCELLED = 1e-10;

    /** A scheme is tried at a step that changes the state by about this share, where any drift is far above rounding. */
    private static final double TRIAL_CHANGE = 0.05;

    private static final Cache<List<List<Expr>>, List<List<Expr>>> KNOWN = new Cache<>();

    private Conservation() {}

    /**
     * {@return the weights of each total, valid for all values of the varied parameters and the current values of the
     * others} Those of a discretisation are the totals of its flow that it keeps.
     */
    public static List<List<Expr>> weights(DynamicalSystem system, Collection<Expr> varied) {
        Optional<Flow> source = system.source();
        if (source.isPresent()) {
            return weights(source.get(), varied).stream()
                    .filter(weights -> keeps(system, weights))
                    .toList();
        }
        int n = system.dimension();
        if (n > 1 && n <= MAX_DIMENSION && Graph.isComputed(system.rates())) {
            List<List<Expr>> sampled = SampledTotals.weights(changes(system, varied), n);
            return sampled.size() == n ? List.of() : positive(sampled, system.valuesByName());
        }
        int possible = n < 2 || n > MAX_DIMENSION ? 0 : dependencies(system);
        if (possible == 0) {
            return List.of();
        }
        List<List<Expr>> found = exact(Specialization.of(system.rates(), system, varied), system);
        if (found.size() < possible) {
            // Some totals hold only because two parameters are equal, as births and deaths may be.
            Map<Expr, Expr> values = system.parameters().stream()
                    .filter(parameter -> !varied.contains(parameter.symbol()))
                    .collect(Collectors.toMap(Parameter::symbol, parameter -> Expr.constant(parameter.value())));
            List<List<Expr>> special = exact(Graph.substitute(system.rates(), values), system);
            found = special.size() > found.size() ? special : found;
        }
        return found.size() == n ? List.of() : positive(found, system.valuesByName());
    }

    /** {@return whether a discretisation changes a total of its flow by no more than rounding, found numerically} */
    public static boolean keeps(DynamicalSystem map, List<Expr> weights) {
        Flow flow = map.source().orElseThrow();
        Field rates = new Field(flow, flow.rates());
        double[] c = Doubles.of(weights.size(), i -> weights.get(i).evaluate(map.valuesByName()));
        List<double[]> terms = new ArrayList<>();
        for (double[] state : samples(flow)) {
            double speed = Doubles.distance(
                    rates.at(state), new double[c.length], Doubles.of(c.length, i -> Math.abs(state[i])));
            if (speed > 0 && Double.isFinite(speed)) {
                double[] change = new Field(
                                map.withParameter(DiscreteMap.STEP.name(), TRIAL_CHANGE / speed), map.rates())
                        .at(state);
                terms.add(Doubles.of(c.length, i -> c[i] * change[i]));
            }
        }
        terms.removeIf(sample -> !Doubles.isFinite(sample));
        return !terms.isEmpty()
                && terms.stream()
                        .allMatch(
                                sample -> Math.abs(Arrays.stream(sample).sum()) <= CANCELLED * Doubles.largest(sample));
    }

    /** The rates at the samples, and again with each varied parameter a little changed. */
    private static List<double[]> changes(DynamicalSystem system, Collection<Expr> varied) {
        Kernel rates = Kernel.of(system.rates(), Graph.concat(system.stateSymbols(), system.parameterSymbols()));
        List<double[]> settings = new ArrayList<>(List.of(system.parameterValues()));
        for (Expr symbol : varied) {
            double[] values = system.parameterValues();
            int k = system.parameterIndex(symbol.name());
            values[k] = values[k] == 0 ? TRIAL_CHANGE : values[k] * (1 - TRIAL_CHANGE);
            settings.add(values);
        }
        return settings.stream()
                .flatMap(values -> samples(system).stream().map(state -> rates.evaluate(Doubles.concat(state, values))))
                .filter(Doubles::isFinite)
                .toList();
    }

    /** Seeded states inside the domain, of about the size of the start. */
    private static List<double[]> samples(DynamicalSystem system) {
        Random random = new Random(1);
        double[] start = system.start().toArray();
        double size = Doubles.largest(start) > 0 ? Doubles.largest(start) : 1;
        List<Interval> domain = system.domain();
        return Stream.generate(() -> Doubles.of(start.length, i -> {
                    double share = random.nextDouble(0.1, 0.9);
                    return domain.get(i).isBounded() && domain.get(i).width() > 0
                            ? domain.get(i).at(share)
                            : domain.get(i).clamp(0) + share * (start[i] != 0 ? 2 * start[i] : size);
                }))
                .limit(start.length + SPARE_SAMPLES)
                .toList();
    }

    /** The number of independent combinations of the rates that vanish at the samples. */
    private static int dependencies(DynamicalSystem system) {
        int n = system.dimension();
        Field field = new Field(system, system.rates());
        List<double[]> rates = samples(system).stream()
                .map(field::at)
                // Each sample counts alike, or one at which the rates are huge would hide the others.
                .map(sample ->
                        Doubles.largest(sample) > 0 ? Doubles.times(1 / Doubles.largest(sample), sample) : sample)
                .filter(Doubles::isFinite)
                .toList();
        List<double[]> basis = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            int variable = i;
            double[] column = Doubles.of(rates.size(), k -> rates.get(k)[variable]);
            double size = Doubles.norm(column);
            for (double[] unit : basis) {
                column = Doubles.plus(column, -Doubles.dot(column, unit), unit);
            }
            if (Doubles.norm(column) > CANCELLED * size) {
                basis.add(Doubles.times(1 / Doubles.norm(column), column));
            }
        }
        return n - basis.size();
    }

    /** Each power product of the state in the numerator of c · f gives one linear equation for c. */
    private static List<List<Expr>> exact(List<Expr> rates, DynamicalSystem system) {
        List<Expr> moving = Graph.concat(system.stateSymbols(), List.of(DynamicalSystem.TIME));
        return KNOWN.get(List.of(rates, moving), () -> {
            if (!Graph.isExplicit(rates)
                    || Graph.nodes(rates).size() > MAX_NODES
                    || Fractions.degree(rates) > MAX_DEGREE) {
                return List.of();
            }
            List<Expr> unknowns = Graph.auxiliaries("weight", rates.size());
            try {
                List<List<Expr>> equations =
                        Fractions.coefficients(Vectors.dot(unknowns, rates), atom -> atom.dependsOn(moving)).stream()
                                .map(sum -> Derivatives.jacobian(List.of(sum), unknowns))
                                .toList();
                // From the last variable, so that the first one of each total has the weight 1.
                List<Integer> columns = IntStream.iterate(rates.size() - 1, j -> j >= 0, j -> j - 1)
                        .boxed()
                        .toList();
                return Echelon.of(equations, columns, entry -> !entry.isZero()).nullSpace(rates.size());
            } catch (ArithmeticException tooLong) {
                Stages.recovered("The search for conserved totals was given up", tooLong);
                return List.of();
            }
        });
    }

    /** The same totals without negative weights, where adding one that has none can remove them. */
    private static List<List<Expr>> positive(List<List<Expr>> found, Map<String, Double> values) {
        List<List<Expr>> totals = new ArrayList<>(found);
        totals.removeIf(weights -> weights.stream().anyMatch(weight -> !Double.isFinite(weight.evaluate(values))));
        for (int pass = 0; pass < totals.size(); pass++) {
            for (List<Expr> other : List.copyOf(totals)) {
                if (other.stream().allMatch(weight -> weight.evaluate(values) >= 0)) {
                    totals.replaceAll(weights -> raised(weights, other, values));
                }
            }
        }
        return List.copyOf(totals);
    }

    private static List<Expr> raised(List<Expr> weights, List<Expr> other, Map<String, Double> values) {
        List<Expr> raised = weights;
        for (int j = 0; j < weights.size(); j++) {
            if (raised.get(j).evaluate(values) < 0 && other.get(j).evaluate(values) > 0) {
                raised = Echelon.minus(raised, raised.get(j).over(other.get(j)), other);
            }
        }
        return raised;
    }
}
