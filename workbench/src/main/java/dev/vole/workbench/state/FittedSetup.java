package dev.vole.workbench.state;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Model;
import dev.vole.model.Variable;
import dev.vole.schemes.Schemes;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What remains of a setup after an edit of the model. What is typed into the text wins over it.
 *
 * @param setup the options that still make sense
 * @param unusedScheme the last scheme and step that an edit made unusable, for when a later one mends that
 */
record FittedSetup(Options setup, Options unusedScheme) {
    FittedSetup to(Model model, Model earlier) {
        DynamicalSystem system = model.skeleton();
        DynamicalSystem before = earlier.skeleton();
        Map<String, Double> written = system.valuesByName();
        Map<String, Double> old = before.valuesByName();
        Map<String, Double> values = setup.get(ModelOptions.SET);
        values.entrySet()
                .removeIf(value -> !written.containsKey(value.getKey())
                        || !Objects.equals(written.get(value.getKey()), old.get(value.getKey()))
                        || !system.parameter(value.getKey()).range().contains(value.getValue()));
        Map<String, Double> start = setup.get(ModelOptions.INIT);
        start.keySet().retainAll(before.variables().equals(system.variables()) ? system.variableNames() : List.of());
        Options scheme =
                setup.has(ModelOptions.SCHEME) ? setup.only(ModelOptions.SCHEME, ModelOptions.STEP) : unusedScheme;
        Options rest = setup.with(ModelOptions.SET, values)
                .with(ModelOptions.INIT, start)
                .withText(ModelOptions.DOMAIN, domain(system, before));
        return isUsable(scheme, model)
                ? new FittedSetup(
                        rest.with(ModelOptions.SCHEME, scheme.get(ModelOptions.SCHEME))
                                .with(
                                        ModelOptions.STEP,
                                        scheme.find(ModelOptions.STEP).orElse(ModelOptions.NOMINAL_STEP)),
                        Options.NONE)
                : new FittedSetup(rest.without(ModelOptions.SCHEME, ModelOptions.STEP), scheme);
    }

    private static boolean isUsable(Options scheme, Model model) {
        return Dynamics.of(model.whole()).has(Need.FLOW)
                && scheme.find(ModelOptions.SCHEME)
                        .filter(name -> Schemes.availableFor(model).stream()
                                .anyMatch(known -> known.name().equals(name.replaceFirst(":q=[^:]*", ""))))
                        .isPresent();
    }

    private String domain(DynamicalSystem system, DynamicalSystem before) {
        Set<String> outdated = before.variables().stream()
                .filter(old -> system.variables().stream()
                        .noneMatch(now -> now.name().equals(old.name()) && now.hasDomainOf(old)))
                .map(Variable::name)
                .collect(Collectors.toSet());
        return setup.texts(ModelOptions.DOMAIN).stream()
                .flatMap(use -> Arrays.stream(use.split(",", -1)))
                .filter(side -> !outdated.contains(side.replaceFirst("=.*", "")))
                .collect(Collectors.joining(","));
    }
}
