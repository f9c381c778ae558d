package dev.vole.services.task;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.services.Request;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.equilibria.EquilibriaRequest;
import dev.vole.services.formulas.FormulasRequest;
import dev.vole.services.formulas.PersistenceRequest;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Option.Names;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** The analyses of equilibria, their stability and their bifurcations along one parameter, and their options. */
public final class StabilityAnalyses {
    /** The range of a parameter. A number of points is accepted and not used, so that a diagram's range can be pasted. */
    public static final Option<Values.Sweep> RANGE = Option.of(
                    "vary", "p=FROM:TO", ValueType.sweep(Limits.COUNT), "Vary", "The parameter to vary, dt included.")
            .naming(Names.PARAMETERS);

    /** Whether to follow cycles. */
    public static final Option<Boolean> CYCLES =
            Option.flag("cycles", "Cycles", "Follow the cycles too, and sum up the range as regimes.");

    /** The longest of them. */
    public static final Option<Integer> PERIOD = Option.of(
                    "period",
                    "N",
                    ValueType.count(Limits.between(2, 64)),
                    "Longest period",
                    "The longest period of a map to follow; unless given, 4 for a stroboscopic map.")
            .withDefault(CycleBifurcations.USUAL_PERIOD);

    /** A subharmonic costs an integration for each of its periods, so by default the longest has this many. */
    public static final int SUBHARMONICS = 4;

    /** The parameter for which thresholds are solved. */
    public static final Option<String> FOR = Option.of(
                    "for",
                    "p",
                    ValueType.TEXT,
                    "Thresholds in",
                    "Solve each threshold for this parameter, dt included.")
            .naming(Names.PARAMETERS);

    /** The infected variables. */
    public static final Option<List<String>> INFECTED = Option.of(
                    "infected",
                    "E,I",
                    ValueType.TEXT.commaSeparated(),
                    "Infected",
                    "The infected variables, for the reproduction number, its sensitivity indices and the direction of its bifurcation.")
            .naming(Names.VARIABLES);

    /** The time allowed for algebra. */
    public static final Option<Double> SECONDS = Option.of(
                    "seconds",
                    "S",
                    ValueType.number(Limits.POSITIVE),
                    "Seconds",
                    "The time limit, after which the part that is done is given; unless given, 6 beside --infected.")
            .withDefault(20.0);

    /** Whoever asks for the reproduction number should not wait long for the endemic state, which has far longer formulas. */
    private static final double SECONDS_BESIDE_INFECTED = 6;

    /** {@code vole equilibria}. */
    public static final Analysis EQUILIBRIA = Analysis.of(
                    Analysis.named(
                            "equilibria",
                            "Find every equilibrium in the domain, with its stability.",
                            "vole equilibria fear-refuge",
                            "vole equilibria prey-refuge --scheme euler --dt 2 --json"),
                    (given, origin) -> new EquilibriaRequest(ModelOptions.subject(given, origin)))
            .stroboscopicIfForced()
            .optionallyAtSection();

    /** {@code vole bifurcations}. */
    public static final Analysis BIFURCATIONS = Analysis.of(
                    Analysis.named(
                                    "bifurcations",
                                    "Follow every branch of equilibria, and locate its bifurcations.",
                                    "vole bifurcations habitat-complexity --vary c=0:0.99 --plot branches.pdf",
                                    "vole bifurcations holling-leslie --scheme published --dt 0.1 --vary s=0.05:0.25")
                            .with(RANGE.asRequired(), CYCLES, PERIOD),
                    StabilityAnalyses::bifurcations)
            .stroboscopicIfForced()
            .optionallyAtSection();

    /** {@code vole formulas}. */
    public static final Analysis FORMULAS = Analysis.of(
            Analysis.named(
                            "formulas",
                            "Derive the equilibria, their conditions of stability and their thresholds in closed form.",
                            "vole formulas habitat-complexity --for c",
                            "vole formulas prey-refuge --scheme euler --for dt --json",
                            "vole formulas sir --infected I --plot sensitivity.pdf")
                    .with(FOR, INFECTED, SECONDS),
            StabilityAnalyses::formulas);

    /** {@code vole persistence}. */
    public static final Analysis PERSISTENCE = Analysis.of(
            Analysis.named(
                    "persistence",
                    "Decide positivity, boundedness, persistence and global stability.",
                    "vole persistence fear-refuge --set w2=0.1"),
            (given, origin) -> new PersistenceRequest(ModelOptions.subject(given, origin)));

    private StabilityAnalyses() {}

    /** The longest period to follow, if cycles are asked for. */
    static OptionalInt cycles(Options given) {
        return cycles(given, PERIOD);
    }

    /** The same, where the period has another default. */
    static OptionalInt cycles(Options given, Option<Integer> period) {
        int longest = given.get(ModelOptions.STROBOSCOPIC) && !given.has(PERIOD) ? SUBHARMONICS : given.get(period);
        return given.get(CYCLES) || given.has(PERIOD) ? OptionalInt.of(longest) : OptionalInt.empty();
    }

    private static Request<?> bifurcations(Options given, Origin origin) {
        ParameterRange range = given.get(RANGE).range();
        return new BifurcationsRequest(ModelOptions.subject(given, origin, List.of(range)), range, cycles(given));
    }

    private static Request<?> formulas(Options given, Origin origin) {
        double seconds = given.has(INFECTED) && !given.has(SECONDS) ? SECONDS_BESIDE_INFECTED : given.get(SECONDS);
        return new FormulasRequest(
                ModelOptions.symbolicSubject(given, origin),
                given.find(FOR),
                Duration.ofMillis((long) (1000 * seconds)),
                given.find(INFECTED).orElse(List.of()));
    }
}
