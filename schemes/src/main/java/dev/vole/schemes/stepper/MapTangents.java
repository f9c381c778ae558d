package dev.vole.schemes.stepper;

import dev.vole.model.DiscreteMap;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The growth of tangent vectors along a block of a map's orbits, by a QR factorisation at every step. */
final class MapTangents implements TangentGrowth {
    private final DiscreteMap map;
    private final int stepIndex;
    private final Plan plan;
    private final LaneRule rule;
    private final Starts starts;

    MapTangents(DiscreteMap map, List<String> varied, Plan plan) {
        this.map = map;
        this.stepIndex = varied.indexOf(map.step().toString());
        this.plan = plan;
        this.rule = new LaneRule(map, varied, plan.vectors());
        this.starts = new Starts(map, varied);
    }

    @Override
    public int blockLength() {
        return Lanes.BLOCK;
    }

    @Override
    public List<Measured> measure(List<double[]> values, IntConsumer partsDone) {
        int count = plan.vectors();
        TangentLanes tangents = new TangentLanes(rule, values.size());
        values.forEach(lane -> tangents.add(starts.at(lane), lane));
        long steps = (long) Math.ceil(plan.length());
        double[][][] growths = new double[values.size()][count][plan.parts()];
        partsDone.accept(0);
        tangents.advance((long) plan.discard());
        double[][] first = states(tangents.lanes(), values.size());
        for (int part = 0; part < plan.parts(); part++) {
            tangents.advance(steps * (part + 1) / plan.parts() - steps * part / plan.parts());
            for (int k = 0; k < values.size() * count; k++) {
                growths[k / count][k % count][part] = tangents.growth(k / count, k % count);
            }
            partsDone.accept(part + 1);
        }
        double[][] last = states(tangents.lanes(), values.size());
        return IntStream.range(0, values.size())
                .mapToObj(orbit -> new Measured(
                        growths[orbit],
                        (double) steps,
                        first[orbit],
                        last[orbit],
                        tangents.lanes().ending(orbit, stepIndex < 0 ? map.stepSize() : values.get(orbit)[stepIndex])))
                .toList();
    }

    /** The state of each orbit; empty for one that is lost. */
    private static double[][] states(Lanes lanes, int count) {
        double[][] states = new double[count][0];
        IntStream.range(0, lanes.size()).forEach(lane -> states[lanes.orbit(lane)] = lanes.state(lane));
        return states;
    }
}
