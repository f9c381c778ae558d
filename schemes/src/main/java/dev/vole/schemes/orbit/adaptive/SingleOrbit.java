package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.Flow;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import java.util.function.Predicate;

/** Integrates one orbit of a flow, with all the care that stiffness, extinction and blow-up ask for. */
public final class SingleOrbit {
    /**
     * How far another method has brought an orbit.
     *
     * @param start the state from which it began
     * @param parameters the values of all the parameters
     * @param time the time reached
     * @param coordinates the state there, with the logarithm of each {@linkplain Positivity.Role#LOGARITHMIC such} variable
     * @param peaks the largest size that each variable has had
     * @param step the length of step to try next
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Checkpoint(
            double[] start, double[] parameters, double time, double[] coordinates, double[] peaks, double step) {}

    private SingleOrbit() {}

    /** {@return how the orbit from a smooth flow's start ends} See {@link Integrator#follow}. */
    public static Ending follow(Integrator settings, Flow flow, double duration, Predicate<Segment> observer) {
        double[] start = flow.start().toArray();
        Positivity positivity = new Positivity(flow, Extinction.singularities(flow, flow.rates()));
        LogCoordinates coordinates = new LogCoordinates(positivity, start, flow.parameterValues());
        Integration integration = new Integration(settings, coordinates, duration, observer);
        integration.startAt(start);
        return integration.begin().orElseGet(() -> StiffnessSwitching.follow(integration));
    }

    /** {@return how an orbit of a smooth flow ends when it is taken up on its way, to be followed until a time} */
    public static Ending resume(
            Integrator settings, Positivity positivity, Checkpoint reached, double until, Predicate<Segment> observer) {
        LogCoordinates coordinates = new LogCoordinates(positivity, reached.start(), reached.parameters());
        Integration integration = new Integration(settings, coordinates, until, observer);
        integration.startAt(reached.start());
        integration.skipTo(reached);
        return integration.begin().orElseGet(() -> StiffnessSwitching.follow(integration));
    }
}
