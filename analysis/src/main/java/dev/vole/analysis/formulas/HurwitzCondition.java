package dev.vole.analysis.formulas;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.linear.CharacteristicPolynomial;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One quantity that is positive at a sink.
 *
 * @param meaning its name
 * @param value the quantity, up to a positive factor
 * @param type the bifurcation at which it vanishes, if it is the first to do so at any
 * @param block the variables whose eigenvalues it concerns
 */
record HurwitzCondition(String meaning, Expr value, Optional<BifurcationType> type, List<Integer> block) {
    /** The conditions on each diagonal block of a Jacobian of the rates, for a step that is 0 in a flow. */
    static List<HurwitzCondition> of(List<Expr> jacobian, Expr step, List<String> names) {
        int n = names.size();
        List<HurwitzCondition> all = new ArrayList<>();
        for (int[] indices :
                Eigenvalues.blocks(Doubles.of(n * n, k -> jacobian.get(k).isZero() ? 0 : 1), n)) {
            List<Integer> block = Arrays.stream(indices).boxed().toList();
            int m = block.size();
            List<Expr> polynomial = CharacteristicPolynomial.toHalfPlane(
                    CharacteristicPolynomial.of(block.stream()
                            .flatMap(i -> block.stream().map(j -> jacobian.get(i * n + j)))
                            .toList()),
                    step);
            String where =
                    m == n ? "" : " for " + block.stream().map(names::get).collect(Collectors.joining(", "));
            boolean flow = step.isZero();
            all.add(new HurwitzCondition(
                    (flow
                                    ? pick(m, "-eigenvalue", "det J", "a" + m)
                                    : pick(m, "1 - multiplier", "1 - tr J + det J", "P(1)"))
                            + where,
                    polynomial.get(m),
                    Optional.of(BifurcationType.FOLD),
                    block));
            if (!flow) {
                all.add(new HurwitzCondition(
                        pick(m, "1 + multiplier", "1 + tr J + det J", "(-1)^" + m + " P(-1)") + where,
                        polynomial.get(0),
                        Optional.of(BifurcationType.FLIP),
                        block));
            }
            for (int order = 1; order < m; order++) {
                all.add(new HurwitzCondition(
                        (flow && order == 1 ? "-tr J" : m == 2 ? "1 - det J" : "Hurwitz minor " + order) + where,
                        CharacteristicPolynomial.hurwitzMinor(polynomial, order),
                        order == m - 1
                                ? Optional.of(flow ? BifurcationType.HOPF : BifurcationType.NEIMARK_SACKER)
                                : Optional.empty(),
                        block));
            }
        }
        return all;
    }

    private static String pick(int size, String one, String two, String more) {
        return size == 1 ? one : size == 2 ? two : more;
    }
}
