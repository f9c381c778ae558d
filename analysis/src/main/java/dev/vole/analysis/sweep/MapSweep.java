package dev.vole.analysis.sweep;

import dev.vole.analysis.Execution;
import dev.vole.analysis.lanes.LaneRule;
import dev.vole.analysis.lanes.Lanes;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The orbit diagram of a map, in blocks of orbits. */
final class MapSweep {
    private MapSweep() {}

    static List<Sample> samples(
            DiscreteMap map, String parameter, double[] values, OrbitDiagram.Sampling sampling, Execution execution) {
        LaneRule rule = LaneRule.of(map, List.of(parameter));
        return Lanes.inBlocks(
                        "Orbit diagram",
                        values.length,
                        Lanes.blockLength(rule, values.length, execution),
                        execution,
                        (from, to) -> block(map, rule, parameter, Arrays.copyOfRange(values, from, to), sampling))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The sample of the map with any start, at any value. */
    static BiFunction<DynamicalSystem, Double, Sample> oneByOne(
            DiscreteMap map, String parameter, OrbitDiagram.Sampling sampling) {
        LaneRule rule = LaneRule.of(map, List.of(parameter));
        return (started, value) -> block((DiscreteMap) started, rule, parameter, new double[] {value}, sampling)
                .get(0);
    }

    private static List<Sample> block(
            DiscreteMap map, LaneRule rule, String parameter, double[] values, OrbitDiagram.Sampling sampling) {
        int n = map.dimension();
        Lanes lanes = new Lanes(rule, values.length);
        double[] steps = new double[values.length];
        for (int orbit = 0; orbit < values.length; orbit++) {
            DiscreteMap one = map.withParameter(parameter, values[orbit]);
            lanes.add(one.start().toArray(), values[orbit]);
            steps[orbit] = one.stepSize();
        }
        lanes.advance((long) sampling.discard());
        double[][] kept = new double[values.length][sampling.keep() * n];
        for (int k = 0; k < sampling.keep(); k++) {
            lanes.advance(k == 0 ? 0 : sampling.stride());
            for (int i = 0; i < n; i++) {
                double[] column = lanes.column(i);
                for (int lane = 0; lane < lanes.size(); lane++) {
                    kept[lanes.orbit(lane)][k * n + i] = column[lane];
                }
            }
        }
        return IntStream.range(0, values.length)
                .mapToObj(orbit -> new Sample(
                        values[orbit],
                        map.variableNames(),
                        kept[orbit],
                        k -> Sample.EVERY_VARIABLE,
                        lanes.ending(orbit, steps[orbit])))
                .toList();
    }
}
