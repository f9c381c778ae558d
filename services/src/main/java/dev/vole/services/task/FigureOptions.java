package dev.vole.services.task;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.LayerNames;
import dev.vole.services.figure.LegendPlace;
import dev.vole.services.figure.Page;
import dev.vole.services.figure.Sheet;
import dev.vole.services.figure.Theme;
import dev.vole.services.input.OptionNames;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options that shape a figure and leave its numbers alone. Commands, studies and the workbench all apply them here. */
public final class FigureOptions {
    /** The colours of a figure. */
    public enum Style {
        /** Colours that stay distinct with colour blindness. */
        COLOUR,
        /** Black and greys, told apart by dashes, shapes and hatching. */
        GREY
    }

    /** One of a figure's axes. */
    public enum Direction {
        /** The horizontal one. */
        X,
        /** The vertical ones, or in three dimensions the second. */
        Y,
        /** The vertical one in three dimensions. */
        Z
    }

    /** The narrowest range, as a share of its values, whose ticks still differ; and the sizes that are safe to compute with. */
    private static final double NARROWEST = 1e-11;

    private static final Interval WIDTHS = new Interval(1e-290, 1e290);

    private static final int MAX_LABEL = 500;

    /** The label of the panel of Lyapunov exponents. */
    private static final String EXPONENT = "exponent";

    /** Words, with LaTeX between dollar signs. */
    public static final ValueType<String> WORDS = ValueType.single(FigureOptions::words, text -> text, Limits.NONE);

    /** The size of the page. */
    public static final Option<PageSize> SIZE = Option.of(
                    "size",
                    "85x60mm",
                    ValueType.single(PageSize::parse, PageSize::toString, Limits.NONE),
                    "Size",
                    "The width, or the width and the height, in mm, cm, in or pt. A journal's column is about 85mm, and its page 175mm.")
            .withDefaultText("6in");

    private static final Option<Integer> DPI = Option.of(
                    "dpi",
                    "N",
                    ValueType.count(Limits.between(30, 2400)),
                    "Dots per inch",
                    "The resolution of a PNG, and from 300 on that of dense layers in a PDF or an SVG.")
            .withDefault(Page.USUAL.dpi());

    private static final Option<Double> FONT_SIZE = Option.of(
                    "font-size",
                    "PT",
                    ValueType.number(Limits.between(3, 72)),
                    "Font size",
                    "The size of text in points. Lines and marks scale with it.")
            .withDefault(Page.USUAL.fontSize());

    /** Its colours. */
    public static final Option<Style> STYLE = Option.of(
                    "style",
                    "STYLE",
                    ValueType.oneOf(Style.class),
                    "Style",
                    "Either colour, which survives colour blindness, or grey, with dashes and hatching for print.")
            .withDefault(Style.COLOUR);

    /** The title. */
    public static final Option<String> TITLE =
            Option.of("title", "TEXT", WORDS, "Title", "The title, with LaTeX between dollar signs; '' for none.");

    /** The label of the horizontal axis. */
    public static final Option<String> X_LABEL =
            Option.of("xlabel", "TEXT", WORDS, "x label", "The label of the horizontal axis, such as 'prey $x_1$'.");

    /** The label of each vertical axis. */
    public static final Option<List<String>> Y_LABEL = Option.of(
            "ylabel",
            "TEXT",
            WORDS.repeated(),
            "y label",
            "The label of the vertical axis. Repeat it for stacked panels, from the top.");

    /** That of the third axis. */
    public static final Option<String> Z_LABEL =
            Option.of("zlabel", "TEXT", WORDS, "z label", "The label of the third axis.");

    /** The range of the horizontal axis. */
    public static final Option<Interval> X_LIMITS = Option.of(
            "xlim",
            "FROM:TO",
            ValueType.RANGE,
            "x limits",
            "The range of the horizontal axis; inf leaves an end automatic.");

    /** That of each vertical axis. */
    public static final Option<List<Interval>> Y_LIMITS = Option.of(
            "ylim",
            "FROM:TO",
            ValueType.RANGE.commaSeparated(),
            "y limits",
            "The range of the vertical axes, or with commas that of each stacked panel.");

    /** That of the third axis. */
    public static final Option<Interval> Z_LIMITS =
            Option.of("zlim", "FROM:TO", ValueType.RANGE, "z limits", "The range of the third axis.");

