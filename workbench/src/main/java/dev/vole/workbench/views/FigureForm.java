package dev.vole.workbench.views;

import dev.vole.services.figure.Figure;
import dev.vole.services.figure.LayerNames;
import dev.vole.services.figure.Sheet;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.study.Composition;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The controls that suit a figure: those of its page, and one for each of its axes, parts and layers. */
public final class FigureForm {
    private final Options given;
    private final List<Figure> figures;
    private final List<FigureField> fields = new ArrayList<>();

    private FigureForm(Options given, List<Figure> figures) {
        this.given = given;
        this.figures = figures;
    }

    /** {@return the controls for some options, given the figures that they shape and any composition that they belong to} */
    public static List<FigureField> of(Options given, List<Figure> figures, Optional<Composition> composition) {
        FigureForm form = new FigureForm(given, figures);
        FigureOptions.OF_PAGE.forEach(form::add);
        composition.ifPresent(form::addParts);
        if (!figures.isEmpty()) {
            form.addAxes(figures.get(0));
            form.add(FigureOptions.LEGEND);
            form.addSwitches();
        }
        return List.copyOf(form.fields);
    }

    private void add(Option<?> option) {
        String text = String.join(",", given.texts(option));
        fields.add(
                option.type().choices().isEmpty()
                        ? new FigureField.Text(
                                option,
                                option.label(),
                                text,
                                option.defaultText(),
                                typed -> now -> now.withText(option, typed))
                        : new FigureField.Choice(option, text.isEmpty() ? option.defaultText() : text));
    }

    /** A field for each use of an option that holds words. A blank one keeps the words that the figure has. */
    private void addWords(Option<?> option, List<String> labels, List<String> own) {
        for (int k = 0; k < labels.size(); k++) {
            int index = k;
            fields.add(new FigureField.Text(
                    option,
                    labels.get(k),
                    given.texts(option).stream().skip(k).findFirst().orElse(""),
                    Markup.plain(own.get(k)),
                    typed -> now -> {
                        List<String> uses = new ArrayList<>(now.texts(option));
                        uses.addAll(own.subList(Math.min(uses.size(), index + 1), index + 1));
                        uses.set(index, typed.strip());
                        return now.withTexts(
                                option,
                                typed.isBlank()
                                        ? uses.subList(0, index == uses.size() - 1 ? index : uses.size())
                                        : uses);
                    }));
        }
    }

    private void addParts(Composition composition) {
        boolean panels = composition.kind() == Composition.Kind.PANELS;
        if (panels) {
            add(Composition.COLUMNS);
        }
        List<String> parts = composition.parts();
        addWords(
                Composition.LABEL,
                IntStream.range(0, parts.size())
                        .mapToObj(k -> panels ? "Title " + Sheet.letter(k) : "Entry " + (k + 1))
                        .toList(),
                panels && figures.size() == parts.size()
                        ? figures.stream().map(Figure::title).toList()
                        : parts);
    }

    private void addAxes(Figure first) {
        List<Figure.Panel> panels = first.shown();
        addWords(FigureOptions.TITLE, List.of("Title"), List.of(figures.size() == 1 ? first.title() : ""));
        addWords(
                FigureOptions.X_LABEL,
                List.of(FigureOptions.X_LABEL.label()),
                List.of(first.across().label()));
        addWords(
                FigureOptions.Y_LABEL,
                IntStream.range(0, panels.size())
                        .mapToObj(k -> FigureOptions.Y_LABEL.label() + (k > 0 ? " " + (k + 1) : ""))
                        .toList(),
                panels.stream().map(panel -> panel.up().label()).toList());
        first.space()
                .ifPresent(space -> addWords(
                        FigureOptions.Z_LABEL,
                        List.of(FigureOptions.Z_LABEL.label()),
                        List.of(space.axis().label())));
        add(FigureOptions.X_LIMITS);
        add(FigureOptions.Y_LIMITS);
        if (first.space().isPresent()) {
            add(FigureOptions.Z_LIMITS);
            add(FigureOptions.VIEW);
        }
        if (first.panels().size() > 1 || given.has(FigureOptions.VARIABLES)) {
            add(FigureOptions.VARIABLES);
        }
    }

    private void addSwitches() {
        for (String axis : figures.get(0).space().isPresent() ? List.of("x", "y", "z") : List.of("x", "y")) {
            fields.add(new FigureField.Switch(
                    FigureOptions.LOG,
                    axis,
                    items(given, FigureOptions.LOG).contains(axis),
                    toggling(FigureOptions.LOG, axis)));
        }
        boolean titled = !given.texts(FigureOptions.TITLE).equals(List.of(""));
        if (figures.size() == 1) {
            fields.add(new FigureField.Switch(
                    FigureOptions.HIDE,
                    "title",
                    titled,
                    now -> now.withTexts(FigureOptions.TITLE, titled ? List.of("") : List.of())));
        }
        List<String> hidden = items(given, FigureOptions.HIDE);
        Stream.concat(figures.stream().flatMap(figure -> LayerNames.of(figure).stream()), hidden.stream())
                .distinct()
                .sorted()
                .forEach(layer -> fields.add(new FigureField.Switch(
                        FigureOptions.HIDE,
                        LayerNames.inWords(figures, layer),
                        !hidden.contains(layer),
                        toggling(FigureOptions.HIDE, layer))));
    }

    private static List<String> items(Options options, Option<?> option) {
        return options.texts(option).stream()
                .flatMap(use -> Arrays.stream(use.split(",", -1)))
                .toList();
    }

    private static UnaryOperator<Options> toggling(Option<?> option, String item) {
        return now -> {
            List<String> items = new ArrayList<>(items(now, option));
            if (!items.remove(item)) {
                items.add(item);
            }
            return now.withText(option, String.join(",", items));
        };
    }
}
