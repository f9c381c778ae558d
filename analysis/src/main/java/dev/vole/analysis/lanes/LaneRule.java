package dev.vole.analysis.lanes;

import dev.vole.analysis.faces.Specialization;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.kernel.Kernel;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A map's update rule compiled for blocks, with some parameters free to differ between lanes. */
public final class LaneRule {
    private static final Expr COUNT = Expr.symbol("count#");

    /** The number of the map's own variables, which come first in a lane's state. */
    final int dimension;
    /** With the step counter, if the map depends on time. */
    final int width;

    final BlockKernel blocks;
    final double[] shared;
    private final Supplier<Kernel> single;

    private LaneRule(DiscreteMap map, List<String> varied, List<Expr> updates, List<Expr> state) {
        List<Expr> lane = varied.stream().map(Expr::symbol).toList();
        List<Parameter> others = map.parameters().stream()
                .filter(parameter -> !varied.contains(parameter.name()))
                .toList();
        List<Expr> otherSymbols = others.stream().map(Parameter::symbol).toList();
        List<Expr> special = Specialization.of(updates, map, lane);
        dimension = map.dimension();
        width = state.size();
        blocks = BlockKernel.of(special, state, lane, otherSymbols);
        shared = others.stream().mapToDouble(Parameter::value).toArray();
        single = () -> Kernel.of(special, Graph.concat(Graph.concat(state, lane), otherSymbols));
    }

    /** {@return the rule of a map} */
    public static LaneRule of(DiscreteMap map, List<String> varied) {
        if (!map.isForced()) {
            return new LaneRule(map, varied, map.next(), map.stateSymbols());
        }
        List<Expr> next = Graph.substitute(map.next(), Map.of(DynamicalSystem.TIME, COUNT.times(map.step())));
        return new LaneRule(
                map,
                varied,
                Graph.concat(next, List.of(COUNT.plus(Expr.ONE))),
                Graph.concat(map.stateSymbols(), List.of(COUNT)));
    }

    /** The same rule for one lane: from its state, its parameters and the shared ones. */
    Kernel single() {
        return single.get();
    }
}
