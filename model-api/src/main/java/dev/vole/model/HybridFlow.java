package dev.vole.model;

import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.util.List;

/** A flow whose state jumps at events: pulses on a schedule, or triggers at a threshold. */
public final class HybridFlow implements ModelSystem {
    private final Flow skeleton;
    private final List<Event> events;

    private HybridFlow(Flow skeleton, List<Event> events) {
        this.skeleton = skeleton;
        this.events = List.copyOf(events);
        for (Event event : events) {
            if (event instanceof Event.Pulse pulse) {
                double period = pulse.period().evaluate(skeleton.valuesByName());
                double first = pulse.first().evaluate(skeleton.valuesByName());
                if (!(period > 0 && Double.isFinite(period + first))) {
                    throw new InvalidInputException("the pulses every " + pulse.period()
                            + " need a positive interval and a finite first time, not " + Numbers.exact(period)
                            + " and "
                            + Numbers.exact(first));
                }
            }
        }
    }

    /**
     * {@return a flow with events}
     *
     * @param skeleton what happens between them
     * @param events in the order in which those of one instant act; there may be none
     * @throws InvalidInputException if one assigns to something that is no variable or has an undeclared symbol, or if the
     *     times of a pulse depend on more than the parameters or its interval is not positive
     */
    public static HybridFlow of(Flow skeleton, List<Event> events) {
        events.forEach(event -> Declarations.check(skeleton, event));
        return new HybridFlow(skeleton, events);
    }

    @Override
    public Flow skeleton() {
        return skeleton;
    }

    @Override
    public List<Event> events() {
        return events;
    }

    @Override
    public boolean isForced() {
        return skeleton.isForced()
                || events.stream()
                        .anyMatch(event -> event instanceof Event.Pulse
                                || Graph.symbols(event.formulas()).contains(DynamicalSystem.TIME));
    }

    @Override
    public HybridFlow withParameter(String name, double value) {
        return new HybridFlow(skeleton.withParameter(name, value), events);
    }

    @Override
    public HybridFlow withStart(State start) {
        return new HybridFlow(skeleton.withStart(start), events);
    }

    @Override
    public HybridFlow withDomain(String name, Interval domain) {
        return new HybridFlow(skeleton.withDomain(name, domain), events);
    }
}
