package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.bifurcation.normalform.CriticalEigenvalue;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.SignChanges;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.taylor.Coefficients;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds the points of codimension two on one curve, and cuts from it the parts that are no bifurcation. */
final class CurveScan {
    /** The accuracy of a position on the curve: a little above rounding. */
    private static final double LOCATED = 1e-13;

    /** At a turning point of the curve, a population below this share of its typical size has died out. */
    private static final double EXTINCT = 1e-5;

    /** At a cusp the parameters' share of the unit tangent is below this. */
    private static final double AT_REST = 1e-6;

    /** A smaller growth, relative to the fastest rate, is that of a mode which is critical all along the curve. */
    private static final double NEUTRAL = 1e-11;

    /** An end is on a side of the rectangle if it is this near. One that stalls against a side stops about so far short. */
    private static final double ON_SIDE = 1e-5;

    /** A crossing is judged at this many points. */
    private static final int SAMPLES = 5;

    final List<CodimensionTwo> points = new ArrayList<>();
    final CurveKind kind;

    private final TwoParameters plane;
    private final Curve curve;
    private final double[] typical;
    private final int period;
    private final boolean discrete;
    private final TreeSet<Double> positions = new TreeSet<>();
    private final Map<Double, CurvePoint> known = new HashMap<>();

    /** For a curve of the equilibria of a system, or of a map's cycles of some period as the fixed points of its iterate. */
    CurveScan(TwoParameters plane, CurveKind seeded, Curve curve, double[] typical, int period) {
        this.plane = plane;
        this.curve = curve;
        this.typical = typical;
        this.period = period;
        this.discrete = Stepper.of(plane.system).isDiscrete();
        this.kind = seeded.type() == BifurcationType.PITCHFORK && !isSymmetric(seeded)
                ? seeded.as(BifurcationType.TRANSCRITICAL)
                : seeded;
        IntStream.range(0, curve.nodes().size()).forEach(k -> positions.add((double) k));
        CodimensionTwo.Type doubleZero =
                discrete ? CodimensionTwo.Type.RESONANCE_1_1 : CodimensionTwo.Type.BOGDANOV_TAKENS;
        switch (kind.type()) {
            case FOLD -> {
                scan(doubleZero, CurvePoint::slopeAtRoot);
                scanForCusps();
            }
            case TRANSCRITICAL, PITCHFORK -> {
                scan(doubleZero, CurvePoint::slopeAtRoot);
                scanCrossing();
            }
            case FLIP -> {
                scan(CodimensionTwo.Type.RESONANCE_1_2, CurvePoint::slopeAtRoot);
                scan(CodimensionTwo.Type.GENERALIZED_FLIP, this::coefficient);
            }
            default -> {
                scan(doubleZero, CurvePoint::kappa);
                scanOscillation();
            }
        }
        scanOtherModes();
    }

