package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.analysis.global.Decomposition.Place;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Seeks values for the unknowns of a decomposition. A matrix is made positive definite by cutting planes: where it is not,
 * its weakest direction gives one more linear demand (Kelley 1960).
 */
final class WeightSearch {
    private static final int MAX_CUTS = 200;

    /** The demands ask for eigenvalues of 1, and a solution is taken once they are above this. */
    private static final double ENOUGH = 0.5;

    /** Rounding the free unknowns may bring an unknown or an eigenvalue down to this share of what it was. */
    private static final double ROUNDED_SHARE = 0.3;

    /** The digits to which they are rounded, as few as will do. */
    private static final int[] DIGITS = {1, 2, 3, 4, 6, 9};

    /** The entries that vanish, since nothing on the diagonal could outweigh them. */
    final Set<Place> cancelled = new HashSet<>();

    private final Set<Integer> allowed = new TreeSet<>();
    private final List<double[]> demands = new ArrayList<>();
    private final List<SampledMatrix> matrices = new ArrayList<>();
    private final Decomposition decomposition;
    private final WeightProgramme programme;

    /** Each of some variables must be bounded by a summand. */
    WeightSearch(Decomposition given, List<Integer> bounded, StateRegion region) {
        Arithmetic arithmetic = region.arithmetic();
        Decomposition reduced = given;
        WeightProgramme current;
        IntStream.range(0, given.unknowns()).forEach(allowed::add);
        while (true) {
            current = new WeightProgramme(reduced, arithmetic.constants);
            allowed.retainAll(current.possible(allowed));
            Map<Place, LinearForm> entries = reduced.entries();
            Set<Integer> rows = entries.keySet().stream()
                    .filter(place -> place.isDiagonal()
                            && !Objects.requireNonNull(entries.get(place))
                                    .within(allowed)
                                    .isZero())
                    .map(Place::row)
                    .collect(Collectors.toSet());
            List<Place> idle = entries.keySet().stream()
                    .filter(place -> !rows.contains(place.row()) || !rows.contains(place.column()))
                    .toList();
            if (!cancelled.addAll(idle)) {
                break;
            }
            reduced = reduced.cancelling(idle, arithmetic);
        }
        this.decomposition = reduced;
        this.programme = current;
        List<Summand> summands = given.summands();
        for (int i : bounded) {
            demands.add(
                    share(j -> j < summands.size() && summands.get(j).bounds().contains(i)));
        }
        if (programme.solve(allowed, demands).isPresent()) {
            double[] units = Doubles.of(given.unknowns(), j -> allowed.contains(j) ? programme.units[j] : 0);
            for (List<Integer> block : Decomposition.blocks(reduced.entries().keySet())) {
                matrices.add(new SampledMatrix(block, reduced.entries(), units, region));
            }
        }
    }

    private double[] share(IntPredicate counted) {
        return Doubles.of(programme.units.length, j -> counted.test(j) ? 1 / programme.units[j] : 0);
    }

    /** A solution with as few terms as will do, which is the one that has a formula. */
    Optional<double[]> sparse() {
        Optional<double[]> best = solve(allowed, demands);
        for (int j = decomposition.summands().size() + decomposition.losses().size() - 1;
                j >= 0 && best.isPresent();
                j--) {
            Set<Integer> fewer = support(best.get());
            if (fewer.remove(j)
                    && (j >= decomposition.summands().size()
                            || !decomposition.summands().get(j).usual())) {
                Optional<double[]> other = solve(fewer, demands);
                best = other.isPresent() ? other : best;
            }
        }
        return best;
    }

    /** A solution with every loss that can be there, which leaves the least to LaSalle's principle. */
    Optional<double[]> dense() {
        int first = decomposition.summands().size();
        List<double[]> all = new ArrayList<>(demands);
        allowed.stream()
                .filter(j -> j >= first && j < first + decomposition.losses().size())
                .forEach(j -> all.add(share(k -> k == j)));
        return all.size() > demands.size() ? solve(allowed, all) : Optional.empty();
    }

    /** The unknowns of a solution that are not 0, and all that may have either sign. */
    Set<Integer> support(double[] solution) {
        Set<Integer> support = WeightProgramme.support(solution);
        support.addAll(decomposition.signed());
        return support;
    }

    private Optional<double[]> solve(Set<Integer> unknowns, List<double[]> given) {
        List<double[]> cuts = new ArrayList<>(given);
        while (cuts.size() <= given.size() + MAX_CUTS) {
            Optional<double[]> solution = programme.solve(unknowns, cuts);
            if (solution.isEmpty()
                    || !cuts.addAll(matrices.stream()
                            .map(matrix -> matrix.weakest(solution.get()))
                            .filter(cut -> Doubles.dot(cut, solution.get()) < ENOUGH)
                            .toList())) {
                return solution;
            }
        }
        return Optional.empty();
    }

    /** An exact solution of some equations near one in floating point, scaled so that the first free unknown is 1. */
    Optional<Map<Integer, RationalFunction>> exact(double[] near, List<LinearForm> equations, Arithmetic arithmetic) {
        NullSpace space = new NullSpace(equations, support(near));
        if (space.free().isEmpty() || near[space.free().get(0)] <= 0) {
            return Optional.empty();
        }
        double unit = near[space.free().get(0)];
        double[] atoms = arithmetic.constants.atRest();
        for (int digits : DIGITS) {
            Map<Integer, RationalFunction> values = space.solution(
                    space.free().stream()
                            .collect(Collectors.toMap(
                                    j -> j,
                                    j -> arithmetic.constants.field.number(Numbers.round(near[j] / unit, digits)))),
                    arithmetic.zero);
            double[] rounded = Doubles.of(
                    near.length,
                    j -> unit * values.getOrDefault(j, arithmetic.zero).at(atoms));
            if (Doubles.isFinite(rounded)
                    && IntStream.range(0, near.length)
                            .allMatch(j -> decomposition.signed().contains(j) || rounded[j] >= ROUNDED_SHARE * near[j])
                    && matrices.stream()
                            .allMatch(
                                    matrix -> Doubles.dot(matrix.weakest(rounded), rounded) > ROUNDED_SHARE * ENOUGH)) {
                return Optional.of(values);
            }
        }
        return Optional.empty();
    }
}
