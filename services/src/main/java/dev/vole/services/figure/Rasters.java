package dev.vole.services.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** The layers that are drawn as images. */
final class Rasters {
    /** Pixels for each point of the page: about 200 to the inch in a column of a journal. */
    private static final int RESOLUTION = 2;
    /** A lone point is this opaque. */
    private static final double LEAST_OPACITY = 0.3;
    /** A pixel is fully opaque once it holds this share of its column's points. */
    private static final double SATURATION = 0.04;

    private Rasters() {}

    /** Sampled at the page's own resolution, since viewers blur an image that they must enlarge. */
    static BufferedImage cells(Layer.Cells layer, Viewport view) {
        Rectangle2D area = view.area();
        Point2D.Double first = view.at(layer.across().lower(), layer.up().lower());
        Point2D.Double last = view.at(layer.across().upper(), layer.up().upper());
        int width = Math.max(1, (int) (RESOLUTION * area.getWidth()));
        int height = Math.max(1, (int) (RESOLUTION * area.getHeight()));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int row = 0; row < height; row++) {
            double up = (area.getY() + (row + 0.5) * area.getHeight() / height - first.y) / (last.y - first.y);
            for (int column = 0; column < width && up >= 0 && up < 1; column++) {
                double across = (area.getX() + (column + 0.5) * area.getWidth() / width - first.x) / (last.x - first.x);
                pixels[row * width + column] =
                        across >= 0 && across < 1 ? layer.colours().at(across, up) : 0;
            }
        }
        return image;
    }

    static BufferedImage density(Layer.Density layer, Viewport view) {
        Rectangle2D area = view.area();
        int width = Math.max(1, Math.min(layer.columns(), (int) (RESOLUTION * area.getWidth())));
        int height = Math.max(1, (int) (RESOLUTION * area.getHeight()));
        int[] counts = new int[width * height];
        int[] totals = new int[width];
        Points points = layer.points();
        for (int i = 0; i < points.size(); i++) {
            Point2D.Double point = view.at(points, i);
            if (view.shows(point)) {
                int column = (int) Math.round(Math.max(0, Math.min(1, (point.x - area.getX()) / area.getWidth()))
                        * (width - 1));
                int row = (int) Math.round((point.y - area.getY()) * RESOLUTION);
                totals[column]++;
                for (int r = Math.max(0, row - 1); r <= Math.min(height - 1, row); r++) {
                    counts[r * width + column]++;
                }
            }
        }
        int[] pixels = new int[counts.length];
        for (int k = 0; k < counts.length; k++) {
            double opacity = counts[k] == 0
                    ? 0
                    : LEAST_OPACITY + (1 - LEAST_OPACITY) * Math.min(1, counts[k] / (SATURATION * totals[k % width]));
            pixels[k] = (int) Math.round(255 * opacity) << 24
                    | (view.theme().colour(layer.ink()).getRGB() & 0xffffff);
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }
}
