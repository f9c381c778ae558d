package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.CriticalWave;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.branches.TypicalSizes;
import dev.vole.analysis.bifurcation.cycles.LimitCycleCurves;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.bifurcation.family.Transect;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.faces.Faces;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Finds the bifurcations along lines of a rectangle, and follows a curve from each that lies on no known one. */
public final class CurveSearch {
    /** Points of codimension two this close, as a share of the rectangle, are one. */
    private static final double SAME_POINT = 1e-5;

    /** A seed this close to a point of a curve, as a share of the rectangle, lies on it. */
    private static final double ON_CURVE = 1e-2;

    /** A seed lies on a face if that face's equations are this small there, relatively. */
    private static final double ON_FACE = 1e-4;

    /** The places of the lines, as shares of each range: the edges, and between them no round numbers. */
    private static final List<Double> LINES = List.of(0.0, 0.0314, 0.1414, 0.3183, 0.5236, 0.7071, 0.8862, 1.0);

    /** The same where each value of the equations is an integration. */
    private static final List<Double> COMPUTED_LINES = List.of(0.0, 0.3183, 0.7071, 1.0);

    /** Those along which cycles are sought too. A model is often degenerate at the lower edges, where a rate is 0. */
    private static final Set<Double> CYCLE_LINES = Set.of(0.0314, 0.5236, 1.0);

    private static final Set<Double> COMPUTED_CYCLE_LINES = Set.of(0.7071);

    private static final int MAX_CURVES = 60;

    /** A variable below this share of its typical size at a seed is absent. */
    private static final double ABSENT = 1e-7;

    private final TwoParameters plane;
    private final Rectangle rectangle;
    private final Execution execution;
    private final boolean computed;
    private final List<Double> places;
    private final List<Transect> lines;
    private final double[] typical;
    private final List<CurveScan> scans;
    private final List<CodimensionTwo> points = new ArrayList<>();
    private final List<BifurcationCurve> curves = new ArrayList<>();
    private final List<BifurcationCurve.Point> lost = new ArrayList<>();

    /** Follows the curves of the equilibria. */
    public CurveSearch(TwoParameters plane, Execution execution) {
        this.plane = plane;
        this.rectangle = plane.rectangle;
        this.execution = execution;
        this.computed = Graph.isComputed(plane.system.rates());
        this.places = computed ? COMPUTED_LINES : LINES;
        this.lines = execution.map(
                "Searching for bifurcations",
                2 * places.size(),
                k -> Transect.of(
                        plane.whole,
                        rectangle,
                        k % 2,
                        rectangle.range(1 - k % 2).interval().at(places.get(k / 2))));
        this.typical = TypicalSizes.of(lines.get(places.size()).equilibria(), plane.system);
        CurveTracer tracer = new CurveTracer(plane, typical, MAX_CURVES);
        WaveCurves waves = new WaveCurves(plane, typical);
        List<Face> faces = Faces.of(plane.system, plane.symbols).list();
        lines.stream()
                .flatMap(CurveSearch::seeds)
                .forEachOrdered(seed -> face(faces, seed)
                        .ifPresentOrElse(
                                face -> seed.wavenumber()
                                        .ifPresentOrElse(
                                                wavenumber -> waves.follow(seed, wavenumber, face),
                                                () -> tracer.follow(seed, face, plane.region(face, typical))),
                                () -> lost.add(seed.point())));
        this.scans = tracer.scans(1, execution);
        scans.forEach(scan -> add(new Curves(plane.across, plane.up, scan.pieces(), scan.points, List.of())));
        add(waves.result());
        lost.addAll(tracer.lost);
    }

    /** A scheme's own unstable branches come in great numbers, and say nothing about the model. */
    private static Stream<CurveTracer.Seed> seeds(Transect line) {
        return line.equilibria().points().stream()
                .filter(point -> !point.spurious() || point.othersStable())
                .map(point -> new CurveTracer.Seed(
                        point.type(),
                        line.point(point.value(), point.state(), point.othersStable()),
                        new Complex(
                                point.critical().rate().re(),
                                point.critical().rate().im()),
                        line.axis(),
                        List.of(),
                        point.wave().stream()
                                .mapToDouble(CriticalWave::wavenumber)
                                .findFirst()));
    }

    private Optional<Face> face(List<Face> faces, CurveTracer.Seed seed) {
        double[] state = seed.point().state().toArray();
        return faces.stream()
                .filter(face -> Doubles.distance(face.expand(face.restrict(state)), state, typical) < ABSENT
                        && face.equations().size() == face.free().size())
                .filter(face -> Doubles.largest(Arrays.copyOf(
                                plane.equations(face.equations(), face).linearize(seed.on(face)),
                                face.free().size()))
                        < ON_FACE * (1 + Doubles.largest(state)))
                .min(Comparator.comparingInt(face -> face.free().size()));
    }

    /** Follows the curves of cycles too; for a map up to a period. */
    public void followCycles(int maxPeriod) {
        Dynamics dynamics = Dynamics.of(plane.whole);
        dynamics.require(Need.CONTINUITY, "limit cycles and their multipliers");
        List<Transect> searched = IntStream.range(0, lines.size())
                .filter(k -> (computed ? COMPUTED_CYCLE_LINES : CYCLE_LINES).contains(places.get(k / 2)))
                .mapToObj(lines::get)
                .toList();
        List<Transect> probes = computed ? List.of() : Probes.beside(points, curves, plane, execution);
        add(
                dynamics.stepper().isDiscrete()
                        ? new MapCycleCurves(dynamics.requireMap("cycles of steps"), rectangle, typical, maxPeriod)
                                .run(scans, searched, probes, execution)
                        : new LimitCycleCurves(dynamics.requireFlow("limit cycles"), rectangle, typical)
                                .run(searched, probes, execution));
    }

    private void add(Curves found) {
        curves.addAll(found.curves());
        lost.addAll(found.obstacles());
        for (CodimensionTwo point : found.points()) {
            double[] place = rectangle.place(point.across(), point.up());
            if (points.stream()
                    .noneMatch(known -> known.type() == point.type()
                            && known.period() == point.period()
                            && Rectangle.distance(rectangle.place(known.across(), known.up()), place) < SAME_POINT)) {
                points.add(point);
            }
        }
    }

    /** {@return what has been found} */
    public Curves result() {
        List<BifurcationCurve> named = curves.stream()
                .map(curve -> CurveEnds.named(curve, points, rectangle, typical))
                .map(curve -> CurveEnds.atFolds(curve, curves, rectangle))
                .toList();
        // A seed at the very point where curves meet fails, and is no loss if a curve passes there.
        Stream<BifurcationCurve.Point> missed = lost.stream()
                .filter(seed -> named.stream().noneMatch(curve -> rectangle.distance(curve, seed) < ON_CURVE));
        return new Curves(
                plane.across,
                plane.up,
                named,
                points.stream()
                        .sorted(Comparator.comparingInt(CodimensionTwo::period)
                                .thenComparingDouble(CodimensionTwo::across))
                        .toList(),
                Stream.concat(missed, named.stream().flatMap(CurveEnds::stalls)).toList());
    }
}
