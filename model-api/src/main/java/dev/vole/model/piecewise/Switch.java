package dev.vole.model.piecewise;

import dev.vole.model.Event;
import dev.vole.model.expr.Expr;
import java.util.Optional;

/**
 * A place where a flow changes from one smooth piece to another.
 *
 * @param guard a formula in the state, the time, the parameters and the modes of earlier switches
 * @param mode the symbol that tells the piece: the sign of the guard or, if it counts, its floor
 * @param counts whether it switches at every whole value of the guard, and not only at 0
 * @param event what happens when the mode rises above 0 or, if it counts, to any value from 0 on
 */
public record Switch(Expr guard, Expr mode, boolean counts, Optional<Event> event) {
    /** {@return the mode just above the surface that the guard is nearest to, given its value} */
    public double above(double value) {
        return counts ? Math.rint(value) : 1;
    }

    /** {@return by how much the mode below a surface is less than that above} */
    public int gap() {
        return counts ? 1 : 2;
    }

    /** {@return the mode at a value of the guard} */
    public double modeAt(double value) {
        return counts ? Math.floor(value) : value == 0 && isInclusive() ? 1 : Math.signum(value);
    }

    /** {@return whether it is a trigger whose condition holds on its surface} */
    public boolean isInclusive() {
        return event.isPresent() && event.get() instanceof Event.Trigger trigger && trigger.inclusive();
    }

    /** {@return what vanishes on the surface below the present piece} An orbit that slides has the mode above. */
    public Expr surface() {
        return counts ? guard.minus(mode) : guard;
    }

    /** {@return whether a change of the mode sets off an event} */
    public boolean fires(double from, double to) {
        return event.isPresent() && to > from && (counts ? to >= 0 : to > 0);
    }
}
