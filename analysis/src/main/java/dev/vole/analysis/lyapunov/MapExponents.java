package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Progress;
import dev.vole.analysis.lanes.LaneRule;
import dev.vole.analysis.lanes.Lanes;
import dev.vole.analysis.lanes.Starts;
import dev.vole.analysis.lanes.Tangents;
import dev.vole.model.DiscreteMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The exponents of a block of a map's orbits, by a QR factorisation at every step. */
final class MapExponents {
    private final DiscreteMap map;
    private final int stepIndex;
    private final int count;
    private final Averaging averaging;
    private final LaneRule rule;
    private final Starts starts;

    MapExponents(DiscreteMap map, List<String> varied, int count, Averaging averaging) {
        this.map = map;
        this.stepIndex = varied.indexOf(map.step().toString());
        this.count = count;
        this.averaging = averaging;
        this.rule = LaneRule.withTangents(map, varied, count);
        this.starts = new Starts(map, varied);
    }

    /** One orbit for each list of values of the varied parameters. */
    List<Measurement> measure(List<double[]> values, Progress progress) {
        Tangents tangents = new Tangents(rule, values.size());
        values.forEach(lane -> tangents.add(starts.at(lane), lane));
        long steps = (long) Math.ceil(averaging.length());
        double[][][] growths = new double[values.size()][count][Exponent.PARTS];
        progress.report(Exponents.STAGE, 0, Exponent.PARTS);
        tangents.advance((long) averaging.discard());
        double[][] first = states(tangents.lanes(), values.size());
        for (int part = 0; part < Exponent.PARTS; part++) {
            tangents.advance(steps * (part + 1) / Exponent.PARTS - steps * part / Exponent.PARTS);
            for (int k = 0; k < values.size() * count; k++) {
                growths[k / count][k % count][part] = tangents.growth(k / count, k % count);
            }
            progress.report(Exponents.STAGE, part + 1, Exponent.PARTS);
        }
        double[][] last = states(tangents.lanes(), values.size());
        return IntStream.range(0, values.size())
                .mapToObj(orbit -> new Measurement(
                        new Exponents(
                                Arrays.stream(growths[orbit])
                                        .map(parts -> Exponent.of(parts, (double) steps))
                                        .toList(),
                                tangents.lanes()
                                        .ending(orbit, stepIndex < 0 ? map.stepSize() : values.get(orbit)[stepIndex])),
                        first[orbit],
                        last[orbit]))
                .toList();
    }

    /** The state of each orbit; empty for one that is lost. */
    private static double[][] states(Lanes lanes, int count) {
        double[][] states = new double[count][0];
        IntStream.range(0, lanes.size()).forEach(lane -> states[lanes.orbit(lane)] = lanes.state(lane));
        return states;
    }
}
