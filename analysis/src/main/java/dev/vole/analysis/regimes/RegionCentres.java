package dev.vole.analysis.regimes;

import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.curves.Walls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** In each region that some curves cut out, the place that is furthest from them and from the sides of their rectangle. */
final class RegionCentres {
    /** The cells along each side. */
    private static final int CELLS = 1200;

    /** The chamfer distances to a neighbouring cell and to a diagonal one, whose ratio is near the root of 2. */
    private static final int STRAIGHT = 3;

    private static final int DIAGONAL = 4;

    /** Where curves run together they enclose crumbs. A region has a cell at least this many cells from them all. */
    private static final int LEAST_ROOM = 2;

    /** A place and the room around it, all as shares of the rectangle. */
    record Centre(double across, double up, double room) {}

    private RegionCentres() {}

    /** The roomiest first. */
    static List<Centre> of(Curves curves) {
        int[] room = distances(Walls.of(curves, CELLS));
        BitSet seen = new BitSet(room.length);
        int[] pending = new int[room.length];
        List<Centre> centres = new ArrayList<>();
        for (int cell = 0; cell < room.length; cell++) {
            if (room[cell] >= LEAST_ROOM * STRAIGHT && !seen.get(cell)) {
                int best = roomiest(cell, room, seen, pending);
                centres.add(new Centre(
                        (best % CELLS + 0.5) / CELLS,
                        (Math.floorDiv(best, CELLS) + 0.5) / CELLS,
                        (double) room[best] / STRAIGHT / CELLS));
            }
        }
        return centres.stream()
                .sorted(Comparator.comparingDouble(Centre::room).reversed())
                .toList();
    }

    /** The distance of each cell from the nearest wall, in one pass forward and one back. The outermost cells are walls. */
    private static int[] distances(BitSet walls) {
        int[] room = new int[CELLS * CELLS];
        for (int row = 1; row < CELLS - 1; row++) {
            for (int cell = row * CELLS + 1; cell < (row + 1) * CELLS - 1; cell++) {
                room[cell] = walls.get(cell) ? 0 : nearest(room, cell, -1);
            }
        }
        for (int cell = room.length - 1; cell >= 0; cell--) {
            room[cell] = room[cell] == 0 ? 0 : Math.min(room[cell], nearest(room, cell, 1));
        }
        return room;
    }

    /** By way of the four neighbours that come before a cell, or after it. */
    private static int nearest(int[] room, int cell, int way) {
        int row = cell + way * CELLS;
        return Math.min(
                STRAIGHT + Math.min(room[cell + way], room[row]), DIAGONAL + Math.min(room[row - 1], room[row + 1]));
    }

    /** Marks the region of a cell as seen. Of its roomiest cells, which in a strip form a line, the middle one is returned. */
    private static int roomiest(int first, int[] room, BitSet seen, int[] cells) {
        int count = 0;
        cells[count++] = first;
        seen.set(first);
        for (int next = 0; next < count; next++) {
            for (int beside : new int[] {cells[next] - 1, cells[next] + 1, cells[next] - CELLS, cells[next] + CELLS}) {
                if (room[beside] > 0 && !seen.get(beside)) {
                    seen.set(beside);
                    cells[count++] = beside;
                }
            }
        }
        int most = Arrays.stream(cells, 0, count).map(cell -> room[cell]).max().orElseThrow();
        int[] best = Arrays.stream(cells, 0, count)
                .filter(cell -> room[cell] == most)
                .sorted()
                .toArray();
        return best[best.length / 2];
    }
}
