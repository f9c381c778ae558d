package dev.vole.analysis.roots;

import dev.vole.model.bounds.Enclosure;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/**
 * Finds all roots in a box by interval branch and prune.
 *
 * <p>Each part of the box is proved empty, proved to hold one simple root, or cut in two. If nothing is left the list
 * is complete. Parts that survive, because of a multiple root, a singularity or the limit on work, are searched by
 * Newton's method, and the list is then marked as not proved complete.
 */
public final class RootSearch {
    /** Below this relative width a box is worth an attempt at a proof. */
    private static final double PROVABLE = 1e-3;
    /** A box this narrow, relatively or absolutely, whose centre is a root to rounding error cannot be resolved. */
    private static final double NOISY_RELATIVE = 1e-4;

    private static final double NOISY_ABSOLUTE = 1e-6;
    private static final int MAX_NARROWINGS = 20;
    /** The share of the work after which Newton's method looks for a continuum, which no cutting would resolve. */
    private static final int FIRST_LOOK = 20;

    /** For computed equations this many hints show what a value costs, and suffice to find a continuum. */
    private static final int BEST_STARTS = 3;

    /** Each further start may cost as much as this many such values; reaching a root takes about twenty. */
    private static final int PATIENCE = 100;

    /** The most unknowns for which the library has quasi-random points. */
    private static final int MAX_SCATTERED = 40;

    /** Starts on a side wider than this are spread by orders of magnitude, from 1e-3 up to it. */
    private static final double SCATTER_REACH = 1e4;

    /**
     * How hard to try. Work is counted, not timed, so that results repeat.
     *
     * @param operations the most interval operations
     * @param starts the number of starts for Newton's method in what is left
     */
    public record Effort(long operations, int starts) {
        /** About a second at most, for a search whose result is reported. */
        public static final Effort THOROUGH = new Effort(40_000_000, 300);
        /** For one of many searches that back each other up. */
        public static final Effort QUICK = new Effort(1_000_000, 40);

        /** {@return the effort of several such searches} */
        public Effort times(int factor) {
            return new Effort(operations * factor, starts * factor);
        }

        /** {@return the effort for one of several parts} */
        public Effort sharedBy(int parts) {
            return new Effort(operations / parts, Math.max(8, starts / parts));
        }
    }

    private final Equations equations;
    private final Interval[] whole;
    private final RootCollector found;
    private final Deque<Interval[]> open = new ArrayDeque<>();
    private final List<Interval[]> unresolved = new ArrayList<>();
    private long operations;

    private RootSearch(Equations equations, Interval[] box) {
        this.equations = equations;
        this.whole = box;
        this.found = new RootCollector(equations, box);
        open.add(box);
    }

    /** {@return the roots in a bounded box} The hints are further starts for Newton's method, should it be needed, and for computed equations the only ones. */
    public static Roots search(Equations equations, Interval[] box, Effort effort, Supplier<List<double[]>> hints) {
        if (equations.count() == 0) {
            return box.length == 0
                    ? new Roots(List.of(new Root(new double[0], box, true)), Optional.empty(), true)
                    : new Roots(
                            List.of(),
                            Optional.of(new Roots.Family(Doubles.of(box.length, i -> box[i].clamp(1)), box.length)),
                            false);
        }
        return new RootSearch(equations, box).run(effort, hints);
    }

    private Roots run(Effort effort, Supplier<List<double[]>> hints) {
        if (equations.isComputed()) {
            return shoot(hints.get());
        }
        if (equations.isExplicit()) {
            prune(effort.operations() / FIRST_LOOK);
        }
        if (!open.isEmpty()) {
            hints.get().forEach(found::tryFrom);
            sample(List.copyOf(open), 4);
            if (equations.isExplicit() && !found.hasFamily()) {
                prune(effort.operations());
            }
        }
        int starts = found.hasFamily() ? Math.min(effort.starts(), Effort.QUICK.starts()) : effort.starts();
        sample(unresolved, starts);
        if (!open.isEmpty()) {
            sample(List.copyOf(open), starts / 2);
            scatter(starts / 2);
        }
        return found.result(Stream.concat(open.stream(), unresolved.stream()).allMatch(found::covers));
    }

