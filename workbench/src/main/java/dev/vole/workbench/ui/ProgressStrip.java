package dev.vole.workbench.ui;

import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import net.miginfocom.swing.MigLayout;

/** The progress of some work, with a button to cancel it. It shows only while there is such work. */
final class ProgressStrip extends JPanel {
    private final JProgressBar bar = new JProgressBar();

    ProgressStrip(String name, Runnable onCancel) {
        super(new MigLayout("insets 0", "[grow, 60:170][]"));
        JButton cancel = Appearance.quiet(Appearance.button("Cancel", "", onCancel));
        cancel.setName(name);
        bar.setStringPainted(true);
        add(bar, "growx");
        add(cancel);
        setVisible(false);
    }

    /** Shows work whose length is not known. */
    void begin(String words) {
        bar.setIndeterminate(true);
        bar.setString(words);
        setVisible(true);
    }

    void advance(String words, int done, int total) {
        bar.setIndeterminate(false);
        bar.setMaximum(total);
        bar.setValue(done);
        bar.setString(words);
    }

    void end() {
        bar.setIndeterminate(false);
        setVisible(false);
    }
}
