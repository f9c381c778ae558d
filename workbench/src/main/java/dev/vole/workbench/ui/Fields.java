package dev.vole.workbench.ui;

import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/** Text fields whose text counts once it is finished. */
final class Fields {
    private static final String FINISH = "vole.finish";

    /** The text that was last shown or finished. Any other is being typed. */
    private static final String SETTLED = "vole.settled";

    private Fields() {}

    /** Takes what is being typed as finished. A shortcut moves no focus, so a command must ask for this first. */
    static void finishTyping() {
        if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()
                        instanceof JTextComponent field
                && field.getClientProperty(FINISH) instanceof Runnable finish) {
            finish.run();
        }
    }

    /** Reports a changed text on Enter, and when the focus leaves. */
    static void onCommit(JTextComponent field, Consumer<String> commit) {
        field.putClientProperty(SETTLED, field.getText());
        Runnable finish = () -> {
            if (!field.getText().equals(field.getClientProperty(SETTLED))) {
                field.putClientProperty(SETTLED, field.getText());
                commit.accept(field.getText());
            }
        };
        field.putClientProperty(FINISH, finish);
        if (field instanceof JTextField line) {
            line.addActionListener(event -> finish.run());
        } else {
            field.registerKeyboardAction(
                    event -> finish.run(), KeyStroke.getKeyStroke("ENTER"), JComponent.WHEN_FOCUSED);
        }
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                finish.run();
            }
        });
    }

    /** Shows a value. If it is the one shown before, whatever is being typed over it stays, with its caret. */
    static void show(JTextComponent field, String text) {
        if (!text.equals(field.getClientProperty(SETTLED))) {
            field.putClientProperty(SETTLED, text);
            field.setText(text);
            field.setCaretPosition(field.isFocusOwner() ? text.length() : 0);
        }
    }
}
