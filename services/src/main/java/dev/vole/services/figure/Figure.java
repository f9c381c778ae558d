package dev.vole.services.figure;

import dev.vole.model.DynamicalSystem;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One or more panels, stacked over a shared horizontal axis.
 *
 * @param title the line above them
 * @param across the horizontal axis
 * @param panels the panels, from the top
 */
public record Figure(String title, Axis across, List<Panel> panels) {
    /** With more variables than this, a figure of one panel for each shows the first ones. */
    public static final int MAX_PANELS = 8;

    /** {@return a figure of one panel} */
    public static Figure of(String title, Axis across, Axis up, List<Layer> layers) {
        return new Figure(title, across, List.of(new Panel(up, layers)));
    }

    /** {@return a figure with a panel for each variable} */
    public static Figure perVariable(String title, Axis across, DynamicalSystem system, IntFunction<Panel> panel) {
        return new Figure(
                title,
                across,
                IntStream.range(0, Math.min(system.dimension(), MAX_PANELS))
                        .mapToObj(panel)
                        .toList());
    }

    /** {@return the same figure with one more panel at the bottom} */
    public Figure plus(Panel panel) {
        return new Figure(
                title, across, Stream.concat(panels.stream(), Stream.of(panel)).toList());
    }

    /**
     * One plot.
     *
     * @param up its vertical axis
     * @param layers what is drawn, from the back
     */
    public record Panel(Axis up, List<Layer> layers) {}
}
