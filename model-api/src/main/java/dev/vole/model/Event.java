package dev.vole.model;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A jump in the state of a flow. Events of one instant act in the order of their list, each on what the last has left. */
public sealed interface Event {
    /** {@return the new value of each variable that jumps, by its symbol, in terms of the state just before} */
    Map<Expr, Expr> assignments();

    /** {@return the formulas that say when it happens} */
    List<Expr> timing();

    /** {@return those, and then the new values} */
    default List<Expr> formulas() {
        return Graph.concat(timing(), List.copyOf(assignments().values()));
    }

    /**
     * {@return the same with each formula rewritten}
     *
     * @param rule gives the new formulas, as many as it is given
     */
    Event rewritten(UnaryOperator<List<Expr>> rule);

    /**
     * {@return the same with only some of its assignments}
     *
     * @param variables the symbols of the variables that it may still set
     */
    default Event setting(Collection<Expr> variables) {
        Map<Expr, Expr> kept = new LinkedHashMap<>(assignments());
        kept.keySet().retainAll(variables);
        return this instanceof Pulse pulse
                ? new Pulse(pulse.period(), pulse.first(), kept)
                : new Trigger(timing().get(0), kept, ((Trigger) this).inclusive());
    }

    private static Map<Expr, Expr> rewritten(Map<Expr, Expr> assignments, UnaryOperator<List<Expr>> rule) {
        Iterator<Expr> values = rule.apply(List.copyOf(assignments.values())).iterator();
        Map<Expr, Expr> changed = new LinkedHashMap<>();
        assignments.keySet().forEach(variable -> changed.put(variable, values.next()));
        return changed;
    }

    /**
     * A jump at equal intervals.
     *
     * @param period the interval, in the parameters
     * @param first the time of the first jump, in the parameters
     * @param assignments the new value of each variable that jumps, by its symbol
     */
    record Pulse(Expr period, Expr first, Map<Expr, Expr> assignments) implements Event {
        /**
         * Copies the assignments, in their order.
         *
         * @param period the interval, in the parameters
         * @param first the time of the first jump, in the parameters
         * @param assignments the new value of each variable that jumps, by its symbol
         */
        public Pulse {
            assignments = Collections.unmodifiableMap(new LinkedHashMap<>(assignments));
        }

        @Override
        public List<Expr> timing() {
            return List.of(period, first);
        }

        @Override
        public Pulse rewritten(UnaryOperator<List<Expr>> rule) {
            List<Expr> timing = rule.apply(timing());
            return new Pulse(timing.get(0), timing.get(1), Event.rewritten(assignments, rule));
        }
    }

    /**
     * A jump each time that a guard becomes positive, whether by the flow or by another jump. A guard that is positive at
     * the start has not become so.
     *
     * @param guard a formula in the state, the time and the parameters, as x - h is for {@code when x > h}
     * @param assignments the new value of each variable that jumps, by its symbol
     * @param inclusive whether a guard of 0 counts as positive, as for {@code when x >= h}
     */
    record Trigger(Expr guard, Map<Expr, Expr> assignments, boolean inclusive) implements Event {
        /**
         * Copies the assignments, in their order.
         *
         * @param guard a formula in the state, the time and the parameters
         * @param assignments the new value of each variable that jumps, by its symbol
         * @param inclusive whether a guard of 0 counts as positive
         */
        public Trigger {
            assignments = Collections.unmodifiableMap(new LinkedHashMap<>(assignments));
        }

        /**
         * A trigger whose guard must pass 0.
         *
         * @param guard a formula in the state, the time and the parameters
         * @param assignments the new value of each variable that jumps, by its symbol
         */
        public Trigger(Expr guard, Map<Expr, Expr> assignments) {
            this(guard, assignments, false);
        }

        @Override
        public List<Expr> timing() {
            return List.of(guard);
        }

        @Override
        public Trigger rewritten(UnaryOperator<List<Expr>> rule) {
            return new Trigger(rule.apply(timing()).get(0), Event.rewritten(assignments, rule), inclusive);
        }
    }
}
