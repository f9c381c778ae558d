package dev.vole.workbench.ui;

import dev.vole.services.task.Options;
import dev.vole.workbench.views.Knob;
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
final class KnobBar extends JPanel {
    private final Consumer<UnaryOperator<Options>> change;
    private List<Object> built = List.of();

    KnobBar(Consumer<UnaryOperator<Options>> change) {
        super(new MigLayout("insets 0, gapx 5"));
        this.change = change;
    }

    void show(List<Knob> knobs, Options settings) {
        List<Object> wanted = List.of(
                knobs, knobs.stream().map(knob -> settings.only(knob.name())).toList());
        if (wanted.equals(built)) {
            return;
        }
        built = wanted;
        Optional<String> focused = Arrays.stream(getComponents())
                .filter(Component::isFocusOwner)
                .map(Component::getName)
                .findFirst();
        removeAll();
        for (Knob knob : knobs) {
            JComponent control = control(knob, settings);
            control.setName(knob.name());
            control.getAccessibleContext().setAccessibleName(knob.label().isEmpty() ? knob.name() : knob.label());
            if (!(control instanceof AbstractButton) && !knob.label().isEmpty()) {
                add(new JLabel(knob.label()), "gapleft 4");
            }
            add(control, control instanceof JTextField ? "wmin 40" : "");
            focused.filter(knob.name()::equals).ifPresent(name -> control.requestFocusInWindow());
        }
        revalidate();
        repaint();
    }

    private JComponent control(Knob knob, Options settings) {
        if (knob instanceof Knob.Choice choice) {
            JComboBox<String> box = new JComboBox<>(choice.choices().toArray(String[]::new));
            box.setSelectedItem(choice.value());
            box.setMaximumRowCount(20);
            box.addActionListener(event ->
                    later(now -> now.without(choice.resets().toArray(String[]::new))
                            .with(knob.name(), box.getItemAt(box.getSelectedIndex()))));
            return box;
        }
        if (knob instanceof Knob.Entry entry) {
            String text = String.join(",", settings.all(knob.name()));
            JTextField field = new JTextField(
                    text,
                    Math.max(
                            4, Math.min(9, Math.max(text.length(), entry.usual().length()) * 3 / 4)));
            field.putClientProperty("JTextField.placeholderText", entry.usual());
            Fields.onCommit(field, typed -> later(now -> now.with(knob.name(), typed)));
            return field;
        }
        boolean on = settings.has(knob.name());
        AbstractButton button = knob instanceof Knob.Flag ? new JCheckBox(knob.label(), on) : new JButton(knob.label());
        button.setEnabled(on || knob instanceof Knob.Flag);
        button.addActionListener(event -> later(now -> now.flag(knob.name(), !on)));
        return button;
    }

    /** The change rebuilds the bar, which must not happen inside a control's own event. */
    private void later(UnaryOperator<Options> edit) {
        SwingUtilities.invokeLater(() -> change.accept(edit));
    }
}
