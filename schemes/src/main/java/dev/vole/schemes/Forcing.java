package dev.vole.schemes;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.piecewise.ForcingTerms;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a flow depends on the time: through its formulas, and through the schedules of its pulses. */
final class Forcing {
    /** Periods are taken to be in a whole ratio only if nothing but rounding says otherwise. */
    private static final double ROUNDING = 1e-14;

    /** A common period is at most this many times the longest. A month and a week need 7. */
    private static final int MAX_MULTIPLE = 64;

    /** A period that the form of the equations does not show is checked at this many times, to this share of each term. */
    private static final int SAMPLES = 2000;

    private static final double SAME_VALUE = 1e-10;

    /** Steps of this share of a range never repeat, and so favour no phase. */
    private static final double GOLDEN = 0.6180339887498949;

    private static final Expr PI = Expr.constant(Math.PI);

    /**
     * A formula that is drift * t, plus a part that repeats with any common multiple of some periods.
     *
     * @param varies whether it holds the time or the state, so that it is no coefficient
     */
    private record Shape(Expr drift, List<Expr> periods, boolean varies) {}

    private final Flow flow;
    private final List<Expr> formulas;
    private final List<Expr> intervals = new ArrayList<>();
    private final Map<Expr, Shape> shapes = new HashMap<>();

    /** The first formula that the time is seen to change for good, if there is one. */
    private Optional<Expr> trend = Optional.empty();

    Forcing(HybridFlow whole) {
        this.flow = whole.skeleton();
        this.formulas = new ArrayList<>(flow.rates());
        for (Event event : whole.events()) {
            if (event instanceof Event.Pulse pulse) {
                intervals.add(pulse.period());
            } else {
                formulas.addAll(event.timing());
            }
            formulas.addAll(event.assignments().values());
        }
        Graph.nodes(formulas).forEach(node -> shapes.put(node, shapeOf(node)));
        formulas.forEach(this::noteDrift);
    }

    /** Whether the time matters at all. */
    boolean exists() {
        return !intervals.isEmpty() || Graph.symbols(formulas).contains(DynamicalSystem.TIME);
    }

    /** The declared period once it has been checked, or else the least that the equations show. */
    Expr period(Optional<Expr> declared) {
        Map<String, Double> values = flow.valuesByName();
        Expr period = declared.orElseGet(this::commonPeriod);
        double length = period.evaluate(values);
        if (!(length > 0 && Double.isFinite(length))) {
            throw new InvalidInputException("the period of the forcing must be positive, not " + Numbers.exact(length));
        }
        if (!repeats(period, values)) {
            throw new InvalidInputException("the equations do not repeat after the declared period of "
                    + Numbers.exact(length) + (trend.isEmpty() ? "; they hold the periods " + listed() : ""));
        }
        return period;
    }

    /** The parameters that must keep their values for a period to hold, as T must for pulses within yearly seasons. */
    List<Parameter> fixedBy(Expr period) {
        return flow.parameters().stream()
                .filter(parameter -> {
                    Map<String, Double> values = new HashMap<>(flow.valuesByName());
                    values.put(parameter.name(), moved(parameter.value(), 0));
                    return !repeats(period, values);
                })
                .toList();
    }

