package dev.vole.services.task;

import dev.vole.analysis.cycles.Cycles;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.control.Input;
import dev.vole.control.Trial;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Graph;
import dev.vole.services.control.ControlRequest;
import dev.vole.services.control.ControlResult;
import dev.vole.services.control.Method;
import dev.vole.services.control.TargetsRequest;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Option.Names;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The analyses that stabilise a fixed point or cycle of a map, and their options. */
public final class ControlAnalyses {
    /** The group to which they belong. */
    public static final Usage GROUP = Usage.of(
            "control",
            "Stabilise an unstable fixed point or cycle of a map, or of a flow's section.",
            "vole control targets henon --period 4",
            "vole control ogy henon --param a --limit 0.05 --plot caught.png");

    /** A trial's orbit is held in memory. */
    private static final int MAX_TRIAL_STEPS = 3_000_000;

    /** The period of the target. */
    public static final Option<Integer> PERIOD = Option.of(
                    "period",
                    "N",
                    ValueType.count(Limits.between(1, Cycles.MAX_PERIOD)),
                    "Period",
                    "The target's period.")
            .withDefault(1);

    /** The longest period in a list of targets. */
    public static final Option<Integer> LONGEST_PERIOD =
            PERIOD.describedAs("The longest period to look for.").withDefault(4);

    /** A state near the target. */
    public static final Option<Map<String, Double>> TARGET = Option.of(
                    "target", "x=1,y=2", ValueType.NUMBERS_BY_NAME, "Target", "Hold the orbit nearest to this.")
            .withDefaultText("the unstable one that the orbit passes closest")
            .naming(Names.VARIABLES);

    /** When control begins. */
    public static final Option<Integer> ON = Option.of(
                    "on",
                    "N",
                    ValueType.count(Limits.between(0, MAX_TRIAL_STEPS)),
                    "On at",
                    "The step at which control is switched on.")
            .withDefault(0);

    /** The length of the trial. */
    public static final Option<Integer> STEPS = Option.of(
                    "steps",
                    "N",
                    ValueType.count(Limits.between(1, MAX_TRIAL_STEPS)),
                    "Steps",
                    "The length of the simulation.")
            .withDefaultText("until the target is held");

    /** The noise in the trial. */
    public static final Option<Double> NOISE = Option.of(
                    "noise",
                    "S",
                    ValueType.number(Limits.between(0, 1)),
                    "Noise",
                    "The relative noise in each variable at each step.")
            .withDefault(0.0);

    /** Its seed. */
    public static final Option<Integer> SEED = Option.of(
                    "seed", "N", ValueType.count(Limits.COUNT), "Seed", "The seed of the noise.")
            .withDefault(1);

    /** The weight of hybrid control. */
    public static final Option<Double> WEIGHT = Option.of(
                    "weight",
                    "W",
                    ValueType.number(new Limits(0, true, 1)),
                    "Weight",
                    "The weight of the map's own step.")
            .withDefaultText("the weight that converges fastest");

    /** The parameter of OGY control. */
    public static final Option<String> PARAMETER = Option.of(
                    "param", "p", ValueType.TEXT, "through", "The parameter to change.")
            .asRequired()
            .naming(Names.PARAMETERS);

    /** How far it may move. */
    public static final Option<Double> LIMIT = Option.of(
                    "limit",
                    "L",
                    ValueType.number(Limits.POSITIVE),
                    "Limit",
                    "The largest change of the parameter, by default a share of its value.")
            .withDefaultText("5%");

    /** The variable of state feedback. */
    public static final Option<String> INPUT = Option.of(
                    "input", "x", ValueType.TEXT, "through", "The variable to harvest or stock.")
            .asRequired()
            .naming(Names.VARIABLES);

    /** The multipliers wanted. */
    public static final Option<List<Eigenvalue>> POLES = Option.of(
                    "poles",
                    "A,B",
                    ValueType.COMPLEX.commaSeparated(),
                    "Poles",
                    "The multipliers wanted, such as 0.5,0.9 or 0.2+0.3i,0.2-0.3i.")
            .withDefaultText("each unstable one goes to 0");

