package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.analysis.bifurcation.CurveEnd.Reason;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.cycles.CycleSearch;
import dev.vole.analysis.bifurcation.cycles.Iterate;
import dev.vole.analysis.bifurcation.cycles.LeastPeriod;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.bifurcation.family.Transect;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The bifurcation curves of a map's cycles, which are those of the fixed points of its iterates. */
final class MapCycleCurves {
    /** Chaos has windows of every period without end; only this many curves of each period are followed. */
    private static final int MAX_CURVES = 16;

    /** Below this period the resonances are too strong to have a tongue. */
    private static final int FIRST_TONGUE = 4;

    /** An edge is followed towards its tip until the cycle has this share of the size at which it was first resolved. */
    private static final double TOWARDS_TIP = 0.8;

    /** It then joins a spine that is this near, as a share of the rectangle. */
    private static final double ON_SPINE = 1e-2;

    /** A curve that ends with its states this near to repeating, relative to the typical sizes, has met a shorter cycle. */
    private static final double MERGED = 1e-2;

    /** A species that stays below this share of its typical size all round a cycle has just died out. */
    private static final double ABSENT = 1e-6;

    private record Found(Transect line, CycleBifurcation point) {}

    private final DiscreteMap map;
    private final Rectangle rectangle;
    private final double[] typical;
    private final int maxPeriod;

    MapCycleCurves(DiscreteMap map, Rectangle rectangle, double[] typical, int maxPeriod) {
        this.map = map;
        this.rectangle = rectangle;
        this.typical = typical;
        this.maxPeriod = maxPeriod;
    }

