package dev.vole.workbench.ui;

import dev.vole.services.figure.Theme;
import java.awt.Color;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextArea;
import org.fife.ui.rtextarea.RTextAreaEditorKit;

/** Text in the model language, in its colours. It leaves undoing to the window, which has one history for everything. */
final class ModelTextArea extends RSyntaxTextArea {
    ModelTextArea() {
        setLineWrap(true);
        setWrapStyleWord(true);
        setHighlightCurrentLine(false);
        setDropTarget(null);
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        ((RSyntaxDocument) getDocument()).setSyntaxStyle(new ModelTokens());
        for (KeyStroke key : getInputMap().allKeys()) {
            Object action = getInputMap().get(key);
            if (RTextAreaEditorKit.rtaUndoAction.equals(action)
                    || RTextAreaEditorKit.rtaRedoAction.equals(action)
                    || RTextAreaEditorKit.rtaNextOccurrenceAction.equals(action)) {
                getInputMap().put(key, "none");
            }
        }
        restyle();
    }

    @Override
    protected JPopupMenu createPopupMenu() {
        JPopupMenu menu = new JPopupMenu();
        IntStream.of(RTextArea.CUT_ACTION, RTextArea.COPY_ACTION, RTextArea.PASTE_ACTION, RTextArea.SELECT_ALL_ACTION)
                .forEach(action -> menu.add(createPopupMenuItem(getAction(action))));
        return menu;
    }

    /** Replaces only the stretch that differs, and puts the caret after it. */
    void become(String text) {
        String old = getText();
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        replaceRange(text.substring(head, text.length() - tail), head, old.length() - tail);
        setCaretPosition(text.length() - tail);
    }

    void restyle() {
        boolean dark = Appearance.theme() == Theme.DARK;
        Color ink = new Color(dark ? 0xe4e6e9 : 0x1a1a1a);
        setFont(new Font(Font.MONOSPACED, Font.PLAIN, Appearance.scaled(12)));
        setBackground(new Color(dark ? 0x26282b : 0xffffff));
        setForeground(ink);
        setCaretColor(ink);
        setSelectionColor(new Color(dark ? 0x2f4f78 : 0xc6dcf5));
        setMatchedBracketBGColor(getSelectionColor());
        Map.of(
                        TokenTypes.COMMENT_EOL,
                        dark ? 0x9299a1 : 0x6a737d,
                        TokenTypes.RESERVED_WORD,
                        dark ? 0x6cb6ff : 0x0060a8,
                        TokenTypes.FUNCTION,
                        dark ? 0xe0a3c6 : 0x8f3a6c,
                        TokenTypes.LITERAL_NUMBER_FLOAT,
                        dark ? 0x62cfa9 : 0x00724f)
                .forEach((type, rgb) -> getSyntaxScheme().getStyle(type).foreground = new Color(rgb));
    }
}
