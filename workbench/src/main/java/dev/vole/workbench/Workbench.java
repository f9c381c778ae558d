package dev.vole.workbench;

import dev.vole.analysis.NoAnswerException;
import dev.vole.services.Desktop;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.ui.MainWindow;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;

/** Opens the window. */
public final class Workbench implements Desktop {
    /** Made by the service loader. */
    public Workbench() {}

    @Override
    public void open(Optional<String> file) throws InterruptedException {
        Optional<Study> study = file.map(Studies::open);
        requireDisplay();
        CountDownLatch closed = new CountDownLatch(1);
        Home home = new Home(Path.of(System.getProperty("vole.home", System.getProperty("user.home") + "/.vole")));
        SwingUtilities.invokeLater(() -> {
            try {
                MainWindow window = MainWindow.show(home, closed::countDown);
                study.ifPresent(opened -> window.load(opened, file.orElseThrow()));
            } catch (RuntimeException | Error e) {
                closed.countDown();
                throw e;
            }
        });
        closed.await();
    }

    private static void requireDisplay() {
        String advice = "; the commands need none: see 'vole --help', and 'vole run' for a saved study";
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
            throw new NoAnswerException("the workbench needs a display, and this Java can reach none" + advice);
        }
    }
}
