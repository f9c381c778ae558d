package dev.vole.services.input;

import dev.vole.model.expr.Graph;
import dev.vole.schemes.stepper.Stepper;

/** How fast the orbits of a system are followed, which sets how many a picture gets unless the user says. */
public enum Pace {
    /** An explicit map, stepped in blocks. */
    MAP,
    /** A flow: in blocks too, but a step costs a hundred of a map's, though far fewer are needed. */
    FLOW,
    /** An implicit map, each of whose steps is solved for alone. */
    IMPLICIT,
    /** A map each of whose steps is an integration of a flow, in blocks. */
    COMPUTED;

    /** {@return the pace of a subject} */
    public static Pace of(Subject subject) {
        Stepper stepper = subject.dynamics().stepper();
        if (Graph.isComputed(stepper.system().rightSides())) {
            return COMPUTED;
        }
        return !stepper.isVectorized() ? IMPLICIT : stepper.isDiscrete() ? MAP : FLOW;
    }

    /** {@return the one of four values that is meant for this pace} */
    public <T> T choose(T map, T flow, T implicit, T computed) {
        return switch (this) {
            case MAP -> map;
            case FLOW -> flow;
            case IMPLICIT -> implicit;
            case COMPUTED -> computed;
        };
    }
}
