package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.VectorFunction;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Code for expressions that cannot run in lockstep. Newton's method takes a different number of steps in each lane, so
 * formulas are evaluated one lane at a time. A computed function gets the arguments of all lanes at once.
 */
final class LaneByLane implements LoopCompiler.Code {
    /** A call, with its arguments in terms of all that is known before it. */
    private record Call(VectorFunction function, Kernel arguments) {}

    private final int inputCount;
    private final List<Call> calls = new ArrayList<>();
    private final Kernel rest;

    LaneByLane(List<Expr> outputs, List<Expr> inputs, List<Expr> uniforms) {
        List<Expr> known = Graph.concat(inputs, uniforms);
        Map<Expr, Expr> results = new HashMap<>();
        for (Expr node : Graph.nodes(outputs)) {
            if (node.is(Operator.CALL)) {
                VectorFunction function = node.callee();
                List<Expr> values = Graph.auxiliaries("call" + calls.size(), function.length());
                calls.add(new Call(function, Kernel.of(Graph.substitute(node.operands(), results), known)));
                results.putAll(Graph.pairs(function.at(node.operands()), values));
                known = Graph.concat(known, values);
            }
        }
        this.inputCount = inputs.size();
        this.rest = Kernel.of(Graph.substitute(outputs, results), known);
    }

    @Override
    public void run(double[][] columns, double[] uniforms, int lanes) {
        double[][] known = new double[lanes][];
        Arrays.setAll(known, lane -> Doubles.concat(Doubles.of(inputCount, i -> columns[i][lane]), uniforms));
        for (Call call : calls) {
            List<double[]> values = call.function()
                    .applyToAll(
                            Arrays.stream(known).map(call.arguments()::evaluate).toList());
            Arrays.setAll(known, lane -> Doubles.concat(known[lane], values.get(lane)));
        }
        for (int lane = 0; lane < lanes; lane++) {
            double[] out = rest.evaluate(known[lane]);
            for (int i = 0; i < out.length; i++) {
                columns[inputCount + i][lane] = out[i];
            }
        }
    }
}
