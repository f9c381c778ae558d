package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.branches.BranchStep;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Keeps each periodic orbit of one period once. A curve of fixed points of an iterate meets an orbit at each of its states: it
 * goes through a flip and returns with the phase shifted, and goes round a phase-locked circle through all the states in
 * turn. So curves are cut into arcs on which the parameter is monotone, and an arc that repeats another is left out.
 */
final class DistinctCycles {
    /** Two interpolated states are the same within this share of the steps that they lie on, or within the next of the scale. */
    private static final double SAME = 0.2;

    private static final double ROUNDING = 1e-7;
    /** A state that moves by more than its typical size in one step has jumped, as an angle does at a full turn. */
    private static final double JUMP = 1;
    /** Arcs whose ranges agree to so many digits are equally long, and are taken in their order. */
    private static final int DIGITS = 4;
    /** What is left of a curve is rounding at a turning point if it covers less than this share of the curve's range. */
    private static final double SLIVER = 1e-6;

    /** The points of a curve from one index to another, both included. */
    record Span(int from, int to) {
        List<CycleBranch.Point> of(List<CycleBranch.Point> curve) {
            return curve.subList(from, to + 1);
        }
    }

    private final double[] scale;
    private final List<List<CycleBranch.Point>> arcs = new ArrayList<>();

    DistinctCycles(double[] scale) {
        this.scale = scale;
    }

    /** The parts of a curve whose orbits are on no other part of it, and on no earlier curve. */
    List<Span> newParts(List<CycleBranch.Point> curve) {
        BitSet fresh = new BitSet();
        List<Span> longestFirst = monotone(curve);
        longestFirst.sort(Comparator.comparingDouble(
                span -> -Numbers.round(values(span.of(curve)).width(), DIGITS)));
        for (Span span : longestFirst) {
            List<CycleBranch.Point> arc = span.of(curve);
            List<Interval> repeated = arcs.stream()
                    .filter(known -> isSame(arc, known))
                    .map(DistinctCycles::values)
                    .toList();
            for (int k = span.from(); k < span.to(); k++) {
                double middle = (curve.get(k).value() + curve.get(k + 1).value()) / 2;
                fresh.set(
                        k,
                        repeated.stream()
                                .noneMatch(known ->
                                        known.widen(SLIVER * known.width()).contains(middle)));
            }
            arcs.add(arc);
        }
        List<Span> parts = new ArrayList<>();
        for (int from = fresh.nextSetBit(0); from >= 0; from = fresh.nextSetBit(fresh.nextClearBit(from))) {
            parts.add(new Span(from, fresh.nextClearBit(from)));
        }
        parts.removeIf(
                part -> values(part.of(curve)).width() < SLIVER * values(curve).width());
        return parts;
    }

    private static List<Span> monotone(List<CycleBranch.Point> curve) {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int k = 1; k < curve.size(); k++) {
            double value = curve.get(k).value();
            if (k == curve.size() - 1
                    || (value - curve.get(from).value()) * (curve.get(k + 1).value() - value) < 0) {
                spans.add(new Span(from, k));
                from = k;
            }
        }
        return spans;
    }

    private static Interval values(List<CycleBranch.Point> points) {
        return points.stream().map(point -> Interval.point(point.value())).reduce(Interval.EMPTY, Interval::hull);
    }

    private boolean isSame(List<CycleBranch.Point> first, List<CycleBranch.Point> second) {
        Interval shared = values(first).intersect(values(second));
        int period = first.get(0).states().size();
        return !shared.isEmpty()
                && shared.width() > 0
                && DoubleStream.of(shared.at(1.0 / 3), shared.at(2.0 / 3)).allMatch(value -> {
                    List<Between> one = at(first, value);
                    List<Between> other = at(second, value);
                    return IntStream.range(0, period).anyMatch(shift -> agree(one, other, shift));
                });
    }

    private boolean agree(List<Between> one, List<Between> other, int shift) {
        int compared = 0;
        for (int k = 0; k < one.size(); k++) {
            Between own = one.get(k);
            Between shifted = other.get((k + shift) % one.size());
            if (Math.max(own.step(), shifted.step()) < JUMP) {
                if (Doubles.distance(own.state(), shifted.state(), scale)
                        > SAME * Math.max(own.step(), shifted.step()) + ROUNDING) {
                    return false;
                }
                compared++;
            }
        }
        return compared > 0;
    }

    /** A state between two points of an arc, and how far it moves from one to the other. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Between(double[] state, double step) {}

    private List<Between> at(List<CycleBranch.Point> arc, double value) {
        int after = IntStream.range(1, arc.size())
                .filter(k -> arc.get(k - 1).value() != arc.get(k).value()
                        && values(arc.subList(k - 1, k + 1)).contains(value))
                .findFirst()
                .orElseThrow();
        CycleBranch.Point from = arc.get(after - 1);
        CycleBranch.Point to = arc.get(after);
        return IntStream.range(0, from.states().size())
                .mapToObj(k -> {
                    double[] first = from.states().get(k).toArray();
                    double[] second = to.states().get(k).toArray();
                    return new Between(
                            BranchStep.between(from.value(), first, to.value(), second, value),
                            Doubles.distance(first, second, scale));
                })
                .toList();
    }
}
