package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.PseudoArclength;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.continuation.SignChanges;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Follows the curves of Turing points and wave instabilities. On one, the test function of a fold or a Hopf point, taken of
 * J - qD, has a double root in q = k². A point is a face's free variables, then q, and then both parameters.
 */
final class WaveCurves {
    private static final Expr SQUARE = Graph.auxiliaries("squaredWavenumber", 1).get(0);

    /** The most that q may change in a step, relative to its size, which counts as at least a share of the seed's. */
    private static final double RELATIVE_STEP = 0.1;

    private static final double FLOOR = 0.05;

    /** Waves whose q is this many times the seed's are as good as infinitely short. */
    private static final double SHORTEST = 1e8;

    /** A seed this near to a curve, as a share of the rectangle, lies on it. An end this near to a side leaves by it. */
    private static final double ON_CURVE = 1e-3;

    private final TwoParameters plane;
    private final double[] typical;
    private final List<BifurcationCurve> curves = new ArrayList<>();
    private final List<CodimensionTwo> points = new ArrayList<>();
    private final List<BifurcationCurve.Point> lost = new ArrayList<>();

    WaveCurves(TwoParameters plane, double[] typical) {
        this.plane = plane;
        this.typical = typical;
    }

    Curves result() {
        return new Curves(plane.across, plane.up, curves, points, lost);
    }

    /** Follows the curve through a seed on a face, unless it is known. */
    void follow(CurveTracer.Seed seed, double wavenumber, Face face) {
        if (curves.stream()
                .anyMatch(known ->
                        known.type() == seed.type() && plane.rectangle.distance(known, seed.point()) < ON_CURVE)) {
            return;
        }
        boolean limit = !(wavenumber > 0 && Double.isFinite(wavenumber));
        double square = limit ? 1 : wavenumber * wavenumber;
        double[] start = Doubles.concat(
                face.restrict(seed.point().state().toArray()),
                square,
                seed.point().across(),
                seed.point().up());
        Dispersion.Onset kind = seed.type().oscillates() ? Dispersion.Onset.OSCILLATORY : Dispersion.Onset.STATIONARY;
        Function<double[], WavePoint> at = point -> new WavePoint(
                plane, face, point, kind, limit ? wavenumber : Math.sqrt(Math.max(0, point[point.length - 3])));
        Region region = region(face, square).where(point -> at.apply(point).isGenuine());
        Optional.of(at.apply(start).group())
                .filter(group -> group.length <= CurveTracer.MAX_BLOCK)
                .map(group -> equations(seed.type(), face, group, wavenumber))
                .flatMap(equations -> PseudoArclength.trace(equations, region, polished(equations, start)))
                .filter(curve -> curve.nodes().size() > 1)
                .ifPresentOrElse(curve -> scan(seed.type(), curve, at, square), () -> lost.add(seed.point()));
    }

    /** A seed's q is the place of a flat top, and has half its digits. One of Newton's steps on the last equation gives the rest. */
    private static double[] polished(Equations equations, double[] start) {
        double[] linear = equations.linearize(start);
        double[] point = start.clone();
        point[point.length - 3] -= linear[equations.count() - 1] / linear[linear.length - 3];
        return point;
    }

    private Equations equations(BifurcationType type, Face face, int[] group, double wavenumber) {
        Flow mixed = plane.whole.inSpace().orElseThrow().skeleton();
        List<Expr> state = mixed.stateSymbols();
        List<Expr> jacobian = CurveTracer.onFace(
                Derivatives.jacobian(
                        Singularities.of(Specialization.of(mixed.rates(), mixed, plane.symbols), state)
                                .differentiable(),
                        state),
                face);
        List<Expr> diffusion =
                Specialization.of(plane.whole.inSpace().orElseThrow().diffusion(), mixed, plane.symbols);
        List<Expr> matrix = Arrays.stream(group)
                .flatMap(i -> Arrays.stream(group).map(j -> i * state.size() + j))
                .mapToObj(k -> jacobian.get(k).minus(SQUARE.times(diffusion.get(k))))
                .toList();
        Expr test = TestFunctions.of(type, matrix, Expr.ZERO);
        List<Expr> conditions = wavenumber > 0 && Double.isFinite(wavenumber)
                ? List.of(test, test.derivative(SQUARE))
                : List.of(outermost(test, wavenumber == 0), SQUARE.minus(Expr.ONE));
        return plane.equations(Graph.concat(face.equations(), conditions), Graph.concat(face.free(), List.of(SQUARE)));
    }

