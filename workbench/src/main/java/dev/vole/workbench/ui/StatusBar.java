package dev.vole.workbench.ui;

import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import net.miginfocom.swing.MigLayout;

/** The line at the foot of the window: a message, the pointer's coordinates, and progress with Cancel. */
final class StatusBar extends JPanel {
    private final JLabel message = Appearance.label("", "");
    private final JLabel pointer = Appearance.label("", "");
    private final JProgressBar progress = new JProgressBar();
    private final JButton cancel = new JButton("Cancel");

    StatusBar(Runnable onCancel) {
        super(new MigLayout("insets 2 8 2 8, hidemode 0", "[grow, 0:0][][160!][]"));
        message.setName("message");
        cancel.setName("cancel");
        cancel.addActionListener(event -> onCancel.run());
        cancel.putClientProperty("JButton.buttonType", "toolBarButton");
        progress.setStringPainted(true);
        add(message, "growx, wmin 0");
        add(pointer);
        add(progress, "growx");
        add(cancel);
        busy(false);
    }

    void say(String text) {
        message.setText(text);
    }

    void point(String coordinates) {
        pointer.setText(coordinates);
    }

    void busy(boolean busy) {
        progress.setIndeterminate(busy);
        progress.setString("Computing");
        progress.setVisible(busy);
        cancel.setVisible(busy);
    }

    void progress(String stage, int done, int total) {
        progress.setIndeterminate(false);
        progress.setMaximum(total);
        progress.setValue(done);
        progress.setString(stage);
    }
}
