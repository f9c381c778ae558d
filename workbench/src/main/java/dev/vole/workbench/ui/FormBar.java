package dev.vole.workbench.ui;

import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.workbench.views.FormField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A view's settings and then its buttons, in as many rows as they need. A control lasts while its setting does. */
final class FormBar extends JPanel {
    private final Consumer<UnaryOperator<Options>> change;
    private final Map<String, Control> controls = new HashMap<>();

    FormBar(Consumer<UnaryOperator<Options>> change) {
        super(new WrapLayout());
        this.change = change;
        setBorder(Appearance.padding(6, 8));
    }

    /** Adds a button at the right end. */
    void addAction(JComponent button) {
        add(WrapLayout.TRAILING, button);
    }

    void show(List<FormField> fields, Options settings) {
        Map<String, Control> unused = new HashMap<>(controls);
        fields.forEach(field -> unused.remove(key(field)));
        unused.forEach((key, control) -> {
            control.parts().forEach(this::remove);
            controls.remove(key);
        });
        int index = 0;
        for (FormField field : fields) {
            Control control = controls.computeIfAbsent(key(field), key -> new Control(field));
            control.show(field, settings);
            for (JComponent part : control.parts()) {
                place(part, index++);
            }
        }
        revalidate();
        repaint();
    }

    private static String key(FormField field) {
        return field.getClass().getSimpleName() + " " + field.option().name() + " " + field.label();
    }

    /** Adding a control again would take its focus. */
    private void place(JComponent part, int index) {
        if (getComponentZOrder(part) < 0) {
            add(part, index);
        } else {
            setComponentZOrder(part, index);
        }
    }

    private final class Control {
        private final JLabel label = new JLabel();
        private final JComponent input;
        private FormField field;

        Control(FormField first) {
            field = first;
            input = input();
            input.setName(field.option().name());
            input.getAccessibleContext().setAccessibleName(field.label().isEmpty() ? input.getName() : field.label());
            label.setText(field.label());
            label.setLabelFor(input);
        }

        List<JComponent> parts() {
            return input instanceof AbstractButton || field.label().isEmpty() ? List.of(input) : List.of(label, input);
        }

        private JComponent input() {
            if (field instanceof FormField.Choice) {
                return new ChoiceBox(this::choose);
            }
            if (field instanceof FormField.Entry) {
                JTextField text = new JTextField();
                Fields.onCommit(text, typed -> change.accept(now -> now.withText(field.option(), typed)));
                return text;
            }
            if (field instanceof FormField.Flag flag) {
                JCheckBox box = new JCheckBox(flag.label());
                box.addActionListener(event -> change.accept(now -> now.with(flag.option(), box.isSelected())));
                return box;
            }
            return Appearance.button(field.label(), "", () -> change.accept(now -> now.without(field.option())));
        }

        private void choose(String item) {
            if (field instanceof FormField.Choice choice) {
                change.accept(now ->
                        now.without(choice.resets().toArray(Option<?>[]::new)).with(choice.option(), item));
            }
        }

        void show(FormField next, Options settings) {
            field = next;
            Optional<String> refusal = field.refusal(settings);
            input.setToolTipText(Appearance.inert(refusal.orElseGet(field::tooltip)));
            input.putClientProperty("JComponent.outline", refusal.isPresent() ? "error" : null);
            label.setToolTipText(Appearance.inert(field.tooltip()));
            if (field instanceof FormField.Choice choice && input instanceof ChoiceBox choices) {
                choices.show(choice.choices(), choice.value());
            } else if (input instanceof JTextField text) {
                String value = String.join(",", settings.texts(field.option()));
                String usual = field.option().defaultText();
                text.setColumns(Math.max(4, Math.min(9, (Math.max(value.length(), usual.length()) * 3 + 3) / 4)));
                text.putClientProperty("JTextField.placeholderText", usual);
                Fields.show(text, value);
            } else if (input instanceof JCheckBox box) {
                box.setSelected(settings.has(field.option()));
            } else {
                input.setEnabled(settings.has(field.option()));
            }
        }
    }
}
