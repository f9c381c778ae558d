package dev.vole.services.task;

import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.services.Request;
import dev.vole.services.attractors.AttractorsInSpace;
import dev.vole.services.attractors.AttractorsRequest;
import dev.vole.services.attractors.BasinPortrait;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Option.Names;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.SimulateRequest;
import dev.vole.services.orbit.Span;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The analyses that follow orbits at fixed parameter values, and their options. */
public final class OrbitAnalyses {
    /** The length of a map's orbit. */
    public static final Option<Integer> STEPS = Option.of(
                    "steps", "N", ValueType.count(Limits.COUNT), "Steps", "Steps of a map.")
            .withDefaultText("automatic");

    /** The duration of an orbit. */
    public static final Option<Double> TIME = Option.of(
                    "time",
                    "T",
                    ValueType.number(Limits.POSITIVE),
                    "Time",
                    "The duration; with no length given, one is chosen from the eigenvalues.")
            .withDefaultText("automatic");

    /** Further starts. */
    public static final Option<List<Map<String, Double>>> FROM = Option.of(
                    "from",
                    "x=1,y=2",
                    ValueType.NUMBERS_BY_NAME.repeated(),
                    "Further starts",
                    "Start a further orbit here. May be repeated.")
            .naming(Names.VARIABLES);

    /** The part of state space. */
    public static final Option<Map<String, Interval>> WINDOW = Option.of(
                    "window", "x=0:1,y=0:2", ValueType.WINDOW, "Window", "The part of state space to draw or sample.")
            .naming(Names.VARIABLES);

    /** The variables to plot. */
    public static final Option<List<String>> AXES = Option.of(
                    "axes",
                    "x,y",
                    ValueType.TEXT.commaSeparated(),
                    "Axes",
                    "The two variables to plot, or three for a view in space.")
            .withDefaultText("the first two")
            .naming(Names.VARIABLES);

    /** Whether a portrait has basins. */
    public static final Option<Boolean> BASINS = Option.flag("basins", "Basins", "Shade the basins of the attractors.");

    /** Whether it has each orbit's past. */
    public static final Option<Boolean> BACKWARD =
            Option.flag("backward", "Backward too", "Follow a flow backward in time from each start as well.");

    /** The side of the grid of starts. */
    public static final Option<Integer> GRID = Option.of(
                    "grid",
                    "N",
                    ValueType.count(Limits.between(2, 2000)),
                    "Grid",
                    "The number of starts along each axis.")
            .withDefaultText("automatic");

    /** {@code vole simulate}. */
    public static final Analysis SIMULATE = Analysis.of(
                    Analysis.named(
                                    "simulate",
                                    "Follow the orbit from the start, or in space the pattern.",
                                    "vole simulate rosenzweig --time 500 --plot series.png",
                                    "vole simulate henon --steps 1000 --init x=0,y=0 --csv orbit.csv",
                                    "vole simulate spots --time 300 --plot spots.png --plot-snapshots growth.pdf --gif growth.gif")
                            .with(STEPS, TIME)
                            .with(SpaceOptions.ALL),
                    OrbitAnalyses::simulate,
                    SpaceOptions.SNAPSHOT_FIGURE,
                    SpaceOptions.ANIMATION)
            .optionallyStroboscopic();

    /** {@code vole portrait}. */
    public static final Analysis PORTRAIT = Analysis.of(
                    Analysis.named(
                                    "portrait",
                                    "Draw orbits and equilibria, with a flow's nullclines, field and separatrices.",
                                    "vole portrait fear-refuge --set w0=0.25 --from x=0.1,y=0.3 --plot portrait.pdf",
                                    "vole portrait lorenz --axes x,y,z --view 30,20 --plot butterfly.png")
                            .with(FROM, WINDOW, AXES, STEPS, TIME, BACKWARD, BASINS, GRID),
                    OrbitAnalyses::portrait)
            .optionallyStroboscopic();

    /** {@code vole attractors}. */
    public static final Analysis ATTRACTORS = Analysis.of(
                    Analysis.named(
                                    "attractors",
                                    "Find every attractor from a grid of starts, and draw the basins.",
                                    "vole attractors fear-refuge --set w0=0.25 --plot basins.png",
                                    "vole attractors henon --window x=-2:2,y=-1:1 --grid 600 --plot basins.png")
                            .with(WINDOW, AXES, GRID),
                    OrbitAnalyses::attractors)
            .optionallyStroboscopic();

    private OrbitAnalyses() {}

    /** The time of a stroboscopic map counts its periods, and the time that is given does not. */
    static Span span(Options given, Subject subject) {
        double unit = subject.isStroboscopic() ? subject.forcingPeriod() : 1;
        return new Span(
                given.count(STEPS),
                given.number(TIME).stream().map(time -> time / unit).findFirst());
    }

    static List<State> furtherStarts(Options given, Subject subject) {
        return given.get(FROM).stream().map(subject::startWith).toList();
    }

    private static Request<?> simulate(Options given, Origin origin) {
        if (SpaceOptions.apply(given, origin)) {
            return SpaceOptions.simulation(given, origin);
        }
        Subject subject = ModelOptions.subject(given, origin);
        return new SimulateRequest(subject, span(given, subject));
    }

    private static Request<?> attractors(Options given, Origin origin) {
        Subject subject = ModelOptions.subject(given, origin);
        return given.get(AXES).size() > 2
                ? new AttractorsInSpace(subject, given.get(WINDOW), given.get(AXES), given.count(GRID))
                : new AttractorsRequest(subject, given.get(WINDOW), given.get(AXES), given.count(GRID));
    }

    private static Request<?> portrait(Options given, Origin origin) {
        Subject subject = ModelOptions.subject(given, origin);
        List<State> starts = Stream.concat(
                        Stream.of(subject.skeleton().start()), furtherStarts(given, subject).stream())
                .toList();
        PortraitRequest portrait = new PortraitRequest(
                subject, starts, span(given, subject), given.get(WINDOW), given.get(AXES), given.get(BACKWARD));
        return given.get(BASINS) ? new BasinPortrait(portrait, given.count(GRID)) : portrait;
    }
}
