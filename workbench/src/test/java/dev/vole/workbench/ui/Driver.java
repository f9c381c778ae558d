package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.ViewState;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.condition.OS;

/** Works a real window as a user does: with the pointer, and through the dialogs that open. */
final class Driver {
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private static final List<MainWindow> OPEN = new ArrayList<>();

    final MainWindow window;
    final AtomicBoolean closed = new AtomicBoolean();
    private final Robot robot;

    Driver(Path home) throws Exception {
        robot = new Robot();
        robot.setAutoDelay(15);
        window = read(() -> MainWindow.show(new Home(home), () -> closed.set(true)));
        OPEN.add(window);
    }

    static <T> T read(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!read(condition)) {
            assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(end);
            Thread.sleep(20);
        }
    }

    private static Stream<Component> all(Component component) {
        Component[] children = component instanceof JMenu menu
                ? menu.getMenuComponents()
                : component instanceof Container parent ? parent.getComponents() : new Component[0];
        return Stream.concat(Stream.of(component), Arrays.stream(children).flatMap(Driver::all));
    }

    /** Waits for a component to show. */
    <T extends Component> T find(Class<T> type, Predicate<T> test) throws Exception {
        Callable<Optional<T>> search = () -> Arrays.stream(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(Driver::all)
                .filter(component -> component.isShowing() || component instanceof JMenuItem)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(test)
                .findFirst();
        await(type.getSimpleName(), () -> search.call().isPresent());
        return read(search).orElseThrow();
    }

    <T extends Component> T named(Class<T> type, String name) throws Exception {
        return find(type, component -> name.equals(component.getName()));
    }

    /** Presses at one share of a component's width and releases at another, at half its height. */
    void drag(Component component, double from, double to) throws Exception {
        robot.waitForIdle();
        Rectangle area = read(() -> new Rectangle(component.getLocationOnScreen(), component.getSize()));
        robot.mouseMove(area.x + (int) (from * area.width), area.y + area.height / 2);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int k = 1; k <= 8 && from != to; k++) {
            robot.mouseMove(area.x + (int) ((from + (to - from) * k / 8) * area.width), area.y + area.height / 2);
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void click(Component component) throws Exception {
        drag(component, 0.5, 0.5);
    }

    /** Holds some keys down in turn, then lets them go. */
    void press(int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        Arrays.stream(keys).forEach(robot::keyRelease);
    }

    void menu(String item) throws Exception {
        SwingUtilities.invokeLater(named(JMenuItem.class, item)::doClick);
    }

    void answer(String button) throws Exception {
        SwingUtilities.invokeLater(
                find(
                        JButton.class,
                        found -> button.equals(found.getText())
                                && SwingUtilities.getWindowAncestor(found) instanceof JDialog)::doClick);
    }

    void choose(Path file) throws Exception {
        JFileChooser chooser = find(JFileChooser.class, any -> true);
        SwingUtilities.invokeAndWait(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    FigureCanvas picture() throws Exception {
        return find(
                FigureCanvas.class,
                canvas -> "figure".equals(canvas.getName()) && !canvas.frames().isEmpty());
    }

    ViewState state(String view) {
        return window.session.state(view).orElseThrow();
    }

    /** Types a whole text into a field, and finishes it. */
    void type(String field, String text) throws Exception {
        JTextComponent found = named(JTextComponent.class, field);
        SwingUtilities.invokeAndWait(() -> {
            found.setText(text);
            if (found instanceof JTextField line) {
                line.postActionEvent();
            } else {
                found.getActionForKeyStroke(KeyStroke.getKeyStroke("ENTER"))
                        .actionPerformed(new ActionEvent(found, ActionEvent.ACTION_PERFORMED, ""));
            }
        });
    }

    /** Presses a key with the platform's menu key. */
    void shortcut(int key) {
        press(OS.MAC.isCurrentOs() ? KeyEvent.VK_META : KeyEvent.VK_CONTROL, key);
    }

    /** Presses a button of the window. */
    void push(String name) throws Exception {
        JButton button = find(JButton.class, found -> name.equals(found.getName()) && found.isEnabled());
        SwingUtilities.invokeLater(() -> button.doClick(0));
    }

    void awaitMessage(String words) throws Exception {
        JLabel message = named(JLabel.class, "message");
        await(words, () -> message.getText().contains(words));
    }

    /** Closes every window, and waits until none will write to its folder again. */
    static void closeWindows() throws Exception {
        crash();
        CountDownLatch writing = new CountDownLatch(OPEN.size());
        SwingUtilities.invokeAndWait(() -> OPEN.forEach(window -> window.documents.close(writing::countDown)));
        OPEN.clear();
        assertThat(writing.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    }

    /** Takes every window away without a word to the program. */
    static void crash() throws Exception {
        SwingUtilities.invokeAndWait(() -> Arrays.stream(Window.getWindows()).forEach(Window::dispose));
    }
}