    /** Whether the quadratic term vanishes all along the curve, and not only where it was first met. */
    private boolean isSymmetric(CurveKind seeded) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(
                        k -> curve.pointAt((k + 0.5) / SAMPLES * (curve.nodes().size() - 1)))
                .flatMap(point -> new CurvePoint(plane, seeded, point, typical).classified().stream())
                .noneMatch(found -> found.type() == BifurcationType.TRANSCRITICAL
                        && found.normalForm().degeneracy().isEmpty());
    }

    private CurvePoint at(double position) {
        return known.computeIfAbsent(position, key -> new CurvePoint(plane, kind, curve.pointAt(position), typical));
    }

    /** At a cusp the curve's shadow in the plane stops and turns back. It does so on a crossing too, where that is named. */
    private void scanForCusps() {
        for (int k = 1; k < curve.nodes().size(); k++) {
            double[] before = shadow(k - 1);
            if (Doubles.dot(before, shadow(k)) < 0) {
                double position =
                        new BrentSolver(LOCATED).solve(200, place -> Doubles.dot(before, shadow(place)), k - 1, k);
                boolean onCrossing = kind.face().nonzero().stream()
                        .map(kind.face().state()::indexOf)
                        .anyMatch(i -> Math.abs(at(position).state[i]) < EXTINCT * typical[i]);
                if (Doubles.norm(shadow(position)) < AT_REST * (Doubles.norm(before) + Doubles.norm(shadow(k)))
                        && !onCrossing) {
                    add(CodimensionTwo.Type.CUSP, position);
                }
            }
        }
    }

    private double[] shadow(double position) {
        double[] tangent = curve.tangentAt(position);
        return new double[] {
            TwoParameters.across(tangent) / plane.across.interval().width(),
            TwoParameters.up(tangent) / plane.up.interval().width()
        };
    }

    private void scanCrossing() {
        if (kind.neutral()) {
            return;
        }
        if (kind.type() == BifurcationType.TRANSCRITICAL) {
            scan(CodimensionTwo.Type.FOLD_TRANSCRITICAL, point -> point.coefficient(Coefficients::quadratic));
        } else {
            scan(CodimensionTwo.Type.FOLD_PITCHFORK, point -> point.coefficient(Coefficients::cubic));
        }
    }

    private void scanOscillation() {
        if (discrete) {
            scan(CodimensionTwo.Type.RESONANCE_1_4, point -> point.turning() - 2);
            scan(CodimensionTwo.Type.RESONANCE_1_3, point -> point.turning() - 3);
            scan(CodimensionTwo.Type.RESONANCE_1_2, point -> point.turning() - 4);
        }
        scan(
                discrete ? CodimensionTwo.Type.CHENCINER : CodimensionTwo.Type.GENERALIZED_HOPF,
                point -> point.isGenuine() ? coefficient(point) : Double.NaN);
    }

    /** That of the normal form, where the critical mode is of the curve's own kind. */
    private double coefficient(CurvePoint point) {
        return point.classified()
                .filter(found -> found.type() == kind.type())
                .map(found -> found.normalForm().coefficient().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /** The growths of the other modes, in order of size, are test functions as they are on a branch. */
    private void scanOtherModes() {
        for (int k = 0; k < at(0).others().size(); k++) {
            int rank = k;
            for (double position : zeros(point -> growth(point, rank))) {
                CurvePoint point = at(position);
                ModeInteraction.of(point, kind, point.others().get(rank), curve.isNearCrossing(position))
                        .ifPresent(found -> add(found.type(), position, found.modes()));
            }
        }
    }

    private static double growth(CurvePoint point, int rank) {
        double growth = point.isGenuine() ? point.others().get(rank).growth() : Double.NaN;
        return Math.abs(growth) < NEUTRAL * point.spectrum.fastestRate() ? 0 : growth;
    }

    private void scan(CodimensionTwo.Type type, ToDoubleFunction<CurvePoint> test) {
        zeros(test).forEach(position -> add(type, position));
    }

    private List<Double> zeros(ToDoubleFunction<CurvePoint> test) {
        return SignChanges.zeros(curve, position -> test.applyAsDouble(at(position)));
    }

    /** The points of a Neimark-Sacker curve at which the multipliers make some share of a turn. */
    List<CurvePoint> turningBy(double share) {
        return zeros(point -> point.turning() - 2 * (1 - Math.cos(2 * Math.PI * share))).stream()
                .map(this::at)
                .toList();
    }

    /** Where a pair has become real, its value is that of a double fold or flip. */
    private void add(CodimensionTwo.Type type, double position) {
        CurvePoint point = at(position);
        CriticalEigenvalue own = point.critical();
        add(
                type,
                position,
                switch (type) {
                    case BOGDANOV_TAKENS, RESONANCE_1_1, RESONANCE_1_2 ->
                        Collections.nCopies(
                                2,
                                own.oscillates()
                                        ? point.critical(
                                                type == CodimensionTwo.Type.RESONANCE_1_2
                                                        ? BifurcationType.FLIP
                                                        : BifurcationType.FOLD,
                                                own.rate(),
                                                own.block())
                                        : own);
                    default -> List.of(own);
                });
    }

    private void add(CodimensionTwo.Type type, double position, List<CriticalEigenvalue> critical) {
        positions.add(position);
        points.add(at(position).as(type, period, critical));
    }

    /** The parts of the curve that are bifurcations. Ends at points of codimension two are not named yet. */
    List<BifurcationCurve> pieces() {
        List<Double> places = List.copyOf(positions);
        List<BifurcationCurve> pieces = new ArrayList<>();
        for (int from = 0, to = 1; to <= places.size(); to++) {
            if (to == places.size()
                    || (kind.oscillates()
                            && !at((places.get(to - 1) + places.get(to)) / 2).isGenuine())) {
                if (to - from > 1) {
                    pieces.add(new BifurcationCurve(
                            kind.type(),
                            places.subList(from, to).stream()
                                    .map(place -> at(place).asPoint())
                                    .toList(),
                            period > 1,
                            period > 1 ? OptionalInt.of(period) : OptionalInt.empty(),
                            List.of(
                                    CurveEnd.of(from == 0 ? reason(0) : CurveEnd.Reason.REAL_PAIR),
                                    CurveEnd.of(to == places.size() ? reason(1) : CurveEnd.Reason.REAL_PAIR))));
                }
                from = to;
            }
        }
        return kind.oscillates() && curve.ends().get(0) == Curve.End.CLOSED ? CurveEnds.joined(pieces) : pieces;
    }

    private CurveEnd.Reason reason(int end) {
        CurvePoint last = at(end * (curve.nodes().size() - 1));
        if (curve.ends().get(end) == Curve.End.CLOSED) {
            return CurveEnd.Reason.CLOSED;
        }
        if (Rectangle.margin(plane.rectangle.place(last.across, last.up)) < ON_SIDE) {
            return CurveEnd.Reason.RANGE;
        }
        return switch (curve.ends().get(end)) {
            case STALLED -> CurveEnd.Reason.STALLED;
            case TOO_LONG -> CurveEnd.Reason.LIMIT;
            default ->
                Doubles.largest(last.state) > Face.reach(plane.system) / 2
                        ? CurveEnd.Reason.UNBOUNDED
                        : CurveEnd.Reason.DOMAIN;
        };
    }
}
