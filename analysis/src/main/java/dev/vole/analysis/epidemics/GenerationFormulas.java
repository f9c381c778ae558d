package dev.vole.analysis.epidemics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The closed forms that follow from F and V, as far as the algebra goes.
 *
 * @param generation the matrices and the number
 * @param radii those of the blocks of the next-generation matrix; none unless all were derived
 */
record GenerationFormulas(NextGeneration generation, List<SpectralRadius> radii) {
    static GenerationFormulas of(Splitting splitting) {
        DiseaseFreeState state = splitting.state();
        Map<String, Double> values = state.values();
        Simplifier simplifier = new Simplifier(values);
        UnaryOperator<List<Expr>> brief = entries -> Algebra.attempt(
                        () -> entries.stream().map(simplifier::of).toList())
                .orElse(entries);
        double current = splitting.perron(values).value();
        List<Expr> matrix =
                Algebra.attempt(() -> product(splitting, simplifier)).orElse(List.of());
        Optional<List<SpectralRadius>> radii = Optional.of(matrix)
                .filter(entries -> !entries.isEmpty())
                .flatMap(entries -> Algebra.attempt(() -> SpectralRadius.blocks(entries).stream()
                        .map(rows -> SpectralRadius.of(entries, rows, values, simplifier))
                        .toList()));
        List<NextGeneration.Strain> strains = radii.orElse(List.of()).stream()
                .map(radius -> new NextGeneration.Strain(
                        radius.rows().stream().map(state.model().names()::get).toList(),
                        radius.value(),
                        radius.current()))
                .toList();
        Optional<Expr> value = radii.filter(
                        all -> all.stream().allMatch(radius -> radius.value().isPresent()))
                .map(all -> all.stream()
                        .flatMap(radius -> radius.value().stream())
                        .distinct()
                        .reduce((first, second) -> Expr.of(Operator.MAX, first, second))
                        .orElse(Expr.ZERO))
                .filter(formula -> Algebra.agree(formula.evaluate(values), current));
        return new GenerationFormulas(
                new NextGeneration(
                        state.formulas(),
                        state.now(),
                        state.stable(),
                        brief.apply(splitting.infections()),
                        brief.apply(splitting.transfers()),
                        matrix,
                        strains.size() > 1 ? strains : List.of(),
                        value,
                        current),
                radii.orElse(List.of()));
    }

    /** F V⁻¹, with each entry as one fraction or as a sum over the infectious stages, whichever is shorter. */
    private static List<Expr> product(Splitting splitting, Simplifier simplifier) {
        int n = splitting.size();
        List<List<Expr>> columns = IntStream.range(0, n)
                .mapToObj(j -> Algebra.solve(
                        splitting.transfers(),
                        IntStream.range(0, n)
                                .mapToObj(i -> i == j ? Expr.ONE : Expr.ZERO)
                                .toList()))
                .toList();
        return IntStream.range(0, n * n)
                .mapToObj(k -> Vectors.combine(
                        splitting.infections().subList(k / n * n, k / n * n + n), columns.get(k % n), Expr::times))
                .map(stages -> Simplifier.shortest(
                        simplifier.of(Expr.sum(stages)),
                        Expr.sum(stages.stream().map(simplifier::of).toList())))
                .toList();
    }

    /** The sensitivity index of the block that has the largest radius now, if that is a root of a rational function. */
    Optional<Expr> index(Expr parameter, Simplifier simplifier) {
        return radii.stream()
                .max(Comparator.comparingDouble(SpectralRadius::current))
                .flatMap(SpectralRadius::power)
                .map(power -> simplifier.of(parameter
                        .times(power.formula().derivative(parameter))
                        .over(Expr.constant(power.degree()).times(power.formula()))));
    }

    /** The values of a parameter at which a block's radius may be 1, where its equation is linear in that parameter. */
    List<Expr> thresholds(Expr parameter, Simplifier simplifier) {
        return radii.stream()
                .map(radius -> Fractions.coefficients(radius.excess(), parameter))
                .filter(c -> c.size() == 2 && !Graph.symbols(c).contains(parameter))
                .map(c -> simplifier.of(c.get(0).negate().over(c.get(1))))
                .toList();
    }
}
