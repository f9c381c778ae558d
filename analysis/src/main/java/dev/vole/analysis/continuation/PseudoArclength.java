package dev.vole.analysis.continuation;

import dev.vole.analysis.linear.LeastNorm;
import dev.vole.analysis.roots.Equations;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Follows a curve both ways from a point by pseudo-arclength steps (Keller 1977), each at most one unit long. */
public final class PseudoArclength {
    /** The tangent may turn by about 11 degrees in a step. */
    private static final double LEAST_COSINE = 0.98;
    /** The corrector may move a point by this share of the step. */
    private static final double MAX_DRIFT = 0.15;
    /**
     * A step across another curve is cut to this length: that tells a true crossing from two curves that only come
     * close, and makes the chord good to 1e-9 units.
     */
    private static final double CROSSING_STEP = 1e-4;

    /** A curve that allows no step of this length has stalled. */
    private static final double LEAST_STEP = 1e-9;
    /** A curve that stalls this near an edge has reached it: the equations are often undefined beyond. */
    private static final double AT_EDGE = 1e-4;

    private static final int MAX_NODES = 5000;

    /**
     * Singular values of the scaled Jacobian below this count as 0. With more than one, the start has no single
     * tangent.
     */
    private static final double SINGULAR = 1e-12;

    /** The first step is short, since nothing is known of the curvature yet. */
    private static final double FIRST_STEP = 0.25;

    /** A step that succeeds grows by less than a failure halves it, so that the two do not alternate. */
    private static final double STEP_GROWTH = 1.6;

    /** An edge is located to this length, which is about the rounding of a point. */
    private static final double EDGE_ACCURACY = 1e-14;

    /** The last point is pushed this much further, past the edge, so that clamping puts it exactly there. */
    private static final double PAST_EDGE = 1e-13;

    /** Both are this many times longer for equations that are computed, whose points have the error of an integration. */
    private static final double COMPUTED_BLUR = 1e4;

    private final Equations equations;
    private final Region region;

    private PseudoArclength(Equations equations, Region region) {
        this.equations = equations;
        this.region = region;
    }

    /** {@return the curve through a solution, unless the equations are singular there} */
    public static Optional<Curve> trace(Equations equations, Region region, double[] start) {
        double[] linear = equations.linearize(start);
        double[] units = region.units(start);
        if (!Doubles.isFinite(linear)) {
            return Optional.empty();
        }
        List<double[]> directions =
                new LeastNorm(Arrays.copyOfRange(linear, equations.count(), linear.length), units).nullSpace(SINGULAR);
        if (directions.size() != 1) {
            return Optional.empty();
        }
        double[] direction = Doubles.times(directions.get(0)[start.length - 1] < 0 ? -1 : 1, directions.get(0));
        return Node.at(equations, start, direction, units).map(new PseudoArclength(equations, region)::bothWays);
    }

    private Curve bothWays(Node start) {
        List<Node> forward = new ArrayList<>(List.of(start));
        Curve.End last = extend(forward);
        if (last == Curve.End.CLOSED) {
            // The start is often a special point, which would be missed at the seam.
            forward.remove(0);
            Collections.rotate(forward, forward.size() / 3);
            forward.add(forward.get(0));
            return new Curve(equations, region, List.copyOf(forward), List.of(last, last));
        }
        List<Node> backward = new ArrayList<>(List.of(start.reversed()));
        Curve.End first = extend(backward);
        List<Node> nodes = new ArrayList<>();
        for (int i = backward.size() - 1; i > 0; i--) {
            nodes.add(backward.get(i).reversed());
        }
        nodes.addAll(forward);
        return new Curve(equations, region, List.copyOf(nodes), List.of(first, last));
    }

    private Curve.End extend(List<Node> nodes) {
        Node start = nodes.get(0);
        double length = FIRST_STEP;
        while (nodes.size() < MAX_NODES) {
            Cancellation.check();
            Node from = nodes.get(nodes.size() - 1);
            Optional<Node> next = step(from, length);
            if (next.isEmpty()) {
                length /= 2;
                if (length < LEAST_STEP) {
                    return region.contains(Doubles.plus(from.point(), AT_EDGE, from.tangent()))
                            ? Curve.End.STALLED
                            : Curve.End.EDGE;
                }
            } else if (!region.contains(next.get().point())) {
                edge(from, length).ifPresent(nodes::add);
                return Curve.End.EDGE;
            } else if (nodes.size() > 3
                    && Curve.passesThrough(
                            equations, from.point(), next.get().point(), start.point(), region.units(start.point()))) {
                nodes.add(start);
                return Curve.End.CLOSED;
            } else {
                nodes.add(next.get());
                length = Math.min(1, STEP_GROWTH * length);
            }
        }
        return Curve.End.TOO_LONG;
    }

    private Optional<Node> step(Node from, double length) {
        double[] units = region.units(from.point());
        double[] guess = Doubles.plus(from.point(), length, from.tangent());
        return Corrector.correct(equations, guess, from.tangent(), units)
                .filter(point -> Corrector.length(Doubles.plus(point, -1, guess), units) <= MAX_DRIFT * length)
                .flatMap(point -> Node.at(equations, point, from.tangent(), region.units(point)))
                .filter(to -> cosine(from.tangent(), to.tangent(), units) >= LEAST_COSINE)
                .filter(to -> to.orientation() == from.orientation() || length <= CROSSING_STEP);
    }

    /** The last point inside, by bisection of a step that leaves. */
    private Optional<Node> edge(Node from, double length) {
        Optional<Node> best = Optional.empty();
        double inside = 0;
        double blur = equations.isComputed() ? COMPUTED_BLUR : 1;
        for (double half = length / 2; half > blur * EDGE_ACCURACY; half /= 2) {
            Optional<Node> trial = step(from, inside + half).filter(node -> region.contains(node.point()));
            if (trial.isPresent()) {
                inside += half;
                best = trial;
            }
        }
        return inside < LEAST_STEP
                ? Optional.empty()
                : best.map(node -> new Node(
                        region.clamp(Doubles.plus(node.point(), blur * PAST_EDGE, node.tangent())),
                        node.tangent(),
                        node.orientation()));
    }

    private static double cosine(double[] first, double[] second, double[] units) {
        return Corrector.dot(first, second, units) / (Corrector.length(first, units) * Corrector.length(second, units));
    }
}