    private Expr commonPeriod() {
        if (!exists()) {
            throw new InvalidInputException("this model has no seasons or pulses, so it has no stroboscopic map");
        }
        if (trend.isPresent() || periods().isEmpty()) {
            throw new InvalidInputException("the equations depend on time t"
                    + trend.map(term -> " through " + term).orElse("")
                    + ", and no period can be read from them; if they have one, a line 'period T' declares it");
        }
        Map<String, Double> values = flow.valuesByName();
        List<Expr> periods = periods();
        Expr longest = Collections.max(periods, Comparator.comparingDouble(period -> length(period, values)));
        Expr unit = longest.evaluate(values) < 0 ? longest.negate() : longest;
        return IntStream.rangeClosed(1, MAX_MULTIPLE)
                .mapToObj(multiple -> Expr.constant(multiple).times(unit))
                .filter(period -> areParts(periods, period, values))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("the forcing has the periods " + listed()
                        + ", with no common multiple up to " + MAX_MULTIPLE
                        + " times the longest; if there is one, a line 'period T' declares it"));
    }

    /** Those of the pulses come first, and so are chosen among equals. */
    private List<Expr> periods() {
        return Stream.concat(intervals.stream(), formulas.stream().flatMap(rate -> shape(rate).periods().stream()))
                .distinct()
                .toList();
    }

    private String listed() {
        return periods().stream()
                .map(period -> length(period, flow.valuesByName()))
                .map(length -> Double.isFinite(length) ? Numbers.rounded(length, 15) : "infinity")
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private boolean repeats(Expr period, Map<String, Double> values) {
        return areParts(intervals, period, values)
                && ((trend.isEmpty() && areParts(periods(), period, values)) || repeatsAtSamples(period, values));
    }

    private static boolean areParts(List<Expr> parts, Expr period, Map<String, Double> values) {
        return parts.stream()
                .mapToDouble(part -> length(period, values) / length(part, values))
                .allMatch(ratio -> ratio > 0 && Math.abs(ratio - Math.rint(ratio)) <= ROUNDING * ratio);
    }

    private static double length(Expr period, Map<String, Double> values) {
        return Math.abs(period.evaluate(values));
    }

    /** Compares each term in the time with itself a period later. The test of an {@code if} shows a season too short to hit. */
    private boolean repeatsAtSamples(Expr period, Map<String, Double> values) {
        List<Expr> terms = new ArrayList<>(ForcingTerms.of(formulas, flow.stateSymbols()));
        Graph.nodes(terms).stream()
                .filter(node -> node.is(Operator.SELECT))
                .forEach(choice -> terms.add(choice.operand(0)));
        Kernel kernel = Kernel.of(terms, Graph.concat(flow.parameterSymbols(), List.of(DynamicalSystem.TIME)));
        double[] parameters = flow.parameters().stream()
                .mapToDouble(parameter -> requireNonNull(values.get(parameter.name())))
                .toArray();
        double length = length(period, values);
        double span = periods().stream()
                .mapToDouble(part -> length(part, values))
                .filter(Double::isFinite)
                .reduce(2 * length, Math::max);
        double[] sizes = new double[terms.size()];
        double[] gaps = new double[terms.size()];
        for (int k = 1; k <= SAMPLES; k++) {
            double time = span * (k * GOLDEN % 1);
            double[] now = kernel.evaluate(Doubles.concat(parameters, time));
            double[] later = kernel.evaluate(Doubles.concat(parameters, time + length));
            Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(now[i])));
            Arrays.setAll(gaps, i -> Math.max(gaps[i], Math.abs(later[i] - now[i])));
        }
        return IntStream.range(0, gaps.length).allMatch(i -> gaps[i] <= SAME_VALUE * sizes[i]);
    }

    private Shape shape(Expr node) {
        return requireNonNull(shapes.get(node));
    }

    private Shape shapeOf(Expr node) {
        if (node.operands().isEmpty()) {
            boolean time = node.equals(DynamicalSystem.TIME);
            return new Shape(
                    time ? Expr.ONE : Expr.ZERO,
                    List.of(),
                    time || flow.stateSymbols().contains(node));
        }
        if (isRectified(node)) {
            return repeating(node.operand(0).operand(0), PI, Expr.ZERO);
        }
        Expr inner = node.operand(0);
        return switch (node.operator()) {
            case SIN, COS -> repeating(inner, Expr.constant(2 * Math.PI), Expr.ZERO);
            case TAN -> repeating(inner, PI, Expr.ZERO);
            case FLOOR -> repeating(inner, Expr.ONE, shape(inner).drift());
            default ->
                new Shape(
                        driftOf(node),
                        node.operands().stream()
                                .flatMap(operand -> shape(operand).periods().stream())
                                .distinct()
                                .toList(),
                        node.operands().stream()
                                .anyMatch(operand -> shape(operand).varies()));
        };
    }

    /** Whether it is the size or an even power of a wave, which repeats twice as often. */
    private static boolean isRectified(Expr node) {
        boolean even = node.is(Operator.ABS)
                || (node.is(Operator.POW)
                        && node.operand(1).is(Operator.CONSTANT)
                        && node.operand(1).value() % 2 == 0);
        return even && (node.operand(0).is(Operator.SIN) || node.operand(0).is(Operator.COS));
    }

    /** A function of a phase that repeats when the phase has gained a turn. */
    private Shape repeating(Expr phase, Expr turn, Expr drift) {
        Shape inner = shape(phase);
        List<Expr> own = inner.drift().isZero() ? List.of() : List.of(turn.over(inner.drift()));
        return new Shape(drift, Graph.concat(inner.periods(), own), inner.varies());
    }

    private Expr driftOf(Expr node) {
        Expr a = node.operand(0);
        Expr b = node.operand(node.operands().size() - 1);
        if (node.is(Operator.ADD) || node.is(Operator.SUBTRACT)) {
            Expr sum = Expr.of(node.operator(), shape(a).drift(), shape(b).drift());
            return hasCancelled(sum, shape(a).drift()) ? Expr.ZERO : sum;
        }
        if (node.is(Operator.NEGATE)) {
            return shape(a).drift().negate();
        }
        if ((node.is(Operator.MULTIPLY) || node.is(Operator.DIVIDE)) && !shape(b).varies()) {
            return Expr.of(node.operator(), shape(a).drift(), b);
        }
        if (node.is(Operator.MULTIPLY) && !shape(a).varies()) {
            return a.times(shape(b).drift());
        }
        if (node.operands().stream().anyMatch(operand -> !shape(operand).drift().isZero())) {
            trend = trend.or(() -> Optional.of(node));
        }
        return Expr.ZERO;
    }

    /** As in mod(t, T), which is t - T floor(t/T). Tried at values of the parameters that are in no special relation. */
    private boolean hasCancelled(Expr sum, Expr term) {
        Map<String, Double> generic = new HashMap<>();
        flow.parameters().forEach(parameter -> generic.put(parameter.name(), moved(parameter.value(), generic.size())));
        return Math.abs(sum.evaluate(generic)) <= ROUNDING * Math.abs(term.evaluate(generic));
    }

    private static double moved(double value, int index) {
        double share = GOLDEN / (10 + index);
        return value == 0 ? share : value * (1 - share);
    }

    private void noteDrift(Expr formula) {
        if (!shape(formula).drift().isZero()) {
            trend = trend.or(() -> Optional.of(formula));
        }
    }
}
