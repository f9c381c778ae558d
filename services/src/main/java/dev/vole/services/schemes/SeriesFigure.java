package dev.vole.services.schemes;

import dev.vole.model.Flow;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Overlay;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import dev.vole.services.orbit.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The time series of some schemes over that of their flow, all from the flow's start. */
final class SeriesFigure {
    private static final int INTERVALS = 2000;
    private static final int MAX_STEPS = 200_000;

    /** A panel shows the schemes out to this many of the flow's ranges beyond it. */
    private static final double ROOM = 1.5;

    private SeriesFigure() {}

    static Figure of(String title, Flow flow, List<Subject> schemes, double wanted) {
        double duration = schemes.stream()
                .mapToDouble(subject -> subject.system().stepSize())
                .reduce(wanted, (time, step) -> Math.max(3 * step, Math.min(time, MAX_STEPS * step)));
        Orbit exact = Orbit.integrate(flow, duration, INTERVALS);
        List<Orbit> orbits = schemes.stream()
                .map(subject -> Orbit.iterate(
                        subject.map().withStart(flow.start()),
                        Span.ofTime(duration).count(subject.map())))
                .toList();
        return Figure.perVariable(title, Axis.of("t").over(new Interval(0, duration)), flow, i -> {
            List<Layer> layers = new ArrayList<>(List.of(
                    new Layer.Line("flow", new Points(exact.times(), exact.values(i)), Ink.PLAIN, Layer.Pen.BOLD)));
            Interval own = extent(exact.values(i));
            Interval shown = own;
            for (int k = 0; k < orbits.size(); k++) {
                Orbit orbit = orbits.get(k);
                String label = schemes.get(k).scheme().orElseThrow().name()
                        + (orbit.ending().isCompleted()
                                ? ""
                                : " (" + Endings.verb(orbit.ending().kind()) + ")");
                layers.add(new Layer.Line(label, new Points(orbit.times(), orbit.values(i)), Ink.series(k), pen(k)));
                shown = shown.hull(extent(orbit.values(i))
                        .intersect(own.widen(ROOM * Math.max(own.width(), own.magnitude() / 2))));
            }
            Axis up = Axis.of(flow.variableNames().get(i));
            return new Figure.Panel(
                    shown.width() > Axis.CONSTANT_WITHIN * shown.magnitude()
                            ? up.over(shown.widen(0.05 * shown.width()))
                            : up,
                    layers);
        });
    }

    /** Colours and pens repeat after different counts, so each scheme has a look of its own. */
    static Layer.Pen pen(int index) {
        return Overlay.pen(index);
    }

    private static Interval extent(double[] values) {
        return Arrays.stream(values).mapToObj(Interval::point).reduce(Interval.EMPTY, Interval::hull);
    }
}
