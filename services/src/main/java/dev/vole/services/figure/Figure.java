package dev.vole.services.figure;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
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

    /** {@return the same figure with the layers of each panel, counted from 0, replaced} */
    public Figure withLayers(BiFunction<Integer, List<Layer>, List<Layer>> change) {
        return withPanels((index, panel) -> new Panel(panel.up(), change.apply(index, panel.layers())));
    }

    /** {@return the same figure with one panel over another vertical range} */
    public Figure showing(int changed, Interval up) {
        return withPanels(
                (index, panel) -> index == changed ? new Panel(panel.up().over(up), panel.layers()) : panel);
    }

    /** {@return the same figure under another title} */
    public Figure titled(String other) {
        return new Figure(other, across, panels);
    }

    /** {@return the same figure with no title, scales or legend, to be drawn small} */
    public Figure bare() {
        UnaryOperator<Axis> unlabelled = axis -> new Axis("", axis.range(), axis.logarithmic());
        return new Figure("", unlabelled.apply(across), panels)
                .withPanels((index, panel) -> new Panel(unlabelled.apply(panel.up()), panel.layers()));
    }

    /** {@return the same figure over another horizontal range} */
    public Figure over(Interval range) {
        return new Figure(title, across.over(range), panels);
    }

    /** {@return the same figure with each vertical axis held where it is, whatever layers are added} */
    public Figure fixed() {
        return withPanels((index, panel) ->
                new Panel(panel.up().over(Axes.range(panel.up(), panel.layers(), true)), panel.layers()));
    }

    private Figure withPanels(BiFunction<Integer, Panel, Panel> change) {
        return new Figure(
                title,
                across,
                IntStream.range(0, panels.size())
                        .mapToObj(index -> change.apply(index, panels.get(index)))
                        .toList());
    }

    /**
     * One plot.
     *
     * @param up its vertical axis
     * @param layers what is drawn, from the back
     */
    public record Panel(Axis up, List<Layer> layers) {}
}
