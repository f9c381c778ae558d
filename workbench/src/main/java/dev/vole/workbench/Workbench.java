package dev.vole.workbench;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.support.Stages;
import dev.vole.services.Desktop;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.Log;
import dev.vole.workbench.ui.MainWindow;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens the window. */
public final class Workbench implements Desktop {
    private static final Logger LOG = LoggerFactory.getLogger(Workbench.class);

    /** Made by the service loader. */
    public Workbench() {}

    @Override
    public void open(Optional<String> file) throws InterruptedException {
        Optional<Study> study = file.map(Studies::open);
        requireDisplay();
        CountDownLatch closed = new CountDownLatch(1);
        Path folder = Path.of(System.getProperty("vole.home", System.getProperty("user.home") + "/.vole"));
        Log.open(folder);
        LOG.info(
                "Opening {} on Java {}, {}",
                file.orElse("the gallery"),
                Runtime.version(),
                System.getProperty("os.name"));
        Home home = new Home(folder);
        SwingUtilities.invokeLater(() -> {
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> report(failure));
            try {
                MainWindow window = MainWindow.show(home, closed::countDown);
                study.ifPresent(opened -> window.load(opened, file.orElseThrow()));
            } catch (RuntimeException | Error e) {
                report(e);
                closed.countDown();
            }
        });
        closed.await();
    }

    /** Tells of a failure that no part of the window has caught. */
    private static void report(Throwable failure) {
        Log.failure(failure);
        System.err.println("vole: " + BackgroundWorker.describe(failure));
    }

    private static void requireDisplay() {
        String advice = "; the commands need none: see 'vole --help', and 'vole run' for a saved study";
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
            Stages.recovered("No display was reached", e);
            throw new NoAnswerException("the workbench needs a display, and this Java can reach none" + advice);
        }
    }
}
