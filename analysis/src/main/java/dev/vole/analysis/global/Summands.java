package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Stages;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The functions of which a Lyapunov function is sought as a sum. */
final class Summands {
    /** The digits kept of a direction that comes from the linearisation. */
    private static final int DIGITS = 3;

    private Summands() {}

    static List<Summand> usual(CentredFlow flow, List<Integer> variables) {
        return variables.stream().map(i -> Summand.usual(flow, i)).toList();
    }

    /** The usual ones, and squares and other functions besides. */
    static List<Summand> extended(Constants constants, List<Integer> variables) {
        CentredFlow flow = constants.flow;
        List<Summand> all = new ArrayList<>(usual(flow, variables));
        if (!flow.positive()) {
            variables.forEach(i -> all.add(Summand.power(flow, i, 4, false)));
            all.addAll(fromLinearization(constants, variables));
            return all;
        }
        for (int i : variables) {
            if (!flow.isAbsent(i)) {
                all.add(Summand.power(flow, i, 2, false));
                all.add(Summand.reciprocal(flow, i));
            }
        }
        totals(constants, variables)
                .forEach(total -> all.add(Summand.square(flow, total).bounding()));
        return all;
    }

    /** Sums with positive weights in whose rates every nonlinear term cancels, such as S + I and S + I + R. */
    private static List<Map<Integer, Expr>> totals(Constants constants, List<Integer> variables) {
        Arithmetic arithmetic = new Arithmetic(constants, true);
        CentredFlow flow = constants.flow;
        LinearForm nonlinear = new LinearForm();
        for (int i : variables) {
            for (Expr term : flow.terms(flow.rates().get(i))) {
                Map<Expr, Integer> shape = flow.shape(term);
                if (!shape.isEmpty() && flow.variables().stream().noneMatch(x -> shape.equals(Map.of(x, 1)))) {
                    nonlinear.add(i, arithmetic.of(term));
                }
            }
        }
        NullSpace space = new NullSpace(nonlinear.identity(arithmetic), variables);
        List<Map<Integer, Expr>> totals = new ArrayList<>();
        Stream.concat(space.free().stream().map(List::of), Stream.of(space.free()))
                .distinct()
                .forEach(chosen -> {
                    Map<Integer, RationalFunction> weights = space.solution(
                            chosen.stream().collect(Collectors.toMap(i -> i, i -> arithmetic.one)), arithmetic.zero);
                    weights.values().removeIf(RationalFunction::isZero);
                    if (weights.size() > 1
                            && weights.values().stream()
                                    .allMatch(w ->
                                            w.isShort() && arithmetic.sign(w).orElse(0) > 0)) {
                        Map<Integer, Expr> total = new TreeMap<>();
                        weights.forEach((i, weight) -> total.put(i, weight.written()));
                        totals.add(total);
                    }
                });
        return totals;
    }

    /** The squares that make up x.P x, where P J + J^T P = -I for the Jacobian J. */
    private static List<Summand> fromLinearization(Constants constants, List<Integer> variables) {
        Arithmetic arithmetic = new Arithmetic(constants, false);
        int n = variables.size();
        RealMatrix equations = MatrixUtils.createRealMatrix(n * n, n * n);
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < n; j++) {
                double entry = arithmetic
                        .of(constants.flow.rates().get(variables.get(k)))
                        .derivative(variables.get(j))
                        .at(constants.atRest());
                for (int i = 0; i < n; i++) {
                    equations.addToEntry(i * n + j, i * n + k, entry);
                    equations.addToEntry(j * n + i, k * n + i, entry);
                }
            }
        }
        Work.spend((long) Math.pow(n, 6));
        try {
            var p = new LUDecomposition(equations)
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(Doubles.of(n * n, k -> k / n == k % n ? -1 : 0)));
            RealMatrix matrix = MatrixUtils.createRealMatrix(n, n);
            IntStream.range(0, n * n).forEach(k -> matrix.setEntry(k / n, k % n, p.getEntry(k)));
            RealMatrix root = new CholeskyDecomposition(matrix.add(matrix.transpose())).getLT();
            List<Summand> squares = new ArrayList<>();
            for (int i = 0; i < n - 1; i++) {
                Map<Integer, Expr> direction = new TreeMap<>();
                for (int j = i; j < n; j++) {
                    direction.put(
                            variables.get(j),
                            Expr.constant(Numbers.round(root.getEntry(i, j) / root.getEntry(i, i), DIGITS)));
                }
                squares.add(Summand.square(constants.flow, direction));
            }
            return squares;
        } catch (MathIllegalArgumentException e) {
            Stages.recovered("The linearisation gave no quadratic function", e);
            return List.of();
        }
    }
}
