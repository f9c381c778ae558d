package dev.vole.model.text.syntax;

import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.Model;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks the events and the period of a {@link ParsedModel}, and adds them to its model. */
final class EventAssembler {
    private final ParsedModel parsed;
    private final Set<String> variables;
    private final Resolver resolver;
    private final Diagnostics diagnostics;
    private final List<Event> events;
    private final Optional<Expr> period;

    /** Looks up their names, and notes the faults that need no values to be seen. */
    EventAssembler(ParsedModel parsed, Set<String> variables, Resolver resolver, Diagnostics diagnostics) {
        this.parsed = parsed;
        this.variables = variables;
        this.resolver = resolver;
        this.diagnostics = diagnostics;
        this.events = parsed.jumps.stream().map(this::event).toList();
        this.period = parsed.periods.stream().findFirst().map(declared -> time(declared.length()));
        parsed.periods.stream()
                .skip(1)
                .forEach(again -> diagnostics.add(again.keyword().fault("the period is already given; remove one")));
        if (parsed.equations.get(0).kind() == SystemKind.MAP) {
            parsed.jumps.forEach(jump -> diagnostics.add(jump.keyword()
                    .fault("an event interrupts a flow, and this model is a map; write the jump into its equation,"
                            + " as in x[n+1] = if(x > h, (1 - p)*x, x)")));
            parsed.periods.forEach(declared -> diagnostics.add(declared.keyword()
                    .fault("a period is declared for the forcing of a flow, and this model is a map; remove it")));
        } else if (!events.isEmpty()) {
            parsed.schemes.forEach(block -> diagnostics.add(
                    block.keyword().fault("a scheme would step over the events of this model; remove it or them")));
        }
    }

    /** The model of a flow, with the events and the period. */
    Model addedTo(Model model, Flow flow) {
        for (int k = 0; k < events.size(); k++) {
            List<Event> one = List.of(events.get(k));
            diagnostics.attempt(parsed.jumps.get(k).keyword(), () -> HybridFlow.of(flow, one));
        }
        for (ParsedModel.Period declared : parsed.periods) {
            diagnostics.attempt(declared.keyword(), () -> withPeriod(model));
        }
        diagnostics.throwIfAny();
        return events.isEmpty() ? withPeriod(model) : withPeriod(model).withWhole(HybridFlow.of(flow, events));
    }

    private Model withPeriod(Model model) {
        return new Model(model.title(), model.whole(), model.schemes(), model.warnings(), period);
    }

    private Event event(ParsedModel.Jump jump) {
        if (jump instanceof ParsedModel.Every every) {
            Expr interval = time(every.interval());
            return new Event.Pulse(interval, every.first().map(this::time).orElse(interval), assignments(jump));
        }
        ParsedModel.When when = (ParsedModel.When) jump;
        Expr left = resolver.resolve(when.left(), Resolver.Place.FLOW);
        Expr right = resolver.resolve(when.right(), Resolver.Place.FLOW);
        return new Event.Trigger(
                when.relation().text().startsWith(">") ? left.minus(right) : right.minus(left),
                assignments(jump),
                when.relation().text().endsWith("="));
    }

    private Expr time(SyntaxTree formula) {
        return resolver.resolve(formula, Resolver.Place.SCHEDULE);
    }

    private Map<Expr, Expr> assignments(ParsedModel.Jump jump) {
        Map<Expr, Expr> values = new LinkedHashMap<>();
        for (ParsedModel.Assignment assignment : jump.assignments()) {
            Token name = assignment.variable();
            Expr value = resolver.resolve(assignment.value(), Resolver.Place.FLOW);
            if (!variables.contains(name.text())) {
                if (!parsed.mentioned.contains(name.text())) {
                    diagnostics.add(notAVariable(name));
                }
            } else if (values.put(Expr.symbol(name.text()), value) != null) {
                diagnostics.add(name.fault("this event already sets " + name.quoted()
                        + ", and every right side sees the state before it; join the two, or write a second event"));
            }
        }
        return values;
    }

    private SourceException notAVariable(Token name) {
        boolean declared = parsed.names().anyMatch(other -> other.is(name.text()));
        return name.fault("an event can set only a variable, and " + name.quoted() + " has no equation; "
                + Spelling.closest(name.text(), variables)
                        .filter(close -> !declared)
                        .map(close -> "did you mean '" + close + "'?")
                        .orElse("for one that only events change, write " + name.text() + "' = 0"));
    }
}
