package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Stages;
import dev.vole.schemes.orbit.Ending;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/** Drives an {@link Integration} with the Dormand-Prince 8(5,3) method of Commons Math. */
final class DormandPrince extends DormandPrince853Integrator implements StepHandler {
    /** Steps shorter than this share of the duration mean that the solution has ended. */
    private static final double LEAST_STEP = 1e-40;

    /** The library refuses an interval of at most this many ulps, as lost in the rounding of its ends. */
    private static final int LEAST_SPAN_ULPS = 1000;

    /** The library has no other way for a step handler to end an integration. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Optional<Ending> ending;

        Stop(Optional<Ending> ending) {
            super(null, null, false, false);
            this.ending = ending;
        }
    }

    private final Integration integration;

    private long stepsLeft;

    private DormandPrince(Integration integration, long steps) {
        super(
                LEAST_STEP * integration.duration,
                integration.longestStep(),
                integration.absoluteTolerance,
                integration.relativeTolerance);
        this.integration = integration;
        this.stepsLeft = steps;
        // Shared, not copied: the integration adjusts it as the variables grow.
        this.vecAbsoluteTolerance = integration.absoluteTolerance;
    }

    /** Takes up to a number of steps; an ending if the integration is over. */
    static Optional<Ending> follow(Integration integration, long steps) {
        return new DormandPrince(integration, steps).follow();
    }

    private Optional<Ending> follow() {
        if (Math.abs(integration.duration - integration.time()) <= LEAST_SPAN_ULPS * Math.ulp(integration.duration)) {
            return integration.accept(integration.duration, integration.point(), time -> integration.point());
        }
        addStepHandler(this);
        setInitialStepSize(Math.abs(integration.lastStep()));
        try {
            integrate(
                    new Field(integration.coordinates),
                    integration.time(),
                    integration.point(),
                    integration.duration,
                    integration.point().clone());
            return Optional.of(new Ending(Ending.Kind.COMPLETED, integration.duration));
        } catch (Stop stop) {
            return stop.ending;
        } catch (NumberIsTooSmallException e) {
            Stages.recovered("The step of the integrator collapsed", e);
            return integration.collapse();
        }
    }

    /** A trial step that leaves the region where the equations are defined must be rejected, not accepted. */
    @Override
    protected double estimateError(double[][] slopes, double[] from, double[] to, double step) {
        double error = super.estimateError(slopes, from, to, step);
        return Double.isNaN(error) || !Doubles.isFinite(to) ? Double.MAX_VALUE : error;
    }

    private record Field(LogCoordinates coordinates) implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return coordinates.dimension();
        }

        @Override
        public void computeDerivatives(double time, double[] point, double[] rates) {
            coordinates.rates(time, point, rates);
        }
    }

    @Override
    public void init(double from, double[] start, double to) {}

    @Override
    public void handleStep(StepInterpolator step, boolean isLast) {
        DoubleFunction<double[]> dense = time -> {
            step.setInterpolatedTime(time);
            return step.getInterpolatedState().clone();
        };
        Optional<Ending> ending = integration.accept(
                isLast ? integration.duration : step.getCurrentTime(), dense.apply(step.getCurrentTime()), dense);
        if (ending.isPresent() || --stepsLeft == 0) {
            throw new Stop(ending);
        }
    }
}
