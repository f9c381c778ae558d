package dev.vole.services.diagram;

import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.analysis.sweep.Sample;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Ending;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The picture of an orbit diagram. */
final class DiagramFigure {
    /** With fewer parameter values than this, separate dots read better than a raster. */
    private static final int DENSE = 500;

    private DiagramFigure() {}

    static Figure of(DiagramResult result) {
        Subject subject = result.subject();
        OrbitDiagram diagram = result.series().get(0).diagram();
        return Figure.perVariable(subject.caption(diagram.range()), Axis.of(diagram.range()), subject.skeleton(), i -> {
            List<Layer> layers = new ArrayList<>(result.series().stream()
                    .flatMap(pass -> lost(
                            pass.diagram(),
                            pass.label(),
                            result.series().size() == 1
                                    ? Ink.RED
                                    : Ink.series(result.series().indexOf(pass)))
                            .stream())
                    .toList());
            result.marked().forEach(point -> layers.add(new Layer.Guide(Narration.name(point.type()), point.value())));
            for (int k = 0; k < result.series().size(); k++) {
                layers.add(cloud(
                        result.series().get(k).diagram(),
                        i,
                        Markup.withValues(result.series().get(k).label()),
                        Ink.series(k)));
            }

            Axis up = Axis.of(subject.skeleton().variableNames().get(i));
            return new Figure.Panel(result.maxima() ? up.labelled("maxima of " + up.label()) : up, layers);
        });
    }

    static Layer cloud(OrbitDiagram diagram, int variable, String label, Ink ink) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (Sample sample : diagram.samples()) {
            for (double value : sample.plotted(variable)) {
                xs.add(sample.value());
                ys.add(value);
            }
        }
        Points points = new Points(xs.build().toArray(), ys.build().toArray());
        int columns = diagram.samples().size();
        return columns < DENSE && points.size() < 40 * DENSE
                ? new Layer.Marks(label, points, ink, Layer.Mark.SPECK)
                : new Layer.Density(label, points, ink, columns);
    }

    /** A strip for each run of orbits that were lost in the same way. */
    static List<Layer> lost(OrbitDiagram diagram, String label, Ink ink) {
        List<Sample> samples = diagram.samples();
        double half = diagram.range().interval().width() / (samples.size() - 1) / 2;
        List<Layer> bands = new ArrayList<>();
        for (int from = 0, to = 0; to < samples.size(); to++) {
            Ending.Kind kind = samples.get(to).ending().kind();
            if (to + 1 == samples.size() || samples.get(to + 1).ending().kind() != kind) {
                if (kind != Ending.Kind.COMPLETED) {
                    Interval span = new Interval(
                                    samples.get(from).value(), samples.get(to).value())
                            .widen(half);
                    bands.add(new Layer.Band(
                            ("orbit " + Endings.verb(kind) + " " + label).strip(),
                            span,
                            kind == Ending.Kind.DIVERGED ? ink : Ink.FAINT));
                }
                from = to + 1;
            }
        }
        return bands;
    }
}
