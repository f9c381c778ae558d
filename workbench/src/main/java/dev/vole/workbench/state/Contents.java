package dev.vole.workbench.state;

import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.study.Study;
import dev.vole.services.task.Analyses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a study holds at one moment: all that can be saved, and that an edit can change.
 *
 * @param text the text of the model
 * @param setup the scheme, step, values, start and domain
 * @param views the settings of each view that has any
 * @param results the results that are kept
 */
record Contents(String text, Options setup, Map<String, Options> views, Results results) {
    static final Contents EMPTY = of(Study.of(""));

    Contents {
        Map<String, Options> set = new HashMap<>(views);
        set.values().removeIf(Options.NONE::equals);
        views = Map.copyOf(set);
    }

    static Contents of(Study study) {
        return new Contents(study.model(), study.setup(), study.views(), new Results(study.entries(), study.figures()));
    }

    Study study(String shown) {
        return new Study(text, setup, views, shown, results.entries(), results.figures());
    }

    Options settings(String view) {
        return views.getOrDefault(view, Options.NONE);
    }

    Contents withText(String other) {
        return new Contents(other, setup, views, results);
    }

    Contents withSetup(Options other) {
        return new Contents(text, other, views, results);
    }

    Contents withViews(Map<String, Options> other) {
        return new Contents(text, setup, other, results);
    }

    Contents withSettings(String view, Options settings) {
        Map<String, Options> all = new HashMap<>(views);
        all.put(view, settings);
        return withViews(all);
    }

    Contents withResults(Results other) {
        return new Contents(text, setup, views, other);
    }

    /** These contents with the names of parameters and variables spelt as a model has them. */
    Contents respelt(Origin origin) {
        Map<String, Options> spelt = new HashMap<>(views);
        spelt.replaceAll((view, settings) -> Analyses.respelt(settings, origin));
        return withViews(spelt).withSetup(Analyses.respelt(setup, origin));
    }

    /** These contents with each setting of a view that differs between two others as it is in the second. */
    Contents following(Contents from, Contents to) {
        Contents followed = this;
        for (String view : union(from.views.keySet(), to.views.keySet())) {
            Map<String, List<String>> old = from.settings(view).values();
            Map<String, List<String>> next = to.settings(view).values();
            Predicate<String> changed = name -> !Objects.equals(old.get(name), next.get(name));
            followed = followed.withSettings(
                    view,
                    settings(view)
                            .filter(changed.negate())
                            .and(to.settings(view).filter(changed)));
        }
        return followed;
    }

    private static List<String> union(Set<String> some, Set<String> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }
}
