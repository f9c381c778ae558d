package dev.vole.services.task;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.InvalidInputException;
import dev.vole.services.Request;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import dev.vole.services.schemes.CompareRequest;
import dev.vole.services.schemes.ConsistencyRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The analyses that hold schemes against their flow, and their options. */
public final class SchemeAnalyses {
    /** The steps of an audit, in place of {@link ModelOptions#STEP}. */
    public static final Option<List<Double>> STEP_LIST = Option.of(
            ModelOptions.STEP.name(),
            "H",
            ModelOptions.STEP.type().commaSeparated(),
            "Steps",
            "The scheme's step, or with --vary a list of steps.");

    /** The step of a comparison, which needs none. */
    public static final Option<Double> COMMON_STEP = ModelOptions.STEP
            .describedAs("The step at which the schemes are compared.")
            .withDefaultText("automatic");

    /** The schemes to compare, in place of {@link ModelOptions#SCHEME}. */
    public static final Option<List<String>> SCHEME_LIST = Option.of(
                    ModelOptions.SCHEME.name(),
                    "A,B",
                    ValueType.TEXT.commaSeparated(),
                    "Schemes",
                    "The schemes to compare: built in, or written in the model. Add :q=Q or :q=auto for a denominator function.")
            .withDefaultText("all");

    /** {@code vole consistency}. */
    public static final Analysis CONSISTENCY = Analysis.of(
            Analysis.named(
                            "consistency",
                            "Audit a scheme against its flow: equations, positivity, equilibria, stability and more.",
                            "vole consistency habitat-complexity --scheme euler --dt 0.23",
                            "vole consistency holling-leslie --scheme published --dt 0.01,0.1,0.5 --vary s=0.05:0.25")
                    .withNote(
                            "With several steps, the checks are made at the longest and the bifurcations compared at each.")
                    .with(
                            STEP_LIST,
                            StabilityAnalyses.RANGE.describedAs("Compare the bifurcations over this range."),
                            SpaceOptions.GRID),
            SchemeAnalyses::consistency);

    /** {@code vole compare}. */
    public static final Analysis COMPARE = Analysis.of(
            Analysis.named(
                            "compare",
                            "Audit several schemes side by side, and recommend one with a safe step.",
                            "vole compare habitat-complexity --dt 0.23 --plot series.png --plot-errors errors.png",
                            "vole compare harvest-refuge --scheme euler,rk4,published --dt 0.9 --set e=0.65")
                    .with(SCHEME_LIST, COMMON_STEP),
            SchemeAnalyses::compare,
            Output.furtherFigure("errors", "Save the figure of error against step."));

    private SchemeAnalyses() {}

    private static Request<?> consistency(Options given, Origin origin) {
        if (SpaceOptions.apply(given, origin)) {
            return SpaceOptions.audit(given, origin);
        }
        Optional<ParameterRange> range = given.find(StabilityAnalyses.RANGE).map(Values.Sweep::range);
        List<ParameterRange> varied = range.stream().toList();
        List<Double> steps = given.get(STEP_LIST);
        if (steps.size() < 2) {
            return new ConsistencyRequest(ModelOptions.subject(given, origin, varied), range, List.of());
        }
        if (range.isEmpty()) {
            throw new InvalidInputException("a list of steps needs --vary; for one step use a decimal point");
        }
        Options longest = given.with(ModelOptions.STEP, Collections.max(steps));
        return new ConsistencyRequest(ModelOptions.subject(longest, origin, varied), range, steps);
    }

    private static Request<?> compare(Options given, Origin origin) {
        Map<String, Double> values = given.get(ModelOptions.SET);
        Double step = values.remove(COMMON_STEP.name());
        return new CompareRequest(
                ModelOptions.subject(given.without(SCHEME_LIST, COMMON_STEP).with(ModelOptions.SET, values), origin),
                given.get(SCHEME_LIST).stream()
                        .filter(name -> !name.equals("all"))
                        .toList(),
                step == null ? given.number(COMMON_STEP) : OptionalDouble.of(step));
    }
}
