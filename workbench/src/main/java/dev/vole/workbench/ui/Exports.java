package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Stages;
import dev.vole.services.document.Csv;
import dev.vole.services.document.Words;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.output.OutputFile;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.views.StudyView;
import dev.vole.workbench.views.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** What can be taken out of the view in front. */
final class Exports {
    private final Session session;
    private final Documents documents;
    private final Dialogs dialogs;
    private final Supplier<ViewPanel> front;
    private final Consumer<String> say;

    Exports(Session session, Documents documents, Dialogs dialogs, Supplier<ViewPanel> front, Consumer<String> say) {
        this.session = session;
        this.documents = documents;
        this.dialogs = dialogs;
        this.front = front;
        this.say = say;
    }

    List<JMenuItem> items() {
        List<JMenuItem> items = new ArrayList<>();
        Arrays.stream(FigureFormat.values())
                .forEach(format -> items.add(Menus.item(
                        "Figure as " + format + "…", format == FigureFormat.PNG ? "E" : "", () -> figures(format))));
        items.addAll(List.of(
                Menus.item("Data as CSV…", "", this::data),
                Menus.item("Keep the second picture in study", "shift K", () -> keep(1)),
                Menus.item("Copy tables as text", "", () -> copy(front.get().tables(false), "Copied as text.")),
                Menus.item(
                        "Copy tables as LaTeX",
                        "shift L",
                        () -> copy(front.get().tables(true), "Copied as LaTeX.")),
                Menus.item("Copy as command", "shift C", this::command)));
        return items;
    }

    void keep() {
        keep(0);
    }

    /** Keeps the result behind one of the view's pictures, counted from 0. */
    void keep(int picture) {
        say.accept(
                front.get().view instanceof StudyView
                        ? "This result is in the study already."
                        : tasks().stream()
                                .skip(picture)
                                .findFirst()
                                .map(task -> "Kept as " + session.keep(task) + " in the Study tab.")
                                .orElse(
                                        picture > 0
                                                ? "This view has no second result."
                                                : "This view has nothing to keep."));
    }

    JButton button() {
        JButton button = new JButton("Export ▾");
        button.addActionListener(event -> {
            JPopupMenu menu = new JPopupMenu();
            items().forEach(menu::add);
            menu.show(button, 0, button.getHeight());
        });
        return button;
    }

    void figures(FigureFormat format) {
        save(
                "figure",
                "." + format.extension(),
                front.get().printing.sheets(),
                (sheet, file) -> file.write(out -> format.write(sheet.get(), out)));
    }

    private void data() {
        save("data", ".csv", front.get().data(), (table, file) -> file.writeText(out -> Csv.write(table, out)));
    }

    /** The second file and those after it are numbered. */
    private <T> void save(String what, String extension, List<T> items, BiConsumer<T, OutputFile> write) {
        if (items.isEmpty()) {
            say.accept("This view has no " + what + " yet.");
            return;
        }
        String caution =
                front.get().isFinished() ? "" : ", but the view was unfinished: it may be coarse or out of date";
        dialogs.choose("Export " + what, "-" + front.get().view.name(), extension)
                .ifPresent(file -> {
                    String stem = file.toString().substring(0, file.toString().length() - extension.length());
                    List<Path> files = IntStream.range(0, items.size())
                            .mapToObj(k -> k == 0 ? file : Path.of(stem + "-" + (k + 1) + extension))
                            .toList();
                    if (dialogs.mayReplace(files.subList(1, files.size()))) {
                        documents.write(
                                Words.list(files) + caution,
                                () -> IntStream.range(0, files.size())
                                        .forEach(k -> write.accept(items.get(k), output(files.get(k)))),
                                () -> {});
                    }
                });
    }

    private static OutputFile output(Path file) {
        return OutputFile.checked(file, List.of());
    }

    private List<Task> tasks() {
        View view = front.get().view;
        try {
            return session.state(view.name()).map(view::shapedTasks).orElse(List.of());
        } catch (InvalidInputException e) {
            Stages.recovered("The view has nothing to export", e);
            return List.of();
        }
    }

    private void command() {
        copy(
                tasks().stream()
                        .map(task -> task.command(session.modelName().orElse("model.vole")))
                        .collect(Collectors.joining("\n")),
                session.modelName().isPresent()
                        ? "Copied the command."
                        : "Copied the command. Save the model as model.vole to run it.");
    }

    private void copy(String text, String done) {
        if (!text.isEmpty()) {
            Appearance.copy(text);
        }
        say.accept(text.isEmpty() ? "There is nothing to copy here." : done);
    }
}
