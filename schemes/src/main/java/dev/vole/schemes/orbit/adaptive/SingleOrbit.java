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
     * @param time the time reached
     * @param coordinates the state there, with the logarithm of each {@linkplain Positivity.Role#LOGARITHMIC such} variable
     * @param peaks the largest size that each variable has had
     * @param step the length of step to try next
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Checkpoint(double time, double[] coordinates, double[] peaks, double step) {}

    private SingleOrbit() {}

    /** {@return how the orbit from a flow's start ends} See {@link Integrator#follow}. */
    public static Ending follow(Integrator settings, Flow flow, double duration, Predicate<Segment> observer) {
        LogCoordinates coordinates =
                new LogCoordinates(flow, new Positivity(flow, Extinction.singularities(flow, flow.rates())));
        Integration integration = new Integration(settings, coordinates, duration, observer);
        return integration
                .begin(coordinates.fromState(flow.start().toArray()))
                .orElseGet(() -> StiffnessSwitching.follow(integration));
    }

    /** {@return how it ends when it is taken up on its way} */
    public static Ending resume(
            Integrator settings,
            Flow flow,
            Positivity positivity,
            Checkpoint reached,
            double duration,
            Predicate<Segment> observer) {
        LogCoordinates coordinates = new LogCoordinates(flow, positivity);
        Integration integration = new Integration(settings, coordinates, duration, observer);
        return integration.begin(coordinates.fromState(flow.start().toArray())).orElseGet(() -> {
            integration.skipTo(reached);
            return StiffnessSwitching.follow(integration);
        });
    }
}