    /** The logarithmic axes. */
    public static final Option<List<Direction>> LOG = Option.of(
            "log",
            "x,y",
            ValueType.oneOf(Direction.class).commaSeparated(),
            "Logarithmic",
            "The axes that are logarithmic.");

    /** The place of the legend. */
    public static final Option<LegendPlace> LEGEND = Option.of(
                    "legend",
                    "PLACE",
                    ValueType.oneOf(LegendPlace.class),
                    "Legend",
                    "Where it stands: below, right, inside (the emptiest corner), a corner such as top-left, or none.")
            .withDefault(LegendPlace.BELOW);

    /** The layers that are switched off. */
    public static final Option<List<String>> HIDE = Option.of(
            "hide",
            "LAYERS",
            ValueType.TEXT.commaSeparated(),
            "Layers",
            "Layers to leave out: field, nullclines, manifolds, equilibria, branches, labels, guides, shading, or an entry of the legend.");

    /** The stacked panels that are drawn. */
    public static final Option<List<String>> VARIABLES = Option.of(
                    "variables",
                    "x,y",
                    ValueType.TEXT.commaSeparated(),
                    "Variables",
                    "Of a figure with a panel for each variable, draw only these; or 'exponent' for that panel alone.")
            .naming(Option.Names.VARIABLES);

    /** The point of view in three dimensions. */
    public static final Option<List<Double>> VIEW = Option.of(
                    "view",
                    "AZIMUTH,ELEVATION",
                    ValueType.number(Limits.NONE).commaSeparated(),
                    "View",
                    "The angles in degrees from which three axes are seen.")
            .withDefaultText("-55,22");

    /** All of them, in the order of the help. */
    public static final List<Option<?>> ALL = List.of(
            SIZE, DPI, FONT_SIZE, STYLE, TITLE, X_LABEL, Y_LABEL, Z_LABEL, X_LIMITS, Y_LIMITS, Z_LIMITS, LOG, LEGEND,
            HIDE, VARIABLES, VIEW);

    /** Those that say nothing of what a figure shows, and so suit any. */
    public static final List<Option<?>> OF_PAGE = List.of(SIZE, DPI, FONT_SIZE, STYLE);

    /** Those that only a figure in three dimensions has. */
    public static final List<Option<?>> OF_SPACE = List.of(Z_LABEL, Z_LIMITS, VIEW);

    private FigureOptions() {}

    private static String words(String option, String text) {
        if (text.length() > MAX_LABEL) {
            throw new InvalidInputException(
                    option + " has " + text.length() + " characters, and the limit is " + MAX_LABEL);
        }
        return Markup.typed(option, text);
    }

    /**
     * {@return the figure options among some, with variables spelt as a model has them}
     *
     * @throws InvalidInputException if a value is malformed, some contradict each other, or the model lacks a variable
     */
    public static Options checked(Options given, Origin origin) {
        Options own = OptionNames.respelt(given.only(ALL), ALL, origin);
        check(own);
        own.get(VARIABLES).stream()
                .filter(name -> !name.equals(EXPONENT))
                .forEach(origin.model().skeleton()::variableIndex);
        return own;
    }

    /**
     * Checks what can be checked before there is a figure or a model.
     *
     * @throws InvalidInputException if a value is malformed, or some contradict each other
     */
    public static void check(Options given) {
        ALL.forEach(given::find);
        given.find(X_LIMITS).ifPresent(range -> check(given, X_LIMITS, Direction.X, range));
        given.get(Y_LIMITS).forEach(range -> check(given, Y_LIMITS, Direction.Y, range));
        given.find(Z_LIMITS).ifPresent(range -> check(given, Z_LIMITS, Direction.Z, range));
        List<Double> view = given.get(VIEW);
        if (given.has(VIEW) && (view.size() != 2 || Math.abs(view.get(1)) > 90)) {
            throw new InvalidInputException(
                    VIEW.flag() + " needs an azimuth and an elevation from -90 to 90, as in 30,20; not '"
                            + String.join(",", given.texts(VIEW)) + "'");
        }
    }

    private static void check(Options given, Option<?> option, Direction direction, Interval range) {
        if (given.get(LOG).contains(direction)
                && (range.upper() <= 0 || (Double.isFinite(range.lower()) && range.lower() <= 0))) {
            throw new InvalidInputException(
                    option.flag() + " must be positive on a logarithmic axis, not " + Values.text(range));
        }
        if (range.isBounded() && !(range.width() > NARROWEST * range.magnitude() && WIDTHS.contains(range.width()))) {
            throw new InvalidInputException(
                    option.flag() + " " + Values.text(range) + " is too narrow or too wide to draw");
        }
    }

