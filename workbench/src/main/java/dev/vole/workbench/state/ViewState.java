package dev.vole.workbench.state;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.StroboscopicMap;
import dev.vole.services.document.Words;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Values;
import dev.vole.services.study.Composition;
import dev.vole.services.study.Study;
import dev.vole.services.task.Analyses;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that one view needs to know, fixed at one moment.
 *
 * @param origin the last good model, as written
 * @param setup the scheme, step, values, start and domain
 * @param settings the view's own settings
 * @param entries the results listed in the study
 * @param figures the figures that it composes of them
 */
public record ViewState(
        Origin origin, Options setup, Options settings, List<Study.Entry> entries, List<Composition> figures) {
    /** The name of a scheme's step. */
    public static final String STEP = DiscreteMap.STEP.name();

    /** Makes a state of a study that composes no figure. */
    public ViewState(Origin origin, Options setup, Options settings, List<Study.Entry> entries) {
        this(origin, setup, settings, entries, List.of());
    }

    /** {@return the system as written, without its events: for its names and values} */
    public DynamicalSystem system() {
        return origin.model().skeleton();
    }

    /** {@return what the model as written can give an analysis} */
    public Dynamics dynamics() {
        return Dynamics.of(origin.model().whole());
    }

    /** {@return the names of the variables} */
    public List<String> variables() {
        return system().variableNames();
    }

    /** {@return whether what is analysed is a map} */
    public boolean isMap() {
        return setup.has(ModelOptions.SCHEME) || dynamics().has(Need.MAP) || isStroboscopic();
    }

    /** {@return whether it is a flow with seasons or pulses, and no scheme} */
    public boolean isForcedFlow() {
        return !setup.has(ModelOptions.SCHEME)
                && StroboscopicMap.isForcedFlow(origin.model().whole());
    }

    /** {@return whether this view sees such a flow once in each period} */
    public boolean isStroboscopic() {
        return settings.get(ModelOptions.STROBOSCOPIC) && isForcedFlow();
    }

    /** {@return the options that say so to an analysis} */
    public Options sampling() {
        return Options.NONE.with(ModelOptions.STROBOSCOPIC, isStroboscopic());
    }

    /** {@return the parameters as written, and then a scheme's step} */
    public List<Parameter> parameters() {
        return Stream.concat(
                        system().parameters().stream(),
                        setup.number(ModelOptions.STEP).stream()
                                .mapToObj(
                                        step -> new Parameter(STEP, step, Interval.NON_NEGATIVE, "the scheme's step")))
                .toList();
    }

    /** {@return the names of the parameters} */
    public List<String> parameterNames() {
        return parameters().stream().map(Parameter::name).toList();
    }

    /** {@return the parameter of this name, as written} */
    public Parameter parameter(String name) {
        return parameters().get(parameterNames().indexOf(name));
    }

    /** {@return a parameter's current value} */
    public double value(String name) {
        return setup.get(ModelOptions.SET).getOrDefault(name, parameter(name).value());
    }

    /**
     * {@return the state with a parameter at another value}
     *
     * @throws InvalidInputException if that is outside its range
     */
    public ViewState withValue(String name, double value) {
        boolean written = parameter(name).withValue(value).equals(parameter(name));
        if (name.equals(STEP) && setup.has(ModelOptions.STEP)) {
            return withSetup(setup.with(ModelOptions.STEP, value));
        }
        Map<String, Double> values = setup.get(ModelOptions.SET);
        values.put(name, value);
        values.keySet().removeIf(key -> written && key.equals(name));
        return withSetup(setup.with(ModelOptions.SET, values));
    }

    /** {@return the state with a scheme, or for an empty name with none} */
    public ViewState withScheme(String name) {
        return withSetup(
                name.isEmpty()
                        ? setup.without(ModelOptions.SCHEME, ModelOptions.STEP)
                        : setup.withText(ModelOptions.SCHEME, name)
                                .with(
                                        ModelOptions.STEP,
                                        setup.find(ModelOptions.STEP).orElse(ModelOptions.NOMINAL_STEP)));
    }

    /**
     * {@return the state with a start or a domain as it was typed, or for an empty text with that of the model}
     *
     * @throws InvalidInputException if it does not fit the model
     */
    public ViewState withTyped(Option<?> option, String typed) {
        Options other = Analyses.respelt(setup.withText(option, typed), origin);
        ModelOptions.subject(other.only(ModelOptions.SET, ModelOptions.INIT, ModelOptions.DOMAIN), origin);
        return withSetup(other);
    }

    /** {@return the start or the domain that the text gives at the present values, as it would be typed} */
    public String written(Option<?> option) {
        DynamicalSystem system = system();
        for (Map.Entry<String, Double> value : setup.get(ModelOptions.SET).entrySet()) {
            system = system.withParameter(value.getKey(), value.getValue());
        }
        List<String> sides = option.equals(ModelOptions.DOMAIN)
                ? system.domain().stream().map(Values::text).toList()
                : variables().stream()
                        .map(system.start()::get)
                        .map(Numbers::brief)
                        .toList();
        return IntStream.range(0, sides.size())
                .mapToObj(k -> variables().get(k) + "=" + sides.get(k))
                .collect(Collectors.joining(", "));
    }

    /** {@return the state with the values and the start of the text} */
    public ViewState asWritten() {
        return withSetup(setup.without(ModelOptions.SET, ModelOptions.INIT));
    }

    /** {@return what is amiss with the domain that the setup gives, or an empty string} */
    public String domainNote() {
        List<String> remarks;
        try {
            remarks = ModelOptions.warnings(setup, origin);
        } catch (InvalidInputException e) {
            remarks = List.of(String.valueOf(e.getMessage()));
        }
        return remarks.stream().map(remark -> Words.capitalize(remark) + ".").collect(Collectors.joining(" "));
    }

    /** {@return the state with another setup} */
    public ViewState withSetup(Options other) {
        return new ViewState(origin, other, settings, entries, figures);
    }

    /** {@return the state with the view's settings changed} */
    public ViewState change(UnaryOperator<Options> change) {
        return new ViewState(origin, setup, change.apply(settings), entries, figures);
    }

    /** {@return a setting that is one of some choices, or else the usual one} */
    public String choice(Option<String> setting, List<String> choices, String usual) {
        return settings.texts(setting).stream()
                .filter(choices::contains)
                .findFirst()
                .orElse(usual);
    }

    /** {@return the setup without the values of parameters that are to vary, so that moving those changes no task} */
    public Options setupVarying(List<String> names) {
        Map<String, Double> values = setup.get(ModelOptions.SET);
        values.keySet().removeAll(names);
        return (names.contains(STEP) ? setup.without(ModelOptions.STEP) : setup).with(ModelOptions.SET, values);
    }

    /** {@return the uses of a setting, such as starts, that name only variables that the model still has} */
    public Options onVariables(Option<?> setting) {
        return Options.NONE.withTexts(
                setting,
                settings.texts(setting).stream()
                        .filter(text -> Arrays.stream(text.split(",", -1))
                                .allMatch(item -> variables().contains(item.replaceFirst("=.*", ""))))
                        .toList());
    }
}
