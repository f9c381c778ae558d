package dev.vole.workbench.ui;

import dev.vole.services.document.Words;
import dev.vole.services.option.Options;
import dev.vole.services.study.Composition;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.Results;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.views.Restoration;
import dev.vole.workbench.views.StudyItem;
import dev.vole.workbench.views.StudyView;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.KeyStroke;

/** What can be done with the selected items of a study. Each action is a button, an item of the list's menu, and a key. */
final class StudyActions {
    /**
     * One of them.
     *
     * @param key its key in the list, as {@link KeyStroke} reads it, or an empty string
     * @param applies whether it can be done with a selection
     */
    record Action(
            String label,
            String tooltip,
            String key,
            Predicate<List<StudyItem>> applies,
            Consumer<List<StudyItem>> perform) {}

    private final Session session;
    private final StatusBar status;
    private final Consumer<String> showView;

    StudyActions(Session session, StatusBar status, Consumer<String> showView) {
        this.session = session;
        this.status = status;
        this.showView = showView;
    }

    /** The first is also what a double click does. */
    List<Action> all() {
        return List.of(
                new Action(
                        "Restore",
                        "Open it in its view, with its values, scheme and settings (Enter)",
                        "ENTER",
                        items -> items.size() == 1 && items.get(0) instanceof StudyItem.Kept,
                        items -> restore(((StudyItem.Kept) items.get(0)).entry())),
                new Action(
                        "Panels",
                        "Compose the selected results as panels lettered (a), (b), (c)",
                        "",
                        StudyActions::areParts,
                        items -> compose(Composition.Kind.PANELS, items)),
                new Action(
                        "Overlay",
                        "Compose the selected results on one set of axes",
                        "",
                        StudyActions::areParts,
                        items -> compose(Composition.Kind.OVERLAY, items)),
                new Action(
                        "Earlier",
                        "Move it up in the report; a picture can also be dragged (Alt+Left)",
                        "alt LEFT",
                        items -> !items.isEmpty() && place(items.get(0)) > 0,
                        items -> move(items, place(items.get(0)) - 1)),
                new Action(
                        "Later",
                        "Move it down in the report; a picture can also be dragged (Alt+Right)",
                        "alt RIGHT",
                        items -> !items.isEmpty() && place(items.get(items.size() - 1)) < listed().size() - 1,
                        items -> move(items, place(items.get(items.size() - 1)) + 2)),
                new Action(
                        "Remove",
                        "Take it out of the study, which can be undone (Delete)",
                        "DELETE",
                        items -> !items.isEmpty(),
                        this::remove));
    }

    /** Lettered panels are no part of another figure. */
    private static boolean areParts(List<StudyItem> items) {
        return items.size() > 1
                && items.stream()
                        .noneMatch(item -> item instanceof StudyItem.Composed composed
                                && composed.figure().kind() == Composition.Kind.PANELS);
    }

    private void compose(Composition.Kind kind, List<StudyItem> items) {
        Study study = session.study();
        String name = new Results(study.entries(), study.figures())
                .freeName(kind == Composition.Kind.PANELS ? "figure" : "overlay");
        session.changeResults(
                "composing " + name,
                results -> results.plus(new Composition(name, kind, names(items), Options.NONE, "")));
        session.browse(StudyView.NAME, settings -> StudyView.choose(settings, name));
        status.say("Composed " + name + ". Figure has its size and labels.");
    }

    private List<StudyItem> listed() {
        return session.state(StudyView.NAME).map(StudyItem::of).orElse(List.of());
    }

    private int place(StudyItem item) {
        return listed().indexOf(item);
    }

    private static List<String> names(List<StudyItem> items) {
        return items.stream().map(StudyItem::name).toList();
    }

    private static String words(List<StudyItem> items) {
        return items.size() == 1 ? items.get(0).name() : items.size() + " results";
    }

    void move(List<StudyItem> items, int before) {
        session.changeResults("moving " + words(items), results -> results.moved(names(items), before));
    }

    private void remove(List<StudyItem> items) {
        List<Composition> figures = session.study().figures();
        session.changeResults("removing " + words(items), results -> results.without(names(items)));
        status.say("Removed " + words(items)
                + (figures.equals(session.study().figures()) ? "" : ", from the composed figures too")
                + ". Undo takes that back.");
    }

    void caption(StudyItem item, String caption) {
        session.changeResults("captioning " + item.name(), results -> results.captioned(item.name(), caption));
    }

    /** A name has no spaces, so hyphens take their place. */
    void rename(StudyItem item, String typed) {
        String name = typed.strip().replaceAll("\\s+", "-");
        session.changeResults("renaming " + item.name(), results -> results.renamed(item.name(), name));
    }

    private void restore(Study.Entry entry) {
        Restoration restored = Restoration.of(entry.task(), session.state("").orElseThrow());
        session.restore(entry.name(), restored.view().name(), restored.state());
        showView.accept(restored.view().name());
        status.say("Restored " + entry.name()
                + (restored.leftOut().isEmpty()
                        ? "."
                        : ", but for " + Words.list(restored.leftOut()) + ", which this view does not take."));
    }
}
