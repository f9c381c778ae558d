package dev.vole.services.figure;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.Markup;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One or more panels, stacked over a shared horizontal axis.
 *
 * @param title the line above them, in {@link Markup}
 * @param across the horizontal axis
 * @param panels the panels, from the top
 * @param legend where the legend stands
 * @param space if its one panel is seen in three dimensions, the third axis and the point of view
 */
public record Figure(String title, Axis across, List<Panel> panels, LegendPlace legend, Optional<Space> space) {
    /** Of more variables than this, the first ones are drawn unless others are {@linkplain #only chosen}. */
    public static final int MAX_PANELS = 8;

    /** Makes a flat figure with its legend below. The names and values in its title are typeset. */
    public Figure(String title, Axis across, List<Panel> panels) {
        this(Markup.withValues(title), across, panels, LegendPlace.BELOW, Optional.empty());
    }

    /** {@return a figure of one panel} */
    public static Figure of(String title, Axis across, Axis up, List<Layer> layers) {
        return new Figure(title, across, List.of(new Panel(up, layers)));
    }

    /** {@return a figure with a panel for each variable} */
    public static Figure perVariable(String title, Axis across, DynamicalSystem system, IntFunction<Panel> panel) {
        return new Figure(
                        title,
                        across,
                        IntStream.range(0, system.dimension()).mapToObj(panel).toList())
                .withPanels((i, made) -> new Panel(
                        made.up(), made.layers(), system.variableNames().get(i)));
    }

    /** {@return the same figure with one more panel at the bottom} */
    public Figure plus(Panel panel) {
        return with(Stream.concat(panels.stream(), Stream.of(panel)).toList());
    }

    /**
     * {@return the same figure with only the panels of some names, or all if it has none of those} A panel that is no
     * variable's goes by its label, and stays as long as only variables are named.
     */
    public Figure only(List<String> names) {
        List<Panel> named = names.stream()
                .distinct()
                .flatMap(name -> panels.stream().filter(panel -> panel.name().equals(name)))
                .toList();
        boolean variables = named.stream().allMatch(Panel::isOfVariable);
        return named.isEmpty()
                ? this
                : with(Stream.concat(
                                named.stream(), panels.stream().filter(panel -> variables && !panel.isOfVariable()))
                        .toList());
    }

    /** {@return the panels that are drawn} */
    public List<Panel> shown() {
        return IntStream.range(0, panels.size())
                .filter(k -> k < MAX_PANELS || !panels.get(k).isOfVariable())
                .mapToObj(panels::get)
                .toList();
    }

    /** {@return the same figure with the layers of each panel, counted from 0, replaced} */
    public Figure withLayers(BiFunction<Integer, List<Layer>, List<Layer>> change) {
        return withPanels(
                (index, panel) -> new Panel(panel.up(), change.apply(index, panel.layers()), panel.variable()));
    }

    /** {@return the same figure with the vertical axis of each panel replaced} */
    public Figure withUp(BiFunction<Integer, Axis, Axis> change) {
        return withPanels(
                (index, panel) -> new Panel(change.apply(index, panel.up()), panel.layers(), panel.variable()));
    }

    /** {@return the same figure with one panel over another vertical range} */
    public Figure showing(int changed, Interval up) {
        return withUp((index, axis) -> index == changed ? axis.over(up) : axis);
    }

    /** {@return the same figure under another title} */
    public Figure titled(String other) {
        return new Figure(other, across, panels, legend, space);
    }

    /** {@return the same figure with its legend elsewhere} */
    public Figure with(LegendPlace place) {
        return new Figure(title, across, panels, place, space);
    }

    /** {@return the same figure in three dimensions} */
    public Figure in(Space other) {
        return new Figure(title, across, panels, legend, Optional.of(other));
    }

    /** {@return the same figure over another horizontal axis} */
    public Figure over(Axis other) {
        return new Figure(title, other, panels, legend, space);
    }

    /** {@return the same figure over another horizontal range} */
    public Figure over(Interval range) {
        return over(across.over(range));
    }

    /** {@return the same figure with no title, scales, notes or legend, to be drawn small} */
    public Figure bare() {
        return new Figure(
                        "",
                        across.labelled(""),
                        panels,
                        LegendPlace.NONE,
                        space.map(it -> it.along(it.axis().labelled(""))))
                .withUp((index, up) -> up.labelled(""))
                .withLayers((index, layers) -> LayerNames.without(layers, LayerNames.LABELS));
    }

    /** {@return the same figure with each vertical axis held where it is, whatever layers are added} */
    public Figure fixed() {
        return withUp((index, up) -> AutoRange.of(up, panels.get(index).layers(), 1));
    }

    /** The same with a range for every axis. */
    Figure ranged() {
        List<Layer> all =
                shown().stream().flatMap(panel -> panel.layers().stream()).toList();
        Figure flat = fixed().over(AutoRange.of(across, all, 0));
        return space.map(own -> flat.in(own.along(AutoRange.of(own.axis(), all, 2))))
                .orElse(flat);
    }

    private Figure with(List<Panel> others) {
        return new Figure(title, across, others, legend, space);
    }

    private Figure withPanels(BiFunction<Integer, Panel, Panel> change) {
        return with(IntStream.range(0, panels.size())
                .mapToObj(index -> change.apply(index, panels.get(index)))
                .toList());
    }

    /** What is drawn in all the panels. */
    List<Layer> drawn() {
        return shown().stream().flatMap(panel -> panel.drawn().stream()).toList();
    }

    /**
     * One plot.
     *
     * @param up its vertical axis
     * @param layers what is drawn, from the back
     * @param variable the variable that it shows, as the model spells it, or an empty string
     */
    public record Panel(Axis up, List<Layer> layers, String variable) {
        /** Makes a panel that is not one of a row of variables. */
        public Panel(Axis up, List<Layer> layers) {
            this(up, layers, "");
        }

        /** {@return the word by which it can be chosen} */
        public String name() {
            return isOfVariable() ? variable : Markup.plain(up.label());
        }

        /** {@return its layers, with each group in its parts} */
        public List<Layer> drawn() {
            return layers.stream().flatMap(Layer::parts).toList();
        }

        private boolean isOfVariable() {
            return !variable.isEmpty();
        }
    }
}
