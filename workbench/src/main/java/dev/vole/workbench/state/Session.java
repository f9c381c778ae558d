package dev.vole.workbench.state;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.Variable;
import dev.vole.model.text.Diagnostic;
import dev.vole.model.text.ModelException;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.Schemes;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.study.Study;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The study being worked on. For use on the event thread alone. */
public final class Session {
    /** The results that are a view's own begin with this, and are made anew on saving. */
    public static final String VIEW_PREFIX = "view-";

    /**
     * What reading a model's text gave.
     *
     * @param text the text
     * @param model its model, unless it has errors
     * @param errors those errors
     */
    public record Reading(String text, Optional<Model> model, List<Diagnostic> errors) {
        /** {@return the reading of a text, which can take a while} */
        public static Reading of(String text) {
            try {
                return new Reading(text, Optional.of(ModelReader.parse(text, "model")), List.of());
            } catch (ModelException e) {
                return new Reading(text, Optional.empty(), e.diagnostics());
            } catch (InvalidInputException e) {
                return new Reading(
                        text,
                        Optional.empty(),
                        List.of(new Diagnostic("model", 1, 1, 1, String.valueOf(e.getMessage()), "")));
            }
        }
    }

    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<String, Options> views = new HashMap<>();
    private final List<Study.Entry> entries = new ArrayList<>();
    private String source = "";
    private String sourceText = "";
    private String text = "";
    private Options setup = Options.NONE;
    /** The last scheme and step that an edit made unusable, for when it is undone. */
    private Options unusedScheme = Options.NONE;

    private String shown = "";
    private Optional<Reading> good = Optional.empty();
    private List<Diagnostic> errors = List.of();
    private List<Object> saved = contents();

    /** Adds someone to tell of every change. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** Takes up a study from a file or an example, or with an empty source from neither. It has no model until it is read. */
    public void load(Study study, String from, boolean unsaved) {
        source = from;
        sourceText = study.model();
        text = study.model();
        setup = study.setup();
        unusedScheme = Options.NONE;
        views.clear();
        views.putAll(study.views());
        entries.clear();
        entries.addAll(study.entries());
        shown = study.shown();
        good = Optional.empty();
        errors = List.of();
        saved = unsaved ? List.of() : contents();
        changed();
    }

    /** Takes the editor's text. The last good model stays until this one is read. */
    public void edit(String edited) {
        text = edited;
        changed();
    }

    /** Takes a reading, if it is of the current text. A value typed into the text wins over its slider. */
    public void read(Reading reading) {
        if (!reading.text().equals(text)) {
            return;
        }
        boolean clean = !isDirty();
        errors = reading.errors();
        reading.model().ifPresent(model -> {
            Origin origin = new Origin("model", model);
            views.replaceAll((view, settings) -> Analyses.respelt(settings, origin));
            setup = Analyses.respelt(setup, origin);
            setup = fitted(model);
            good = Optional.of(reading);
        });
        saved = clean ? contents() : saved;
        changed();
    }

    private Options fitted(Model model) {
        DynamicalSystem system = model.skeleton();
        Map<String, Double> before =
                good.flatMap(Reading::model).orElse(model).skeleton().valuesByName();
        Map<String, Double> written = system.valuesByName();
        Map<String, Double> values = setup.get(ModelOptions.SET);
        values.entrySet()
                .removeIf(value -> !written.containsKey(value.getKey())
                        || !Objects.equals(written.get(value.getKey()), before.get(value.getKey()))
                        || !system.parameter(value.getKey()).range().contains(value.getValue()));
        Map<String, Double> start = setup.get(ModelOptions.INIT);
        start.keySet()
                .retainAll(
                        good.flatMap(Reading::model)
                                        .orElse(model)
                                        .skeleton()
                                        .variables()
                                        .equals(system.variables())
                                ? system.variableNames()
                                : List.of());
        Options scheme =
                setup.has(ModelOptions.SCHEME) ? setup.only(ModelOptions.SCHEME, ModelOptions.STEP) : unusedScheme;
        boolean usable = Dynamics.of(model.whole()).has(Need.FLOW)
                && scheme.find(ModelOptions.SCHEME)
                        .filter(name -> Schemes.availableFor(model).stream()
                                .anyMatch(known -> known.name().equals(name.replaceFirst(":q=[^:]*", ""))))
                        .isPresent();
        unusedScheme = usable ? Options.NONE : scheme;
        return (usable
                        ? setup.with(ModelOptions.SCHEME, scheme.get(ModelOptions.SCHEME))
                                .with(
                                        ModelOptions.STEP,
                                        scheme.find(ModelOptions.STEP).orElse(ModelOptions.NOMINAL_STEP))
                        : setup.without(ModelOptions.SCHEME, ModelOptions.STEP))
                .with(ModelOptions.SET, values)
                .with(ModelOptions.INIT, start)
                .withText(ModelOptions.DOMAIN, fittedDomain(system));
    }

