package dev.vole.schemes.space;

import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.SplittableRandom;

/**
 * How a model's start is put on a grid.
 *
 * @param seed fixes every random number
 * @param perturbation the share of itself by which each value is moved at most, at random and independently in each cell
 */
public record Start(long seed, double perturbation) {
    /** The start as it is written, with the seed 1. */
    public static final Start AS_WRITTEN = new Start(1, 0);

    /** A start that jumps is averaged over this many points of each cell, so that a step lies where it was put. */
    private static final int POINTS = 64;

    /**
     * {@return the state at time 0}
     *
     * @param model the model
     * @param grid a grid over its habitat
     * @throws InvalidInputException if a value is not finite
     */
    public Snapshot of(ReactionDiffusion model, Grid grid) {
        List<Expr> profiles = model.profiles();
        List<Expr> draws = ReactionDiffusion.draws(profiles);
        Flow skeleton = model.skeleton();
        Kernel kernel = Kernel.of(
                profiles,
                Graph.concat(Graph.concat(model.habitat().coordinates(), draws), skeleton.parameterSymbols()));
        int directions = grid.cells().size();
        int side = !Graph.switchesOn(profiles, model.habitat().coordinates())
                ? 1
                : grid.isLine() ? POINTS : (int) Math.sqrt(POINTS);
        int points = grid.isLine() ? side : side * side;
        double[] inputs = Doubles.concat(new double[directions + draws.size()], skeleton.parameterValues());
        double[] sample = new double[profiles.size()];
        double[][] values = new double[profiles.size()][grid.size()];
        SplittableRandom random = new SplittableRandom(seed);
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int k = 0; k < draws.size(); k++) {
                inputs[directions + k] = random.nextDouble();
            }
            for (int point = 0; point < points; point++) {
                for (int d = 0; d < directions; d++) {
                    int index = d == 0 ? cell % grid.columns() : cell / grid.columns();
                    int part = d == 0 ? point % side : point / side;
                    inputs[d] = grid.coordinate(d, index) + ((part + 0.5) / side - 0.5) * grid.spacing(d);
                }
                kernel.evaluate(inputs, sample);
                for (int i = 0; i < sample.length; i++) {
                    values[i][cell] += sample[i] / points;
                }
            }
            for (double[] field : values) {
                field[cell] *= 1 + perturbation * (2 * random.nextDouble() - 1);
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (!Doubles.isFinite(values[i])) {
                throw new InvalidInputException("the start of "
                        + skeleton.variableNames().get(i) + " is not a finite number everywhere in the habitat");
            }
        }
        return new Snapshot(grid, 0, values);
    }
}
