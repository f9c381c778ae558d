package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.model.text.ModelReader;
import dev.vole.services.document.Words;
import dev.vole.services.input.Models;
import dev.vole.services.output.OutputFile;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.Log;
import dev.vole.workbench.state.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opening, saving and protecting the study. Files are read and written in order, off the event thread. */
final class Documents {
    private static final Logger LOG = LoggerFactory.getLogger(Documents.class);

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

    /** Unsaved work is copied at most this many milliseconds after it changes. */
    private static final int PROTECTION_DELAY = 1000;

    private final Dialogs dialogs;
    private final Session session;
    private final Home home;
    private final Runnable loaded;
    private final Consumer<String> say;
    private final Timer protection = new Timer(PROTECTION_DELAY, event -> protect());
    private final Executor disk = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "vole-files");
        thread.setDaemon(true);
        return thread;
    });

    /** When the study's file was last written, as of opening or saving it here. */
    private long stamp;

    Documents(Dialogs dialogs, Session session, Home home, Runnable loaded, Consumer<String> say) {
        this.dialogs = dialogs;
        this.session = session;
        this.home = home;
        this.loaded = loaded;
        this.say = say;
        protection.setRepeats(false);
        session.listen(protection::start);
    }

    void create() {
        leave(() -> load(Study.of(NEW_MODEL), "", false));
    }

    void open() {
        dialogs.chooseToOpen().ifPresent(file -> open(file.toString()));
    }

    void open(String name) {
        leave(() -> background(() -> Studies.open(name), study -> load(study, name, false)));
    }

    /** The old copy goes only once this program has made its own. */
    void recover(Path copy) {
        leave(() -> background(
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
        home.used(file);
        // A program that crashes should still offer the file. A failure to store is reported on closing.
        CompletableFuture<?> unused = CompletableFuture.runAsync(home::store, disk);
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
        background(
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

    /** Removes the copy of unsaved work and stores the settings, after all that is still to be written. */
    void close(Runnable then) {
        protection.stop();
        disk.execute(() -> {
            try {
                home.protect(Optional.empty());
                home.store();
            } catch (InvalidInputException e) {
                LOG.warn("The settings were not stored", e);
                System.err.println("vole: " + e.getMessage());
            } finally {
                SwingUtilities.invokeLater(then);
            }
        });
    }

    private void protect() {
        Optional<Study> unsaved = session.isDirty() ? Optional.of(session.study()) : Optional.empty();
        disk.execute(() -> {
            try {
                home.protect(unsaved);
            } catch (InvalidInputException e) {
                LOG.warn("Unsaved work is not protected", e);
                SwingUtilities.invokeLater(() -> say.accept("Unsaved work is not protected: " + e.getMessage()));
            }
        });
    }

    private <T> void background(Supplier<T> work, Consumer<T> then) {
        disk.execute(() -> {
            try {
                T result = work.get();
                SwingUtilities.invokeLater(() -> then.accept(result));
            } catch (RuntimeException e) {
                Log.failure(e);
                SwingUtilities.invokeLater(() -> dialogs.report(e));
            }
        });
    }
}
