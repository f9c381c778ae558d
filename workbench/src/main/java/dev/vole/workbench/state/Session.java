package dev.vole.workbench.state;

import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.text.Diagnostic;
import dev.vole.model.text.ModelException;
import dev.vole.model.text.ModelReader;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.study.Study;
import dev.vole.services.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The study being worked on. For use on the event thread alone. */
public final class Session {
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

        /** Results are remembered by their model, so an edit of comments or spaces keeps the one that there is. */
        private Reading after(Optional<Reading> earlier) {
            return earlier.flatMap(Reading::model)
                    .filter(old ->
                            model.filter(next -> Changes.areNone(old, next)).isPresent())
                    .map(old -> new Reading(text, Optional.of(old), errors))
                    .orElse(this);
        }
    }

    /** The contents, with the last good model that their setup was fitted to. */
    private record Moment(Contents contents, Optional<Reading> good, Options unusedScheme) {
        Moment with(Contents other) {
            return new Moment(other, good, unusedScheme);
        }
    }

    private final List<Runnable> listeners = new ArrayList<>();
    private final History<Moment> history = new History<>();
    private Moment now = new Moment(Contents.EMPTY, Optional.empty(), Options.NONE);
    private Contents saved = Contents.EMPTY;
    private String source = "";
    private String sourceText = "";
    private String shown = "";
    private List<Diagnostic> errors = List.of();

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
        now = new Moment(Contents.of(study), Optional.empty(), Options.NONE);
        saved = unsaved ? Contents.EMPTY : now.contents();
        shown = study.shown();
        errors = List.of();
        history.clear();
        changed();
    }

    private void step(String words, Object gesture, Moment next) {
        if (!next.contents().equals(now.contents())) {
            history.add(new History.Step<>(words, now, next), gesture);
            now = next;
        }
        changed();
    }

    /** Takes the editor's text. The last good model stays until this one is read. */
    public void edit(String edited) {
        edit(edited, new Object());
    }

    /** The same, where successive edits of one gesture are undone together. */
    public void edit(String edited, Object gesture) {
        step("typing", gesture, now.with(now.contents().withText(edited)));
    }

    /** Takes a reading, if it is of the current text. A value typed into the text wins over its slider. */
    public void read(Reading reading) {
        if (!reading.text().equals(text())) {
            return;
        }
        boolean clean = !isDirty();
        errors = reading.errors();
        reading.model().ifPresent(model -> {
            Contents spelt = now.contents().respelt(new Origin("model", model));
            FittedSetup fitted = new FittedSetup(spelt.setup(), now.unusedScheme())
                    .to(model, now.good().flatMap(Reading::model).orElse(model));
            now = new Moment(
                    spelt.withSetup(fitted.setup()), Optional.of(reading.after(now.good())), fitted.unusedScheme());
        });
        saved = clean ? now.contents() : saved;
        changed();
    }

    /** {@return what a view needs, once there is a good model} */
    public Optional<ViewState> state(String view) {
        Contents contents = now.contents();
        return now.good()
                .flatMap(Reading::model)
                .map(model -> new ViewState(
                        new Origin("model", model),
                        contents.setup(),
                        contents.settings(view),
                        contents.results().entries(),
                        contents.results().figures()));
    }

    /** Changes the setup and a view's settings, as one step. */
    public void change(String view, UnaryOperator<ViewState> change) {
        change(view, change, new Object());
    }

    /** The same, where successive changes of one gesture, such as a drag, are undone together. */
    public void change(String view, UnaryOperator<ViewState> change, Object gesture) {
        state(view)
                .map(change)
                .ifPresent(state ->
                        step(Changes.between(now.contents().setup(), state.setup()), gesture, with(view, state)));
    }

    private Moment with(String view, ViewState state) {
        return now.with(now.contents().withSetup(state.setup()).withSettings(view, state.settings()));
    }

    /** Changes what a view looks at. That is saved with the study, but is no step, and no reason to save. */
    public void browse(String view, UnaryOperator<Options> change) {
        Contents before = now.contents();
        now = now.with(before.withSettings(view, change.apply(before.settings(view))));
        saved = saved.following(before, now.contents());
        changed();
    }

    /** Notes which view is in front. */
    public void show(String view) {
        shown = view;
        changed();
    }

    /** Gives a view the setup and settings of a kept result. */
    public void restore(String result, String view, ViewState state) {
        step("restoring " + result, new Object(), with(view, state));
    }

    /** {@return the name under which a task is added to the results} */
    public String keep(Task task) {
        String name = now.contents().results().freeName(task.kind());
        changeResults("keeping " + name, results -> results.plus(new Study.Entry(name, task, "")));
        return name;
    }

    /** Changes the results, in a step that has some words to follow "Undo". */
    public void changeResults(String words, UnaryOperator<Results> change) {
        Contents contents = now.contents();
        step(words, new Object(), now.with(contents.withResults(change.apply(contents.results()))));
    }

    /** {@return the values and the start that are not those of the text, each as an equation} */
    public List<String> unwritten() {
        return now.good().isPresent() ? Changes.unwritten(now.contents().setup()) : List.of();
    }

    /**
     * Writes those into the text. The kept results stay what they were.
     *
     * @throws InvalidInputException if the text has errors
     */
    public void writeValues() {
        read(Reading.of(text()));
        Origin origin = state("")
                .filter(state -> errors.isEmpty())
                .orElseThrow(() -> new InvalidInputException("the model's text has errors; mend those first"))
                .origin();
        Contents written = WrittenValues.of(now.contents(), origin);
        step(
                "writing the values",
                new Object(),
                new Moment(written, Optional.of(Reading.of(written.text())), now.unusedScheme()));
    }

    /** {@return words for the step that would be undone, if there is one} */
    public Optional<String> undoable() {
        return history.nextUndo().map(History.Step::words);
    }

    /** {@return words for the step that would be redone, if there is one} */
    public Optional<String> redoable() {
        return history.nextRedo().map(History.Step::words);
    }

    /** Takes the last step back. If that changes the text, it must be read again. */
    public void undo() {
        history.undo().ifPresent(step -> travel(step.after(), step.before()));
    }

    /** Takes the step last undone again. If that changes the text, it must be read again. */
    public void redo() {
        history.redo().ifPresent(step -> travel(step.before(), step.after()));
    }

    /** A zoom that was made since is no part of the step, and stays. */
    private void travel(Moment from, Moment to) {
        Contents browsed = now.contents().following(from.contents(), to.contents());
        now = to.with(to.contents().withViews(browsed.views()));
        changed();
    }

    /** {@return the study as it is now} */
    public Study study() {
        return now.contents().study(shown);
    }

    /** {@return what to run once the study as it is now has been saved in a file} */
    public Runnable savedAs(Path file) {
        return savedAs(file, now.contents());
    }

    /** {@return what to run once the text alone has been saved in a file} Whatever else there is stays unsaved. */
    public Runnable textSavedAs(Path file) {
        return savedAs(file, Contents.EMPTY.withText(text()).withViews(saved.views()));
    }

    private Runnable savedAs(Path file, Contents contents) {
        history.endGesture();
        return () -> {
            saved = contents;
            source = file.toString();
            sourceText = contents.text();
            changed();
        };
    }

    /** {@return whether there are changes to save} */
    public boolean isDirty() {
        return !saved.equals(now.contents());
    }

    /** {@return whether the text is among them} */
    public boolean isTextDirty() {
        return !saved.text().equals(text());
    }

    /** {@return words for each part of the work that a model's file cannot hold} */
    public List<String> beyondText() {
        return Changes.beyondText(now.contents(), saved);
    }

    /** {@return the file or example that it came from, or an empty string} */
    public String source() {
        return source;
    }

    /** {@return the last part of that, or a word for work that has no source} */
    public String title() {
        return source.isEmpty() ? "Untitled" : source.replaceFirst(".*[/\\\\]", "");
    }

    /** {@return the name under which a command finds the model as it is now, unless it must be saved first} */
    public Optional<String> modelName() {
        return Optional.of(source).filter(name -> !name.isEmpty() && text().equals(sourceText));
    }

    /** {@return the text of the model} */
    public String text() {
        return now.contents().text();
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
