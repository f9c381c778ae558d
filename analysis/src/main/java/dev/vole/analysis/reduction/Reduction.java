package dev.vole.analysis.reduction;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Limits;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A system on an invariant set, as a system in fewer variables, with the way back to the states of the whole. */
public final class Reduction {
    private final DynamicalSystem whole;
    private final List<Expr> lift;
    private final int[] kept;

    private Reduction(DynamicalSystem whole, List<Expr> lift) {
        this.whole = whole;
        this.lift = lift;
        this.kept = IntStream.range(0, lift.size())
                .filter(i -> lift.get(i).equals(whole.stateSymbols().get(i)))
                .toArray();
    }

    /** Each variable is either kept, or given by a formula in those that are. */
    static Reduction substituting(DynamicalSystem whole, List<Expr> lift) {
        return new Reduction(whole, lift);
    }

    /** {@return a system without some of its species, which must stay absent} */
    public static Reduction without(DynamicalSystem whole, IntPredicate absent) {
        List<Expr> state = whole.stateSymbols();
        return new Reduction(
                whole,
                IntStream.range(0, state.size())
                        .mapToObj(i -> absent.test(i) ? Expr.ZERO : state.get(i))
                        .toList());
    }

    /** {@return the positions of the variables that are kept} */
    public int[] kept() {
        return kept.clone();
    }

    /** {@return the smaller system, which needs a variable that is kept} */
    public DynamicalSystem system() {
        if (kept.length == lift.size()) {
            return whole;
        }
        List<Variable> variables =
                Arrays.stream(kept).mapToObj(whole.variables()::get).toList();
        return whole.withRightSides(variables, restrict(whole.rightSides()));
    }

    /** {@return a model in the same variables on this set, which its flow and its events must keep} */
    public ModelSystem applyTo(ModelSystem model) {
        DynamicalSystem smaller = new Reduction(model.skeleton(), lift).system();
        if (model.events().isEmpty()) {
            return smaller;
        }
        Map<Expr, Expr> lifted = Graph.pairs(whole.stateSymbols(), lift);
        return HybridFlow.of(
                Flow.of(smaller.variables(), smaller.parameters(), smaller.rates()),
                model.events().stream()
                        .map(event -> event.setting(smaller.stateSymbols())
                                .rewritten(formulas -> Graph.substitute(formulas, lifted)))
                        .toList());
    }

    private List<Expr> restrict(List<Expr> equations) {
        List<Expr> state = whole.stateSymbols();
        List<Expr> absent = IntStream.range(0, lift.size())
                .filter(i -> lift.get(i).isZero())
                .mapToObj(state::get)
                .toList();
        return Graph.substitute(
                Arrays.stream(kept)
                        .mapToObj(equations::get)
                        .map(equation -> Limits.atZero(equation, absent).orElse(equation))
                        .toList(),
                Graph.pairs(state, lift));
    }

    /** {@return the entries of the kept variables} */
    public double[] restrict(double[] values) {
        return Doubles.of(kept.length, k -> values[kept[k]]);
    }

    /** {@return the function that gives the whole state from the kept variables, at the current parameter values} */
    public Function<double[], State> lifting() {
        return lifting(whole.parameterValues());
    }

    /** {@return the same at other parameter values} */
    public Function<double[], State> lifting(double[] parameters) {
        if (kept.length == lift.size()) {
            return whole::state;
        }
        Kernel kernel = Kernel.of(
                lift,
                Graph.concat(
                        Arrays.stream(kept).mapToObj(whole.stateSymbols()::get).toList(), whole.parameterSymbols()));
        return part -> whole.state(kernel.evaluate(Doubles.concat(part, parameters)));
    }
}
