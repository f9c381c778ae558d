package dev.vole.workbench.ui;

import static java.util.Objects.requireNonNull;

import dev.vole.services.document.Words;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The questions that the window asks, and the folder in which it last looked for a file. */
final class Dialogs {
    /** A message wraps at this many columns. */
    private static final int COLUMNS = 40;

    /** A question names no more files than this. */
    private static final int FILES_NAMED = 3;

    private final JFrame window;
    private final Session session;
    private Path folder = Path.of("").toAbsolutePath();

    Dialogs(JFrame window, Session session) {
        this.window = window;
        this.session = session;
    }

    void lookBeside(Path file) {
        folder = requireNonNull(file.toAbsolutePath().getParent());
    }

    Optional<Path> chooseToOpen() {
        JFileChooser chooser = new JFileChooser(folder.toFile());
        chooser.setFileFilter(new FileNameExtensionFilter("Models and studies", "vole", "ode", "study"));
        return chooser.showOpenDialog(window) == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    /** Asks for a file with an extension, and before it replaces one. */
    Optional<Path> choose(String title, String suffix, String extension) {
        JFileChooser chooser = new JFileChooser(folder.toFile());
        chooser.setFileFilter(new FileNameExtensionFilter("*" + extension, extension.substring(1)));
        return save(chooser, title, suffix + extension)
                .map(file ->
                        file.toString().toLowerCase(Locale.ROOT).endsWith(extension) ? file : Path.of(file + extension))
                .filter(file -> mayReplace(List.of(file)));
    }

    /** Asks for a folder, which need not exist yet. */
    Optional<Path> chooseFolder(String title, String suffix) {
        JFileChooser chooser = new JFileChooser(folder.toFile());
        // With folders alone the chooser would not propose a new one.
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        chooser.setAcceptAllFileFilterUsed(false);
        chooser.setFileFilter(new Folders());
        return save(chooser, title, suffix);
    }

    private Optional<Path> save(JFileChooser chooser, String title, String ending) {
        String stem = session.source().isEmpty() ? "model" : session.title().replaceFirst("\\.\\w+$", "");
        chooser.setDialogTitle(title);
        chooser.setSelectedFile(folder.resolve(stem + ending).toFile());
        return chooser.showSaveDialog(window) == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    boolean mayReplace(List<Path> files) {
        List<Path> existing = files.stream().filter(Files::exists).toList();
        return existing.isEmpty() || confirm("Replace " + Words.list(existing) + "?");
    }

    boolean mayReplaceIn(Path place, List<String> files) {
        String named = files.size() <= FILES_NAMED
                ? String.join(", ", files)
                : files.get(0) + " and " + (files.size() - 1) + " more files";
        return files.isEmpty() || confirm("Replace " + named + " in " + place + "?");
    }

    boolean confirm(String question) {
        return ask(question, "Yes", "No").equals("Yes");
    }

    /** The answer that was chosen, or the last if the dialog was closed. The first is the default. */
    String ask(String question, String... answers) {
        int answer = JOptionPane.showOptionDialog(
                window,
                wrapped(question),
                "Vole",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]);
        return answers[answer < 0 ? answers.length - 1 : answer];
    }

    void report(Throwable failure) {
        JOptionPane.showMessageDialog(
                window, wrapped(BackgroundWorker.describe(failure)), "Vole", JOptionPane.ERROR_MESSAGE);
    }

    private static JTextArea wrapped(String message) {
        JTextArea text = Appearance.paragraph(message);
        text.setColumns(COLUMNS);
        text.setSize(text.getPreferredSize());
        return text;
    }

    private static final class Folders extends FileFilter {
        @Override
        public boolean accept(File file) {
            return file.isDirectory();
        }

        @Override
        public String getDescription() {
            return "Folders";
        }
    }
}
