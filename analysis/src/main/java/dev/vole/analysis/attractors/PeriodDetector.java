package dev.vole.analysis.attractors;

import dev.vole.schemes.stepper.Lanes;
import java.util.Arrays;

/** Finds the periods of a block of orbits, by how closely each returns to where it is now. */
final class PeriodDetector {
    /** A return counts only if it is this much closer than every earlier one: a spiral does that at no lag. */
    private static final double SHARP = 1e-3;

    private final double[][] origin;
    private final double[][] weights;

    /** For a rise. A population that grows has not returned, however small it is. */
    private final double[][] riseWeights;

    private final int[] populations;
    private final double[] gaps;
    private final double[] closest;

    PeriodDetector(int dimension, int[] populations, int capacity) {
        this.populations = populations;
        riseWeights = new double[dimension][capacity];
        origin = new double[dimension][capacity];
        weights = new double[dimension][capacity];
        gaps = new double[capacity];
        closest = new double[capacity];
    }

    /** Takes {@link Chart#MAX_PERIOD} steps, and writes each period found under its orbit's number. */
    void find(Lanes lanes, double tolerance, double[] floor, int[] periods) {
        int size = lanes.size();
        for (int i = 0; i < origin.length; i++) {
            System.arraycopy(lanes.column(i), 0, origin[i], 0, size);
            double riseFloor = Arrays.binarySearch(populations, i) >= 0 ? Double.MIN_NORMAL : floor[i];
            for (int lane = 0; lane < size; lane++) {
                weights[i][lane] = 1 / (Math.abs(origin[i][lane]) + floor[i]);
                riseWeights[i][lane] = 1 / (Math.abs(origin[i][lane]) + riseFloor);
            }
        }
        Arrays.fill(closest, Double.POSITIVE_INFINITY);
        lanes.watch(Chart.MAX_PERIOD, lag -> {
            Arrays.fill(gaps, 0);
            for (int i = 0; i < origin.length; i++) {
                addGaps(lanes.column(i), origin[i], weights[i], riseWeights[i], gaps, size);
            }
            for (int lane = 0; lane < size; lane++) {
                if (gaps[lane] < closest[lane]) {
                    boolean repeats = gaps[lane] <= tolerance && gaps[lane] <= SHARP * closest[lane];
                    closest[lane] = repeats ? 0 : gaps[lane];
                    periods[lanes.orbit(lane)] = repeats ? lag : 0;
                }
            }
        });
    }

    private static void addGaps(
            double[] now, double[] origin, double[] weights, double[] riseWeights, double[] gaps, int size) {
        for (int lane = 0; lane < size; lane++) {
            double change = now[lane] - origin[lane];
            gaps[lane] += Math.max(change * riseWeights[lane], -change * weights[lane]);
        }
    }
}
