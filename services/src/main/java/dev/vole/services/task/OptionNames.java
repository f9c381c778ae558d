package dev.vole.services.task;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.text.ModelReader;
import dev.vole.services.input.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells the parameters and variables in options as the model does. */
final class OptionNames {
    private static final Set<String> OF_PARAMETERS = Set.of("set", "vary", "for", "param");
    private static final Set<String> OF_VARIABLES =
            Set.of("init", "domain", "window", "axes", "from", "input", "target", "gains");

    /** The start of each item of a list, up to any equals sign. A comma within a subscript parts nothing. */
    private static final Pattern NAME = Pattern.compile("(?<=^|,)(?:\\{[^{}=]*+}|[^,=])++");

    private OptionNames() {}

    static Options respelt(Options options, Origin origin) {
        DynamicalSystem system = origin.model().system();
        List<String> parameters = new ArrayList<>(system.valuesByName().keySet());
        parameters.add(DiscreteMap.STEP.name());
        Map<String, List<String>> values = new LinkedHashMap<>(options.values());
        values.replaceAll((option, uses) -> {
            if (!OF_PARAMETERS.contains(option) && !OF_VARIABLES.contains(option)) {
                return uses;
            }
            List<String> names = OF_PARAMETERS.contains(option) ? parameters : system.variableNames();
            return uses.stream().map(use -> respelt(use, names, origin)).toList();
        });
        return new Options(values);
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