    /** From the resonances on the curves of fixed points, from the stable cycles along some lines, and from the doubled ones along others. */
    Curves run(List<CurveScan> fixedPoints, List<Transect> searched, List<Transect> probes, Execution execution) {
        List<Transect> lines = Stream.concat(searched.stream(), probes.stream()).toList();
        List<Found> found = execution
                .map(
                        "Following cycles",
                        lines.size(),
                        k -> CycleSearch.run(
                                        lines.get(k).system(),
                                        lines.get(k).equilibria(),
                                        k < searched.size() ? maxPeriod : 2,
                                        Execution.serial())
                                .points()
                                .stream()
                                .filter(CycleBifurcation::attracting)
                                .map(point -> new Found(lines.get(k), point))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        List<List<CurvePoint>> tips = IntStream.rangeClosed(0, maxPeriod)
                .mapToObj(period -> tips(fixedPoints, period))
                .toList();
        List<Curves> periods = execution.map(
                "Following curves of cycles",
                maxPeriod - 1,
                k -> ofPeriod(
                        k + 2,
                        tips.get(k + 2),
                        found.stream()
                                .filter(seed -> seed.point().period() == k + 2)
                                .toList()));
        return new Curves(
                rectangle.across(),
                rectangle.up(),
                periods.stream().flatMap(own -> own.curves().stream()).toList(),
                periods.stream().flatMap(own -> own.points().stream()).toList(),
                periods.stream().flatMap(own -> own.obstacles().stream()).toList());
    }

    private static List<CurvePoint> tips(List<CurveScan> scans, int period) {
        return IntStream.range(1, period < FIRST_TONGUE ? 0 : (period + 1) / 2)
                .filter(turns -> ArithmeticUtils.gcd(turns, period) == 1)
                .boxed()
                .flatMap(turns -> scans.stream()
                        .filter(scan -> scan.kind.oscillates())
                        .flatMap(scan -> scan.turningBy((double) turns / period).stream()))
                .filter(tip -> tip.asPoint().attracting())
                .toList();
    }

    private Curves ofPeriod(int period, List<CurvePoint> tips, List<Found> found) {
        if (tips.isEmpty() && found.isEmpty()) {
            return new Curves(rectangle.across(), rectangle.up(), List.of(), List.of(), List.of());
        }
        Iterate iterate = Iterate.of(map, period);
        TwoParameters turn = new TwoParameters(iterate.turn(), rectangle.across(), rectangle.up());
        List<ArnoldTongue> tongues = tips.stream()
                .map(tip -> new ArnoldTongue(turn, iterate, tip, typical))
                .toList();
        List<BifurcationCurve.Point> edges =
                tongues.stream().flatMap(tongue -> tongue.edges.stream()).toList();
        double least = TOWARDS_TIP
                * edges.stream()
                        .mapToDouble(edge -> LeastPeriod.size(states(iterate, edge), typical))
                        .min()
                        .orElse(0);
        CurveTracer tracer = new CurveTracer(turn, typical, MAX_CURVES);
        Stream.concat(
                        edges.stream()
                                .map(edge -> new CurveTracer.Seed(
                                        BifurcationType.FOLD, edge, Complex.ZERO, 0, states(iterate, edge))),
                        found.stream().map(seed -> seed(iterate, seed)))
                .forEachOrdered(seed -> {
                    Face face = iterate.face(seed.point().state(), typical);
                    Function<double[], List<State>> cycle = point -> states(
                            iterate,
                            new BifurcationCurve.Point(
                                    TwoParameters.across(point),
                                    TwoParameters.up(point),
                                    map.state(face.expand(point)),
                                    true));
                    double own = Math.min(least, TOWARDS_TIP * LeastPeriod.size(seed.aliases(), typical));
                    Region region = turn.region(face, typical)
                            .where(point -> LeastPeriod.isKept(cycle.apply(point), typical, own));
                    tracer.follow(
                            seed,
                            face,
                            edges.contains(seed.point())
                                    ? region
                                    : new CautiousRegion(
                                            region,
                                            point -> LeastPeriod.distanceFromShorter(cycle.apply(point), typical)));
                });
        List<CurveScan> scans = tracer.scans(period, Execution.serial());
        return new Curves(
                rectangle.across(),
                rectangle.up(),
                scans.stream()
                        .flatMap(scan -> scan.pieces().stream())
                        .map(curve -> ended(curve, iterate, tongues))
                        .toList(),
                scans.stream().flatMap(scan -> scan.points.stream()).toList(),
                tracer.lost);
    }

    private CurveTracer.Seed seed(Iterate iterate, Found found) {
        CycleBifurcation point = found.point();
        Eigenvalue critical = Collections.min(
                point.multipliers(), Comparator.comparingDouble(lambda -> Math.abs(lambda.modulus() - 1)));
        List<Interval> extent =
                StateSpace.extent(states(iterate, found.line().point(point.value(), point.state(), true)));
        double[] state = Doubles.of(
                typical.length,
                i -> extent.get(i).magnitude() < ABSENT * typical[i]
                        ? 0
                        : point.state().get(i));
        BifurcationCurve.Point place = found.line().point(point.value(), map.state(state), true);
        return new CurveTracer.Seed(
                point.type(),
                place,
                new Complex(critical.re() - 1, critical.im()),
                found.line().axis(),
                states(iterate, place));
    }

    private List<State> states(Iterate iterate, BifurcationCurve.Point point) {
        return Iterate.states(
                map.withParameter(
                                rectangle.across().name(),
                                rectangle.across().interval().clamp(point.across()))
                        .withParameter(
                                rectangle.up().name(), rectangle.up().interval().clamp(point.up())),
                point.state(),
                iterate.period());
    }

    /** Tells the ends at the tip of a tongue and at a shorter cycle from those at an edge of the domain. */
    private BifurcationCurve ended(BifurcationCurve curve, Iterate iterate, List<ArnoldTongue> tongues) {
        BifurcationCurve ended = curve;
        for (int end = 0; end < 2; end++) {
            if (Set.of(Reason.DOMAIN, Reason.STALLED)
                    .contains(curve.ends().get(end).reason())) {
                BifurcationCurve.Point last = curve.pointAtEnd(end);
                Optional<List<BifurcationCurve.Point>> rest = tongues.stream()
                        .filter(tongue -> curve.type() == BifurcationType.FOLD)
                        .flatMap(tongue -> toTip(tongue.spine, rectangle.place(last)).stream())
                        .findFirst();
                if (rest.isPresent()) {
                    ended = CurveEnds.extended(ended, end, rest.get(), CurveEnd.of(Reason.TONGUE_TIP));
                } else if (LeastPeriod.distanceFromShorter(states(iterate, last), typical) < MERGED) {
                    ended = CurveEnds.extended(ended, end, List.of(), CurveEnd.of(Reason.SHORTER_CYCLE));
                }
            }
        }
        return ended;
    }

    /** The points of a spine that lead from a place to its tip, if the place lies on it. */
    private Optional<List<BifurcationCurve.Point>> toTip(List<BifurcationCurve.Point> spine, double[] place) {
        List<double[]> places = spine.stream().map(rectangle::place).toList();
        double far = Rectangle.distance(places.get(0), place);
        int inner = (int) Math.max(
                1,
                places.stream()
                        .takeWhile(own -> Rectangle.distance(places.get(0), own) < far)
                        .count());
        double[] from = places.get(inner - 1);
        double[] to = places.get(Math.min(inner, places.size() - 1));
        List<BifurcationCurve.Point> rest = new ArrayList<>(spine.subList(0, inner));
        Collections.reverse(rest);
        return Rectangle.distance(from, place) < ON_SPINE + Rectangle.distance(from, to)
                ? Optional.of(rest)
                : Optional.empty();
    }
}
