package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.model.text.Diagnostic;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import net.miginfocom.swing.MigLayout;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;

/** The text of the model, with its errors marked as it is typed. */
final class ModelEditor extends JPanel {
    /** The text is read once typing pauses for this many milliseconds. */
    private static final int PAUSE = 250;

    private static final int ERRORS_SHOWN = 3;

    private final Session session;
    private final ModelTextArea area = new ModelTextArea();
    private final RTextScrollPane scroller = new RTextScrollPane(area);
    private final JTextArea errors = Appearance.paragraph("");
    private final BackgroundWorker reader = new BackgroundWorker(SwingUtilities::invokeLater);
    private final Timer pause = new Timer(PAUSE, event -> read());
    private final List<Object> marks = new ArrayList<>();
    private List<Diagnostic> marked = List.of();
    private boolean loading;
    private Object gesture = new Object();

    /** Where the next character must be typed or deleted to go on with that gesture, or else a negative number. */
    private int goesOnAt = -1;

    /** The key or the command that made the last edit. Replacing a selection takes two edits. */
    private @Nullable AWTEvent cause;

    ModelEditor(Session session) {
        super(new MigLayout("insets 0, fill, wrap 1, hidemode 3, gap 0", "[grow, 0:0]", "[grow, 0:0][]"));
        this.session = session;
        pause.setRepeats(false);
        area.setName("editor");
        area.getAccessibleContext().setAccessibleName("Model");

        area.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                edited(event.getOffset(), event.getOffset() + event.getLength(), event.getLength());
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                edited(event.getOffset(), event.getOffset(), event.getLength());
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        errors.setName("errors");
        errors.setVisible(false);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        add(scroller, "grow");
        add(errors, "growx, wmin 0, gap 6 6 4 4");
        session.listen(this::follow);
        session.listen(this::markErrors);
        restyle();
    }

    void restyle() {
        area.restyle();
        scroller.getGutter().setBackground(area.getBackground());
        scroller.getGutter().setBorderColor(area.getBackground());
        scroller.getGutter().setLineNumberFont(area.getFont());
        errors.setForeground(Appearance.alarm());
    }

    /** Takes the session's text, after a study was loaded. */
    void load() {
        follow();
        area.setCaretPosition(0);
        read();
    }

    /** Takes up a text that was changed elsewhere, as by an undo. */
    private void follow() {
        if (!area.getText().equals(session.text())) {
            loading = true;
            area.become(session.text());
            loading = false;
            read();
        }
    }

    void focus() {
        area.requestFocusInWindow();
    }

    /** Characters that are typed or deleted one after another on a line are undone together. */
    private void edited(int from, int caret, int length) {
        if (loading) {
            return;
        }
        boolean adjoins = length == 1 && (from == goesOnAt || (from == caret && from + 1 == goesOnAt));
        if (!adjoins && !Objects.equals(cause, EventQueue.getCurrentEvent())) {
            gesture = new Object();
        }
        cause = EventQueue.getCurrentEvent();
        String text = area.getText();
        goesOnAt = length == 1 && !text.substring(from, caret).equals("\n") ? caret : -1;
        session.edit(text, gesture);
        pause.restart();
    }

    void read() {
        String text = session.text();
        reader.submit(
                publish -> {
                    Session.Reading reading = Session.Reading.of(text);
                    publish.execute(() -> apply(reading));
                },
                this::fail);
    }

    private void apply(Session.Reading reading) {
        try {
            session.read(reading);
        } catch (InvalidInputException e) {
            fail(e);
        }
    }

    private void fail(Throwable failure) {
        errors.setText(BackgroundWorker.describe(failure));
        errors.setVisible(true);
    }

    private void markErrors() {
        if (marked.equals(session.errors())) {
            return;
        }
        marked = session.errors();
        marks.forEach(area.getHighlighter()::removeHighlight);
        marks.clear();
        marked.forEach(this::mark);
        errors.setText(marked.stream()
                        .limit(ERRORS_SHOWN)
                        .map(error -> "Line " + error.line() + ": " + error.message())
                        .collect(Collectors.joining("\n"))
                + (marked.size() > ERRORS_SHOWN ? "\nand " + (marked.size() - ERRORS_SHOWN) + " more" : ""));
        errors.setVisible(!marked.isEmpty());
        // The list takes its room from the text, which may hide the line being typed.
        SwingUtilities.invokeLater(this::showCaret);
    }

    private void showCaret() {
        validate();
        try {
            Optional.ofNullable(area.modelToView2D(area.getCaretPosition()))
                    .ifPresent(caret -> area.scrollRectToVisible(caret.getBounds()));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void mark(Diagnostic error) {
        try {
            int end = area.getLineEndOffset(error.line() - 1);
            int from = Math.max(0, Math.min(area.getLineStartOffset(error.line() - 1) + error.column() - 1, end - 2));
            marks.add(area.getHighlighter()
                    .addHighlight(
                            from,
                            Math.min(end, from + Math.max(2, error.length())),
                            new SquiggleUnderlineHighlightPainter(Appearance.alarm())));
        } catch (BadLocationException e) {
            // The line is gone since the text was read, and the next reading follows.
            pause.restart();
        }
    }
}
