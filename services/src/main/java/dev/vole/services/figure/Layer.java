package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.Markup;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** Something drawn in a panel. Layers with a label appear in the legend, each label once. Words are in {@link Markup}. */
public sealed interface Layer {
    /** {@return its entry in the legend, or an empty string for none} */
    default String label() {
        return "";
    }

    /** {@return the points that an automatic axis must show} */
    default Points points() {
        return new Points(new double[0], new double[0]);
    }

    /** {@return the layers in a group, or else itself} */
    default Stream<Layer> parts() {
        return Stream.of(this);
    }

    /** How a line is drawn. */
    enum Pen {
        /** A heavy line. */
        BOLD,
        /** An ordinary line. */
        SOLID,
        /** A fine line. */
        THIN,
        /** A dashed line. */
        DASHED,
        /** A dotted line. */
        DOTTED,
        /** A line of dashes and dots. */
        DASH_DOT,
        /** A line of long dashes. */
        LONG_DASH,
        /** A fine line with an arrowhead near its beginning. */
        DIRECTED
    }

    /** How a point is drawn. */
    enum Mark {
        /** A tiny dot. */
        SPECK,
        /** A small dot. */
        DOT,
        /** A filled circle. */
        DISC,
        /** An open circle. */
        RING,
        /** A cross. */
        CROSS,
        /** An open square. */
        SQUARE,
        /** A filled diamond. */
        DIAMOND,
        /** A filled triangle. */
        TRIANGLE
    }

    /**
     * A line through points.
     *
     * @param label its entry in the legend
     * @param points the points
     * @param ink its colour
     * @param pen its style
     */
    record Line(String label, Points points, Ink ink, Pen pen) implements Layer {}

    /**
     * Separate points.
     *
     * @param label their entry in the legend
     * @param points the points
     * @param ink their colour
     * @param mark their shape
     */
    record Marks(String label, Points points, Ink ink, Mark mark) implements Layer {}

    /**
     * Horizontal bars from 0, on a vertical axis with a place at each whole number.
     *
     * @param points the end of each bar
     * @param ink their colour
     */
    record Bars(Points points, Ink ink) implements Layer {}

    /**
     * Very many points, drawn as a raster that is darker where they crowd.
     *
     * @param label their entry in the legend
     * @param points the points
     * @param ink their colour
     * @param columns the number of equally spaced horizontal positions that they take
     */
    record Density(String label, Points points, Ink ink, int columns) implements Layer {}

    /**
     * An area coloured point by point, under everything else.
     *
     * @param across its horizontal extent
     * @param up its vertical extent
     * @param colours the colour at each point
     */
    record Cells(Interval across, Interval up, Colouring colours) implements Layer {}

    /**
     * A quantity over an area, in colours that a bar beside the panel explains. It lies under everything else.
     *
     * @param scale the name and the range of the quantity
     * @param across the area's horizontal extent
     * @param up its vertical extent
     * @param values the quantity, at shares of the way across and up
     * @param map whether both axes are lengths, which are then drawn to one scale
     */
    record Shades(Axis scale, Interval across, Interval up, DoubleBinaryOperator values, boolean map)
            implements Layer {}

    /** The colours of an area. */
    interface Colouring {
        /** {@return the colour as 0xAARRGGBB, at shares of the way across and up that are at least 0 and below 1} */
        int at(double across, double up);
    }

    /**
     * An entry in the legend for a colour of some cells. Nothing is drawn in the panel.
     *
     * @param label the entry
     * @param argb the colour, as 0xAARRGGBB
     */
    record Key(String label, int argb) implements Layer {}

    /**
     * Short arrows of equal length.
     *
     * @param positions their centres
     * @param directions their directions, in the units of the axes
     */
    record Arrows(Points positions, Points directions) implements Layer {}

    /**
     * A word beside a point, placed clear of everything else.
     *
     * @param text the word
     * @param x the horizontal coordinate
     * @param y the vertical coordinate
     */
    record Note(String text, double x, double y) implements Layer {}

    /**
     * A number in a circle that names a region.
     *
     * @param text the number
     * @param x the horizontal coordinate of a point in the region
     * @param y the vertical coordinate
     * @param room how far the region reaches from there, as a share of the panel; with too little, the number stands aside
     */
    record Tag(String text, double x, double y, double room) implements Layer {}

    /**
     * A small picture, which stands with others of its kind in rows below the plot.
     *
     * @param tag the number in its corner
     * @param figure the picture, which is drawn without scales
     */
    record Inset(String tag, Figure figure) implements Layer {}

    /** Asks that a unit be as long across as up, so that a circle is round. One range is widened to suit the page. */
    record Isometric() implements Layer {}

    /**
     * A vertical line across the panel.
     *
     * @param text a word at its top, or an empty string
     * @param x where it stands
     */
    record Guide(String text, double x) implements Layer {}

    /**
     * A shaded vertical strip.
     *
     * @param label its entry in the legend
     * @param span where it stands
     * @param ink its colour, which is drawn pale
     */
    record Band(String label, Interval span, Ink ink) implements Layer {}

    /**
     * Where a slider stands: a guide that only the screen shows.
     *
     * @param text a word at its top, or an empty string
     * @param x where it stands
     */
    record Cursor(String text, double x) implements Layer {}

    /**
     * Layers that are switched off together.
     *
     * @param name what they are, in one word
     * @param layers the layers
     */
    record Group(String name, List<Layer> layers) implements Layer {
        @Override
        public Stream<Layer> parts() {
            return layers.stream().flatMap(Layer::parts);
        }
    }
}
