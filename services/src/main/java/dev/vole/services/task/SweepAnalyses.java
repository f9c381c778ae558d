package dev.vole.services.task;

import dev.vole.model.InvalidInputException;
import dev.vole.schemes.StroboscopicMap;
import dev.vole.services.Request;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovRequest;
import dev.vole.services.lyapunov.LyapunovSweepRequest;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Option.Names;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import dev.vole.services.overview.OverviewRequest;
import java.util.List;

/** The analyses that follow an orbit at each of many values of one parameter, and their options. */
public final class SweepAnalyses {
    /** The parameter, its range and its points. */
    public static final Option<Values.Sweep> VARY = Option.of(
                    "vary",
                    "p=FROM:TO[:POINTS]",
                    ValueType.sweep(Limits.between(2, 1_000_000)),
                    "Vary",
                    "The parameter to vary, dt included.")
            .naming(Names.PARAMETERS);

    /** What is discarded of each orbit. */
    public static final Option<Double> TRANSIENT = Option.of(
                    "transient",
                    "N",
                    ValueType.number(Limits.atLeast(0)),
                    "Transient",
                    "Steps of a map, or time of a flow, to discard first.")
            .withDefaultText("automatic");

    /** What is kept of it. */
    public static final Option<Integer> KEEP = Option.of(
                    "keep",
                    "M",
                    ValueType.count(Limits.countFrom(1)),
                    "Keep",
                    "States of a map, or extrema of each variable of a flow, to keep.")
            .withDefaultText("automatic");

    /** Whether the state is carried along the sweep. */
    public static final Option<Boolean> HYSTERESIS = Option.flag(
            "hysteresis", "Sweep up and down", "Sweep up and then down, starting each orbit where the last ended.");

    /** Whether a diagram has the branches over it. */
    public static final Option<Boolean> BRANCHES =
            Option.flag("branches", "Branches", "Draw the branches of equilibria and their bifurcations over it.");

    /** Whether it has the exponents under it. */
    public static final Option<Boolean> EXPONENTS =
            Option.flag("exponents", "Exponents", "Draw the Lyapunov exponents under it.");

    /** Whether it leaves out the minima. */
    public static final Option<Boolean> MAXIMA =
            Option.flag("maxima", "Maxima only", "Keep only the maxima of a flow.");

    /** How an orbit diagram is sampled. */
    public static final List<Option<?>> SAMPLING = List.of(
            TRANSIENT,
            KEEP,
            OrbitAnalyses.FROM.describedAs("A further start, to show attractors that coexist. May be repeated."),
            HYSTERESIS);

    /** {@code vole diagram}. */
    public static final Analysis DIAGRAM = Analysis.of(
                    Analysis.named(
                                    "diagram",
                                    "Draw the orbit diagram: where orbits settle as a parameter varies.",
                                    "vole diagram logistic-map --vary r=2.8:4 --plot diagram.png",
                                    "vole diagram prey-refuge --scheme euler --vary dt=2.5:2.99:2000 --transient 5000 --keep 300")
                            .with(VARY.asRequired())
                            .with(SAMPLING)
                            .with(
                                    MAXIMA,
                                    BRANCHES,
                                    EXPONENTS,
                                    OrbitAnalyses.WINDOW.describedAs("The range to draw for some variables."),
                                    StabilityAnalyses.CYCLES,
                                    StabilityAnalyses.PERIOD),
                    SweepAnalyses::overview)
            .optionallyStroboscopic();

    /** {@code vole lyapunov}. */
    public static final Analysis LYAPUNOV = Analysis.of(
                    Analysis.named(
                                    "lyapunov",
                                    "Measure the Lyapunov exponents, of one orbit or along a parameter.",
                                    "vole lyapunov henon --steps 1e6",
                                    "vole lyapunov prey-refuge --scheme euler --vary dt=2.5:2.99 --plot exponents.png")
                            .with(OrbitAnalyses.STEPS, OrbitAnalyses.TIME, TRANSIENT, VARY),
                    SweepAnalyses::lyapunov)
            .optionallyStroboscopic();

    private SweepAnalyses() {}

    /** {@return the system, checked for the range of {@link #VARY} if that is given} */
    public static Subject subject(Options given, Origin origin) {
        return ModelOptions.subject(
                given,
                origin,
                given.find(VARY).map(Values.Sweep::range).stream().toList());
    }

    /** {@return the orbit diagram along a sweep, sampled as the options of {@link #SAMPLING} say} */
    public static DiagramRequest diagram(Options given, Subject subject, Values.Sweep sweep) {
        return new DiagramRequest(
                subject,
                sweep.range(),
                sweep.points(),
                given.number(TRANSIENT),
                given.count(KEEP),
                OrbitAnalyses.furtherStarts(given, subject),
                given.get(HYSTERESIS));
    }

    private static Request<?> overview(Options given, Origin origin) {
        Subject subject = subject(given, origin);
        boolean branches = given.get(BRANCHES) || given.get(StabilityAnalyses.CYCLES);
        if (branches && StroboscopicMap.isForcedFlow(subject.whole())) {
            throw new InvalidInputException(
                    "the branches of a forced or pulsed flow are those of its periodic solutions; add --stroboscopic");
        }
        if (given.get(MAXIMA) && subject.isMap()) {
            throw new InvalidInputException(
                    "--maxima is for flows; the diagram of a map has all the states that it visits");
        }
        return new OverviewRequest(
                diagram(given, subject, given.get(VARY)),
                given.get(MAXIMA),
                given.get(OrbitAnalyses.WINDOW),
                branches,
                StabilityAnalyses.cycles(given),
                given.get(EXPONENTS));
    }

    private static Request<?> lyapunov(Options given, Origin origin) {
        Subject subject = subject(given, origin);
        LyapunovRequest orbit =
                new LyapunovRequest(subject, OrbitAnalyses.span(given, subject), given.number(TRANSIENT));
        return given.find(VARY)
                .<Request<?>>map(sweep -> new LyapunovSweepRequest(orbit, sweep.range(), sweep.points()))
                .orElse(orbit);
    }
}
