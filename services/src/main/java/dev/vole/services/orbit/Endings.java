package dev.vole.services.orbit;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.orbit.Ending;
import dev.vole.services.input.Subject;
import java.util.Optional;

/** How an orbit ended, in words. */
public final class Endings {
    private Endings() {}

    /** {@return what the orbit did, to follow "the orbit"} */
    public static String verb(Ending.Kind kind) {
        return switch (kind) {
            case COMPLETED -> "was completed";
            case DIVERGED -> "diverged";
            case UNDEFINED -> "became undefined";
            case STALLED -> "stalled";
            case ACCUMULATED -> "stopped";
        };
    }

    /** {@return a clause on how and when an orbit was lost, if it was} */
    public static Optional<String> describe(Subject subject, Ending ending) {
        DynamicalSystem system = subject.skeleton();
        String when = !subject.isMap()
                ? " at t = " + Numbers.brief(ending.time())
                : " at step " + (Math.round(ending.time() / system.stepSize()) + 1);
        String why =
                switch (ending.kind()) {
                    case COMPLETED, DIVERGED -> "";
                    case UNDEFINED -> ": the equations have no value there";
                    case STALLED -> ": the integrator used up its steps";
                    case ACCUMULATED -> ": its events pile up there without end";
                };
        return ending.isCompleted()
                ? Optional.empty()
                : Optional.of("the orbit from " + system.start() + " " + verb(ending.kind()) + when + why
                        + caveat(subject).map(clause -> "; " + clause).orElse(""));
    }

    /** {@return a clause on how the subject's scheme is known to fail, if it is} */
    public static Optional<String> caveat(Subject subject) {
        return subject.scheme()
                .map(Scheme::info)
                .filter(info -> !info.caveat().isEmpty())
                .map(info ->
                        "that is a known limit of " + info.name() + " (" + info.caveat() + "), so try a shorter step");
    }
}