    /** For the longest or the shortest waves the lowest or highest power of q decides, and q itself is held at 1. */
    private Expr outermost(Expr polynomial, boolean lowest) {
        List<Expr> coefficients = new ArrayList<>();
        for (Expr rest = polynomial; !rest.isZero(); rest = rest.derivative(SQUARE)) {
            coefficients.add(rest.substitute(Map.of(SQUARE, Expr.ZERO)));
        }
        coefficients.removeIf(coefficient -> Fractions.areEqual(coefficient, Expr.ZERO));
        return coefficients.get(lowest ? 0 : coefficients.size() - 1);
    }

    private Region region(Face face, double seed) {
        Region uniform = plane.region(face, typical);
        int m = face.free().size();
        Interval squares = new Interval(0, SHORTEST * seed);
        UnaryOperator<double[]> without = point -> Doubles.concat(Arrays.copyOf(point, m), point[m + 1], point[m + 2]);
        BiFunction<double[], Double, double[]> with =
                (point, square) -> Doubles.concat(Arrays.copyOf(point, m), square, point[m], point[m + 1]);
        return new Region() {
            @Override
            public boolean contains(double[] point) {
                return squares.contains(point[m]) && uniform.contains(without.apply(point));
            }

            @Override
            public double[] clamp(double[] point) {
                return with.apply(uniform.clamp(without.apply(point)), squares.clamp(point[m]));
            }

            @Override
            public double[] units(double[] point) {
                return with.apply(
                        uniform.units(without.apply(point)), RELATIVE_STEP * (Math.abs(point[m]) + FLOOR * seed));
            }
        };
    }

    private void scan(BifurcationType type, Curve curve, Function<double[], WavePoint> at, double seed) {
        TreeSet<Double> positions = new TreeSet<>();
        IntStream.range(0, curve.nodes().size()).forEach(k -> positions.add((double) k));
        DoubleFunction<WavePoint> along = position -> at.apply(curve.pointAt(position));
        BiConsumer<CodimensionTwo.Type, ToDoubleFunction<WavePoint>> locate = (kind, test) -> {
            for (double position : SignChanges.zeros(curve, place -> test.applyAsDouble(along.apply(place)))) {
                if (along.apply(position).wavenumber() > Math.sqrt(seed / SHORTEST)
                        || along.apply(0).wavenumber() == 0) {
                    positions.add(position);
                    points.add(along.apply(position).as(kind));
                }
            }
        };
        boolean turing = type == BifurcationType.TURING;
        locate.accept(
                turing ? CodimensionTwo.Type.TURING_HOPF : CodimensionTwo.Type.MODE_INTERACTION,
                WavePoint::uniformOscillation);
        if (turing) {
            locate.accept(CodimensionTwo.Type.GENERALIZED_TURING, WavePoint::saturation);
            locate.accept(CodimensionTwo.Type.MODE_INTERACTION, WavePoint::waveOscillation);
        }
        curves.add(new BifurcationCurve(
                type,
                positions.stream()
                        .map(position -> along.apply(position).asPoint())
                        .toList(),
                false,
                OptionalInt.empty(),
                List.of(end(curve, 0, seed, along), end(curve, 1, seed, along))));
    }

    private CurveEnd end(Curve curve, int end, double seed, DoubleFunction<WavePoint> along) {
        int node = end * (curve.nodes().size() - 1);
        double[] last = curve.pointAt(node);
        double square = last[last.length - 3];
        double margin = Rectangle.margin(plane.rectangle.place(TwoParameters.across(last), TwoParameters.up(last)));
        Curve.End how = curve.ends().get(end);
        if (how == Curve.End.CLOSED || margin < ON_CURVE) {
            return CurveEnd.of(how == Curve.End.CLOSED ? CurveEnd.Reason.CLOSED : CurveEnd.Reason.RANGE);
        }
        if (Math.abs(Math.log(square / seed)) > Math.log(SHORTEST) / 2) {
            return CurveEnd.of(square < seed ? CurveEnd.Reason.LONG_WAVES : CurveEnd.Reason.SHORT_WAVES);
        }
        return CurveEnd.of(
                switch (how) {
                    case STALLED -> CurveEnd.Reason.STALLED;
                    case TOO_LONG -> CurveEnd.Reason.LIMIT;
                    default ->
                        along.apply(node).isAboutToTurnReal() ? CurveEnd.Reason.REAL_PAIR : CurveEnd.Reason.DOMAIN;
                });
    }
}