    /** The gains. */
    public static final Option<Map<String, Double>> GAINS = Option.of(
                    "gains", "x=1,y=2", ValueType.NUMBERS_BY_NAME, "Gains", "The gains themselves, in place of poles.")
            .naming(Names.VARIABLES);

    /** {@code vole control targets}. */
    public static final Analysis TARGETS = Analysis.of(
                    Analysis.named(
                                    "control targets",
                                    "List the unstable fixed points and cycles, and the methods that can hold each.",
                                    "vole control targets henon --period 8 --plot targets.png")
                            .with(LONGEST_PERIOD),
                    (given, origin) ->
                            new TargetsRequest(ModelOptions.subject(given, origin), given.get(LONGEST_PERIOD)))
            .stroboscopicIfForced()
            .optionallyAtSection();

    /** {@code vole control hybrid}. */
    public static final Analysis HYBRID = design(
            Analysis.named(
                            "control hybrid",
                            "Mix each step with the state before it: x+ = W F(x) + (1 - W) x.",
                            "vole control hybrid prey-refuge --scheme euler --dt 2.95 --target x=21,y=12 --out controlled.vole")
                    .with(WEIGHT),
            (given, subject) -> new Method.Weighting(given.number(WEIGHT)));

    /** {@code vole control ogy}. */
    public static final Analysis OGY = design(
            Analysis.named(
                            "control ogy",
                            "Change one parameter a little, near the target.",
                            "vole control ogy henon --param a --limit 0.05 --period 2 --plot caught.png",
                            "vole control ogy food-chain --at 'z < 9' --param d2 --limit 0.0002 --on 60 --plot held.png")
                    .with(PARAMETER, LIMIT, POLES, GAINS),
            (given, subject) -> law(given, perturbation(given, subject)));

    /** {@code vole control feedback}. */
    public static final Analysis FEEDBACK = design(
            Analysis.named(
                            "control feedback",
                            "Harvest or stock one variable, in proportion to the distance from the target.",
                            "vole control feedback prey-refuge --scheme euler --dt 2.95 --input x --poles 0.5,0.9 --plot-design gains.png")
                    .with(INPUT, POLES, GAINS),
            (given, subject) -> law(given, new Input.Stocking(given.get(INPUT))));

    private ControlAnalyses() {}

    /** Adds what the methods share: the target, the trial and the outputs. */
    private static Analysis design(Usage own, BiFunction<Options, Subject, Method> method) {
        return Analysis.of(
                        own.with(
                                TARGET,
                                PERIOD,
                                ON,
                                STEPS,
                                NOISE,
                                SEED,
                                SweepAnalyses.VARY.describedAs("The parameter for --plot-diagram.")),
                        (given, origin) -> {
                            Subject subject = SweepAnalyses.subject(given, origin);
                            return new ControlRequest(
                                    subject,
                                    given.get(TARGET),
                                    given.get(PERIOD),
                                    method.apply(given, subject),
                                    new Trial.Settings(
                                            given.get(ON), given.count(STEPS), given.get(NOISE), given.get(SEED)),
                                    given.find(SweepAnalyses.VARY)
                                            .map(sweep -> SweepAnalyses.diagram(given, subject, sweep)));
                        },
                        Output.furtherFigure("diagram", "Save the orbit diagram with and without control.")
                                .togetherWith(SweepAnalyses.VARY),
                        Output.furtherFigure("design", "Save the figure of the stabilising gains or weights."),
                        Output.text(
                                "out",
                                "Save the controlled map as a model file.",
                                result -> out -> out.write(((ControlResult) result).modelText())))
                .stroboscopicIfForced()
                .optionallyAtSection();
    }

    private static Input perturbation(Options given, Subject subject) {
        Parameter changed = subject.map().parameter(given.get(PARAMETER));
        if (subject.isStroboscopic()
                && Graph.symbols(subject.map().assumptions()).contains(changed.symbol())) {
            throw new InvalidInputException("a change of " + changed.name()
                    + " would leave the forcing with no period; choose another parameter");
        }
        return given.has(LIMIT)
                ? new Input.Perturbation(changed.name(), given.get(LIMIT))
                : Input.Perturbation.of(changed);
    }

    private static Method law(Options given, Input input) {
        return new Method.Law(input, given.get(POLES), given.get(GAINS));
    }
}
