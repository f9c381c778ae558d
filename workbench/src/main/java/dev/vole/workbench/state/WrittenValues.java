package dev.vole.workbench.state;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Stages;
import dev.vole.model.text.ModelValues;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.task.Analyses;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Moves the sliders' values and the start into the model's text. */
final class WrittenValues {
    private WrittenValues() {}

    /** A kept result is computed from the text, so each is given the old values as its own, and stays what it was. */
    static Contents of(Contents contents, Origin origin) {
        Map<String, Double> values = contents.setup().get(ModelOptions.SET);
        Map<String, Double> start = contents.setup().get(ModelOptions.INIT);
        return contents.withText(ModelValues.write(contents.text(), values, start))
                .withSetup(contents.setup().without(ModelOptions.SET, ModelOptions.INIT))
                .withResults(contents.results()
                        .withOptions(options -> pinned(options, origin, values.keySet(), start.keySet())));
    }

    private static Options pinned(Options options, Origin origin, Set<String> parameters, Set<String> variables) {
        try {
            Options own =
                    Analyses.respelt(options.only(ModelOptions.SET, ModelOptions.INIT, ModelOptions.DOMAIN), origin);
            Map<String, Double> values = own.get(ModelOptions.SET);
            Map<String, Double> start = own.get(ModelOptions.INIT);
            Map<String, Double> written = origin.model().skeleton().valuesByName();
            Map<String, Double> withoutStep = new HashMap<>(values);
            withoutStep.keySet().retainAll(written.keySet());
            DynamicalSystem old = ModelOptions.subject(own.with(ModelOptions.SET, withoutStep), origin)
                    .skeleton();
            parameters.stream()
                    .filter(name -> !(name.equals(ViewState.STEP) && options.has(ModelOptions.STEP)))
                    .forEach(
                            name -> values.putIfAbsent(name, old.parameter(name).value()));
            variables.forEach(name -> start.putIfAbsent(name, old.start().get(name)));
            return options.with(ModelOptions.SET, values).with(ModelOptions.INIT, start);
        } catch (InvalidInputException e) {
            Stages.recovered("A result that does not fit the model is left as it is", e);
            return options;
        }
    }
}
