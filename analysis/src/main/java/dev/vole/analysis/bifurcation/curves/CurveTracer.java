package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.PseudoArclength;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.roots.Equations;
import dev.vole.model.State;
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
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Follows the bifurcation curves of one system's equilibria, from each seed that lies on no known curve. */
final class CurveTracer {
    /** The Hurwitz minor has 2^n minors of its own. */
    static final int MAX_BLOCK = 12;

    /**
     * A bifurcation.
     *
     * @param type its kind
     * @param point where it is
     * @param rate its critical eigenvalue
     * @param axis the parameter that was varied to meet it, 0 or 1
     * @param aliases further states at which the same curve may be known: those of a cycle
     * @param wavenumber that of its critical mode, if that varies in space
     */
    record Seed(
            BifurcationType type,
            BifurcationCurve.Point point,
            Complex rate,
            int axis,
            List<State> aliases,
            OptionalDouble wavenumber) {
        Seed(BifurcationType type, BifurcationCurve.Point point, Complex rate, int axis, List<State> aliases) {
            this(type, point, rate, axis, aliases, OptionalDouble.empty());
        }
        /** A state as a point of a curve on a face. */
        double[] on(Face face, State state) {
            return Doubles.concat(face.restrict(state.toArray()), point.across(), point.up());
        }

        double[] on(Face face) {
            return on(face, point.state());
        }
    }

    private record Traced(CurveKind kind, Curve curve) {}

    /** The seeds from which no curve could be followed. */
    final List<BifurcationCurve.Point> lost = new ArrayList<>();

    private final TwoParameters plane;
    private final double[] typical;
    private final int maxCurves;
    private final List<Expr> jacobian;
    private final Map<CurveKind, Equations> equations = new HashMap<>();
    private final List<Traced> traced = new ArrayList<>();

    CurveTracer(TwoParameters plane, double[] typical, int maxCurves) {
        this.plane = plane;
        this.typical = typical;
        this.maxCurves = maxCurves;
        this.jacobian = Derivatives.jacobian(plane.rates(), plane.system.stateSymbols());
    }

    /** Follows the curve through a seed on a face, within a region. */
    void follow(Seed seed, Face face, Region region) {
        CurveKind seeded = kind(seed, face);
        // A branch that turns back just where a species dies out has met the crossing of that species.
        CurveKind kind = seeded.type() == BifurcationType.FOLD && seeded.isAbsent(seeded.block())
                ? seeded.as(BifurcationType.TRANSCRITICAL)
                : seeded;
        boolean known = traced.stream()
                .filter(other -> other.kind().isAlike(kind))
                .anyMatch(other -> Stream.concat(Stream.of(seed.point().state()), seed.aliases().stream())
                        .anyMatch(state -> other.curve().passesThrough(seed.on(face, state))));
        if (!known) {
            Optional.of(kind)
                    .filter(found -> found.block().size() <= MAX_BLOCK && traced.size() < maxCurves)
                    .flatMap(found -> trace(found, seed, region))
                    .filter(curve -> curve.nodes().size() > 1)
                    .ifPresentOrElse(curve -> traced.add(new Traced(kind, curve)), () -> lost.add(seed.point()));
        }
    }

    /** Scans the curves, as those of cycles with some period. */
    List<CurveScan> scans(int period, Execution execution) {
        return execution.map(
                "Following curves",
                traced.size(),
                k -> new CurveScan(plane, traced.get(k).kind(), traced.get(k).curve(), typical, period));
    }

    private Optional<Curve> trace(CurveKind kind, Seed seed, Region region) {
        Face face = kind.face();
        boolean withinFace = kind.isCrossing()
                && kind.block().stream().map(face.state()::get).allMatch(face.free()::contains);
        return withinFace
                ? CrossingCurve.through(plane, face, plane.symbols.get(seed.axis()), region, seed.on(face))
                : PseudoArclength.trace(equations.computeIfAbsent(kind, this::equationsOf), region, seed.on(face));
    }

    /** The blocks are those that the Jacobian has wherever one is on the face. */
    private CurveKind kind(Seed seed, Face face) {
        int n = plane.system.dimension();
        List<Expr> entries = onFace(jacobian, face);
        double[] point = seed.on(face);
        double[] values =
                plane.through(point).jacobian(face.expand(point), seed.point().across());
        List<int[]> blocks =
                Eigenvalues.blocks(Doubles.of(n * n, k -> entries.get(k).isZero() ? 0 : 1), n);
        int[] critical = Collections.min(
                blocks,
                Comparator.comparingDouble(block -> Doubles.isFinite(values)
                        ? Eigenvalues.ofBlock(values, n, block).stream()
                                .mapToDouble(mu -> mu.subtract(seed.rate()).abs())
                                .min()
                                .orElseThrow()
                        : 0));
        Predicate<int[]> neutral =
                block -> block.length == 1 && entries.get(block[0] * (n + 1)).isZero();
        return new CurveKind(
                seed.type(),
                face,
                Arrays.stream(critical).boxed().toList(),
                blocks.stream()
                        .filter(block -> block[0] != critical[0] && !neutral.test(block))
                        .map(block -> Arrays.stream(block).boxed().toList())
                        .toList(),
                neutral.test(critical));
    }

    static List<Expr> onFace(List<Expr> expressions, Face face) {
        return Graph.substitute(
                expressions,
                face.state().stream()
                        .filter(x -> !face.free().contains(x))
                        .collect(Collectors.toMap(x -> x, x -> Expr.ZERO)));
    }

    /** A fold is one of the face's own equations, from which the factors that vanish at a crossing are divided out. */
    private Equations equationsOf(CurveKind kind) {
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
    private Expr leadingGrowth(CurveKind kind) {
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
