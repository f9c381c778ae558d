package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.services.document.Words;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JMenuItem;

/** The commands that change the work as a whole: undo and redo, and those on the sliders' values. */
final class Edits {
    private final Session session;
    private final StatusBar status;
    private final Runnable reread;

    /** The action reads the model's text again. */
    Edits(Session session, StatusBar status, Runnable reread) {
        this.session = session;
        this.status = status;
        this.reread = reread;
    }

    List<JMenuItem> historyItems() {
        JMenuItem redo = travel("Redo", "Y", "Redid", session::redoable, session::redo);
        redo.registerKeyboardAction(event -> redo.doClick(0), Menus.key("shift Z"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        return List.of(travel("Undo", "Z", "Undid", session::undoable, session::undo), redo);
    }

    /** The item is never disabled, since its key must first finish what is being typed, which makes a step. */
    private JMenuItem travel(String verb, String key, String past, Supplier<Optional<String>> next, Runnable move) {
        JMenuItem item = Menus.item(verb, key, () -> {
            Optional<String> step = next.get();
            move.run();
            step.ifPresent(words -> reread.run());
            status.say(step.map(words -> past + " " + words + ".")
                    .orElse("There is nothing to " + verb.toLowerCase(Locale.ROOT) + "."));
        });
        session.listen(
                () -> item.setText(verb + next.get().map(words -> " " + words).orElse("")));
        return item;
    }

    void resetValues() {
        session.change("", ViewState::asWritten);
    }

    void writeValues() {
        List<String> values = session.unwritten();
        if (values.isEmpty()) {
            status.say("The model's text has these values already.");
            return;
        }
        try {
            session.writeValues();
            status.say("Wrote " + Words.list(values) + " into the model.");
        } catch (InvalidInputException e) {
            status.complain(e);
        }
    }
}
