package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Execution;
import dev.vole.services.study.Studies;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.ViewState;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsADisplay() {
        if (GraphicsEnvironment.isHeadless()) {
            System.out.println(
                    "WindowTest is skipped: it drives the real window, and there is no display. Run it with xvfb-run.");
        }
        Assumptions.assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    }

    @AfterEach
    void closeWindows() throws Exception {
        Driver.closeWindows();
    }

    private Driver open(String example) throws Exception {
        Driver user = new Driver(folder.resolve("home"));
        user.click(user.find(JButton.class, card -> example.equals(card.getName()) && card.getIcon() != null));
        user.picture();
        return user;
    }

    @Test
    void aTypoIsMarkedAndTheLastGoodModelStays() throws Exception {
        Driver user = open("prey-refuge");
        JTextArea editor = user.named(JTextArea.class, "editor");
        SwingUtilities.invokeAndWait(() -> editor.insert("q", editor.getText().indexOf("gamma*y")));

        assertThat(user.named(JTextArea.class, "errors").getText()).contains("did you mean 'gamma'");
        assertThat(Driver.read(user.picture()::figure)).isPresent();
        user.menu("Undo");
        Driver.await("the mend", () -> user.window.session.errors().isEmpty());
        assertThat(Driver.read(user.window.session::isDirty)).isFalse();
    }

    @Test
    void aStudyIsSavedReopenedAndExportedAsItWas() throws Exception {
        Driver user = open("prey-refuge");
        user.drag(user.named(JSlider.class, "slider K"), 0.5, 0.999);
        Driver.await("the slider", () -> user.state("portrait").value("K") == 100);
        user.find(
                FigureCanvas.class,
                canvas -> "figure".equals(canvas.getName())
                        && canvas.frames().stream()
                                .anyMatch(frame ->
                                        frame.across().range().orElseThrow().upper() > 100));
        user.click(user.picture());
        Driver.await(
                "a second orbit",
                () -> user.state("portrait").settings().get(OrbitAnalyses.FROM).size() == 1);
        ViewState before = Driver.read(() -> user.state("portrait"));

        user.menu("Keep in study");
        user.menu("Save");
        user.choose(folder.resolve("my work"));
        Driver.await("saving", () -> !user.window.session.isDirty());
        user.menu("New");
        Driver.await("the new model", () -> user.window.session.text().contains("My model"));
        user.menu("Open…");
        user.choose(folder.resolve("my work.study"));
        Driver.await(
                "the study",
                () -> user.window
                        .session
                        .state("portrait")
                        .filter(state -> state.setup().equals(before.setup()))
                        .isPresent());
        assertThat(Driver.read(() -> user.state("portrait").settings())).isEqualTo(before.settings());

        user.picture();
        user.menu("Data as CSV…");
        user.choose(folder.resolve("shown.csv"));
        Driver.await("the export", () -> Files.exists(folder.resolve("shown.csv")));
        Studies.replay(Studies.open(folder.resolve("my work.study").toString()), "study", Execution.serial())
                .write(folder, Set.of(), List.of(), Execution.serial());
        assertThat(folder.resolve("portrait-1.csv")).hasSameBinaryContentAs(folder.resolve("shown.csv"));
        user.menu("Figure as SVG…");
        user.choose(folder.resolve("shown.svg"));
        Driver.await(
                "both figures",
                () -> Files.exists(folder.resolve("shown.svg")) && Files.exists(folder.resolve("shown-2.svg")));
    }

    @Test
    void aShortcutSavesTheValueThatIsBeingTyped() throws Exception {
        Path file = folder.resolve("typed.study");
        Driver user = open("prey-refuge");
        JTextField field = user.named(JTextField.class, "field K");
        user.click(field);
        Driver.await("the focus", field::isFocusOwner);

        user.shortcut(KeyEvent.VK_A);
        user.press(KeyEvent.VK_4);
        user.press(KeyEvent.VK_7);
        user.shortcut(KeyEvent.VK_S);
        user.choose(file);
        Driver.await("the save", () -> Files.exists(file));

        assertThat(file).content().contains("setup --set K=47\n");
    }

    @Test
    void savingAsksBeforeItReplacesAnotherProgramsChanges() throws Exception {
        Path file = folder.resolve("a.study");
        Driver user = open("henon");
        user.menu("Save");
        user.choose(file);
        Driver.await("the save", () -> user.window.session.source().equals(file.toString()));
        Files.writeString(file, "# from outside\n");
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        user.menu("Save");
        user.answer("No");
        user.choose(folder.resolve("b.study"));
        Driver.await("the other file", () -> Files.exists(folder.resolve("b.study")));
        assertThat(file).hasContent("# from outside");
    }

    @Test
    void aChartCanBeCancelled() throws Exception {
        Driver user = open("food-chain");
        user.menu("Parameter plane");
        user.click(user.named(JButton.class, "cancel"));
        assertThat(user.named(JTextArea.class, "problem").getText()).startsWith("Cancelled");
        Driver.await(
                "the workers to stop",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("vole-worker")));
    }

    @Test
    void unsavedWorkSurvivesACrashAndClosingAsks() throws Exception {
        Driver first = open("henon");
        JTextArea editor = first.named(JTextArea.class, "editor");
        SwingUtilities.invokeAndWait(() -> editor.append("# an idea\n"));
        Driver.await(
                "the copy", () -> !new Home(folder.resolve("home")).abandoned().isEmpty());
        Driver.crash();

        Driver second = new Driver(folder.resolve("home"));
        second.find(JButton.class, card -> "henon".equals(card.getName()) && card.getIcon() != null);
        second.click(second.find(JButton.class, button -> button.getText().startsWith("Recover")));
        Driver.await("the recovery", () -> second.window.session.text().contains("# an idea"));
        second.menu("Quit");
        second.answer("Cancel");
        assertThat(second.closed).isFalse();
        second.menu("Quit");
        second.answer("Discard");
        Driver.await("closing", second.closed::get);
        assertThat(new Home(folder.resolve("home")).abandoned()).isEmpty();
    }
}
