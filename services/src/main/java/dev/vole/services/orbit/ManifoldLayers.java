package dev.vole.services.orbit;

import dev.vole.analysis.portrait.Manifolds;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The manifolds of saddles and their crossings, in a portrait's figure and in its text. */
final class ManifoldLayers {
    /** More crossings than this get small dots, so that the curves still show. */
    private static final int FEW = 24;

    private ManifoldLayers() {}

    static String type(Manifolds.Crossing crossing) {
        return crossing.isHomoclinic() ? "homoclinic" : "heteroclinic";
    }

    /** A map's stable set has many curves, which are drawn finer than a flow's. */
    static Layer curves(PortraitResult portrait) {
        Layer.Pen pen = portrait.subject().isMap() ? Layer.Pen.THIN : Layer.Pen.SOLID;
        return new Layer.Group(
                "manifolds",
                portrait.curves().stream()
                        .<Layer>map(curve -> {
                            Points points = Points.of(curve.points(), portrait.axes());
                            return curve.stable()
                                    ? new Layer.Line("stable manifold", points, Ink.PLAIN, pen)
                                    : new Layer.Line("unstable manifold", points, Ink.PURPLE, Layer.Pen.THIN);
                        })
                        .toList());
    }

    /** The marks, which lie over the orbits and are hidden with the curves. */
    static Layer crossings(PortraitResult portrait) {
        List<Manifolds.Crossing> all = portrait.manifolds().crossings();
        List<Layer> layers = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(
                        Manifolds.Crossing::isHomoclinic, LinkedHashMap::new, Collectors.toList()))
                .forEach((homoclinic, alike) -> layers.add(new Layer.Marks(
                        type(alike.get(0)) + " point",
                        Points.of(alike.stream().map(Manifolds.Crossing::state).toList(), portrait.axes()),
                        homoclinic ? Ink.ORANGE : Ink.GREEN,
                        all.size() > FEW ? Layer.Mark.DOT : homoclinic ? Layer.Mark.RING : Layer.Mark.SQUARE)));
        return new Layer.Group("manifolds", layers);
    }

    /** A sentence and a row for each pair of saddles whose manifolds cross. */
    static List<Part> findings(Manifolds manifolds) {
        if (manifolds.crossings().isEmpty()) {
            return manifolds.pieces().isEmpty()
                    ? List.of()
                    : List.of(
                            new Part.Text(
                                    "As far as the manifolds are drawn, no crossing of a stable and an unstable one was found in this window."));
        }
        List<List<Object>> rows = new ArrayList<>();
        manifolds.crossings().stream()
                .collect(Collectors.groupingBy(
                        crossing -> List.of(crossing.from(), crossing.to()), LinkedHashMap::new, Collectors.toList()))
                .forEach((saddles, alike) -> rows.add(Table.row(
                        type(alike.get(0)),
                        saddles.get(0).toString(),
                        saddles.get(1).toString(),
                        alike.size())));
        return List.of(
                new Part.Text("As far as they are drawn, the manifolds cross at "
                        + Words.count(manifolds.crossings().size(), "point") + " in this window (found numerically)."),
                new Part.Grid(Table.of(List.of("crossing", "from the saddle", "to the saddle", "points"), rows)));
    }
}
