package dev.vole.services.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.regimes.PlaneRegion;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.LayerNames;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.PortraitFigure;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The small portrait of a region. It has the equilibria and the attractors.
 *
 * @param subject the system, at the region's values
 * @param region the region
 */
record RegionPortrait(Subject subject, PlaneRegion region) {
    /** In a small picture these would hide the orbits. */
    private static final List<String> LEFT_OUT = List.of("field", "nullclines", "start");

    /** The window reaches this share beyond the attractors and the equilibria of all species. */
    private static final double MARGIN = 0.2;

    /** A variable that varies by less than this share among them is shown from 0. */
    private static final double FLAT = 0.1;

    /** It takes in other equilibria that are up to this many widths outside. Those further off would dwarf the rest. */
    private static final double NEAR = 1.5;

    /** Only in a planar flow do orbits and manifolds add to the picture. Of several variables the first and the last are shown. */
    Figure figure() {
        int n = subject.skeleton().dimension();
        if (n == 1) {
            return withOrbits(Map.of());
        }
        List<Integer> axes = List.of(0, n - 1);
        Window window = window();
        Figure figure = n == 2 && !subject.isMap()
                ? withOrbits(axes.stream()
                        .collect(Collectors.toMap(subject.skeleton().variableNames()::get, window::side)))
                : PortraitFigure.framed(
                        "",
                        subject,
                        axes,
                        window,
                        PortraitFigure.equilibria(
                                region.equilibria().stream()
                                        .filter(rest ->
                                                window.contains(rest.state().toArray(), PortraitFigure.WINDOW_SLACK))
                                        .toList(),
                                states -> Points.of(states, axes)));
        List<Layer> attractors = region.attractors().stream()
                .filter(attractor -> attractor.type() != AttractorType.EQUILIBRIUM)
                .map(attractor -> layer(attractor, Points.of(attractor.points(), axes)))
                .toList();
        // The equilibria stay in front.
        return figure.withLayers((panel, layers) -> Stream.concat(attractors.stream(), layers.stream())
                .sorted(Comparator.comparingInt(layer -> attractors.contains(layer)
                        ? 1
                        : layer instanceof Layer.Group group && group.name().equals("equilibria") ? 2 : 0))
                .toList());
    }

    private Figure withOrbits(Map<String, Interval> window) {
        Figure figure = new PortraitRequest(subject, starts(), Span.AUTOMATIC, window, List.of())
                .run(Execution.serial())
                .figure("");
        return LEFT_OUT.stream().reduce(figure, LayerNames::without, (first, second) -> second);
    }

    private List<State> starts() {
        return region.starts().isEmpty() ? List.of(subject.skeleton().start()) : region.starts();
    }

    private Window window() {
        DynamicalSystem system = subject.skeleton();
        List<State> rests = region.equilibria().stream().map(Equilibrium::state).toList();
        Predicate<State> complete = state -> Arrays.stream(state.toArray()).noneMatch(value -> value == 0);
        List<State> core = Stream.concat(
                        region.attractors().stream().flatMap(attractor -> attractor.points().stream()),
                        rests.stream().filter(complete))
                .toList();
        if (core.stream().noneMatch(complete)) {
            return Window.around(
                    system,
                    Window.extent(Stream.of(core, rests, starts())
                            .flatMap(List::stream)
                            .toList()));
        }
        Window inner = new Window(Window.extent(core).stream()
                .map(side -> side.width() < FLAT * side.magnitude() ? side.hull(Interval.point(0)) : side)
                .map(side -> side.widen(MARGIN * side.width()))
                .toList());
        List<Interval> near = Window.extent(Stream.concat(
                        core.stream(), rests.stream().filter(rest -> inner.contains(rest.toArray(), NEAR)))
                .toList());
        return Window.around(
                system,
                IntStream.range(0, near.size())
                        .mapToObj(i -> near.get(i)
                                .hull(inner.side(i).intersect(system.domain().get(i))))
                        .toList());
    }

    private Layer layer(Attractor attractor, Points points) {
        boolean cycle = attractor.type() == AttractorType.CYCLE;
        String label = cycle
                ? "stable cycle"
                : attractor.type() == AttractorType.CHAOTIC ? "chaos" : subject.isMap() ? "invariant curve" : "torus";
        Ink ink = cycle ? Ink.GREEN : attractor.type() == AttractorType.CHAOTIC ? Ink.ORANGE : Ink.SKY;
        return subject.isMap()
                ? new Layer.Marks(label, points, ink, cycle ? Layer.Mark.DOT : Layer.Mark.SPECK)
                : new Layer.Line(label, points, ink, cycle ? Layer.Pen.BOLD : Layer.Pen.THIN);
    }
}
