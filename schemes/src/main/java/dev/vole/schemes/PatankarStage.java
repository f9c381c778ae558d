package dev.vole.schemes;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Solves y_i (1 + h sum of its losses) = b_i + h sum_j gain_ij y_j, the linear system of a Patankar stage, in formulas.
 *
 * <p>Variables that feed each other in a cycle are eliminated as Grassmann, Taksar and Heyman do for Markov chains:
 * each pivot is the sum of what leaves its column. Nothing is subtracted, so at any step each value is positive and
 * right to a few roundings, and so is each total.
 */
final class PatankarStage {
    private final ProductionDestruction system;
    private final List<Flux> fluxes;
    private final List<Expr> unknowns;
    /** The strongly connected sets of variables, each after those that feed it. */
    private final List<List<Integer>> blocks;

    PatankarStage(ProductionDestruction system, List<Expr> unknowns) {
        this.system = system;
        this.fluxes = system.fluxes();
        this.unknowns = unknowns;
        this.blocks = blocks(fluxes, unknowns.size());
    }

    private static List<List<Integer>> blocks(List<Flux> fluxes, int n) {
        List<BitSet> reached = IntStream.range(0, n).mapToObj(i -> new BitSet()).toList();
        IntStream.range(0, n).forEach(i -> reached.get(i).set(i));
        fluxes.forEach(flux -> flux.gains().keySet().forEach(reached.get(flux.donor())::set));
        for (int k = 0; k < n; k++) {
            for (BitSet from : reached) {
                if (from.get(k)) {
                    from.or(reached.get(k));
                }
            }
        }
        return reached.stream()
                .distinct()
                .sorted(Comparator.comparingInt(set -> -set.cardinality()))
                .map(set -> set.stream()
                        .filter(i -> reached.get(i).equals(set))
                        .boxed()
                        .toList())
                .toList();
    }

    /**
     * Each unknown in terms of those that are found before it.
     *
     * @param right the values b
     * @param step the step h
     * @param rate the rate per head of the donor with this position, given its formula in the flow
     */
    List<Expr> solve(List<Expr> right, Expr step, BiFunction<Integer, Expr, Expr> rate) {
        Expr[] solution = new Expr[unknowns.size()];
        for (List<Integer> block : blocks) {
            int m = block.size();
            Expr[][] gains = new Expr[m][m];
            Expr[] exits = new Expr[m];
            Expr[] known = new Expr[m];
            for (int r = 0; r < m; r++) {
                int i = block.get(r);
                List<Expr> inflows = new ArrayList<>();
                for (int j = 0; j < unknowns.size(); j++) {
                    Expr gain = gain(i, j);
                    Expr perHead = gain.isZero() ? gain : rate.apply(j, gain);
                    if (block.contains(j)) {
                        gains[r][block.indexOf(j)] = step.times(perHead);
                    } else {
                        inflows.add(perHead.times(unknowns.get(j)));
                    }
                }
                exits[r] = Expr.ONE.plus(step.times(rate.apply(i, exit(i, block))));
                known[r] = right.get(i).plus(step.times(Expr.sum(inflows)));
            }
            eliminate(block, gains, exits, known, solution);
        }
        return Arrays.asList(solution);
    }

    /** A solution with no unknown left in it. */
    List<Expr> explicit(List<Expr> solution) {
        Map<Expr, Expr> found = new HashMap<>();
        for (List<Integer> block : blocks) {
            for (int k = block.size() - 1; k >= 0; k--) {
                found.put(unknowns.get(block.get(k)), solution.get(block.get(k)).substitute(found));
            }
        }
        return Graph.substitute(unknowns, found);
    }

    private Expr gain(int receiver, int donor) {
        return Expr.sum(fluxes.stream()
                .filter(flux -> flux.donor() == donor && flux.gains().containsKey(receiver))
                .map(flux -> flux.perHead(flux.gains().getOrDefault(receiver, Expr.ZERO)))
                .toList());
    }

    /** The losses of a variable that no other in its block receives. */
    private Expr exit(int donor, List<Integer> block) {
        return Expr.sum(fluxes.stream()
                .filter(flux -> flux.donor() == donor)
                .map(flux -> flux.perHead(
                        flux.gains().keySet().stream().noneMatch(block::contains)
                                ? flux.loss()
                                : Expr.sum(flux.gains().entrySet().stream()
                                        .filter(gain -> !block.contains(gain.getKey()))
                                        .map(gain -> system.weight(gain.getValue(), gain.getKey(), donor))
                                        .toList())))
                .toList());
    }

    /** Once a variable is eliminated, what went to it goes on at once to its receivers, or out of the block. */
    private void eliminate(List<Integer> block, Expr[][] gains, Expr[] exits, Expr[] known, Expr[] solution) {
        int m = block.size();
        for (int k = 0; k < m; k++) {
            Expr pivot = exits[k];
            Expr received = known[k];
            for (int i = k + 1; i < m; i++) {
                pivot = pivot.plus(worth(gains[i][k], block.get(i), block.get(k)));
                received = received.plus(gains[k][i].times(unknowns.get(block.get(i))));
            }
            solution[block.get(k)] = received.over(pivot);
            for (int i = k + 1; i < m; i++) {
                known[i] = known[i].plus(fraction(known[k], gains[i][k], pivot));
                exits[i] = exits[i].plus(fraction(worth(gains[k][i], block.get(k), block.get(i)), exits[k], pivot));
                for (int j = k + 1; j < m; j++) {
                    gains[i][j] = gains[i][j].plus(fraction(gains[k][j], gains[i][k], pivot));
                }
            }
        }
    }

    /** The quotient comes first, so that no product of two long steps overflows. */
    private static Expr fraction(Expr amount, Expr part, Expr whole) {
        return part.equals(Expr.ONE) ? amount.over(whole) : part.over(whole).times(amount);
    }

    private Expr worth(Expr amount, int of, int in) {
        Expr weight = amount.isZero() ? Expr.ONE : system.weight(Expr.ONE, of, in);
        return weight.equals(Expr.ONE)
                ? amount
                : PowerProduct.of(amount.times(weight)).whole();
    }
}
