package dev.vole.schemes.space;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Habitat;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.field.Specialization;
import dev.vole.model.kernel.BlockFunction;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.adaptive.Positivity;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The reactions of a model, compiled to be evaluated in a row of cells at once. For use by one thread. */
final class Reactions {
    private final Grid grid;
    private final BlockFunction function;
    private final boolean[] floored;
    private final boolean forced;
    private final boolean banded;

    /** The time and the second coordinate, each the same all along a row. */
    private final double[][] shared;

    /** The rate of each variable in the row last evaluated. */
    final double[][] rates;

    /**
     * Prepares for a grid. With floors, a population that the model keeps from turning negative counts as absent wherever
     * the differences undershoot, so that the error diffuses away and does not grow.
     */
    Reactions(ReactionDiffusion model, Snapshot start, Grid grid, boolean floors) {
        Flow flow = withCoordinates(model);
        List<Expr> state = model.skeleton().stateSymbols();
        List<Expr> coordinates = model.habitat().coordinates();
        int n = state.size();
        Positivity positivity = new Positivity(flow, Singularities.of(flow.rates(), flow.stateSymbols()));
        List<Positivity.Role> roles = positivity.roles(signs(model, start, flow.dimension()), flow.parameterValues());
        this.grid = grid;
        this.floored = new boolean[n];
        Map<Expr, Expr> present = new HashMap<>();
        for (int i = 0; i < n; i++) {
            floored[i] = floors && roles.get(i) != Positivity.Role.FREE;
            if (floored[i]) {
                present.put(state.get(i), Expr.of(Operator.MAX, state.get(i), Expr.ZERO));
            }
        }
        List<Expr> reactions = Graph.substitute(
                Specialization.of(positivity.rates(i -> false).subList(0, n), flow, List.of()), present);
        Expr second = grid.isLine() ? Graph.auxiliaries("unused", 1).get(0) : coordinates.get(1);
        this.forced = model.isForced();
        this.banded = Graph.symbols(reactions).contains(second);
        this.function = BlockKernel.of(
                        reactions,
                        Graph.concat(state, List.of(DynamicalSystem.TIME, second)),
                        coordinates.subList(0, 1),
                        flow.parameterSymbols())
                .newFunction(grid.columns(), flow.parameterValues());
        for (int column = 0; column < grid.columns(); column++) {
            function.setParameters(column, grid.coordinate(0, column));
        }
        this.shared = BlockKernel.columns(2, grid.columns());
        this.rates = BlockKernel.columns(n, grid.columns());
    }

    /** The reactions at any place, as a flow in which the coordinates are variables that never change. */
    private static Flow withCoordinates(ReactionDiffusion model) {
        List<Habitat.Side> sides = model.habitat().sides();
        return model.skeleton()
                .withRightSides(
                        Stream.concat(
                                        model.skeleton().variables().stream(),
                                        sides.stream().map(side -> Variable.of(side.name())))
                                .toList(),
                        Graph.concat(model.reactions(), Collections.nCopies(sides.size(), Expr.ZERO)));
    }

    /** 1 for a variable that starts nowhere negative and that no cross-diffusion drags; else -1. */
    private static double[] signs(ReactionDiffusion model, Snapshot start, int count) {
        int n = model.skeleton().dimension();
        double[] diffusion = model.diffusionValues();
        return Doubles.of(
                count,
                i -> i < n
                                && start.range(i).lower() >= 0
                                && IntStream.range(0, n).allMatch(j -> j == i || diffusion[i * n + j] == 0)
                        ? 1
                        : -1);
    }

    /** Whether the model keeps a variable from turning negative, so that a value below 0 is an error of the grid. */
    boolean isFloored(int variable) {
        return floored[variable];
    }

    /** Ties the evaluation to each row of some fields. */
    List<BlockFunction.Call> bind(double[][][] fields) {
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> function.bind(
                        Stream.concat(Arrays.stream(fields).map(field -> field[row]), Arrays.stream(shared))
                                .toList(),
                        List.of(rates)))
                .toList();
    }

    /** Puts into {@link #rates} those of one row of the fields that are bound. */
    void evaluate(List<BlockFunction.Call> bound, int row, double time) {
        if (forced) {
            Arrays.fill(shared[0], time);
        }
        if (banded) {
            Arrays.fill(shared[1], grid.coordinate(1, row));
        }
        bound.get(row).run(grid.columns());
    }
}
