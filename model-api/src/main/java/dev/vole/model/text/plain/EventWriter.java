package dev.vole.model.text.plain;

import dev.vole.model.Event;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes an event in the model language. */
public final class EventWriter {
    private EventWriter() {}

    /** The whole statement. The parameters tell a threshold from what crosses it. */
    public static String line(Event event, List<Expr> parameters) {
        return event.assignments().entrySet().stream()
                .map(assignment -> assignment.getKey() + " = " + assignment.getValue())
                .collect(Collectors.joining(", ", timing(event, parameters) + ": ", ""));
    }

    /** What stands before the colon, such as {@code every T} or {@code when x < h}. */
    public static String timing(Event event, List<Expr> parameters) {
        if (event instanceof Event.Pulse pulse) {
            return "every " + pulse.period() + (pulse.first().equals(pulse.period()) ? "" : " from " + pulse.first());
        }
        Event.Trigger trigger = (Event.Trigger) event;
        Expr guard = trigger.guard();
        List<Expr> sides = guard.is(Operator.SUBTRACT)
                ? guard.operands()
                : guard.is(Operator.NEGATE) ? List.of(Expr.ZERO, guard.operand(0)) : List.of(guard, Expr.ZERO);
        String edge = trigger.inclusive() ? "= " : " ";
        return parameters.containsAll(Graph.symbols(sides.subList(0, 1)))
                ? "when " + sides.get(1) + " <" + edge + sides.get(0)
                : "when " + sides.get(0) + " >" + edge + sides.get(1);
    }
}
