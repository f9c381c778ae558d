package dev.vole.analysis.portrait;

import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.support.Stages;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The stable and unstable manifolds of the saddle fixed points of a planar map, found numerically. Where the map is not
 * invertible, the stable one is the whole stable set, with its disjoint preimages. Each is drawn only to a finite length, so
 * there may be further crossings.
 *
 * @param pieces their parts in and near a window
 * @param crossings where a stable and an unstable piece cross in that window, at an angle that their accuracy resolves
 */
public record Manifolds(List<Piece> pieces, List<Crossing> crossings) {
    /** No manifold. */
    public static final Manifolds NONE = new Manifolds(List.of(), List.of());

    /**
     * A connected part of a manifold.
     *
     * @param saddle the saddle
     * @param stable whether orbits on it approach the saddle
     * @param points the curve; from the saddle outward, if it holds the saddle
     */
    public record Piece(State saddle, boolean stable, List<State> points) {}

    /**
     * A state whose orbit comes from one saddle and tends to the same or another.
     *
     * @param state the state
     * @param from the saddle of the unstable manifold
     * @param to the saddle of the stable manifold
     */
    public record Crossing(State state, State from, State to) {
        /** {@return whether the two saddles are one} */
        public boolean isHomoclinic() {
            return from.equals(to);
        }
    }

    /**
     * {@return the manifolds of a map's saddles}
     *
     * @param map a map of two variables
     * @param fixedPoints its fixed points, of which at most eight saddles are used, those in the window first
     * @param shown the window in which the curves are wanted, to about 1e-4 of its sides
     * @param searched a window that holds that one; orbits are followed far beyond it and the saddles
     * @throws InvalidInputException if the map has another number of variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Manifolds of(DiscreteMap map, List<Equilibrium> fixedPoints, Window shown, Window searched) {
        if (map.dimension() != 2) {
            throw new InvalidInputException(
                    "the manifolds of a map are found in two variables, not " + map.dimension());
        }
        return Stages.timed("Manifolds", () -> ManifoldSearch.run(map, fixedPoints, shown, searched));
    }
}