    /** {@return a sheet with whatever these options change} */
    public static Sheet apply(Options given, Sheet sheet) {
        Page page = sheet.page();
        Optional<PageSize> size = given.find(SIZE);
        Sheet changed = sheet.with(figure -> apply(given, figure))
                .on(new Page(
                        size.map(PageSize::width).orElse(page.width()),
                        size.map(PageSize::height).orElse(page.height()),
                        given.find(DPI).orElse(page.dpi()),
                        given.find(FONT_SIZE).orElse(page.fontSize()),
                        given.find(STYLE)
                                .map(style -> style == Style.GREY ? Theme.GREY : Theme.LIGHT)
                                .orElse(page.theme())));
        return given.find(TITLE).map(changed::titled).orElse(changed);
    }

    private static Figure apply(Options given, Figure whole) {
        Figure figure = whole.only(given.get(VARIABLES));
        for (String name : given.get(HIDE)) {
            figure = LayerNames.without(figure, name);
        }
        List<Direction> logs = given.get(LOG);
        List<String> labels = given.get(Y_LABEL);
        List<Interval> limits = given.get(Y_LIMITS);
        Figure flat = figure.with(given.find(LEGEND).orElse(figure.legend()))
                .over(axis(figure.across(), given.find(X_LABEL), given.find(X_LIMITS), logs.contains(Direction.X)))
                .withUp((k, up) -> axis(
                        up, item(labels, k), item(limits, limits.size() == 1 ? 0 : k), logs.contains(Direction.Y)));
        return flat.space()
                .map(space -> given.find(VIEW)
                        .map(view -> space.from(view.get(0), view.get(1)))
                        .orElse(space))
                .map(space -> flat.in(space.along(
                        axis(space.axis(), given.find(Z_LABEL), given.find(Z_LIMITS), logs.contains(Direction.Z)))))
                .orElse(flat);
    }

    private static <T> Optional<T> item(List<T> items, int index) {
        return items.stream().skip(index).findFirst();
    }

    /** An axis whose label is taken away keeps its numbers, and an open end of its limits stays where it was. */
    private static Axis axis(Axis own, Optional<String> label, Optional<Interval> limits, boolean logarithmic) {
        Axis axis =
                label.map(words -> own.labelled(words.isEmpty() ? " " : words)).orElse(own);
        Interval before = own.range().orElse(Interval.ALL);
        Axis limited = limits.map(range -> axis.over(new Interval(
                        Double.isFinite(range.lower()) || before.lower() >= range.upper()
                                ? range.lower()
                                : before.lower(),
                        Double.isFinite(range.upper()) || before.upper() <= range.lower()
                                ? range.upper()
                                : before.upper())))
                .orElse(axis);
        return logarithmic ? limited.inLogarithms() : limited;
    }

    /** {@return a sentence for each option that has nothing to act on in some figures} */
    public static List<String> warnings(Options given, List<Figure> figures) {
        List<String> warnings = new ArrayList<>();
        List<String> layers = figures.stream()
                .flatMap(figure -> LayerNames.of(figure).stream())
                .distinct()
                .toList();
        given.get(HIDE).stream()
                .filter(name -> !layers.contains(LayerNames.spelt(name)))
                .forEach(name -> warnings.add("there is no layer '" + name + "' to hide"
                        + (layers.isEmpty() ? "" : "; the layers are " + Words.series(layers, "and"))));
        List<String> panels = figures.stream()
                .flatMap(figure -> figure.panels().stream())
                .map(Figure.Panel::name)
                .distinct()
                .toList();
        given.get(VARIABLES).stream()
                .filter(name -> !panels.contains(name))
                .forEach(name ->
                        warnings.add("there is no panel for " + name + ", only for " + Words.series(panels, "and")));
        if (figures.stream().allMatch(figure -> figure.space().isEmpty())
                && (OF_SPACE.stream().anyMatch(given::has) || given.get(LOG).contains(Direction.Z))) {
            warnings.add("the figure has no third axis; 'portrait' and 'attractors' draw one with --axes x,y,z");
        }
        return warnings;
    }
}