    /** The study's domain for the variables that remain. One that is typed into the text wins over it. */
    private String fittedDomain(DynamicalSystem system) {
        List<Variable> before = good.flatMap(Reading::model)
                .map(model -> model.skeleton().variables())
                .orElse(List.of());
        Set<String> outdated = before.stream()
                .filter(old -> system.variables().stream()
                        .noneMatch(now -> now.name().equals(old.name()) && now.hasDomainOf(old)))
                .map(Variable::name)
                .collect(Collectors.toSet());
        return setup.texts(ModelOptions.DOMAIN).stream()
                .flatMap(use -> Arrays.stream(use.split(",", -1)))
                .filter(side -> !outdated.contains(side.replaceFirst("=.*", "")))
                .collect(Collectors.joining(","));
    }

    /** {@return what a view needs, once there is a good model} */
    public Optional<ViewState> state(String view) {
        return good.flatMap(Reading::model)
                .map(model -> new ViewState(
                        new Origin("model", model), setup, views.getOrDefault(view, Options.NONE), ownEntries()));
    }

    /** Changes the setup and a view's settings. */
    public void change(String view, UnaryOperator<ViewState> change) {
        state(view).map(change).ifPresent(state -> {
            setup = state.setup();
            if (!state.settings().equals(views.getOrDefault(view, Options.NONE))) {
                views.put(view, state.settings());
            }
            changed();
        });
    }

    /** Brings a view to the front, which makes it part of the study. */
    public void show(String view) {
        shown = view;
        views.putIfAbsent(view, Options.NONE);
        changed();
    }

    /** Adds a result to the study, under a free name. */
    public void keep(Task task) {
        String name = IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> task.kind().replace(' ', '-') + "-" + k)
                .filter(free -> entries.stream().noneMatch(entry -> entry.name().equalsIgnoreCase(free)))
                .findFirst()
                .orElseThrow();
        entries.add(new Study.Entry(name, task, ""));
        changed();
    }

    /** Takes a result out of the study. */
    public void drop(String name) {
        entries.removeIf(entry -> entry.name().equals(name));
        changed();
    }

    private List<Study.Entry> ownEntries() {
        return entries.stream()
                .filter(entry -> !entry.name().startsWith(VIEW_PREFIX))
                .toList();
    }

    /** {@return the study, with a result for each task of each view that has been in front} */
    public Study study(BiFunction<String, ViewState, List<Task>> tasks) {
        List<Study.Entry> all = new ArrayList<>(good.isPresent() ? ownEntries() : entries);
        for (String view : new TreeSet<>(views.keySet())) {
            List<Task> own = state(view).map(state -> tasks.apply(view, state)).orElse(List.of());
            IntStream.range(0, own.size())
                    .forEach(k -> all.add(
                            new Study.Entry(VIEW_PREFIX + view + (k == 0 ? "" : "-" + (k + 1)), own.get(k), "")));
        }
        return new Study(text, setup, views, shown, all);
    }

    /** {@return what to run once the study as it is now has been saved in a file} */
    public Runnable savedAs(Path file) {
        List<Object> contents = contents();
        String model = text;
        return () -> {
            saved = contents;
            source = file.toString();
            sourceText = model;
            changed();
        };
    }

    /** Merely looking at a view changes nothing that must be saved. */
    private List<Object> contents() {
        Map<String, Options> settings = new HashMap<>(views);
        settings.values().removeIf(Options.NONE::equals);
        return List.of(text, setup, settings, ownEntries());
    }

    /** {@return whether there are changes to save} */
    public boolean isDirty() {
        return !saved.equals(contents());
    }

    /** {@return the file or example that it came from, or an empty string} */
    public String source() {
        return source;
    }

    /** {@return the name under which a command finds the model as it is now, unless it must be saved first} */
    public Optional<String> modelName() {
        return Optional.of(source).filter(name -> !name.isEmpty() && text.equals(sourceText));
    }

    /** {@return the text of the model} */
    public String text() {
        return text;
    }

    /** {@return the errors in that text, when it was last read} */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** {@return the name of the view in front, or an empty string} */
    public String shown() {
        return shown;
    }
}
