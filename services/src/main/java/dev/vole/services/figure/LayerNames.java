package dev.vole.services.figure;

import dev.vole.services.typeset.Markup;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The words by which layers are switched off: the name of their group, their entry in the legend, or their kind. */
public final class LayerNames {
    /** Notes, and the words of guides. */
    static final String LABELS = "labels";

    /** What describes a system, and is only a setting for its orbits. */
    private static final Set<String> SCENERY = Set.of("field", "nullclines", "manifolds");

    private LayerNames() {}

    /** {@return the names of all the layers of a figure, each once} */
    public static List<String> of(Figure figure) {
        return figure.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .flatMap(LayerNames::within)
                .distinct()
                .toList();
    }

    /** {@return the words of the legend for a name, or its own words if no legend has it} */
    public static String inWords(List<Figure> figures, String name) {
        return figures.stream()
                .flatMap(figure -> figure.panels().stream())
                .flatMap(panel -> panel.layers().stream())
                .flatMap(layer -> layer instanceof Layer.Group group ? group.parts() : Stream.of(layer))
                .map(Layer::label)
                .filter(label -> spelt(label).equals(name))
                .map(Markup::plain)
                .findFirst()
                .orElse(name.replace('-', ' '));
    }

    /** {@return a figure without the layers of a name} */
    public static Figure without(Figure figure, String name) {
        return figure.withLayers((panel, layers) -> without(layers, spelt(name)));
    }

    /** {@return a name as it is typed: in small letters, and with a hyphen for each gap} */
    public static String spelt(String name) {
        return Normalizer.normalize(Markup.plain(name), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}.−<>]+", "-")
                .replaceAll("^-|-$", "");
    }

    static List<Layer> withoutScenery(List<Layer> layers) {
        return layers.stream()
                .filter(layer -> own(layer).noneMatch(SCENERY::contains))
                .toList();
    }

    static List<Layer> without(List<Layer> layers, String name) {
        return layers.stream()
                .<Layer>map(layer -> layer instanceof Layer.Guide guide && name.equals(LABELS)
                        ? new Layer.Guide("", guide.x())
                        : layer instanceof Layer.Group group
                                ? new Layer.Group(group.name(), without(group.layers(), name))
                                : layer)
                .filter(layer -> own(layer).noneMatch(name::equals))
                .toList();
    }

    private static Stream<String> within(Layer layer) {
        if (layer instanceof Layer.Group group) {
            return group.parts().allMatch(LayerNames::isEmpty)
                    ? Stream.empty()
                    : Stream.concat(own(group), group.layers().stream().flatMap(LayerNames::within));
        }
        return isEmpty(layer) ? Stream.empty() : own(layer);
    }

    /** Whether it is made of points, and has none. */
    static boolean isEmpty(Layer layer) {
        return layer instanceof Layer.Arrows arrows
                ? arrows.positions().size() == 0
                : (layer instanceof Layer.Line || layer instanceof Layer.Marks)
                        && layer.points().size() == 0;
    }

    private static Stream<String> own(Layer layer) {
        if (layer instanceof Layer.Group group) {
            return Stream.of(group.name());
        }
        if (layer instanceof Layer.Cells || layer instanceof Layer.Shades || layer instanceof Layer.Key) {
            return Stream.of("shading");
        }
        if (layer instanceof Layer.Guide guide) {
            return guide.text().isEmpty() ? Stream.of("guides") : Stream.of("guides", LABELS);
        }
        return Stream.of(
                        layer instanceof Layer.Arrows
                                ? "field"
                                : layer instanceof Layer.Note ? LABELS : spelt(layer.label()))
                .filter(name -> !name.isEmpty());
    }
}
