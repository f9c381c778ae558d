package dev.vole.schemes;

import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.text.ModelReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Flows with events for tests. Formulas are in the model language, and assignments alternate names and values. */
public final class Hybrids {
    private Hybrids() {}

    public static HybridFlow flow(String text) {
        return HybridFlow.of((Flow) ModelReader.parse(text.replace("; ", "\n")).system(), List.of());
    }

    public static HybridFlow when(HybridFlow flow, String guard, String... assignments) {
        return with(flow, new Event.Trigger(formula(flow, guard), assignments(flow, assignments)));
    }

    public static HybridFlow every(HybridFlow flow, String period, String first, String... assignments) {
        return with(flow, new Event.Pulse(formula(flow, period), formula(flow, first), assignments(flow, assignments)));
    }

    private static HybridFlow with(HybridFlow flow, Event event) {
        return HybridFlow.of(
                flow.skeleton(),
                Stream.concat(flow.events().stream(), Stream.of(event)).toList());
    }

    private static Map<Expr, Expr> assignments(HybridFlow flow, String... pairs) {
        Map<Expr, Expr> assignments = new LinkedHashMap<>();
        for (int k = 0; k < pairs.length; k += 2) {
            assignments.put(Expr.symbol(pairs[k]), formula(flow, pairs[k + 1]));
        }
        return assignments;
    }

    private static Expr formula(HybridFlow flow, String text) {
        String names = Graph.concat(
                        flow.skeleton().stateSymbols(), flow.skeleton().parameterSymbols())
                .stream()
                .map(name -> "param " + name + " = 1\n")
                .collect(Collectors.joining());
        return ModelReader.parse(names + "probe' = " + text).system().rates().get(0);
    }
}
