package dev.vole.workbench.ui;

import dev.vole.services.document.Words;
import dev.vole.workbench.state.BackgroundWorker;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The line at the foot of the window: a message, the pointer's coordinates, and progress with Cancel. */
final class StatusBar extends JPanel {
    private final JLabel message = Appearance.label("", "");
    private final JLabel pointer = Appearance.label("", "");
    private final ProgressStrip computing;

    StatusBar(Runnable onCancel) {
        super(new MigLayout("insets 2 8 2 8, hidemode 3, fillx, nogrid", "", "[26:]"));
        computing = new ProgressStrip("cancel", onCancel);
        message.setName("message");
        add(message, "growx, w 0:0");
        add(pointer);
        add(computing);
    }

    /** A message that is too long for the line can be read in its tooltip. */
    void say(String text) {
        message.setText(text);
        message.setToolTipText(text.isEmpty() ? null : Appearance.inert(text));
    }

    void complain(Throwable failure) {
        say(Words.capitalize(BackgroundWorker.describe(failure)) + ".");
    }

    void point(String coordinates) {
        pointer.setText(coordinates);
    }

    void busy(boolean busy) {
        if (busy) {
            computing.begin("Computing");
        } else {
            computing.end();
        }
    }

    void progress(String stage, int done, int total) {
        computing.advance(stage, done, total);
    }
}
