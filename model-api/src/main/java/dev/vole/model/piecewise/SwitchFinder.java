package dev.vole.model.piecewise;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the switches in some formulas, and freezes each so that the formulas are smooth for as long as its mode holds. */
final class SwitchFinder {
    private static final Set<Operator> SWITCHING =
            EnumSet.of(Operator.SELECT, Operator.MIN, Operator.MAX, Operator.ABS, Operator.FLOOR);

    private final List<Expr> moving;
    private final List<Switch> switches = new ArrayList<>();

    /** For formulas in which some symbols change along an orbit. */
    SwitchFinder(List<Expr> moving) {
        this.moving = moving;
    }

    /** Those found so far, each after any that its guard depends on. */
    List<Switch> switches() {
        return List.copyOf(switches);
    }

    /** Adds the switch that sets off an event. */
    void add(Event event) {
        Expr guard = event instanceof Event.Pulse pulse
                ? DynamicalSystem.TIME.minus(pulse.first()).over(pulse.period())
                : freeze(event.timing()).get(0);
        add(guard, event instanceof Event.Pulse, Optional.of(event));
    }

    /** The formulas in terms of modes. */
    List<Expr> freeze(List<Expr> formulas) {
        List<Expr> frozen = Graph.rewrite(
                formulas, node -> SWITCHING.contains(node.operator()) && node.dependsOn(moving) ? freeze(node) : node);
        return switches.isEmpty() ? frozen : Graph.rewrite(frozen, this::withinReach);
    }

    private Expr freeze(Expr node) {
        Expr a = node.operand(0);
        Expr b = node.operand(node.operands().size() - 1);
        return switch (node.operator()) {
            case SELECT ->
                choice(
                        Waves.asWindow(a)
                                .map(window -> freeze(List.of(window)).get(0))
                                .orElse(a),
                        node.operand(1),
                        b);
            case MIN -> choice(b.minus(a), a, b);
            case MAX -> choice(a.minus(b), a, b);
            case ABS -> choice(a, a, a.negate());
            case FLOOR -> known(a, true).orElseGet(() -> add(a, true, Optional.empty()));
            default -> node;
        };
    }

    /** A test and its opposite share a switch. One that depends only on modes needs none. */
    private Expr choice(Expr test, Expr yes, Expr no) {
        if (test.is(Operator.NEGATE) && test.operand(0).is(Operator.SUBTRACT)) {
            return choice(opposite(test.operand(0)), yes, no);
        }
        Expr sign = !test.dependsOn(moving)
                ? test
                : known(test, false)
                        .or(() -> known(opposite(test), false).map(Expr::negate))
                        .orElseGet(() -> add(test, false, Optional.empty()));
        return Expr.of(Operator.SELECT, sign, yes, no);
    }

    private static Expr opposite(Expr test) {
        return test.is(Operator.SUBTRACT) ? test.operand(1).minus(test.operand(0)) : test.negate();
    }

    private Optional<Expr> known(Expr guard, boolean counts) {
        return switches.stream()
                .filter(old -> old.event().isEmpty()
                        && old.counts() == counts
                        && old.guard().equals(guard))
                .map(Switch::mode)
                .findFirst();
    }

    private Expr add(Expr guard, boolean counts, Optional<Event> event) {
        Expr mode = Expr.symbol("mode#" + switches.size());
        switches.add(new Switch(guard, mode, counts, event));
        return mode;
    }

    /** A step reaches a little beyond its piece, where a root that a switch has kept real would have no value. */
    private Expr withinReach(Expr node) {
        boolean root = node.is(Operator.SQRT)
                || (node.is(Operator.POW)
                        && !(node.operand(1).is(Operator.CONSTANT)
                                && node.operand(1).value() % 1 == 0));
        if (!root || !isKeptPositive(node.operand(0))) {
            return node;
        }
        List<Expr> operands = new ArrayList<>(node.operands());
        operands.set(0, Expr.of(Operator.MAX, node.operand(0), Expr.ZERO));
        return node.withOperands(operands);
    }

    private boolean isKeptPositive(Expr base) {
        return base.dependsOn(switches.stream().map(Switch::mode).toList())
                || known(base, false).or(() -> known(opposite(base), false)).isPresent();
    }
}
