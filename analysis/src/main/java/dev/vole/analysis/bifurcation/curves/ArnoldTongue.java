package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.cycles.Iterate;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.taylor.CriticalMode;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * The start of the tongue in which a map has cycles of period q, at a Neimark-Sacker point whose multipliers are q-th roots of unity.
 *
 * <p>Give a cycle's first step the size r and the angle phi in the plane of the critical modes, and solve for the two parameters.
 * As phi turns they cross the tongue and come back, and its edges are where a multiplier passes 1. The width grows only as
 * r^(q - 2), so r is raised at a fixed angle until the edges can be told apart. Up to there the tongue is that one line, its spine.
 */
final class ArnoldTongue {
    /** The first size, relative to the typical ones, the factor by which it is raised, and the last. */
    private static final double FIRST_SIZE = 4e-3;

    private static final double GROWTH = 1.2;
    private static final double LAST_SIZE = 2;

    /** The edges can be followed once the multiplier along the invariant curve differs from 1 by this much. */
    private static final double RESOLVED = 2e-4;

    /** The angles tried between two states of a cycle. */
    private static final int ANGLES = 8;

    private static final int MAX_ITERATIONS = 12;

    /** The last correction, in the region's units, is still applied. */
    private static final double TOLERANCE = 1e-7;

    /** From the tip outward. */
    final List<BifurcationCurve.Point> spine = new ArrayList<>();

    /** A fold on each edge; none if the tongue is too narrow all through the rectangle. */
    final List<BifurcationCurve.Point> edges = new ArrayList<>();

    private final TwoParameters turn;
    private final Face face;
    private final Region region;
    private final Equations equations;
    private final CriticalMode mode;
    private final double reach;
    private final double sector;

    /** Follows the spine from a tip, given the iterate whose fixed points the cycles are. */
    ArnoldTongue(TwoParameters turn, Iterate iterate, CurvePoint tip, double[] typical) {
        BifurcationCurve.Point first = tip.asPoint();
        this.turn = turn;
        this.face = iterate.face(first.state(), typical);
        this.region = turn.region(face, typical);
        this.equations = turn.equations(
                Graph.concat(face.equations(), CurveTracer.onFace(iterate.map().rates(), face)), face);
        this.mode = tip.criticalPoint().orElseThrow().vectors();
        this.reach = 1 / Doubles.distance(mode.q().moduli(), new double[typical.length], typical);
        this.sector = 2 * Math.PI / iterate.period();
        spine.add(first);
        double[] last = Doubles.concat(face.restrict(tip.state), tip.across, tip.up);
        double[] guess = Doubles.plus(
                last, FIRST_SIZE * reach, Doubles.concat(face.restrict(mode.q().re()), 0, 0));
        for (double size = FIRST_SIZE; size < LAST_SIZE; size *= GROWTH) {
            Optional<double[]> found = solve(guess, size, 0).filter(region::contains);
            if (found.isEmpty()) {
                return;
            }
            spine.add(point(found.get()));
            if (isResolved(found.get(), size)) {
                findEdges(found.get(), size);
                return;
            }
            guess = Doubles.plus(
                    found.get(), size == FIRST_SIZE ? GROWTH - 1 : GROWTH, Doubles.plus(found.get(), -1, last));
            last = found.get();
        }
    }

    /** That multiplier swings about 1 once in a sector, so it is far from 1 at one of two angles a quarter of that apart. */
    private boolean isResolved(double[] point, double size) {
        return Stream.concat(Stream.of(point), solve(point, size, sector / 4).stream())
                .anyMatch(cycle -> rates(cycle).stream().allMatch(rate -> rate.abs() > RESOLVED));
    }

    private void findEdges(double[] start, double size) {
        double[] before = start;
        // The states are not evenly spaced in angle, so two edges may need a little more than a sector.
        for (int k = 0; k < 2 * ANGLES && edges.size() < 2; k++) {
            double[] from = before;
            double angle = k * sector / ANGLES;
            Optional<double[]> next = solve(from, size, angle + sector / ANGLES);
            if (next.isEmpty()) {
                return;
            }
            if (determinant(from) * determinant(next.get()) < 0) {
                double fold = new BrentSolver(1e-12, 1e-12, 0)
                        .solve(
                                100,
                                phi -> solve(from, size, phi)
                                        .map(this::determinant)
                                        .orElse(0.0),
                                angle,
                                angle + sector / ANGLES);
                solve(from, size, fold)
                        .filter(region::contains)
                        .map(this::point)
                        .ifPresent(edges::add);
            }
            before = next.get();
        }
    }

    /** Newton's method for a cycle whose rates f at its first state have {@code <p, f> = mu r exp(i phi) / 2}. */
    private Optional<double[]> solve(double[] guess, double size, double angle) {
        int m = face.free().size();
        int width = m + 2;
        int count = equations.count();
        Complex target = mode.mu().multiply(new Complex(0, angle).exp()).multiply(size * reach / 2);
        double[] point = guess;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] linear = equations.linearize(point);
            double[] matrix = Arrays.copyOfRange(linear, count, count + width * width);
            for (int j = 0; j < width; j++) {
                int column = j;
                Complex slope = mode.p()
                        .dot(ComplexVector.real(Doubles.of(count - m, i -> linear[count + (m + i) * width + column])));
                matrix[m * width + j] = slope.getReal();
                matrix[(m + 1) * width + j] = slope.getImaginary();
            }
            Complex miss = mode.p()
                    .dot(ComplexVector.real(Arrays.copyOfRange(linear, m, count)))
                    .subtract(target);
            Optional<double[]> step = Lu.of(matrix, 0, width)
                    .map(lu -> lu.solve(Doubles.concat(Arrays.copyOf(linear, m), miss.getReal(), miss.getImaginary())));
            if (step.isEmpty()) {
                break;
            }
            point = Doubles.plus(point, -1, step.get());
            if (Doubles.distance(step.get(), new double[width], region.units(point)) < TOLERANCE) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }

    /** The multipliers of a whole turn, less 1. */
    private List<Complex> rates(double[] point) {
        return turn.through(point).spectrum(face.expand(point), TwoParameters.across(point)).modes().stream()
                .map(own -> new Complex(own.rate().re(), own.rate().im()))
                .toList();
    }

    private double determinant(double[] point) {
        return rates(point).stream().reduce(Complex.ONE, Complex::multiply).getReal();
    }

    private BifurcationCurve.Point point(double[] point) {
        boolean attracting = rates(point).stream()
                .sorted(Comparator.comparingDouble(Complex::abs))
                .skip(1)
                .allMatch(rate -> rate.add(1).abs() < 1);
        return new BifurcationCurve.Point(
                TwoParameters.across(point),
                TwoParameters.up(point),
                turn.system.state(face.expand(point)),
                attracting);
    }
}
