package dev.vole.services.input;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.StroboscopicMap;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Option.Names;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import java.util.List;
import java.util.Map;

/** The options with which every command on a model chooses its system. */
public final class ModelOptions {
    /** The discretisation. */
    public static final Option<String> SCHEME = Option.of(
            "scheme",
            "NAME",
            ValueType.TEXT,
            "Scheme",
            "Analyse this discretisation: a built-in scheme, or one written in the model. Add :q=Q or :q=auto for a denominator function.");

    /** Its step, which is a parameter and so has its limits from the model. */
    public static final Option<Double> STEP = Option.of(
            DiscreteMap.STEP.name(),
            "H",
            ValueType.number(Limits.NONE),
            "Step",
            "The scheme's step; short for --set dt=H.");

    /** Parameter values. */
    public static final Option<Map<String, Double>> SET = Option.of(
                    "set", "a=1,b=2", ValueType.NUMBERS_BY_NAME, "Values", "Other parameter values.")
            .naming(Names.PARAMETERS);

    /** The start. */
    public static final Option<Map<String, Double>> INIT = Option.of(
                    "init", "x=1,y=2", ValueType.NUMBERS_BY_NAME, "Start", "Another starting state.")
            .naming(Names.VARIABLES);

    /** The domain. */
    public static final Option<Map<String, Interval>> DOMAIN = Option.of(
                    "domain",
                    "x=0:1,y=0:inf",
                    ValueType.DOMAIN,
                    "Domain",
                    "Another domain for these variables; inf and -inf leave a side open.")
            .naming(Names.VARIABLES);

    /** All of them. */
    public static final List<Option<?>> ALL = List.of(SCHEME, STEP, SET, INIT, DOMAIN);

    /** Whether a periodic flow is seen once in each period. Only the analyses that apply to any map take it. */
    public static final Option<Boolean> STROBOSCOPIC = Option.flag(
            "stroboscopic", "Stroboscopic", "Take the state once in each period of the seasons or pulses, as a map.");

    /** The step of a scheme that is chosen with none, where any will do. */
    public static final double NOMINAL_STEP = 0.1;

    /** The ways to write a section, for help. */
    public static final String SECTION_FORMS =
            "'y = 0.2' as y rises, 'y < 0.2' as it falls, any other such relation, 'peaks z' or 'troughs z'.";

    /** The section whose map is analysed in place of a flow. */
    public static final Option<String> AT = Option.of(
            "at",
            "SECTION",
            ValueType.TEXT,
            "Section",
            "Analyse a flow's map from each crossing of a section to the next: " + SECTION_FORMS);

    private ModelOptions() {}

    /** {@return the system that some options describe} */
    public static Subject subject(Options given, Origin origin) {
        return subject(given, origin, List.of());
    }

    /** {@return the system that some options describe, checked for the ranges that are to vary} */
    public static Subject subject(Options given, Origin origin, List<ParameterRange> varied) {
        Subject subject = setup(given, origin).apply(origin, varied);
        Subject sampled = given.get(STROBOSCOPIC) ? subject.stroboscopic(varied) : subject;
        return given.find(AT).map(sampled::atSection).orElse(sampled);
    }

    /** {@return the options for work on rest states, which a forced flow has only in its stroboscopic map} */
    public static Options atRest(Options given, Origin origin) {
        return !given.has(SCHEME)
                        && !given.has(AT)
                        && StroboscopicMap.isForcedFlow(origin.model().whole())
                ? given.with(STROBOSCOPIC, true)
                : given;
    }

    /** {@return whether some options describe a forced flow that has a stroboscopic map throughout some ranges} */
    public static boolean isPeriodic(Options given, Origin origin, List<ParameterRange> varied) {
        try {
            return subject(atRest(given, origin), origin, varied).isStroboscopic();
        } catch (InvalidInputException noPeriod) {
            return false;
        }
    }

    /** {@return the system for a result in which the step stays a symbol, so that a scheme needs no value for it} */
    public static Subject symbolicSubject(Options given, Origin origin) {
        boolean stepless = given.has(SCHEME) && !setup(given, origin).values().containsKey(STEP.name());
        return subject(stepless ? given.with(STEP, NOMINAL_STEP) : given, origin);
    }

    /**
     * {@return what a user should know of the system that some options describe: a start outside their domain}
     *
     * @throws InvalidInputException if the options give a domain, and do not fit the model
     */
    public static List<String> warnings(Options given, Origin origin) {
        return given.has(DOMAIN) ? setup(given.only(SET, INIT, DOMAIN), origin).warnings(origin) : List.of();
    }

    private static Setup setup(Options given, Origin origin) {
        Options spelt = OptionNames.respelt(given, ALL, origin);
        Map<String, Double> parameters = spelt.get(SET);
        spelt.find(STEP).ifPresent(step -> {
            if (parameters.put(STEP.name(), step) != null) {
                throw new InvalidInputException("--dt and --set both give dt");
            }
        });
        return new Setup(spelt.find(SCHEME), parameters, spelt.get(INIT), spelt.get(DOMAIN));
    }
}
