package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** The layers that are drawn as images, at the canvas's own resolution, since viewers blur an image that they enlarge. */
final class Rasters {
    /** A lone point is this opaque. */
    private static final double LEAST_OPACITY = 0.5;

    /** A dot is fully opaque once it holds this share of its column's points. */
    private static final double SATURATION = 0.04;

    /** The side of a dot. It is stretched sideways to meet the next column, but no further than the second. */
    private static final double DOT = 0.9;

    private static final double WIDEST_DOT = 4;

    private Rasters() {}

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    static BufferedImage cells(Layer.Cells layer, Viewport view, Canvas canvas, Fills fills) {
        Rectangle2D area = view.area();
        BufferedImage image = canvas.imageFor(area);
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = pixels(image);
        double[] shares =
                Doubles.of(width, k -> share(layer.across(), view.across().valueAt((k + 0.5) / width)));
        for (int row = 0; row < height; row++) {
            double up = share(layer.up(), view.up().valueAt(1 - (row + 0.5) / height));
            for (int column = 0; column < width && up >= 0 && up < 1; column++) {
                double across = shares[column];
                pixels[row * width + column] = across >= 0 && across < 1
                        ? fills.at(
                                layer.colours().at(across, up), column / canvas.resolution(), row / canvas.resolution())
                        : 0;
            }
        }
        return image;
    }

    private static double share(Interval range, double value) {
        return (value - range.lower()) / range.width();
    }

    static BufferedImage marks(Layer.Marks layer, Viewport view, Canvas canvas) {
        Rectangle2D area = view.area();
        BufferedImage image = canvas.imageFor(area);
        Graphics2D graphics = Rendering.smooth(image);
        graphics.scale(image.getWidth() / area.getWidth(), image.getHeight() / area.getHeight());
        graphics.translate(-area.getX(), -area.getY());
        new LayerPainter(new Canvas(graphics, canvas.theme(), canvas.fills(), canvas.resolution(), false), view)
                .paint(layer);
        return image;
    }

    static BufferedImage density(Layer.Density layer, Viewport view, Canvas canvas) {
        BufferedImage image = canvas.imageFor(view.area());
        int[] pixels = pixels(image);
        int width = image.getWidth();
        int height = image.getHeight();
        int rgb = canvas.theme().colour(layer.ink()).getRGB() & 0xffffff;
        int tall = Math.max(1, (int) Math.round(DOT * canvas.resolution()));
        int wide = Math.max(tall, (int) Math.ceil(Math.min(WIDEST_DOT, spacing(layer, view)) * canvas.resolution()));
        int[][] counts = counts(layer.points(), view, width, height, tall);
        for (int column = 0; column < width; column++) {
            for (int row = 0; counts[column] != null && row < height; row++) {
                int count = counts[column][row];
                double crowding = Math.min(1, count / (SATURATION * counts[column][height]));
                int alpha = (int) Math.round(255 * (LEAST_OPACITY + (1 - LEAST_OPACITY) * crowding));
                int left = column - wide / 2;
                for (int x = Math.max(0, left); count > 0 && x < Math.min(width, left + wide); x++) {
                    pixels[row * width + x] = Math.max(alpha, pixels[row * width + x] >>> 24) << 24 | rgb;
                }
            }
        }
        return image;
    }

    /** From one column of points to the next, on the page. */
    private static double spacing(Layer.Density layer, Viewport view) {
        Interval extent = layer.points().extent(0, view.across().logarithmic());
        return extent.isEmpty()
                ? 0
                : (view.x(extent.upper()) - view.x(extent.lower())) / Math.max(1, layer.columns() - 1);
    }

    /** For each column of pixels that has points, how many dots cover each row, and last how many there are. */
    private static int[][] counts(Points points, Viewport view, int width, int height, int tall) {
        Rectangle2D area = view.area();
        int[][] counts = new int[width][];
        for (int i = 0; i < points.size(); i++) {
            Point2D.Double point = view.at(points, i);
            if (view.shows(point)) {
                int column =
                        Math.max(0, Math.min(width - 1, (int) ((point.x - area.getX()) / area.getWidth() * width)));
                int top = (int) Math.round((point.y - area.getY()) / area.getHeight() * height - tall / 2.0);
                counts[column] = counts[column] == null ? new int[height + 1] : counts[column];
                counts[column][height]++;
                for (int row = Math.max(0, top); row < Math.min(height, top + tall); row++) {
                    counts[column][row]++;
                }
            }
        }
        return counts;
    }
}
