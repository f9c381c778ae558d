package dev.vole.analysis.attractors;

import dev.vole.analysis.filippov.Pieces;
import dev.vole.model.ModelSystem;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.Arrays;
import java.util.Optional;

/**
 * Stops an orbit that has wound close to a stable fused focus. Its switches then come exponentially faster, so it cannot be
 * followed until it is at rest.
 */
final class FusedFocusWatch implements OrbitObserver {
    /** It is close when this many corners in a row, which make four turns, are within a share of its greatest size so far. */
    private static final int CORNERS = 16;

    private static final double CLOSE = 1e-2;

    private final NearbySinks sinks;
    private final double[] sizes;
    private double[] first = {};
    private int count;
    private Optional<Attractor> reached = Optional.empty();

    private FusedFocusWatch(ModelSystem system) {
        this.sinks = new NearbySinks(system);
        this.sizes = Doubles.of(system.skeleton().dimension(), i -> Double.MIN_NORMAL);
    }

    /** The fused focus that the orbit from the start reaches within a time, if the model can have one. */
    static Pending<Optional<Attractor>> follow(OrbitQueue queue, ContinuousStepper stepper, double time) {
        if (stepper.whole().isForced() || !Pieces.of(stepper.system()).twoFolds()) {
            return Pending.of(Optional.empty());
        }
        FusedFocusWatch watch = new FusedFocusWatch(stepper.whole());
        return stepper.follow(queue, LimitSets.CLOSELY, time, watch).map(arrival -> watch.reached);
    }

    @Override
    public double from() {
        return 0;
    }

    @Override
    public boolean see(Segment segment) {
        double[] state = segment.stateAt(segment.to());
        Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(state[i])));
        if (segment.from() < segment.to()) {
            return true;
        }
        if (count == 0 || !isClose(state)) {
            first = state;
            count = 0;
        }
        if (++count == CORNERS) {
            reached = sinks.from(state).filter(sink -> isClose(sink.state().toArray()));
        }
        return reached.isEmpty();
    }

    private boolean isClose(double[] state) {
        return Doubles.distance(state, first, sizes) < CLOSE;
    }
}
