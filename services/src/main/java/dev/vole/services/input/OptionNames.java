package dev.vole.services.input;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.text.ModelReader;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells the parameters and variables in options as the model does. */
public final class OptionNames {
    /** The start of each item of a list, up to any equals sign. A comma within a subscript parts nothing. */
    private static final Pattern NAME = Pattern.compile("(?<=^|,)(?:\\{[^{}=]*+}|[^,=])++");

    private OptionNames() {}

    /** {@return the options, with the model's spelling in each that is declared to hold parameters or variables} */
    public static Options respelt(Options given, List<Option<?>> declared, Origin origin) {
        DynamicalSystem system = origin.model().skeleton();
        List<String> parameters = new ArrayList<>(system.valuesByName().keySet());
        parameters.add(DiscreteMap.STEP.name());
        Options spelt = given;
        for (Option<?> option : declared) {
            if (option.names() != Option.Names.NONE && !given.texts(option).isEmpty()) {
                List<String> names = option.names() == Option.Names.PARAMETERS ? parameters : system.variableNames();
                spelt = spelt.withTexts(
                        option,
                        given.texts(option).stream()
                                .map(use -> respelt(use, names, origin))
                                .toList());
            }
        }
        return spelt;
    }

    /** An unknown name stays as typed, to be refused where it is used. */
    private static String respelt(String use, List<String> names, Origin origin) {
        return NAME.matcher(use).replaceAll(item -> {
            String typed = item.group();
            String spelling = ModelReader.isOde(origin.name()) ? typed.toLowerCase(Locale.ROOT) : typed;
            return Matcher.quoteReplacement(ModelReader.name(spelling, names).orElse(typed));
        });
    }
}
