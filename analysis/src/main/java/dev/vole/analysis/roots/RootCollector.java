package dev.vole.analysis.roots;

import dev.vole.analysis.linear.LeastNorm;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the roots found in a box, each once, and tells simple roots from multiple ones and from continua. */
final class RootCollector {
    /** A search stops at this many roots: sin x has 600 million within reach. */
    private static final int MAX_ROOTS = 200;
    /** Rounding blurs a triple root over this relative distance. */
    private static final double BLUR = 1e-4;
    /** A multiple root is known at best to the square root of the rounding error. */
    private static final double MULTIPLE_ROOT_ERROR = 1e-8;

    /** At a multiple root the Jacobian is only as good as the root, so singular values below this count as 0. */
    private static final double SINGULAR = 1e-7;

    /** A coordinate this small is tried at exactly 0, since Newton's method only creeps toward a flat root there. */
    private static final double NEAR_ZERO = BLUR * BLUR * 100;

    /** Estimates this far apart are still one root of higher multiplicity, if the equations vanish between them. */
    private static final double WIDE_BLUR = 10 * BLUR;

    /**
     * A probe that is projected onto a continuum keeps its distance to within this share; near a lone root it falls
     * back.
     */
    private static final double PROBE_SLACK = 0.5;

    /** A root is rounded to this many digits where its enclosure allows. */
    private static final int PLAIN_DIGITS = 12;

    /** A continuum must go on for these relative distances, both well beyond the blur. */
    private static final double[] PROBES = {0.01, 0.05};

    private final Equations equations;
    private final Interval[] box;
    private final List<IntervalNewton.Proof> proofs = new ArrayList<>();
    private final List<Interval[]> clusters = new ArrayList<>();
    private Roots.@Nullable Family family;

    RootCollector(Equations equations, Interval[] box) {
        this.equations = equations;
        this.box = box;
    }

    boolean isFull() {
        return proofs.size() + clusters.size() >= MAX_ROOTS;
    }

    boolean hasFamily() {
        return family != null;
    }

    /** Whether any root in this part of the box is already known. */
    boolean covers(Interval[] part) {
        return proofs.stream().anyMatch(proof -> Boxes.contains(proof.region(), part));
    }

    void add(IntervalNewton.Proof proof) {
        if (proofs.stream().noneMatch(known -> Boxes.meet(known.enclosure(), proof.enclosure()))) {
            proofs.add(proof);
        }
    }

    /** Adds the root that Newton's method finds from a start, if any. */
    void tryFrom(double[] start) {
        solve(start).or(() -> project(start)).ifPresent(this::add);
    }

    /** The same without a second attempt by shortest steps, which only a continuum needs. Tells whether it converged. */
    boolean tryOnceFrom(double[] start) {
        Optional<double[]> root = solve(start);
        root.ifPresent(this::add);
        return root.isPresent();
    }

    private Optional<double[]> solve(double[] start) {
        return equations.isComputed()
                ? Shooting.solve(equations, start, box, equations.isSquare())
                : Newton.solve(equations, start);
    }

    private Optional<double[]> project(double[] start) {
        return equations.isComputed() ? Shooting.solve(equations, start, box, false) : Newton.project(equations, start);
    }

    private void add(double[] point) {
        if (isFull() || covers(Boxes.around(point, 0))) {
            return;
        }
        Optional<IntervalNewton.Proof> proof = IntervalNewton.prove(equations, Boxes.around(point, 0));
        if (proof.isPresent()) {
            add(proof.get());
            return;
        }
        // Beside a flat root at 0 everything vanishes to rounding, and would pass for a continuum.
        double[] snapped = Newton.withZeros(point, NEAR_ZERO * (1 + Doubles.largest(point)));
        double[] plain = equations.vanishAt(snapped) ? snapped : point;
        int dimension = dimensionAt(plain) == 0 ? 0 : dimensionAt(point);
        if (dimension == 0) {
            addUnproved(plain);
        } else if (Boxes.contains(box, point) && (family == null || dimension > family.dimension())) {
            family = new Roots.Family(point, dimension);
        }
    }

    private void addUnproved(double[] point) {
        Interval[] found = Boxes.around(point, MULTIPLE_ROOT_ERROR);
        double[] units = Boxes.units(point);
        for (int k = 0; k < clusters.size(); k++) {
            Interval[] known = clusters.get(k);
            Interval[] both = Boxes.of(point.length, i -> known[i].hull(found[i]));
            if (Boxes.all(point.length, i -> both[i].width() <= BLUR * units[i])
                    || (Boxes.isNarrow(both, WIDE_BLUR, WIDE_BLUR) && equations.vanishAt(Boxes.midpoint(both)))) {
                clusters.set(k, both);
                return;
            }
        }
        clusters.add(found);
    }

    /** The number of independent directions in which roots go on from this one. */
    private int dimensionAt(double[] point) {
        double[] linear = equations.linearize(point);
        if (!Doubles.isFinite(linear)) {
            return 0;
        }
        double[] units = Boxes.units(point);
        return (int) new LeastNorm(Arrays.copyOfRange(linear, equations.count(), linear.length), units)
                .nullSpace(SINGULAR).stream()
                        .filter(direction ->
                                goesOn(point, direction, units) || goesOn(point, Doubles.times(-1, direction), units))
                        .count();
    }

    private boolean goesOn(double[] point, double[] direction, double[] units) {
        return Arrays.stream(PROBES)
                .allMatch(distance -> project(Doubles.plus(point, distance, direction))
                        .filter(other -> Math.abs(Newton.length(Doubles.plus(other, -1, point), units) / distance - 1)
                                < PROBE_SLACK)
                        .isPresent());
    }

    Roots result(boolean complete) {
        Stream<Root> proved = proofs.stream().map(proof -> root(proof.enclosure(), true));
        Stream<Root> others = clusters.stream().map(cluster -> root(cluster, false));
        List<Root> inside = Stream.concat(proved, others)
                .filter(root -> Boxes.meet(box, root.enclosure()))
                .toList();
        return new Roots(
                inside,
                Optional.ofNullable(family),
                complete && family == null && inside.stream().allMatch(Root::proved));
    }

    private static Root root(Interval[] enclosure, boolean proved) {
        return new Root(Doubles.of(enclosure.length, i -> simplest(enclosure[i])), enclosure, proved);
    }

    /** Within the last digits, 50 is as good an estimate as 50.00000000000001, and more often the truth. */
    private static double simplest(Interval side) {
        double rounded = Numbers.round(side.midpoint(), PLAIN_DIGITS);
        return side.contains(0) ? 0 : side.contains(rounded) ? rounded : side.midpoint();
    }
}
