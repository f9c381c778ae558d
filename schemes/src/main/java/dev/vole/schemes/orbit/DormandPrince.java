package dev.vole.schemes.orbit;

import dev.vole.model.support.Doubles;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/** Drives a {@link Run} with the Dormand-Prince 8(5,3) method of Commons Math. */
final class DormandPrince extends DormandPrince853Integrator implements StepHandler {
    /** Steps shorter than this share of the duration mean that the solution has ended. */
    private static final double LEAST_STEP = 1e-40;
    /** Even at rest take this many steps, so that a forcing pulse is unlikely to be stepped over. */
    private static final int LEAST_STEP_COUNT = 100;

    /** The library has no other way for a step handler to end an integration. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Ending ending;

        Stop(Ending ending) {
            super(null, null, false, false);
            this.ending = ending;
        }
    }

    private final Run run;

    private DormandPrince(Run run) {
        super(LEAST_STEP * run.duration, run.duration / LEAST_STEP_COUNT, run.absoluteTolerance, run.relativeTolerance);
        this.run = run;
        // Shared, not copied: the run adjusts it as the variables grow.
        this.vecAbsoluteTolerance = run.absoluteTolerance;
    }

    static Ending follow(Run run, double[] start) {
        return run.begin(start).orElseGet(() -> new DormandPrince(run).follow(start));
    }

    private Ending follow(double[] start) {
        addStepHandler(this);
        setInitialStepSize(1e-6 * Math.abs(run.duration));
        try {
            integrate(new Field(run.coordinates), 0, start, run.duration, start.clone());
            return new Ending(Ending.Kind.COMPLETED, run.duration);
        } catch (Stop stop) {
            return stop.ending;
        } catch (NumberIsTooSmallException e) {
            return run.collapse();
        }
    }

    /** A trial step that leaves the region where the equations are defined must be rejected, not accepted. */
    @Override
    protected double estimateError(double[][] slopes, double[] from, double[] to, double step) {
        double error = super.estimateError(slopes, from, to, step);
        return Double.isNaN(error) || !Doubles.isFinite(to) ? Double.MAX_VALUE : error;
    }

    private record Field(Coordinates coordinates) implements FirstOrderDifferentialEquations {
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
        Optional<Ending> ending =
                run.accept(isLast ? run.duration : step.getCurrentTime(), dense.apply(step.getCurrentTime()), dense);
        if (ending.isPresent()) {
            throw new Stop(ending.get());
        }
    }
}
