package dev.vole.workbench.ui;

import static java.util.Objects.requireNonNull;

import dev.vole.model.InvalidInputException;
import dev.vole.services.document.Words;
import dev.vole.services.input.Models;
import dev.vole.services.output.OutputFile;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.Log;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.views.View;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.filechooser.FileNameExtensionFilter;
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

    /** Unsaved work is copied at most this many milliseconds after it changes. */
    private static final int PROTECTION_DELAY = 1000;

    private final JFrame window;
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

    private Path folder = Path.of("").toAbsolutePath();

    /** When the study's file was last written, as of opening or saving it here. */
    private long stamp;

    Documents(JFrame window, Session session, Home home, Runnable loaded, Consumer<String> say) {
        this.window = window;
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
        JFileChooser chooser = new JFileChooser(folder.toFile());
        chooser.setFileFilter(new FileNameExtensionFilter("Models and studies", "vole", "ode", "study"));
        if (chooser.showOpenDialog(window) == JFileChooser.APPROVE_OPTION) {
            open(chooser.getSelectedFile().toString());
        }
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
        folder = requireNonNull(file.toAbsolutePath().getParent());
    }

    void save(Runnable then) {
        Models.file(session.source())
                .filter(file -> file.toString().endsWith(Study.EXTENSION))
                .filter(this::mayOverwrite)
                .ifPresentOrElse(file -> save(file, then), () -> saveAs(then));
    }

    private static long stampOf(Path file) {
        return file.toFile().lastModified();
    }

    private boolean mayOverwrite(Path file) {
        return stampOf(file) == stamp
                || confirm(file.getFileName()
                        + " was changed by another program. Replace it? No saves under another name.");
    }

    boolean confirm(String question) {
        return JOptionPane.showConfirmDialog(window, question, "Vole", JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }

    void saveAs(Runnable then) {
        choose("Save study", "", Study.EXTENSION).ifPresent(file -> save(file, then));
    }

    private void save(Path file, Runnable then) {
        Study study = session.study(View::replayed);
        Runnable saved = session.savedAs(file);
        write(file.toString(), () -> Studies.save(study, file), () -> {
            remember(file);
            stamp = stampOf(file);
            saved.run();
            then.run();
        });
    }

    void saveModel() {
        String text = session.text();
        choose("Save model", "", ".vole")
                .ifPresent(file -> write(
                        file.toString(),
                        () -> OutputFile.checked(file, List.of()).writeText(out -> out.write(text)),
                        () -> remember(file)));
    }

    /** Asks for a file with an extension, and before it replaces one. */
    Optional<Path> choose(String title, String suffix, String extension) {
        JFileChooser chooser = new JFileChooser(folder.toFile());
        String stem = session.source().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", "");
        chooser.setDialogTitle(title);
        chooser.setFileFilter(new FileNameExtensionFilter("*" + extension, extension.substring(1)));
        chooser.setSelectedFile(new File((stem.isEmpty() ? "model" : stem) + suffix + extension));
        if (chooser.showSaveDialog(window) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        String name = chooser.getSelectedFile().toString();
        Path file = Path.of(name.toLowerCase(Locale.ROOT).endsWith(extension) ? name : name + extension);
        return Optional.of(file).filter(chosen -> mayReplace(List.of(chosen)));
    }

    boolean mayReplace(List<Path> files) {
        List<Path> existing = files.stream().filter(Files::exists).toList();
        return existing.isEmpty() || confirm("Replace " + Words.list(existing) + "?");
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
        int answer = !session.isDirty()
                ? 1
                : JOptionPane.showOptionDialog(
                        window,
                        "Save the changes to this study?",
                        "Vole",
                        JOptionPane.YES_NO_CANCEL_OPTION,
                        JOptionPane.QUESTION_MESSAGE,
                        null,
                        new String[] {"Save", "Discard", "Cancel"},
                        "Save");
        if (answer == 0) {
            save(then);
        } else if (answer == 1) {
            then.run();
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
        Optional<Study> unsaved = session.isDirty() ? Optional.of(session.study(View::replayed)) : Optional.empty();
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
                SwingUtilities.invokeLater(() -> report(e));
            }
        });
    }

    void report(Throwable failure) {
        JTextArea text = Appearance.paragraph(BackgroundWorker.describe(failure));
        text.setColumns(46);
        text.setSize(text.getPreferredSize());
        JOptionPane.showMessageDialog(window, text, "Vole", JOptionPane.ERROR_MESSAGE);
    }
}
