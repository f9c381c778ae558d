package dev.vole.services.orbit;

import dev.vole.analysis.dynamics.Discontinuities;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One orbit.
 *
 * @param subject the system
 * @param orbit the orbit from its start
 * @param breaks where it jumps and slides
 */
public record SimulateResult(Subject subject, Orbit orbit, Discontinuities breaks) implements Result {
    /** An orbit on the domain's edge may cross it by this share of its width through the integrator's error alone. */
    private static final double DOMAIN_SLACK = 1e-9;

    private static final int ROWS_SHOWN = 21;
    /** Up to this many states of a map are joined by a line; more would hide the dots. */
    private static final int JOINED = 200;

    /** More states that take this many steps from one turn to the next are drawn as the curve that they trace. */
    private static final int STEPS_TO_A_TURN = 8;

    @Override
    public List<Part> summary() {
        Orbit timed = timed();
        int size = orbit.size();
        int shown = Math.min(ROWS_SHOWN, size);
        // Evenly spaced states of a map could all fall on one phase of a cycle.
        IntUnaryOperator index = subject.isMap()
                ? k -> k < shown / 2 ? k : size - shown + k
                : k -> (int) ((long) k * (size - 1) / Math.max(1, shown - 1));
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(1, subject.caption()),
                new Part.Grid(Table.of(
                        columns(),
                        IntStream.range(0, shown)
                                .map(index)
                                .mapToObj(k -> row(timed, k))
                                .toList()))));
        if (shown < size) {
            parts.add(new Part.Text(shown + " of " + size + " states are shown."));
            parts.add(new Part.Hint("--csv FILE or --json gives them all."));
        }
        parts.addAll(OrbitBreaks.describe(subject, breaks, orbit.ending().isCompleted()));
        extinctions()
                .forEach((name, time) -> parts.add(new Part.Text(
                        name + (subject.isMap() ? " has died out, or underflowed in a trough," : " has died out")
                                + " by t = " + Numbers.brief(time) + ", and stays at 0.")));
        firstOutside()
                .ifPresent(k -> parts.add(new Part.Text("The orbit is outside the domain at t = "
                        + Numbers.brief(timed.time(k)) + ", at " + orbit.state(k) + ".")));
        return parts;
    }

    /** The orbit in the model's own time, where that of a stroboscopic map counts periods. */
    private Orbit timed() {
        return subject.isStroboscopic() ? orbit.withTimeUnit(subject.forcingPeriod()) : orbit;
    }

    /** For each population that ends at exactly 0 and did not start there, the first time shown from which it is. */
    private Map<String, Double> extinctions() {
        DynamicalSystem system = subject.skeleton();
        Map<String, Double> times = new LinkedHashMap<>();
        List<Integer> zeros = IntStream.range(0, system.dimension())
                .filter(i -> orbit.last().get(i) == 0)
                .boxed()
                .toList();
        for (int i : Orthant.stayingAbsent(EventsAsRates.of(subject.whole()).undiscretized(), zeros)) {
            double[] values = orbit.values(i);
            if (values[0] > 0) {
                times.put(
                        system.variableNames().get(i),
                        timed().time(IntStream.range(0, values.length)
                                        .filter(k -> values[k] != 0)
                                        .max()
                                        .orElseThrow()
                                + 1));
            }
        }
        return times;
    }

    private OptionalInt firstOutside() {
        List<Interval> domain = subject.skeleton().domain().stream()
                .map(side -> side.isBounded() ? side.widen(DOMAIN_SLACK * side.width()) : side)
                .toList();
        return IntStream.range(0, orbit.size())
                .filter(k -> IntStream.range(0, domain.size())
                        .anyMatch(i -> !domain.get(i).contains(orbit.state(k).get(i))))
                .findFirst();
    }

    @Override
    public Optional<String> failure() {
        return Endings.describe(subject, orbit.ending());
    }

    @Override
    public Json json() {
        return subject.json()
                .put("extinct", extinctions())
                .merge(OrbitBreaks.json(subject, breaks))
                .merge(json(timed()));
    }

    static Json json(Orbit orbit) {
        return Json.object()
                .put("outcome", orbit.ending().kind())
                .putStream(
                        "orbit",
                        () -> IntStream.range(0, orbit.size())
                                .mapToObj(k ->
                                        Json.object().put("t", orbit.time(k)).put("state", orbit.state(k))));
    }

    @Override
    public Table data() {
        Orbit timed = timed();
        return new Table(columns(), () -> IntStream.range(0, orbit.size()).mapToObj(k -> row(timed, k)));
    }

    private List<String> columns() {
        return Table.columns("t", subject.skeleton().variableNames());
    }

    private static List<Object> row(Orbit orbit, int index) {
        return Table.row(orbit.time(index), orbit.state(index));
    }

    @Override
    public Figure figure() {
        return figure(subject.caption());
    }

    /** {@return the time series under a title} */
    public Figure figure(String title) {
        DynamicalSystem system = subject.skeleton();
        double end = breaks.count() > 0 ? orbit.ending().time() : orbit.time(orbit.size() - 1);
        Axis across = Axis.of(system.step().equals(Expr.ONE) ? "n" : "t").over(new Interval(0, end > 0 ? end : 1));
        int shown = shownCount(orbit);
        return Figure.perVariable(title, across, system, i -> {
            List<Layer> layers = new ArrayList<>();
            breaks.slides().forEach(span -> layers.add(new Layer.Band("sliding", span, Ink.FAINT)));
            layers.addAll(layers(subject.isMap(), OrbitBreaks.series(orbit, shown, breaks, i), "", Ink.series(i)));
            if (!orbit.ending().isCompleted()) {
                layers.add(new Layer.Guide(Endings.verb(orbit.ending().kind()), end));
            }
            return new Figure.Panel(Axis.of(system.variableNames().get(i)), layers);
        });
    }

    /** {@return the layers for one variable against time} */
    public static List<Layer> layers(boolean discrete, Points points, String label, Ink ink) {
        if (!discrete || (points.size() > JOINED && isSmooth(points))) {
            return List.of(new Layer.Line(label, points, ink, Layer.Pen.SOLID));
        }
        Layer dots =
                new Layer.Marks(label, points, ink, points.size() <= 2 * JOINED ? Layer.Mark.DOT : Layer.Mark.SPECK);
        return points.size() <= JOINED
                ? List.of(new Layer.Line("", points, Ink.FAINT, Layer.Pen.THIN), dots)
                : List.of(dots);
    }

    private static boolean isSmooth(Points series) {
        long turns = IntStream.range(2, series.size())
                .filter(k -> (series.y(k) - series.y(k - 1)) * (series.y(k - 1) - series.y(k - 2)) < 0)
                .count();
        return turns * STEPS_TO_A_TURN < series.size();
    }

    /** {@return how many states of an orbit to draw: of one that diverges, not those that would dwarf the rest} */
    public static int shownCount(Orbit orbit) {
        if (orbit.ending().kind() != Ending.Kind.DIVERGED) {
            return orbit.size();
        }
        double[] sizes =
                Doubles.of(orbit.size(), k -> Doubles.largest(orbit.state(k).toArray()));
        double limit = 20
                * Arrays.stream(sizes)
                        .limit(Math.max(1, sizes.length / 3))
                        .max()
                        .orElse(0);
        return IntStream.range(2, sizes.length)
                .filter(k -> sizes[k] > limit)
                .findFirst()
                .orElse(sizes.length);
    }
}