    /** The first starts are the best. Far from them one orbit can cost as much as thousands, so the rest have a limit. */
    private Roots shoot(List<double[]> starts) {
        List<double[]> best = starts.subList(0, Math.min(starts.size(), BEST_STARTS));
        Work.Account probe = Work.fork();
        probe.run(() -> best.stream().map(equations::linearize).toList());
        probe.settle();
        best.forEach(found::tryFrom);
        for (double[] start : starts.subList(best.size(), starts.size())) {
            Work.within(PATIENCE * probe.spent() / best.size(), () -> found.tryOnceFrom(start));
        }
        return found.result(false);
    }

    /** Breadth first, so that one hard spot cannot take all the work. */
    private void prune(long limit) {
        while (!open.isEmpty() && operations < limit && !found.isFull()) {
            Cancellation.check();
            examine(open.remove());
        }
    }

    private void examine(Interval[] part) {
        Interval[] box = part;
        for (int round = 1; ; round++) {
            operations += equations.cost();
            Optional<Interval[]> narrowed = equations.narrow(box);
            if (narrowed.isEmpty() || found.covers(narrowed.get())) {
                return;
            }
            Interval[] before = narrowed.get();
            Enclosure jacobian = equations.jacobian(before);
            Interval[] image = IntervalNewton.image(equations, before, jacobian).orElse(before);
            Interval[] after = Boxes.of(box.length, i -> before[i].intersect(image[i]));
            if (Arrays.stream(after).anyMatch(Interval::isEmpty) || isProved(after)) {
                return;
            }
            if (round == MAX_NARROWINGS || !Boxes.hasShrunk(box, after)) {
                split(after, jacobian);
                return;
            }
            box = after;
        }
    }

    private boolean isProved(Interval[] box) {
        double size = Doubles.largest(Boxes.midpoint(box));
        if (!Boxes.isNarrow(box, PROVABLE, NOISY_ABSOLUTE * Math.min(1, size + PROVABLE))) {
            return false;
        }
        operations += 2L * equations.cost();
        Optional<IntervalNewton.Proof> proof = IntervalNewton.prove(equations, box);
        proof.ifPresent(found::add);
        return proof.isPresent();
    }

    private void split(Interval[] box, Enclosure jacobian) {
        boolean noisy = Boxes.isNarrow(box, NOISY_RELATIVE, NOISY_ABSOLUTE) && equations.vanishAt(Boxes.midpoint(box));
        List<Interval[]> halves = noisy ? List.of() : Bisection.split(box, jacobian);
        if (halves.isEmpty()) {
            unresolved.add(box);
        }
        open.addAll(halves);
    }

    private void sample(List<Interval[]> boxes, int starts) {
        int count = Math.min(starts, boxes.size());
        for (int k = 0; k < count; k++) {
            Cancellation.check();
            Interval[] box = boxes.get((int) ((k + 0.5) * boxes.size() / count));
            found.tryFrom(Doubles.of(
                    box.length,
                    i -> box[i].contains(0) && box[i].lower() < 0 ? box[i].midpoint() : Bisection.cut(box[i])));
        }
    }

    /** Starts spread evenly over the orders of magnitude that populations usually have. */
    private void scatter(int starts) {
        HaltonSequenceGenerator points = new HaltonSequenceGenerator(Math.min(whole.length, MAX_SCATTERED));
        points.skipTo(whole.length + 7);
        for (int k = 0; k < starts; k++) {
            Cancellation.check();
            double[] unit = points.nextVector();
            found.tryFrom(Doubles.of(whole.length, i -> spread(whole[i], unit[i % unit.length])));
        }
    }

    private static double spread(Interval side, double fraction) {
        if (side.width() <= SCATTER_REACH) {
            return side.at(fraction);
        }
        DoubleUnaryOperator size = share -> Math.pow(10, 7 * share - 3);
        if (side.lower() > -SCATTER_REACH || side.upper() < SCATTER_REACH) {
            return side.lower() > -SCATTER_REACH
                    ? side.lower() + size.applyAsDouble(fraction)
                    : side.upper() - size.applyAsDouble(fraction);
        }
        return Math.copySign(size.applyAsDouble(Math.abs(2 * fraction - 1)), fraction - 0.5);
    }
}
