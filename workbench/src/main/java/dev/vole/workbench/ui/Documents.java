package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.model.text.ModelReader;
import dev.vole.services.document.Words;
import dev.vole.services.input.Models;
import dev.vole.services.output.OutputFile;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Opening and saving the work, with the questions that keep any of it from being lost. */
final class Documents {

    private static final String NEW_MODEL = """
            title My model

            param r = 1, K = 3, a = 1, d = 0.4

            x' = r*x*(1 - x/K) - a*x*y/(1 + x)
            y' = a*x*y/(1 + x) - d*y

            init x = 1, y = 1
            domain x >= 0, y >= 0
            """;

    private static final String MODEL_EXTENSION = ".vole";
    private static final String CANCEL = "Cancel";
    private static final String DISCARD = "Discard";

    private final Dialogs dialogs;
    private final Session session;
    private final Home home;
    private final Runnable loaded;
    private final Consumer<String> say;
    private final Disk disk;

    /** When the study's file was last written, as of opening or saving it here. */
    private long stamp;

    Documents(Dialogs dialogs, Session session, Home home, Runnable loaded, Consumer<String> say) {
        this.dialogs = dialogs;
        this.session = session;
        this.home = home;
        this.loaded = loaded;
        this.say = say;
        this.disk = new Disk(dialogs, session, home, say);
    }

    void create() {
        leave(() -> load(Study.of(NEW_MODEL), "", false));
    }

    void open() {
        dialogs.chooseToOpen().ifPresent(file -> open(file.toString()));
    }

    void open(String name) {
        leave(() -> disk.background(() -> Studies.open(name), study -> load(study, name, false)));
    }

    /** The old copy goes only once this program has made its own. */
    void recover(Path copy) {
        leave(() -> disk.background(
                () -> {
                    Study study = Studies.open(copy.toString());
                    home.protect(Optional.of(study));
                    home.discard(copy);
                    return study;
                },
                study -> load(study, "", true)));
    }

    void load(Study study, String source, boolean unsaved) {
        Models.file(source).ifPresent(this::remember);
        stamp = Models.file(source).map(Documents::stampOf).orElse(0L);
        session.load(study, source, unsaved);
        loaded.run();
    }

    private void remember(Path file) {
        disk.remember(file);
        dialogs.lookBeside(file);
    }

    /** Saves in the file that the work came from: all of it in a study's, and the text in a model's. */
    void save(Runnable then) {
        Optional<Path> model = sourceFile(MODEL_EXTENSION);
        if (model.isPresent()) {
            model.filter(this::mayOverwrite).or(this::chooseModelFile).ifPresent(file -> saveModel(file, then));
        } else if (ModelReader.isOde(session.source())) {
            saveTranslation(then);
        } else {
            sourceFile(Study.EXTENSION)
                    .filter(this::mayOverwrite)
                    .ifPresentOrElse(file -> save(file, then), () -> saveAs(then));
        }
    }

    private Optional<Path> sourceFile(String extension) {
        return Models.file(session.source())
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(extension));
    }

    private void saveTranslation(Runnable then) {
        String study = "Save a study…";
        String answer = dialogs.ask(
                session.title() + " is in XPPAUT's language and is left as it is. Its translation can be saved in a"
                        + " study, with all your work, or as a model.",
                study,
                "Save a model…",
                CANCEL);
        if (answer.equals(study)) {
            saveAs(then);
        } else if (!answer.equals(CANCEL)) {
            chooseModelFile().ifPresent(file -> saveModel(file, then));
        }
    }

    private static long stampOf(Path file) {
        return file.toFile().lastModified();
    }

    private boolean mayOverwrite(Path file) {
        return stampOf(file) == stamp
                || dialogs.confirm(file.getFileName()
                        + " was changed by another program. Replace it? No saves under another name.");
    }

    void saveAs(Runnable then) {
        dialogs.choose("Save study", "", Study.EXTENSION).ifPresent(file -> save(file, then));
    }

    private void save(Path file, Runnable then) {
        Study study = session.study();
        Runnable saved = session.savedAs(file);
        write(file.toString(), () -> Studies.save(study, file), () -> {
            adopt(file, saved);
            then.run();
        });
    }

    private void adopt(Path file, Runnable saved) {
        remember(file);
        stamp = stampOf(file);
        saved.run();
    }

    void saveModelAs() {
        chooseModelFile().ifPresent(file -> saveModel(file, () -> {}));
    }

    private Optional<Path> chooseModelFile() {
        return dialogs.choose("Save model", "", MODEL_EXTENSION);
    }

    /** The file becomes the one that is worked on, unless that is a study. */
    private void saveModel(Path file, Runnable then) {
        if (!settleValues()) {
            return;
        }
        String text = session.text();
        boolean copy = session.source().endsWith(Study.EXTENSION);
        Runnable saved = session.textSavedAs(file);
        write(file.toString(), () -> OutputFile.checked(file, List.of()).writeText(out -> out.write(text)), () -> {
            if (copy) {
                remember(file);
            } else {
                adopt(file, saved);
                if (!session.beyondText().isEmpty()) {
                    say.accept("Saved " + session.title() + " without " + Words.list(session.beyondText())
                            + ". Save study as… keeps everything.");
                }
            }
            then.run();
        });
    }

    /** Whether to go on, after asking what is to become of values that are not in the text. */
    private boolean settleValues() {
        List<String> values = session.unwritten();
        if (values.isEmpty()) {
            return true;
        }
        String write = "Write and save";
        String answer = dialogs.ask(
                "The model's text does not have " + Words.list(values) + ". Write "
                        + (values.size() == 1 ? "this value" : "these values") + " into it?",
                write,
                "Save the old values",
                CANCEL);
        try {
            if (answer.equals(write)) {
                session.writeValues();
            }
            return !answer.equals(CANCEL);
        } catch (InvalidInputException e) {
            dialogs.report(e);
            return false;
        }
    }

    /** Writes in the background, and says so once it is done. */
    void write(String what, Runnable writing, Runnable then) {
        disk.background(
                () -> {
                    writing.run();
                    return what;
                },
                name -> {
                    say.accept("Saved " + name);
                    then.run();
                });
    }

    /** Goes on once any changes are saved or given up. */
    void leave(Runnable then) {
        Fields.finishTyping();
        if (!session.isDirty()) {
            then.run();
        } else if (sourceFile(MODEL_EXTENSION).isPresent()
                && !session.isTextDirty()
                && session.unwritten().isEmpty()) {
            leaveModel(then);
        } else {
            String answer = dialogs.ask("Save the changes to " + session.title() + "?", "Save", DISCARD, CANCEL);
            if (answer.equals(DISCARD)) {
                then.run();
            } else if (!answer.equals(CANCEL)) {
                save(() -> leaveModel(then));
            }
        }
    }

    /** Goes on once whatever a model's file cannot hold is saved in a study or given up. */
    private void leaveModel(Runnable then) {
        String answer = !session.isDirty() || session.beyondText().isEmpty()
                ? DISCARD
                : dialogs.ask(
                        session.title() + " holds only the model. Save " + Words.list(session.beyondText())
                                + " in a study?",
                        "Save a study…",
                        DISCARD,
                        CANCEL);
        if (answer.equals(DISCARD)) {
            then.run();
        } else if (!answer.equals(CANCEL)) {
            saveAs(then);
        }
    }

    void close(Runnable then) {
        disk.close(then);
    }
}
