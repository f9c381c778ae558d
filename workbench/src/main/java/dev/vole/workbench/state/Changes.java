package dev.vole.workbench.state;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Model;
import dev.vole.model.support.Numbers;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** How the contents of a study differ from one moment to another. */
final class Changes {
    private Changes() {}

    /** Words to follow "Undo", for a change of the setup or of a view's settings. */
    static String between(Options before, Options after) {
        Map<String, Double> old = before.get(ModelOptions.SET);
        Map<String, Double> next = after.get(ModelOptions.SET);
        List<String> moved = Stream.concat(old.keySet().stream(), next.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(old.get(name), next.get(name)))
                .toList();
        return ModelOptions.ALL.stream()
                .filter(option -> !before.texts(option).equals(after.texts(option)))
                .findFirst()
                .map(option -> option.equals(ModelOptions.SET) && moved.size() == 1
                        ? "moving " + moved.get(0)
                        : "changing the " + option.label().toLowerCase(Locale.ROOT))
                .orElse("changing the view");
    }

    /** The values and the start that are not those of the text. */
    static List<String> unwritten(Options setup) {
        return Stream.concat(
                        setup.get(ModelOptions.SET).entrySet().stream()
                                .map(value -> value.getKey() + " = " + Numbers.exact(value.getValue())),
                        setup.get(ModelOptions.INIT).entrySet().stream()
                                .map(value -> value.getKey() + "(0) = " + Numbers.exact(value.getValue())))
                .toList();
    }

    /** What has been added to a bare model, which its file cannot hold. */
    static List<String> beyondText(Contents now, Contents saved) {
        List<String> parts = new ArrayList<>();
        int results = now.results().entries().size();
        if (results > 0) {
            parts.add(results == 1 ? "the kept result" : "the " + results + " kept results");
        }
        Stream.of(ModelOptions.SET, ModelOptions.INIT, ModelOptions.SCHEME, ModelOptions.DOMAIN)
                .filter(now.setup()::has)
                .map(option -> option.equals(ModelOptions.SET)
                        ? "the sliders' values"
                        : "the " + option.label().toLowerCase(Locale.ROOT))
                .forEach(parts::add);
        if (!now.views().equals(saved.views())) {
            parts.add("the views' settings");
        }
        return parts;
    }

    /** Whether two models differ in nothing that a result depends on. */
    static boolean areNone(Model before, Model after) {
        return meaning(before).equals(meaning(after));
    }

    private static List<Object> meaning(Model model) {
        DynamicalSystem system = model.skeleton();
        return List.of(
                model.title(),
                system.variables(),
                system.parameters(),
                system.equations(),
                model.events(),
                List.copyOf(model.schemes().entrySet()),
                model.period());
    }
}
