package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Progress;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.Stepper;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells chaos from the other causes of a positive exponent. The orbit is taken up where it ended, nudged, and measured again
 * among the species that are present. Only chaos survives that: an orbit that rounding had locked on an unstable cycle
 * leaves it, and one that has come through a transient does not go back.
 */
final class ChaosConfirmation {
    /** Far above rounding, and too little to reach another attractor. */
    private static final double NUDGE = 1e-6;

    /** The second orbit gets this many times 1/exponent to leave where it was, and this many to be measured. */
    private static final double LEAVING = 40;

    private static final double MEASURED = 300;

    /** Neither is longer than this many times the first measurement. */
    private static final double PATIENCE = 3;

    /** A short second measurement confirms the first if it gives this share of it. */
    private static final double CONFIRMED = 0.25;

    /** An orbit that ends this many times larger than it began is growing, as long as it does so again. */
    private static final double GROWN = 1e3;

    /** The wait at the end of a chaotic stretch, in lengths of the first measurement. */
    private static final double LONG_WAIT = 10;

    private final OrbitQueue queue;
    private final Stepper stepper;
    private final ModelSystem model;
    private final DynamicalSystem system;
    private final Averaging averaging;

    ChaosConfirmation(OrbitQueue queue, Stepper stepper, Averaging averaging) {
        this.queue = queue;
        this.stepper = stepper;
        this.model = stepper.whole();
        this.system = stepper.system();
        this.averaging = averaging;
    }

    Pending<Boolean> confirms(Measurement first) {
        return confirms(first, 0);
    }

    /** Whether the chaos is still there after a far longer wait, as a transient near its onset seldom is. */
    Pending<Boolean> lasts(Measurement first) {
        return confirms(first, LONG_WAIT * averaging.length());
    }

    private Pending<Boolean> confirms(Measurement first, double wait) {
        if (!first.exponents().chaotic()) {
            return Pending.of(false);
        }
        double exponent = first.exponents().spectrum().get(0).value();
        Reduction present = Reduction.without(system, absent(first)::contains);
        if (present.kept().length == 0) {
            return Pending.of(false);
        }

        return Measurement.of(
                        queue,
                        Stepper.of(present.applyTo(model)).withStart(present.restrict(restart(first))),
                        1,
                        new Averaging(
                                wait + discard(exponent), Math.min(MEASURED / exponent, PATIENCE * averaging.length())),
                        Progress.NONE)
                .map(second -> !(grows(first) && grows(second))
                        && second.exponents().spectrum().stream()
                                .anyMatch(again -> again.value() > Math.max(CONFIRMED * exponent, 2 * again.error())));
    }

    /** The exponents as they are if they are chaos, and otherwise those of the nudged orbit, unless that is lost. */
    Pending<Exponents> settle(Measurement first) {
        if (!first.exponents().chaotic()) {
            return Pending.of(first.exponents());
        }
        return confirms(first).then(chaos -> chaos ? Pending.of(first.exponents()) : measureAgain(first));
    }

    private Pending<Exponents> measureAgain(Measurement first) {
        Averaging after =
                new Averaging(discard(first.exponents().spectrum().get(0).value()), averaging.length());
        return Measurement.of(queue, stepper.withStart(restart(first)), system.dimension(), after, Progress.NONE)
                .map(Measurement::exponents)
                .map(again -> new Exponents(
                        (again.spectrum().isEmpty() ? first.exponents() : again).spectrum(),
                        first.exponents().ending(),
                        false));
    }

    /** A forced system starts again from its start, where its clock is right, and so needs its whole transient. */
    private double discard(double exponent) {
        return Math.min(LEAVING / exponent, PATIENCE * averaging.length())
                + (model.isForced() ? averaging.discard() : 0);
    }

    private double[] restart(Measurement first) {
        double[] state = model.isForced() ? system.start().toArray() : first.last();
        List<Integer> absent = absent(first);
        // Inward, since the state may lie on an upper edge of the domain.
        return Doubles.of(state.length, i -> absent.contains(i) ? 0 : state[i] * (1 - NUDGE * (1 + Math.sqrt(i))));
    }

    /** A flow keeps a species that has died out at the least number there is. */
    private List<Integer> absent(Measurement first) {
        double[] last = first.last();
        return Orthant.stayingAbsent(
                EventsAsRates.of(model),
                IntStream.range(0, last.length)
                        .filter(i -> Math.abs(last[i]) <= Double.MIN_NORMAL)
                        .boxed()
                        .toList());
    }

    private static boolean grows(Measurement orbit) {
        return Doubles.largest(orbit.last()) > GROWN * Doubles.largest(orbit.first());
    }
}
