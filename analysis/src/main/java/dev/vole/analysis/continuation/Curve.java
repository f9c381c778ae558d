package dev.vole.analysis.continuation;

import dev.vole.analysis.roots.Equations;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One connected solution curve of m equations in m + 1 unknowns. A position on it is a node's index plus a fraction of
 * the way to the next.
 */
public final class Curve {
    /** Why a curve ends. */
    public enum End {
        /** It leaves the region. */
        EDGE,
        /** It returns to its start. */
        CLOSED,
        /** No step, however short, succeeds: the equations are singular or not smooth there. */
        STALLED,
        /** It has used up its steps. */
        TOO_LONG
    }

    /** Two points this close, in units, are the same. */
    private static final double SAME = 1e-5;
    /** Within this many units of a crossing, test functions that only touch zero there are lost in rounding. */
    private static final double NEAR = 1e-3;

    /** A step turns so little that no point of its arc is further from its start than this many chords. */
    private static final double ARC_PER_CHORD = 1.1;

    private final Equations equations;
    private final Region region;
    private final List<Node> nodes;
    private final List<End> ends;

    Curve(Equations equations, Region region, List<Node> nodes, List<End> ends) {
        this.equations = equations;
        this.region = region;
        this.nodes = nodes;
        this.ends = ends;
    }

    /** {@return the computed points, in order} */
    public List<Node> nodes() {
        return nodes;
    }

    /** {@return why it ends at its first node and at its last} */
    public List<End> ends() {
        return ends;
    }

    /** {@return whether another curve crosses between a node and the next} Such a step is very short. */
    public boolean crossesAt(int index) {
        return index >= 0
                && index + 1 < nodes.size()
                && nodes.get(index).orientation() != nodes.get(index + 1).orientation();
    }

    /** {@return whether another curve crosses so near a position that rounding blurs the two} */
    public boolean isNearCrossing(double position) {
        double[] point = pointAt(position);
        double[] units = region.units(point);
        return IntStream.range(0, nodes.size())
                .anyMatch(i -> crossesAt(i)
                        && Corrector.length(Doubles.plus(nodes.get(i).point(), -1, point), units) < NEAR);
    }

    /** {@return the point at a position} */
    public double[] pointAt(double position) {
        int index = Math.min((int) position, nodes.size() - 1);
        if (position == index) {
            return nodes.get(index).point();
        }
        double[] from = nodes.get(index).point();
        double[] chord = chord(index);
        double[] guess = Doubles.plus(from, position - index, chord);
        // At a crossing the corrector could slip onto the other curve, and the chord is accurate enough.
        return crossesAt(index)
                ? guess
                : Corrector.correct(equations, guess, chord, region.units(from)).orElse(guess);
    }

    /** {@return the direction of the curve at a position} */
    public double[] tangentAt(double position) {
        int index = Math.min((int) position, nodes.size() - 2);
        double[] point = pointAt(position);
        double[] chord = chord(index);
        return crossesAt(index)
                ? chord
                : Node.at(equations, point, chord, region.units(point))
                        .map(Node::tangent)
                        .orElse(chord);
    }

    /** {@return whether a solution of the equations lies on this curve} */
    public boolean passesThrough(double[] point) {
        double[] units = region.units(point);
        return IntStream.range(0, nodes.size())
                .anyMatch(i -> passesThrough(
                        equations,
                        nodes.get(i).point(),
                        nodes.get(Math.min(i + 1, nodes.size() - 1)).point(),
                        point,
                        units));
    }

    /** Whether the arc between two neighbouring points holds a third. */
    static boolean passesThrough(Equations equations, double[] from, double[] to, double[] point, double[] units) {
        double[] offset = Doubles.plus(point, -1, from);
        double[] chord = Doubles.plus(to, -1, from);
        double distance = Corrector.length(offset, units);
        double length = Corrector.length(chord, units);
        if (distance <= SAME || distance > ARC_PER_CHORD * length) {
            return distance <= SAME;
        }
        double fraction = Corrector.dot(offset, chord, units) / (length * length);
        return fraction >= 0
                && Corrector.correct(equations, Doubles.plus(from, fraction, chord), chord, units)
                        .filter(found -> Corrector.length(Doubles.plus(found, -1, point), units) <= SAME)
                        .isPresent();
    }

    private double[] chord(int index) {
        return Doubles.plus(nodes.get(index + 1).point(), -1, nodes.get(index).point());
    }
}
