package dev.vole.workbench.ui;

import java.util.List;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;

/** A choice of words that reports only what the user changes, and is updated in place so that it keeps the focus. */
final class ChoiceBox extends JComboBox<String> {
    private static final int ROWS = 20;

    private List<String> choices = List.of();
    private String value = "";

    ChoiceBox(Consumer<String> chosen) {
        setMaximumRowCount(ROWS);
        addActionListener(event -> {
            if (getSelectedItem() instanceof String item && !item.equals(value)) {
                chosen.accept(item);
            }
        });
    }

    void show(List<String> words, String current) {
        value = current;
        if (!words.equals(choices)) {
            choices = words;
            setModel(new DefaultComboBoxModel<>(words.toArray(String[]::new)));
        }
        if (words.contains(current) && !current.equals(getSelectedItem())) {
            setSelectedItem(current);
        }
    }
}
