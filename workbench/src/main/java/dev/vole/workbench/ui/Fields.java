package dev.vole.workbench.ui;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.JTextField;

/** Text fields whose text counts once it is finished. */
final class Fields {
    private Fields() {}

    /** Reports a changed text on Enter, and when the focus leaves. */
    static void onCommit(JTextField field, Consumer<String> commit) {
        AtomicReference<String> entered = new AtomicReference<>(field.getText());
        field.addActionListener(event -> {
            entered.set(field.getText());
            commit.accept(field.getText());
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                entered.set(field.getText());
            }

            @Override
            public void focusLost(FocusEvent event) {
                if (!field.getText().equals(entered.get())) {
                    commit.accept(field.getText());
                }
            }
        });
    }
}
