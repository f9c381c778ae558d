package dev.vole.workbench.ui;

import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.JTextField;

/** Text fields whose text counts once it is finished. */
final class Fields {
    private static final String FINISH = "vole.finish";

    private Fields() {}

    /** Takes what is being typed as finished. A shortcut moves no focus, so a command must ask for this first. */
    static void finishTyping() {
        if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner() instanceof JTextField field
                && field.getClientProperty(FINISH) instanceof Runnable finish) {
            finish.run();
        }
    }

    /** Reports a changed text on Enter, and when the focus leaves. */
    static void onCommit(JTextField field, Consumer<String> commit) {
        AtomicReference<String> entered = new AtomicReference<>(field.getText());
        field.addActionListener(event -> {
            entered.set(field.getText());
            commit.accept(field.getText());
        });
        Runnable finish = () -> {
            if (!field.getText().equals(entered.getAndSet(field.getText()))) {
                commit.accept(field.getText());
            }
        };
        field.putClientProperty(FINISH, finish);
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                entered.set(field.getText());
            }

            @Override
            public void focusLost(FocusEvent event) {
                finish.run();
            }
        });
    }
}
