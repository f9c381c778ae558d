package dev.vole.workbench.ui;

import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.workbench.views.FormField;
import java.awt.Component;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** A view's settings, as a row of controls. */
final class FormBar extends JPanel {
    private final Consumer<UnaryOperator<Options>> change;
    private List<Object> built = List.of();

    FormBar(Consumer<UnaryOperator<Options>> change) {
        super(new MigLayout("insets 0, gapx 5"));
        this.change = change;
    }

    void show(List<FormField> fields, Options settings) {
        List<Object> wanted = List.of(
                fields,
                fields.stream().map(setting -> settings.only(setting.option())).toList());
        if (wanted.equals(built)) {
            return;
        }
        built = wanted;
        Optional<String> focused = Arrays.stream(getComponents())
                .filter(Component::isFocusOwner)
                .map(Component::getName)
                .findFirst();
        removeAll();
        for (FormField setting : fields) {
            JComponent control = control(setting, settings);
            String name = setting.option().name();
            Optional<String> refusal = setting.refusal(settings);
            control.setName(name);
            control.setToolTipText(Appearance.inert(refusal.orElseGet(setting::tooltip)));
            refusal.ifPresent(reason -> control.putClientProperty("JComponent.outline", "error"));
            control.getAccessibleContext().setAccessibleName(setting.label().isEmpty() ? name : setting.label());
            if (!(control instanceof AbstractButton) && !setting.label().isEmpty()) {
                JLabel label = new JLabel(setting.label());
                label.setLabelFor(control);
                label.setToolTipText(Appearance.inert(setting.tooltip()));
                add(label, "gapleft 4");
            }
            add(control, control instanceof JTextField ? "wmin 40" : "");
            focused.filter(name::equals).ifPresent(same -> control.requestFocusInWindow());
        }
        revalidate();
        repaint();
    }

    private JComponent control(FormField setting, Options settings) {
        if (setting instanceof FormField.Choice choice) {
            JComboBox<String> box = new JComboBox<>(choice.choices().toArray(String[]::new));
            box.setSelectedItem(choice.value());
            box.setMaximumRowCount(20);
            box.addActionListener(event ->
                    later(now -> now.without(choice.resets().toArray(Option<?>[]::new))
                            .with(choice.option(), box.getItemAt(box.getSelectedIndex()))));
            return box;
        }
        if (setting instanceof FormField.Entry entry) {
            String text = String.join(",", settings.texts(entry.option()));
            String usual = entry.option().defaultText();
            JTextField field =
                    new JTextField(text, Math.max(4, Math.min(9, Math.max(text.length(), usual.length()) * 3 / 4)));
            field.putClientProperty("JTextField.placeholderText", usual);
            Fields.onCommit(field, typed -> later(now -> now.withText(entry.option(), typed)));
            return field;
        }
        boolean on = settings.has(setting.option());
        if (setting instanceof FormField.Flag flag) {
            JCheckBox box = new JCheckBox(flag.label(), on);
            box.addActionListener(event -> later(now -> now.with(flag.option(), !on)));
            return box;
        }
        JButton button = new JButton(setting.label());
        button.setEnabled(on);
        button.addActionListener(event -> later(now -> now.without(setting.option())));
        return button;
    }

    /** The change rebuilds the bar, which must not happen inside a control's own event. */
    private void later(UnaryOperator<Options> edit) {
        SwingUtilities.invokeLater(() -> change.accept(edit));
    }
}
