package dev.vole.analysis.portrait;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Guesses at all the preimages of a point: a grid over the plane, as a tree of the boxes that hold its cells' images.
 *
 * @param box the least and greatest value of each coordinate in the image of this part
 * @param parts the halves of this part, or none for a cell
 * @param cell for a cell: its centre, its sides, the image of its centre, and the images of its sides
 */
@SuppressWarnings("ArrayRecordComponent")
record PreimageGrid(double[] box, List<PreimageGrid> parts, double[] cell) {
    /** It guesses nothing. */
    static final PreimageGrid EMPTY = new PreimageGrid(
            new double[] {
                Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
            },
            List.of(),
            new double[0]);

    /** The cells across the window. Outside it, each is wider than the last by a factor. */
    private static final int CELLS = 40;

    private static final double WIDENING = 1.35;
    /** The image of a cell bulges beyond that of its corners, so its box is widened by this share. */
    private static final double BULGE = 0.25;

    static PreimageGrid of(PlanarMap map) {
        double[] xs = lines(map.window.side(0), map.region.get(0));
        double[] ys = lines(map.window.side(1), map.region.get(1));
        double[][][] images = new double[xs.length][ys.length][];
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < ys.length; j++) {
                images[i][j] = map.next(new double[] {xs[i], ys[j]});
            }
        }
        return part(xs, ys, images, 0, xs.length - 1, 0, ys.length - 1);
    }

    private static double[] lines(Interval side, Interval region) {
        DoubleStream.Builder lines = DoubleStream.builder().add(region.lower()).add(region.upper());
        IntStream.rangeClosed(0, CELLS).forEach(k -> lines.add(side.at((double) k / CELLS)));
        double farthest = region.hull(side).width();
        for (double out = side.width() / CELLS; out < farthest; out = WIDENING * out + side.width() / CELLS) {
            lines.add(side.lower() - out).add(side.upper() + out);
        }
        return lines.build().filter(region::contains).sorted().distinct().toArray();
    }

    private static PreimageGrid part(
            double[] xs, double[] ys, double[][][] images, int left, int right, int low, int high) {
        if (right <= left || high <= low) {
            return EMPTY;
        } else if (right - left == 1 && high - low == 1) {
            return cell(
                    new Interval(xs[left], xs[right]),
                    new Interval(ys[low], ys[high]),
                    images[left][low],
                    images[right][low],
                    images[left][high],
                    images[right][high]);
        }
        boolean across = right - left >= high - low;
        int column = (left + right) / 2;
        int row = (low + high) / 2;
        PreimageGrid first = part(xs, ys, images, left, across ? column : right, low, across ? high : row);
        PreimageGrid second = part(xs, ys, images, across ? column : left, right, across ? low : row, high);
        return new PreimageGrid(
                Doubles.of(
                        4,
                        k -> k % 2 == 0
                                ? Math.min(first.box[k], second.box[k])
                                : Math.max(first.box[k], second.box[k])),
                List.of(first, second),
                EMPTY.cell);
    }

    /** From the images of the corners: a and b below, and c and d above. */
    private static PreimageGrid cell(Interval x, Interval y, double[] a, double[] b, double[] c, double[] d) {
        double[] box = new double[4];
        double[] cell = {x.midpoint(), y.midpoint(), x.width(), y.width(), 0, 0, 0, 0, 0, 0};
        for (int i = 0; i < 2; i++) {
            double least = Math.min(Math.min(a[i], b[i]), Math.min(c[i], d[i]));
            double most = Math.max(Math.max(a[i], b[i]), Math.max(c[i], d[i]));
            box[2 * i] = least - BULGE * (most - least);
            box[2 * i + 1] = most + BULGE * (most - least);
            cell[4 + i] = (a[i] + b[i] + c[i] + d[i]) / 4;
            cell[6 + i] = (b[i] - a[i] + d[i] - c[i]) / 2;
            cell[8 + i] = (c[i] - a[i] + d[i] - b[i]) / 2;
        }
        return Doubles.isFinite(box) ? new PreimageGrid(box, List.of(), cell) : EMPTY;
    }

    /** Gives a guess from each cell whose image may hold a point, unless a known preimage on its side of any fold is as near. */
    void guess(double[] target, List<PlanarMap.Image> known, Consumer<double[]> guesses) {
        if (target[0] < box[0] || target[0] > box[1] || target[1] < box[2] || target[1] > box[3]) {
            return;
        }
        Work.spend(20);
        for (PreimageGrid part : parts) {
            part.guess(target, known, guesses);
        }
        if (parts.isEmpty()) {
            double determinant = cell[6] * cell[9] - cell[8] * cell[7];
            double across = ((target[0] - cell[4]) * cell[9] - (target[1] - cell[5]) * cell[8]) / determinant;
            double up = ((target[1] - cell[5]) * cell[6] - (target[0] - cell[4]) * cell[7]) / determinant;
            double[] guess = {cell[0] + across * cell[2], cell[1] + up * cell[3]};
            if (Math.abs(across) <= 1
                    && Math.abs(up) <= 1
                    && known.stream()
                            .noneMatch(image -> image.reversing() == determinant < 0
                                    && Math.abs(image.point()[0] - guess[0]) < cell[2] / 2
                                    && Math.abs(image.point()[1] - guess[1]) < cell[3] / 2)) {
                guesses.accept(guess);
            }
        }
    }
}
