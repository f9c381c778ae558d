package dev.vole.services.study;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Words;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.SweepAnalyses;
import dev.vole.services.task.Task;
import dev.vole.services.typeset.Markup;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a result was computed for, in words: its scheme, step, values and start. Those that differ between the parts of a
 * figure are what the parts are called.
 *
 * @param facts the words for each thing that is fixed, by its name
 */
record Setting(Map<String, String> facts) {
    /** No parameter can have these names. */
    private static final String SCHEME = " scheme";

    private static final String START = " start";

    private static final Pattern PROPER = Pattern.compile("\\b(euler|heun|kahan|patankar)|\\b(?:rk4|nsfd)\\b");

    static Setting of(Task task, Origin origin) {
        Options given = Analyses.respelt(task.options(), origin);
        DynamicalSystem model = origin.model().skeleton();
        Map<String, String> facts = new LinkedHashMap<>();
        List<String> schemes = given.texts(ModelOptions.SCHEME);
        facts.put(SCHEME, schemes.isEmpty() ? "flow" : printed(String.join(", ", schemes)) + " scheme");
        if (given.has(ModelOptions.STEP)) {
            facts.put("dt", Markup.withValues("dt = " + String.join(", ", given.texts(ModelOptions.STEP))));
        }
        Map<String, Double> values = new LinkedHashMap<>(model.valuesByName());
        values.putAll(given.get(ModelOptions.SET));
        given.texts(SweepAnalyses.VARY).forEach(sweep -> values.remove(sweep.replaceFirst("=.*", "")));
        values.forEach((name, value) -> facts.put(name, equation(name, value)));
        Map<String, Double> start = given.get(ModelOptions.INIT);
        facts.put(
                START,
                model.variableNames().stream()
                        .map(name -> equation(
                                name, start.getOrDefault(name, model.start().get(name))))
                        .collect(Collectors.joining(", ", "from ", "")));
        return new Setting(facts);
    }

    /** The names of schemes are typed in small letters, but those of people and abbreviations are not printed so. */
    private static String printed(String schemes) {
        return PROPER.matcher(schemes)
                .replaceAll(name ->
                        name.group(1) == null ? name.group().toUpperCase(Locale.ROOT) : Words.capitalize(name.group()));
    }

    private static String equation(String name, double value) {
        return Markup.withValues(name + " = " + Numbers.brief(value));
    }

    /** What some have in common. */
    static Setting common(List<Setting> settings) {
        Map<String, String> facts = new LinkedHashMap<>(settings.get(0).facts);
        settings.forEach(setting -> facts.entrySet().retainAll(setting.facts.entrySet()));
        return new Setting(facts);
    }

    /** For each, the words that set it apart from the others, which may be none. Starts count only if nothing else does. */
    static List<String> contrast(List<Setting> settings) {
        Set<String> differing = settings.stream()
                .flatMap(setting -> setting.facts.keySet().stream())
                .filter(name -> settings.stream()
                                .map(setting -> setting.facts.get(name))
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1)
                .collect(Collectors.toCollection(HashSet::new));
        if (differing.size() > 1) {
            differing.remove(START);
        }
        return settings.stream()
                .map(setting -> setting.facts.entrySet().stream()
                        .filter(fact -> differing.contains(fact.getKey()))
                        .map(Map.Entry::getValue)
                        .collect(Collectors.joining(", ")))
                .toList();
    }
}
