package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.branches.TypicalSizes;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.PseudoArclength;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.faces.Faces;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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

    private static final int MAX_CURVES = 60;

    /** A variable below this share of its typical size at a seed is absent. */
    private static final double ABSENT = 1e-7;

    /** The Hurwitz minor has 2^n minors of its own. */
    private static final int MAX_BLOCK = 12;

    private static final Set<BifurcationType> CROSSINGS =
            Set.of(BifurcationType.TRANSCRITICAL, BifurcationType.PITCHFORK);

    /** A bifurcation met by varying the parameter of one axis, 0 or 1. */
    private record Seed(Bifurcation point, int axis, double across, double up) {}

    /** What a curve is a curve of: a kind of bifurcation among some variables, on a face. */
    record Kind(BifurcationType type, Face face, List<Integer> block) {}

    private record Traced(Kind kind, Curve curve) {}

    private final TwoParameters plane;
    private final Execution execution;
    private final List<Double> places;
    private final List<Face> faces;
    private final List<Expr> jacobian;
    private final Map<Kind, Equations> equations = new HashMap<>();
    private final List<Traced> traced = new ArrayList<>();
    private final List<BifurcationCurve.Point> stalls = new ArrayList<>();
    private double[] typical = {};

    public CurveSearch(TwoParameters plane, Execution execution) {
        DynamicalSystem system = plane.system;
        this.plane = plane;
        this.execution = execution;
        this.places = Graph.isComputed(system.rates()) ? COMPUTED_LINES : LINES;
        this.faces = Faces.of(system, plane.symbols).list();
        this.jacobian = Derivatives.jacobian(
                Dynamics.of(system).spectra(plane.symbols).linearization().rates(), system.stateSymbols());
    }

    public Curves run() {
        List<Bifurcations> lines = execution.map(
                "Searching for bifurcations",
                2 * places.size(),
                k -> Bifurcations.of(
                        plane.system.withParameter(held(k).name(), heldValue(k)),
                        k % 2 == 0 ? plane.across : plane.up,
                        Execution.serial()));
        typical = TypicalSizes.of(lines.get(places.size()), plane.system);
        for (int k = 0; k < lines.size(); k++) {
            for (Bifurcation point : lines.get(k).points()) {
                // A scheme's own unstable branches come in great numbers, and say nothing about the model.
                if (!point.spurious() || point.othersStable()) {
                    follow(
                            k % 2 == 0
                                    ? new Seed(point, 0, point.value(), heldValue(k))
                                    : new Seed(point, 1, heldValue(k), point.value()));
                }
            }
        }
        List<CurveScan> scans = execution.map(
                "Following curves",
                traced.size(),
                k -> new CurveScan(plane, traced.get(k).kind(), traced.get(k).curve(), typical));
        List<CodimensionTwo> points = new ArrayList<>();
        scans.stream().flatMap(scan -> scan.points.stream()).forEachOrdered(point -> {
            if (points.stream()
                    .noneMatch(known -> known.type() == point.type()
                            && isNear(known.across(), known.up(), point.across(), point.up(), SAME_POINT))) {
                points.add(point);
            }
        });
        points.sort(Comparator.comparingDouble(CodimensionTwo::across));
        List<BifurcationCurve> curves =
                scans.stream().flatMap(scan -> scan.pieces().stream()).toList();
        // A seed at the very point where curves meet fails, and is no loss if a curve passes there.
        stalls.removeIf(stall -> curves.stream()
                .flatMap(curve -> curve.points().stream())
                .anyMatch(point -> isNear(point.across(), point.up(), stall.across(), stall.up(), ON_CURVE)));
        scans.forEach(scan -> stalls.addAll(scan.stalls()));
        return new Curves(plane.across, plane.up, curves, List.copyOf(points), List.copyOf(stalls));
    }

    private ParameterRange held(int line) {
        return line % 2 == 0 ? plane.up : plane.across;
    }

    private double heldValue(int line) {
        return held(line).interval().at(places.get(line / 2));
    }

    private boolean isNear(double across, double up, double otherAcross, double otherUp, double share) {
        return Math.abs(across - otherAcross) < share * plane.across.interval().width()
                && Math.abs(up - otherUp) < share * plane.up.interval().width();
    }

    private void follow(Seed seed) {
        double[] state = seed.point().state().toArray();
        Optional<Kind> kind = faces.stream()
                .filter(face -> Doubles.distance(face.expand(face.restrict(state)), state, typical) < ABSENT
                        && face.equations().size() == face.free().size())
                .filter(face -> Doubles.distance(
                                plane.equations(face.equations(), face).linearize(point(face, seed)),
                                new double[face.free().size()],
                                Doubles.of(face.free().size(), i -> 1))
                        < ON_FACE * (1 + Doubles.largest(state)))
                .min(Comparator.comparingInt(face -> face.free().size()))
                .map(face -> new Kind(seed.point().type(), face, block(face, seed)))
                .filter(found -> found.block().size() <= MAX_BLOCK);
        if (kind.isPresent()
                && traced.stream()
                        .anyMatch(known -> isAlike(known.kind(), kind.get())
                                && known.curve().passesThrough(point(kind.get().face(), seed)))) {
            return;
        }
        kind.filter(found -> traced.size() < MAX_CURVES)
                .flatMap(found -> trace(found, seed)
                        .filter(curve -> curve.nodes().size() > 1)
                        .map(curve -> new Traced(found, curve)))
                .ifPresentOrElse(
                        traced::add,
                        () -> stalls.add(new BifurcationCurve.Point(
                                seed.across(),
                                seed.up(),
                                seed.point().state(),
                                seed.point().othersStable())));
    }

    private Optional<Curve> trace(Kind kind, Seed seed) {
        Face face = kind.face();
        Region region = plane.region(face, typical);
        boolean withinFace = CROSSINGS.contains(kind.type())
                && kind.block().stream().map(face.state()::get).allMatch(face.free()::contains);
        return withinFace
                ? CrossingCurve.through(plane, face, plane.symbols.get(seed.axis()), region, point(face, seed))
                : PseudoArclength.trace(equations.computeIfAbsent(kind, this::equationsOf), region, point(face, seed));
    }

    /** A transcritical point is a pitchfork where its quadratic term happens to vanish. */
    private static boolean isAlike(Kind first, Kind second) {

        return first.face().equals(second.face())
                && first.block().equals(second.block())
                && (first.type() == second.type() || CROSSINGS.containsAll(List.of(first.type(), second.type())));
    }

    private static double[] point(Face face, Seed seed) {
        return Doubles.concat(face.restrict(seed.point().state().toArray()), seed.across(), seed.up());
    }

    /** The variables of the diagonal block of the Jacobian that holds the critical mode, wherever one is on the face. */
    private List<Integer> block(Face face, Seed seed) {
        int n = plane.system.dimension();
        List<Expr> entries = onFace(jacobian, face);
        double[] point = point(face, seed);
        Family family = plane.through(point);
        double[] values = family.linearization().jacobian(face.expand(point), family.parameters(seed.across()));
        Eigenvalue critical = seed.point().critical().rate();
        return Arrays.stream(Collections.min(
                        Eigenvalues.blocks(Doubles.of(n * n, k -> entries.get(k).isZero() ? 0 : 1), n),
                        Comparator.comparingDouble(block -> Doubles.isFinite(values)
                                ? Eigenvalues.ofBlock(values, n, block).stream()
                                        .mapToDouble(mu -> mu.subtract(new Complex(critical.re(), critical.im()))
                                                .abs())
                                        .min()
                                        .orElseThrow()
                                : 0)))
                .boxed()
                .toList();
    }

    private static List<Expr> onFace(List<Expr> expressions, Face face) {
        return Graph.substitute(
                expressions,
                face.state().stream()
                        .filter(x -> !face.free().contains(x))
                        .collect(Collectors.toMap(x -> x, x -> Expr.ZERO)));
    }

    /** A fold is one of the face's own equations, from which the factors that vanish at a crossing are divided out. */
    private Equations equationsOf(Kind kind) {
        Face face = kind.face();
        int n = plane.system.dimension();
        List<Expr> matrix = kind.type() == BifurcationType.FOLD
                ? Derivatives.jacobian(face.equations(), face.free())
                : onFace(
                        kind.block().stream()
                                .flatMap(i -> kind.block().stream().map(j -> jacobian.get(i * n + j)))
                                .toList(),
                        face);
        Expr test = TestFunctions.of(kind.type(), matrix, plane.system.step());
        return plane.equations(
                Graph.concat(face.equations(), List.of(test.isZero() ? leadingGrowth(kind) : test)), face);
    }

    /** Where an absent species has a factor y^2 in its rate, the rest of that rate changes sign in place of its mode. */
    private Expr leadingGrowth(Kind kind) {
        int species = kind.block().get(0);
        List<Expr> state = plane.system.stateSymbols();
        Expr balance = Specialization.of(plane.system.balances(), plane.system, plane.symbols)
                .get(species);
        List<Expr> factors = Factors.vanishing(balance, state).stream()
                .filter(factor -> !factor.equals(state.get(species)))
                .toList();
        return Expr.product(onFace(factors, kind.face()));
    }
}
