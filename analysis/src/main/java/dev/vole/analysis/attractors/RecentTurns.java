package dev.vole.analysis.attractors;

import dev.vole.schemes.orbit.TurningPoint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The latest turning points of one variable, with the whole state at each. They are held as bare numbers, in a ring. */
final class RecentTurns {
    /** Each row is the time, 1 for a peak or 0 for a trough, then the state. */
    private static final int HEAD = 2;

    private final int capacity;
    private double[] rows = {};
    private int width;
    private long count;

    RecentTurns(int capacity) {
        this.capacity = capacity;
    }

    void add(TurningPoint point, double[] state) {
        if (count == 0) {
            width = HEAD + state.length;
            rows = new double[capacity * width];
        }
        int row = (int) (count++ % capacity) * width;
        rows[row] = point.time();
        rows[row + 1] = point.peak() ? 1 : 0;
        System.arraycopy(state, 0, rows, row + HEAD, state.length);
    }

    /** In order of time, given the variable's position. */
    List<OrbitSummary.Turn> list(int variable) {
        return LongStream.range(Math.max(0, count - capacity), count)
                .mapToInt(k -> (int) (k % capacity) * width)
                .mapToObj(row -> new OrbitSummary.Turn(
                        new TurningPoint(rows[row], variable, rows[row + 1] == 1),
                        Arrays.copyOfRange(rows, row + HEAD, row + width)))
                .toList();
    }

    void clear() {
        rows = new double[0];
        count = 0;
    }
}
