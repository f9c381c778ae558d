package dev.vole.analysis.formulas;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.linear.CharacteristicPolynomial;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Specialization;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The Jacobian of a system as formulas, in general and at an equilibrium. */
final class Jacobians {
    private static final int MAX_JACOBIAN_NODES = 400;

    /** A larger entry of the general Jacobian only grows when it is put over one denominator. */
    private static final int MAX_SHORTENED_NODES = 55;

    private final DynamicalSystem system;
    private final List<Expr> free;
    private final Simplifier simplifier;

    Jacobians(DynamicalSystem system, List<Expr> free, Simplifier simplifier) {
        this.system = system;
        this.free = free;
        this.simplifier = simplifier;
    }

    /** The Jacobian at any state, by rows; empty where it is implicit or too large to print. */
    List<Expr> general() {
        List<Expr> functions = special(system.rightSides());
        List<Expr> entries = Derivatives.jacobian(functions, system.stateSymbols());
        int n = system.dimension();
        IntFunction<Expr> termwise = k -> Terms.tidy(Expr.sum(
                Terms.expand(functions.get(k / n), node -> !node.dependsOn(system.stateSymbols())).stream()
                        .map(term -> simplifier.of(
                                term.derivative(system.stateSymbols().get(k % n))))
                        .toList()));
        if (!Graph.isExplicit(entries) || Graph.nodes(entries).size() > MAX_JACOBIAN_NODES) {
            return List.of();
        }
        return IntStream.range(0, n * n)
                .mapToObj(k -> Graph.nodes(List.of(entries.get(k))).size() <= MAX_SHORTENED_NODES
                        ? Simplifier.shortest(
                                simplifier.of(entries.get(k)),
                                termwise.apply(k),
                                unnested(Terms.tidyAll(entries.get(k))))
                        : Terms.tidyAll(entries.get(k)))
                .toList();
    }

    /** Nobody prints a fraction within a fraction, however short. */
    private Expr unnested(Expr formula) {
        boolean nested = Graph.nodes(List.of(formula)).stream()
                .filter(node -> node.is(Operator.DIVIDE))
                .anyMatch(node -> Graph.nodes(node.operands()).stream().anyMatch(inner -> inner.is(Operator.DIVIDE)));
        return nested ? simplifier.of(formula) : formula;
    }

    /** For a map, from its own equations R(x, x+) = 0 at rest: the step's Jacobian A solves R_x+ A = -R_x. */
    List<Expr> ratesAt(SymbolicEquilibrium equilibrium) {
        Dynamics dynamics = Dynamics.of(system);
        if (dynamics.has(Need.FLOW)) {
            return equilibrium.at(Derivatives.jacobian(special(system.rates()), system.stateSymbols())).stream()
                    .map(Fractions::reduced)
                    .toList();
        }
        int n = system.dimension();
        DiscreteMap map = dynamics.requireMap("formulas for multipliers");
        List<Expr> nexts = map.variables().stream().map(Variable::next).toList();
        List<Expr> residuals = special(Vectors.writeOut(map.equations().stream()
                .map(equation -> equation.left().minus(equation.right()))
                .toList()));
        UnaryOperator<List<Expr>> slopes =
                by -> equilibrium
                        .at(Graph.substitute(
                                Derivatives.jacobian(residuals, by), Graph.pairs(nexts, map.stateSymbols())))
                        .stream()
                        .map(Fractions::reduced)
                        .toList();
        List<Expr> later = slopes.apply(nexts);
        List<Expr> both = Vectors.combine(later, slopes.apply(map.stateSymbols()), Expr::plus);
        List<List<Expr>> columns = IntStream.range(0, n)
                .mapToObj(j -> Vectors.writeOut(Vectors.solve(
                        later,
                        IntStream.range(0, n)
                                .mapToObj(i -> both.get(i * n + j).negate())
                                .toList())))
                .toList();
        return IntStream.range(0, n * n)
                .mapToObj(k -> Fractions.reduced(columns.get(k % n).get(k / n).over(map.step())))
                .toList();
    }

    /** From the Jacobian of the rates, the system's own with its trace and determinant, as short as they go. */
    EquilibriumFormula.Linear printed(List<Expr> rates, List<Inequality> stability) {
        int n = (int) Math.sqrt(rates.size());
        List<Expr> shown = system.step().isZero()
                ? rates
                : IntStream.range(0, n * n)
                        .mapToObj(k -> (k % (n + 1) == 0 ? Expr.ONE : Expr.ZERO)
                                .plus(system.step().times(rates.get(k))))
                        .toList();
        List<Expr> polynomial = CharacteristicPolynomial.of(shown);
        return new EquilibriumFormula.Linear(
                IntStream.range(0, n * n)
                        .mapToObj(k -> k % (n + 1) == 0 && !system.step().isZero()
                                ? Simplifier.shortest(
                                        simplifier.of(shown.get(k)),
                                        Expr.ONE.plus(simplifier.of(shown.get(k).minus(Expr.ONE))))
                                : simplifier.of(shown.get(k)))
                        .toList(),
                simplifier.of(polynomial.get(1).negate()),
                simplifier.of(n % 2 == 0 ? polynomial.get(n) : polynomial.get(n).negate()),
                stability);
    }

    private List<Expr> special(List<Expr> expressions) {
        return Specialization.of(expressions, system, free);
    }
}
