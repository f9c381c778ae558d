package dev.vole.model;

import dev.vole.model.algebra.Differences;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.ImplicitFunction;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Solves a map's equations for the next state.
 *
 * <p>Equations with one unknown left are taken first, as a person would; what remains is solved as one system. Besides
 * the next state it forms the rates {@code (next - x) / step} directly, without that subtraction.
 */
final class StepSolver {
    private final List<Variable> variables;
    private final Expr step;
    private final List<Variable> unsolved;
    /** Each {@code x[n+1]} and {@code x[n+1] - x} solved so far, in terms of the current state. */
    private final Map<Expr, Expr> solved = new HashMap<>();

    private final Expr[] rates;
    private final Expr[] balances;

    private StepSolver(List<Variable> variables, Expr step) {
        this.variables = variables;
        this.step = step;
        this.unsolved = new ArrayList<>(variables);
        this.rates = new Expr[variables.size()];
        this.balances = new Expr[variables.size()];
    }

    static StepRule solve(List<Variable> variables, List<Equation> equations, Expr step) {
        StepSolver solver = new StepSolver(variables, step);
        List<Equation> left = new ArrayList<>(equations);
        while (!left.isEmpty()) {
            List<Equation> block = left.stream()
                    .filter(equation -> solver.unknownsIn(List.of(equation)).size() <= 1)
                    .findFirst()
                    .map(List::of)
                    .orElseGet(() -> List.copyOf(left));
            solver.solveBlock(block);
            block.forEach(left::remove);
        }
        return new StepRule(
                Graph.substitute(nextSymbols(variables), solver.solved),
                List.of(solver.rates),
                List.of(solver.balances),
                step,
                List.of());
    }

    /** From R(x, x+, dt) = 0 at dt = 0 and x+ = x: the velocity v solves R_x+ v = -R_dt. */
    static List<Expr> limit(List<Variable> variables, List<Equation> equations, Expr step) {
        List<Expr> residuals = equations.stream()
                .map(new StepSolver(variables, step)::residual)
                .toList();
        Map<Expr, Expr> atRest = Graph.pairs(
                nextSymbols(variables), variables.stream().map(Variable::symbol).toList());
        atRest.put(step, Expr.ZERO);
        List<Expr> slopes = Derivatives.jacobian(residuals, nextSymbols(variables)).stream()
                .map(Expr::negate)
                .toList();
        return Vectors.writeOut(Vectors.solve(
                Graph.substitute(slopes, atRest),
                Graph.substitute(Derivatives.jacobian(residuals, List.of(step)), atRest)));
    }

    private List<Variable> unknownsIn(List<Equation> block) {
        Set<Expr> symbols = Graph.symbols(block.stream().map(this::residual).toList());
        return unsolved.stream()
                .filter(variable -> symbols.contains(variable.next()))
                .toList();
    }

    /** Right side less left, with the denominator of a difference quotient multiplied through. */
    private Expr residual(Equation equation) {
        Expr left = equation.left();
        return left.is(Operator.DIVIDE) && !left.operand(1).dependsOn(nextSymbols(variables))
                ? left.operand(1).times(equation.right()).minus(left.operand(0))
                : equation.right().minus(left);
    }

    private void solveBlock(List<Equation> block) {
        List<Variable> unknowns = unknownsIn(block);
        if (unknowns.size() != block.size()) {
            throw undetermined();
        }
        List<Expr> residuals = block.stream().map(this::residual).toList();
        List<Expr> nexts = nextSymbols(unknowns);
        List<Expr> now = unknowns.stream().map(Variable::symbol).toList();
        List<Expr> slopes = Derivatives.jacobian(residuals, nexts);
        List<Expr> change;
        List<Expr> next;
        if (isLinear(residuals, slopes, nexts)) {
            List<Expr> matrix = known(
                    slopes.stream().map(slope -> Terms.tidyAll(slope.negate())).toList());
            if (matrix.stream().allMatch(Expr::isZero)) {
                throw undetermined();
            }
            change = Vectors.solve(matrix, known(perStep(residuals, Graph.pairs(nexts, now))));
            next = block.size() == 1
                    ? List.of(isolate(block.get(0), nexts.get(0), matrix.get(0)))
                    : advance(now, change);
        } else {
            List<Expr> trial = Graph.auxiliaries("change of " + unknowns.get(0).name(), block.size());
            List<Expr> scales = now.stream().map(x -> x.over(step)).toList();
            change = ImplicitFunction.solve(
                    known(perStep(residuals, Graph.pairs(nexts, advance(now, trial)))), trial, scales);
            next = advance(now, change);
        }
        List<Expr> atRest = perStep(
                residuals,
                Graph.pairs(
                        nextSymbols(variables),
                        variables.stream().map(Variable::symbol).toList()));
        for (int i = 0; i < block.size(); i++) {
            Variable variable = unknowns.get(i);
            rates[variables.indexOf(variable)] = change.get(i);
            balances[variables.indexOf(variable)] = atRest.get(i);
            solved.put(variable.next(), next.get(i));
            solved.put(variable.next().minus(variable.symbol()), step.times(change.get(i)));
        }
        unsolved.removeAll(unknowns);
    }

    /** The quotient as a paper would print it, which keeps a positive scheme positive in floating point too. */
    private Expr isolate(Equation equation, Expr unknown, Expr slope) {
        if (equation.left().equals(unknown) && !equation.right().dependsOn(List.of(unknown))) {
            return equation.right().substitute(solved);
        }
        Expr offset = residual(equation).substitute(Map.of(unknown, Expr.ZERO));
        return Terms.tidyAll(offset).substitute(solved).over(slope);
    }

    private static boolean isLinear(List<Expr> residuals, List<Expr> slopes, List<Expr> unknowns) {
        return Collections.disjoint(Graph.symbols(slopes), unknowns)
                && Graph.nodes(residuals).stream()
                        .filter(node -> node.is(Operator.SELECT) || node.is(Operator.FLOOR))
                        .noneMatch(jump -> jump.operand(0).dependsOn(unknowns));
    }

    private List<Expr> perStep(List<Expr> residuals, Map<Expr, Expr> replacements) {
        return Graph.substitute(residuals, replacements).stream()
                .map(residual -> Differences.perStep(residual, step))
                .toList();
    }

    private List<Expr> advance(List<Expr> state, List<Expr> change) {
        return Vectors.combine(state, change, (x, rate) -> x.plus(step.times(rate)));
    }

    private List<Expr> known(List<Expr> expressions) {
        return Graph.substitute(expressions, solved);
    }

    private static List<Expr> nextSymbols(List<Variable> variables) {
        return variables.stream().map(Variable::next).toList();
    }

    private InvalidInputException undetermined() {
        return new InvalidInputException("the equations do not determine "
                + unsolved.stream().map(variable -> variable.next().name()).collect(Collectors.joining(", "))
                + "; each variable needs an equation that holds its next value");
    }
}
