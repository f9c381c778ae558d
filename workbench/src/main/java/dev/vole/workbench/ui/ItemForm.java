package dev.vole.workbench.ui;

import dev.vole.workbench.views.StudyItem;
import java.awt.KeyboardFocusManager;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;

/** The name and the caption of one item of a study. */
final class ItemForm extends JPanel {
    private final JTextField name = new JTextField();
    private final JTextArea caption = new JTextArea(2, 0);
    private Optional<StudyItem> item = Optional.empty();

    /** Each change is handed to something that runs it, and tells of a refusal. */
    ItemForm(StudyActions actions, Consumer<Runnable> attempt) {
        super(new MigLayout("insets 0 4 6 8, wrap 2, gapy 4", "[][grow, fill, 0:0]", "[][top]"));
        caption.setLineWrap(true);
        caption.setWrapStyleWord(true);
        caption.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        caption.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        Fields.onCommit(name, text -> attempt.accept(() -> item.ifPresent(shown -> actions.rename(shown, text))));
        Fields.onCommit(caption, text -> attempt.accept(() -> item.ifPresent(shown -> actions.caption(shown, text))));
        add(label("Name", name, "Names its files: letters, digits, dots and hyphens"));
        add(name, "wmin 0");
        add(label("Caption", caption, "Stands under its figure in the report"), "gaptop 3");
        add(new JScrollPane(caption), "wmin 0");
    }

    private static JLabel label(String words, JTextComponent field, String tooltip) {
        JLabel label = new JLabel(words);
        label.setLabelFor(field);
        field.setName(words.toLowerCase(Locale.ROOT));
        field.setToolTipText(tooltip);
        return label;
    }

    void show(Optional<StudyItem> next) {
        item = next;
        Fields.show(name, next.map(StudyItem::name).orElse(""));
        Fields.show(caption, next.map(StudyItem::caption).orElse(""));
    }
}
