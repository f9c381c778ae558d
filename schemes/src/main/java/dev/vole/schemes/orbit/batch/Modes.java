package dev.vole.schemes.orbit.batch;

import dev.vole.model.piecewise.PiecewiseFlow;
import dev.vole.model.piecewise.Switch;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which piece of a flow one orbit is in, and how that changes at an instant.
 *
 * <p>Each switch is decided in turn, and again until none changes. Away from its surface the guard decides. On it the rates
 * on its two sides do: the orbit goes where both take it, and slides if each points at the other. An event acts as soon as
 * its switch has been decided, so those of one instant act in their order, and one may set off another.
 */
final class Modes {
    /** An instant that is not settled after this many rounds has events without end. */
    private static final int MAX_ROUNDS = 100;

    private static final int GUARD = 0;
    private static final int ROUNDING = 1;
    private static final int SPEED = 2;
    private static final int GRADIENT = 3;

    /** The inputs of the kernels: the whole state, the time, the parameters, then the modes. */
    final double[] point;

    List<Integer> sliding = List.of();

    /** The switches whose events have acted at the last instant, and those whose modes have fallen. */
    final List<Integer> fired = new ArrayList<>();

    final BitSet fallen = new BitSet();

    private final FlowOrbits flow;
    private final List<Switch> switches;
    private final int firstMode;
    private final int ownDimension;

    /** For a switch that the orbit is known to be on, the value of its guard there; otherwise NaN. */
    private final double[] reached;

    /** What {@link #describe} gave last. */
    private final double[] description;

    /** Whether a decision of this round has rested on the state or its rates, which later ones can change. */
    private boolean open;

    /** The modes at the start. One whose guard is exactly 0 there is still on neither side. */
    Modes(FlowOrbits flow, double[] start, double[] parameters) {
        this.flow = flow;
        this.switches = flow.pieces.switches();
        this.ownDimension = flow.pieces.ownState().size();
        this.firstMode = start.length + 1 + parameters.length;
        this.point = Arrays.copyOf(Doubles.concat(Doubles.concat(start, 0), parameters), firstMode + switches.size());
        this.reached = new double[switches.size()];
        this.description = new double[GRADIENT + ownDimension];
        for (int k = 0; k < switches.size(); k++) {
            Switch at = switches.get(k);
            double guard = describe(k)[GUARD];
            // A pulse at time 0 is still to come.
            point[firstMode + k] = at.counts() && at.event().isPresent() ? Math.ceil(guard) - 1 : at.modeAt(guard);
        }
    }

    double[] modes() {
        return Arrays.copyOfRange(point, firstMode, point.length);
    }

    /** The rounding in the value of a border at the present state. */
    double rounding(int border) {
        return sliding.contains(border / 2) ? 0 : describe(border / 2)[ROUNDING];
    }

    /** Comes to an instant at which the orbit has reached a border, or -1 for none. */
    void arrive(int border) {
        Arrays.fill(reached, Double.NaN);
        for (int k = 0; k < sliding.size(); k++) {
            project(sliding.get(k));
        }
        if (border >= 0) {
            project(border / 2);
        }
    }

    /**
     * Settles that instant, and tells whether that came to an end.
     *
     * @param acting whether events act
     */
    boolean settle(int border, boolean acting) {
        int cause = border < 0 ? -1 : border / 2;
        fired.clear();
        fallen.clear();
        int left = sliding.contains(cause) ? cause : -1;
        if (left >= 0) {
            sliding = PiecewiseFlow.without(sliding, left);
            point[firstMode + left] -= border % 2 == 0 ? switches.get(left).gap() : 0;
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            boolean changed = false;
            open = false;
            for (int k = 0; k < switches.size(); k++) {
                // An orbit leaves a sliding surface along its tangent, where the rates cannot tell the side.
                changed |= (k != left || !fired.isEmpty()) && update(k, k == cause && round == 0 ? border : -1, acting);
            }
            if (!changed || !open) {
                return true;
            }
        }
        return false;
    }

    /** Puts the state on a surface that it has reached but for the error of integration: exactly, if that is a threshold. */
    private void project(int index) {
        double[] guard = describe(index);
        double square = 0;
        for (int i = 0; i < ownDimension; i++) {
            // A population that is absent stays so.
            guard[GRADIENT + i] = point[i] == 0 ? 0 : guard[GRADIENT + i];
            square += guard[GRADIENT + i] * guard[GRADIENT + i];
        }
        double shift = offset(index, guard) / square;
        for (int i = 0; i < ownDimension && Double.isFinite(shift); i++) {
            point[i] -= shift * guard[GRADIENT + i];
        }
        reached[index] = (Double.isFinite(shift) ? describe(index) : guard)[GUARD];
    }

    private double offset(int index, double[] guard) {
        return switches.get(index).counts() ? guard[GUARD] - Math.rint(guard[GUARD]) : guard[GUARD];
    }

    /** Decides one switch, given the border of it that was just passed, if any. Tells whether anything changed. */
    private boolean update(int index, int passed, boolean acting) {
        Switch at = switches.get(index);
        double before = point[firstMode + index];
        List<Integer> slid = sliding;
        sliding = PiecewiseFlow.without(sliding, index);
        double[] guard = describe(index);
        boolean onSurface = Math.abs(offset(index, guard)) <= guard[ROUNDING]
                || Math.abs(guard[GUARD] - reached[index]) <= guard[ROUNDING];
        double mode = onSurface ? side(index, at.above(guard[GUARD]), before, passed) : at.modeAt(guard[GUARD]);
        point[firstMode + index] = Double.isNaN(mode) ? before : mode;
        fallen.set(index, fallen.get(index) || mode < before);
        if (acting && at.fires(before, mode)) {
            fired.add(index);
            open = true;
            System.arraycopy(flow.reset(index).evaluate(point), 0, point, 0, ownDimension);
            // It may fire again at this instant, if it is no longer true and another event makes it so.
            update(index, -1, false);
        }
        return mode < before || mode > before || !sliding.equals(slid);
    }

    /** The mode that an orbit on a surface takes, given that above it. It may begin to slide there. */
    private double side(int index, double above, double present, int passed) {
        Switch at = switches.get(index);
        double below = above - at.gap();
        boolean timed = flow.timed.get(index);
        double rise = timed ? description[SPEED] : speedIn(index, below);
        double fall = timed ? -rise : -speedIn(index, above);
        open |= !timed;
        if (rise > 0 && fall > 0 && at.event().isEmpty()) {
            sliding = Stream.concat(sliding.stream(), Stream.of(index)).sorted().toList();
            return above;
        }
        if (rise < 0 && fall < 0) {
            // Both sides lead away, so the equations as written on the surface decide.
            return present == above || present == below ? present : speedIn(index, 0) < 0 ? below : above;
        }
        if (rise > 0 || fall < 0) {
            return above;
        }
        if (rise < 0 || fall > 0) {
            return below;
        }
        if (passed >= 0) {
            return passed % 2 == 0 ? below : above;
        }
        if (at.event().isPresent() && !at.counts() && Double.isNaN(reached[index])) {
            // A jump has left the state at rest on the threshold, as it leaves a counter, so the condition decides.
            return at.isInclusive() ? above : below;
        }
        return present == above || present == below ? present : at.counts() ? above : 0;
    }

    private double speedIn(int index, double mode) {
        point[firstMode + index] = mode;
        return describe(index)[SPEED];
    }

    private double[] describe(int index) {
        flow.piece(sliding).guards.get(index).evaluate(point, description);
        return description;
    }
}
