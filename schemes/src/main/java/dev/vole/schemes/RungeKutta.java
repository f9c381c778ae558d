package dev.vole.schemes;

import static dev.vole.model.DiscreteMap.STEP;
import static dev.vole.model.DynamicalSystem.TIME;

import dev.vole.model.Flow;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.text.ModelReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An explicit Runge-Kutta method: k_i = f(x + dt sum_j a_ij k_j), and x+ = x + dt sum_i b_i k_i.
 *
 * @param stages the rows a_i of the Butcher tableau, each as long as there are earlier stages
 * @param weights the row b
 */
record RungeKutta(SchemeInfo info, List<List<Expr>> stages, List<Expr> weights) implements Scheme {
    /** From a tableau in fractions, with semicolons between its rows. */
    static RungeKutta of(SchemeInfo info, String stages, String weights) {
        return new RungeKutta(
                info, Arrays.stream(stages.split(";", -1)).map(RungeKutta::row).toList(), row(weights));
    }

    private static List<Expr> row(String entries) {
        return Arrays.stream(entries.split(",", -1))
                .filter(entry -> !entry.isBlank())
                .map(entry -> ModelReader.formula(entry, List.of()))
                .toList();
    }

    @Override
    public List<Equation> equations(Flow flow) {
        List<List<Expr>> slopes = new ArrayList<>();
        for (List<Expr> row : stages) {
            Map<Expr, Expr> stage = Graph.pairs(flow.stateSymbols(), advance(flow, row, slopes));
            stage.put(TIME, TIME.plus(Expr.sum(row).times(STEP)));
            slopes.add(Graph.substitute(flow.rates(), stage));
        }
        return StepEquations.equations(flow, advance(flow, weights, slopes)::get);
    }

    /** x + sum_j (dt row_j) k_j, with the slopes of equal weight added first, as in dt/6 (k1 + k4). */
    private static List<Expr> advance(Flow flow, List<Expr> row, List<List<Expr>> slopes) {
        List<Expr> state = new ArrayList<>();
        for (int i = 0; i < flow.dimension(); i++) {
            Map<Expr, Expr> byWeight = new LinkedHashMap<>();
            for (int j = 0; j < row.size(); j++) {
                byWeight.merge(row.get(j), slopes.get(j).get(i), Expr::plus);
            }
            List<Expr> terms = new ArrayList<>(List.of(flow.stateSymbols().get(i)));
            byWeight.forEach((weight, slope) -> terms.add(share(weight).times(slope)));
            state.add(Expr.sum(terms));
        }
        return state;
    }

    private static Expr share(Expr weight) {
        return weight.is(Operator.DIVIDE) ? weight.operand(0).times(STEP).over(weight.operand(1)) : weight.times(STEP);
    }
}
