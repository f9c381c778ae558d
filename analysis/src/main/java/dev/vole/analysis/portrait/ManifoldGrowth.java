package dev.vole.analysis.portrait;

import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The two branches of one manifold of a saddle, grown from a short piece of its eigenvector. Each generation is the image of
 * the last, or for a stable manifold its nearest preimage, and begins where that ends. A negative multiplier only swaps
 * the two sides.
 */
final class ManifoldGrowth {
    /** The first generation ends this share of the window from the saddle, where the eigenvector is off by its square. */
    static final double OFFSET = 1e-3;
    /** The length of a branch, in sides of the window. */
    static final double LENGTH = 8;
    /** A shrinking generation has arrived at its attractor once all further ones would add no more than this length. */
    private static final double ARRIVED = 1e-6;
    /** A branch has left its saddle at this many times the offset. */
    private static final double AWAY = 10;

    final double[] saddle;
    final double multiplier;
    /** The eigenvector, as long as a side of the window. */
    final double[] direction;

    private final PlanarMap map;
    private final boolean stable;
    private final Chains chains;
    private final List<Branch> branches = new ArrayList<>();
    private final List<State> connections = new ArrayList<>();

    ManifoldGrowth(PlanarMap map, Equilibrium saddle, boolean stable) {
        this.map = map;
        this.saddle = saddle.state().toArray();
        this.stable = stable;
        this.chains = new Chains(map);
        Spectrum spectrum = saddle.spectrum();
        double change =
                spectrum.step() * spectrum.modes().get(stable ? 1 : 0).rate().re();
        double[] vector = Resolvent.eigenvector(
                        map.slope(this.saddle), 2, new Complex(change), spectrum.step() * spectrum.fastestRate())
                .re();
        double[] tiny = Doubles.times(OFFSET / Doubles.distance(vector, new double[2], map.window.widths()), vector);
        this.multiplier = 1 + change;
        this.direction = Doubles.times(1 / map.distance(this.saddle, Doubles.plus(this.saddle, 1, tiny)), tiny);
    }

    /** The connected curves, those from the saddle first. A branch ends at any of some saddles that it runs into. */
    List<List<double[]>> grow(List<State> saddles) {
        begin();
        while (branches.stream().anyMatch(branch -> !branch.generation.isEmpty())) {
            chains.nextGeneration();
            List<Optional<double[]>> ends = branches.stream().map(Branch::end).toList();
            for (int k = 0; k < branches.size(); k++) {
                branches.get(k).generation.forEach(chains::add);
                branches.get(k).advance(saddles, ends.get(multiplier > 0 ? k : branches.size() - 1 - k));
            }
        }
        return chains.joined();
    }

    /**
     * The saddles that a branch has run into. It is then a connection, as far as its accuracy tells, and near that saddle the
     * errors of its chords are stretched into lobes whose crossings mean nothing.
     */
    List<State> connections() {
        return connections;
    }

    /** Whether a branch has ended for want of length or steps. */
    boolean isCutShort() {
        return branches.stream().anyMatch(branch -> branch.allowance.isSpent());
    }

    private void begin() {
        double growth = stable ? 1 / Math.abs(multiplier) : Math.abs(multiplier);
        for (double reach : new double[] {OFFSET, -OFFSET}) {
            double[] inner = Doubles.plus(saddle, reach / growth, direction);
            double[] source = Doubles.plus(saddle, Math.signum(multiplier) * reach / growth, direction);
            double[] straight = Doubles.plus(saddle, reach, direction);
            Optional<double[]> outer =
                    stable ? map.previous(source, straight).map(PlanarMap.Image::point) : Optional.of(map.next(source));
            if (map.holds(straight) && outer.filter(map::holds).isPresent()) {
                chains.add(List.of(saddle, inner));
                branches.add(new Branch(List.of(inner, outer.get())));
            }
        }
    }

    /** What grows from the first generation on one side. */
    private final class Branch {
        private final Allowance allowance = new Allowance(map, LENGTH);
        private List<List<double[]>> generation;

        private double length;
        private boolean away;

        Branch(List<double[]> first) {
            this.generation = List.of(first);
        }

        /** The end of the generation that is farther from the saddle. */
        Optional<double[]> end() {
            return generation.stream().reduce((earlier, later) -> later).map(curve -> curve.get(curve.size() - 1));
        }

        /** Goes on to the next generation, which begins at the end of this one on the side that it lies on. */
        void advance(List<State> saddles, Optional<double[]> beginning) {
            if (generation.isEmpty()) {
                return;
            }
            double before = length;
            length = generation.stream()
                    .mapToDouble(curve -> Polylines.length(curve, map))
                    .sum();

            // The ends of the generations are one orbit, with no error of a chord.
            double[] end = end().orElseThrow();
            Optional<State> reached = saddles.stream()
                    .filter(other -> away && map.distance(end, other.toArray()) < OFFSET)
                    .findFirst();
            reached.ifPresent(connections::add);
            away |= map.distance(end, saddle) > AWAY * OFFSET;
            if (reached.isPresent()
                    || allowance.isSpent()
                    || (length < before && length / (1 - length / before) < ARRIVED)) {
                generation = List.of();
            } else if (stable) {
                List<double[]> curve = generation.get(0);
                // After a fold or an edge, that end is no preimage of this generation's beginning.
                generation = beginning
                        .filter(point -> map.distance(map.next(point), curve.get(0)) < map.joined())
                        .map(point -> CurveImage.backwardFrom(map, allowance, curve, point))
                        .orElse(List.of());
            } else {
                generation = generation.stream()
                        .flatMap(curve -> CurveImage.forward(map, allowance, curve).stream())
                        .toList();
            }
        }
    }
}
