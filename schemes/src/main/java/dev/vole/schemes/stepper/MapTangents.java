package dev.vole.schemes.stepper;

import dev.vole.model.DiscreteMap;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.TangentGrowth.Measured;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The growth of tangent vectors along a block of a map's orbits, by a QR factorisation at every step. */
final class MapTangents implements OrbitQueue.Batch {
    @SuppressWarnings("ArrayRecordComponent")
    private record Waiting(DiscreteMap map, double[] values, IntConsumer partsDone, Pending<Measured> growth) {}

    private final LaneRule rule;
    private final TangentGrowth.Plan plan;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    MapTangents(LaneRule rule, TangentGrowth.Plan plan) {
        this.rule = rule;
        this.plan = plan;
    }

    /** The growth along the orbit from a map's start, given the values of the varied parameters. */
    Pending<Measured> add(DiscreteMap map, double[] values, IntConsumer partsDone) {
        Waiting orbit = new Waiting(map, values, partsDone, new Pending<>());
        waiting.add(orbit);
        return orbit.growth();
    }

    @Override
    public int size() {
        return waiting.size();
    }

    @Override
    public void advance() {
        List<Waiting> orbits = Stream.generate(waiting::remove)
                .limit(Math.min(size(), Lanes.BLOCK))
                .toList();
        IntConsumer partsDone =
                parts -> orbits.forEach(orbit -> orbit.partsDone().accept(parts));
        int count = plan.vectors();
        TangentLanes tangents = new TangentLanes(rule, orbits.size());
        orbits.forEach(orbit -> tangents.add(orbit.map().start().toArray(), orbit.values()));
        long steps = (long) Math.ceil(plan.length());
        double[][][] growths = new double[orbits.size()][count][plan.parts()];
        partsDone.accept(0);
        tangents.advance((long) plan.discard());
        double[][] first = states(tangents.lanes(), orbits.size());
        for (int part = 0; part < plan.parts(); part++) {
            tangents.advance(steps * (part + 1) / plan.parts() - steps * part / plan.parts());
            for (int k = 0; k < orbits.size() * count; k++) {
                growths[k / count][k % count][part] = tangents.growth(k / count, k % count);
            }
            partsDone.accept(part + 1);
        }
        double[][] last = states(tangents.lanes(), orbits.size());
        for (int k = 0; k < orbits.size(); k++) {
            Ending ending = tangents.lanes().ending(k, orbits.get(k).map().stepSize());
            orbits.get(k).growth().complete(new Measured(growths[k], (double) steps, first[k], last[k], ending));
        }
    }

    /** The state of each orbit; empty for one that is lost. */
    private static double[][] states(Lanes lanes, int count) {
        double[][] states = new double[count][0];
        IntStream.range(0, lanes.size()).forEach(lane -> states[lanes.orbit(lane)] = lanes.state(lane));
        return states;
    }
}
