package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.model.text.Diagnostic;
import dev.vole.services.figure.Theme;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import java.awt.Color;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;

/** The text of the model, with its errors marked as it is typed. */
final class ModelEditor extends JPanel {
    /** The text is read once typing pauses for this many milliseconds. */
    private static final int PAUSE = 250;

    private static final int ERRORS_SHOWN = 3;

    private final Session session;
    private final RSyntaxTextArea area = new RSyntaxTextArea();
    private final RTextScrollPane scroller = new RTextScrollPane(area);
    private final JTextArea errors = Appearance.paragraph("");
    private final BackgroundWorker reader = new BackgroundWorker(SwingUtilities::invokeLater);
    private final Timer pause = new Timer(PAUSE, event -> read());
    private final List<Object> marks = new ArrayList<>();
    private List<Diagnostic> marked = List.of();
    private boolean loading;

    ModelEditor(Session session) {
        super(new MigLayout("insets 0, fill, wrap 1, hidemode 3, gap 0", "[grow, 0:0]", "[grow, 0:0][]"));
        this.session = session;
        pause.setRepeats(false);
        area.setName("editor");
        area.getAccessibleContext().setAccessibleName("Model");
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setHighlightCurrentLine(false);
        area.setDropTarget(null);
        area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(new ModelTokens());
        area.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                edited();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                edited();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        errors.setName("errors");
        errors.setVisible(false);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        add(scroller, "grow");
        add(errors, "growx, wmin 0, gap 6 6 4 4");
        session.listen(this::markErrors);
        restyle();
    }

    void restyle() {
        boolean dark = Appearance.theme() == Theme.DARK;
        Color paper = new Color(dark ? 0x26282b : 0xffffff);
        Color ink = new Color(dark ? 0xe4e6e9 : 0x1a1a1a);
        Font font = new Font(Font.MONOSPACED, Font.PLAIN, Appearance.scaled(12));
        area.setFont(font);
        area.setBackground(paper);
        area.setForeground(ink);
        area.setCaretColor(ink);
        area.setSelectionColor(new Color(dark ? 0x2f4f78 : 0xc6dcf5));
        area.setMatchedBracketBGColor(area.getSelectionColor());
        Map.of(
                        TokenTypes.COMMENT_EOL,
                        dark ? 0x9299a1 : 0x6a737d,
                        TokenTypes.RESERVED_WORD,
                        dark ? 0x6cb6ff : 0x0060a8,
                        TokenTypes.FUNCTION,
                        dark ? 0xe0a3c6 : 0x8f3a6c,
                        TokenTypes.LITERAL_NUMBER_FLOAT,
                        dark ? 0x62cfa9 : 0x00724f)
                .forEach((type, rgb) -> area.getSyntaxScheme().getStyle(type).foreground = new Color(rgb));
        scroller.getGutter().setBackground(paper);
        scroller.getGutter().setBorderColor(paper);
        scroller.getGutter().setLineNumberFont(font);
        errors.setForeground(Appearance.alarm());
    }

    /** Takes the session's text, after a study was loaded. */
    void load() {
        loading = true;
        area.setText(session.text());
        area.setCaretPosition(0);
        area.discardAllEdits();
        loading = false;
        read();
    }

    void undo() {
        area.undoLastAction();
    }

    void redo() {
        area.redoLastAction();
    }

    void focus() {
        area.requestFocusInWindow();
    }

    private void edited() {
        if (!loading) {
            session.edit(area.getText());
            pause.restart();
        }
    }

    private void read() {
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
