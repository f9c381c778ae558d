package dev.vole.workbench.ui;

import dev.vole.services.figure.FigureFormat;
import dev.vole.services.option.Options;
import dev.vole.workbench.views.FigureField;
import dev.vole.workbench.views.FormField;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;

/** The options of a figure in print, in a column beside it. A control lasts while its field does, and so keeps the focus. */
final class FigurePanel extends JPanel {
    private static final int WIDTH = 250;

    private final Consumer<UnaryOperator<Options>> change;
    private final JPanel form = new JPanel(new MigLayout("insets 4 8 8 8, wrap 2, gapy 3", "[][grow, fill, 0:0]"));
    private final JPanel buttons =
            new JPanel(new MigLayout("insets 6 8 6 8, gap 4, fillx", "[fill, sg][fill, sg][fill, sg]"));
    private final Map<String, JComponent> controls = new HashMap<>();
    private final Map<String, FigureField> fields = new LinkedHashMap<>();

    FigurePanel(Consumer<UnaryOperator<Options>> change) {
        super(new BorderLayout());
        this.change = change;
        setName("figure panel");
        setPreferredSize(new Dimension(Appearance.scaled(WIDTH), 0));
        setVisible(false);
        add(Appearance.scrolling(form));
        add(buttons, BorderLayout.SOUTH);
    }

    /** Adds a button for each format. */
    void saveWith(Consumer<FigureFormat> save) {
        for (FigureFormat format : List.of(FigureFormat.PDF, FigureFormat.PNG, FigureFormat.SVG)) {
            buttons.add(
                    Appearance.button(format + "…", "Save the figure as " + format, () -> save.accept(format)),
                    "wmin 0");
        }
    }

    void show(List<FigureField> next, Options given) {
        List<String> keys = next.stream().map(FigureField::key).toList();
        boolean same = keys.equals(List.copyOf(fields.keySet()));
        fields.clear();
        next.forEach(field -> fields.put(field.key(), field));
        if (!same) {
            arrange(next);
        }
        next.forEach(field -> show(field, control(field), given));
    }

    private void arrange(List<FigureField> next) {
        Optional<JComponent> focused =
                controls.values().stream().filter(JComponent::isFocusOwner).findFirst();
        controls.keySet().retainAll(fields.keySet());
        form.removeAll();
        String heading = "";
        for (FigureField field : next) {
            JComponent control = control(field);
            String words = field instanceof FigureField.Switch ? field.option().label() : field.label();
            JLabel label = Appearance.label(words.equals(heading) ? "" : words, "");
            label.setLabelFor(control);
            form.add(label);
            form.add(control, "wmin 0");
            heading = words;
        }
        focused.ifPresent(JComponent::requestFocusInWindow);
        form.revalidate();
        form.repaint();
    }

    private JComponent control(FigureField field) {
        return controls.computeIfAbsent(field.key(), key -> {
            JComponent control = made(field);
            control.setName(key);
            return control;
        });
    }

    private JComponent made(FigureField first) {
        String key = first.key();
        if (first instanceof FigureField.Choice) {
            return new ChoiceBox(item -> change.accept(now ->
                    now.withText(first.option(), item.equals(first.option().defaultText()) ? "" : item)));
        }
        if (first instanceof FigureField.Switch) {
            JCheckBox box = Appearance.plain(new JCheckBox());
            box.setText(first.label());
            box.addActionListener(event -> {
                if (fields.get(key) instanceof FigureField.Switch field) {
                    change.accept(field.toggle());
                }
            });
            return box;
        }
        JTextField text = new JTextField();
        Fields.onCommit(text, typed -> {
            if (fields.get(key) instanceof FigureField.Text field) {
                change.accept(field.change().apply(typed));
            }
        });
        return text;
    }

    private static void show(FigureField field, JComponent control, Options given) {
        FormField entry = new FormField.Entry(field.option());
        Optional<String> refusal = entry.refusal(given);
        control.setToolTipText(Appearance.inert(refusal.orElseGet(entry::tooltip)));
        control.putClientProperty("JComponent.outline", refusal.isPresent() ? "error" : null);
        if (field instanceof FigureField.Text line && control instanceof JTextField text) {
            text.putClientProperty("JTextField.placeholderText", line.usual());
            Fields.show(text, line.text());
        } else if (field instanceof FigureField.Choice choice && control instanceof ChoiceBox box) {
            box.show(choice.option().type().choices(), choice.value());
        } else if (field instanceof FigureField.Switch toggle && control instanceof JCheckBox box) {
            box.setSelected(toggle.on());
        }
    }
}
