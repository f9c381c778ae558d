package dev.vole.schemes.stepper;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Specialization;
import dev.vole.model.kernel.BlockKernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A map's update rule compiled for blocks, with some parameters free to differ between lanes.
 *
 * <p>A lane holds the state, a step counter if the map depends on time, and then any tangent vectors. Several of those
 * are orthonormalised at each step and followed by the product of the stretches of each; a lone one just grows.
 */
public final class LaneRule {
    /** A tangent that collapses counts as shrinking by this much, so that products of stretches stay above 0. */
    static final double LEAST_STRETCH = 1e-18;

    private static final Expr COUNT = Expr.symbol("count#");

    /** The number of the map's own variables, which come first in a lane's state. */
    final int dimension;
    /** With the step counter: what an orbit needs to go on. */
    final int carried;

    final int tangents;
    final int width;
    final Singularities singular;
    final BlockKernel blocks;
    final double[] shared;

    LaneRule(DiscreteMap map, List<String> varied, int tangents) {
        List<Expr> lane = varied.stream().map(Expr::symbol).toList();
        List<Parameter> others = map.parameters().stream()
                .filter(parameter -> !varied.contains(parameter.name()))
                .toList();
        List<Expr> otherSymbols = others.stream().map(Parameter::symbol).toList();
        this.singular = Singularities.of(
                Specialization.of(
                        Graph.substitute(map.next(), Map.of(DynamicalSystem.TIME, COUNT.times(map.step()))), map, lane),
                map.stateSymbols());
        List<Expr> next = tangents > 0 ? singular.differentiable() : singular.extended();
        List<Expr> state =
                new ArrayList<>(Graph.concat(map.stateSymbols(), map.isForced() ? List.of(COUNT) : List.of()));
        List<Expr> updates =
                new ArrayList<>(Graph.concat(next, map.isForced() ? List.of(COUNT.plus(Expr.ONE)) : List.of()));
        this.carried = state.size();
        TangentFrame frame = TangentFrame.symbolic(map.dimension(), tangents);
        TangentFrame moved = frame.pushedForward(next, map.stateSymbols());
        state.addAll(frame.entries());
        if (tangents > 1) {
            TangentFrame.Orthonormal qr = moved.orthonormal(LEAST_STRETCH);
            List<Expr> products = Graph.auxiliaries("stretch", tangents);
            state.addAll(products);
            updates.addAll(Graph.concat(qr.frame().entries(), Vectors.combine(products, qr.lengths(), Expr::times)));
        } else {
            updates.addAll(moved.entries());
        }
        this.dimension = map.dimension();

        this.tangents = tangents;
        this.width = state.size();
        this.blocks = BlockKernel.of(updates, state, lane, otherSymbols);
        this.shared = others.stream().mapToDouble(Parameter::value).toArray();
    }

    /** {@return where the map has only a limit} */
    public Singularities singularities() {
        return singular;
    }

    /** {@return the bytes that one lane takes} */
    public int bytesPerLane() {
        return blocks.bytesPerLane();
    }
}
