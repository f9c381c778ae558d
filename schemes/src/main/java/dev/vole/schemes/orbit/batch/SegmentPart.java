package dev.vole.schemes.orbit.batch;

import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.List;

/** A step between two times within it, and whether the orbit slides there. */
record SegmentPart(Segment whole, double from, double to, boolean isSliding) implements Segment {
    @Override
    public double[] stateAt(double time) {
        return whole.stateAt(time);
    }

    @Override
    public double[] ratesAt(double time) {
        return whole.ratesAt(time);
    }

    @Override
    public List<TurningPoint> turningPoints() {
        List<TurningPoint> all = whole.turningPoints();
        return all.isEmpty() || (from == whole.from() && to == whole.to())
                ? all
                : all.stream()
                        .filter(turn -> turn.time() >= from && turn.time() <= to)
                        .toList();
    }
}
