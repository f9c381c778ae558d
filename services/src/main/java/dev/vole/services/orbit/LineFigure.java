package dev.vole.services.orbit;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.List;

/** The portrait of one variable: a flow's rate over its phase line, or a map's graph with a cobweb. */
final class LineFigure {
    private static final int SAMPLES = 600;
    private static final int COBWEB_STEPS = 150;
    private static final int ARROWS = 24;

    private LineFigure() {}

    static Figure of(String title, PortraitResult portrait) {
        DynamicalSystem system = portrait.subject().skeleton();
        String name = Markup.name(system.variableNames().get(0));
        Interval side = portrait.window().side(0);
        boolean discrete = portrait.subject().isMap();
        Field field = new Field(system, system.rightSides());
        double[] xs = Doubles.of(SAMPLES + 1, k -> side.at((double) k / SAMPLES));
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Line(
                "",
                Points.of(List.of(side.lower(), side.upper()), x -> x, x -> discrete ? x : 0),
                Ink.FAINT,
                Layer.Pen.THIN));
        if (discrete) {
            portrait.orbits()
                    .forEach(orbit -> layers.add(new Layer.Line("orbit", cobweb(orbit), Ink.BLUE, Layer.Pen.DIRECTED)));
        } else {
            double[] at = Doubles.of(ARROWS, k -> side.at((k + 0.5) / ARROWS));
            layers.add(new Layer.Arrows(
                    new Points(at, new double[ARROWS]),
                    new Points(Doubles.of(ARROWS, k -> field.at(at[k])[0]), new double[ARROWS])));
        }
        layers.add(new Layer.Line(
                "", new Points(xs, Doubles.of(xs.length, k -> field.at(xs[k])[0])), Ink.PLAIN, Layer.Pen.SOLID));
        layers.addAll(ThresholdLayers.onLine(portrait));
        layers.addAll(PortraitFigure.equilibria(
                portrait.equilibria(),
                states -> Points.of(states, state -> state.get(0), state -> discrete ? state.get(0) : 0)));
        return discrete
                ? Figure.of(
                        title,
                        Axis.of(name + "$_n$").over(side),
                        Axis.of(name + "$_{n+1}$").over(side),
                        layers)
                : Figure.of(title, Axis.of(name).over(side), Axis.of(name + "′"), layers);
    }

    private static Points cobweb(Orbit orbit) {
        double[] x = orbit.values(0);
        int corners = 2 * Math.min(x.length, COBWEB_STEPS) - 1;
        return new Points(Doubles.of(corners, k -> x[k / 2]), Doubles.of(corners, k -> x[(k + 1) / 2]));
    }
}
