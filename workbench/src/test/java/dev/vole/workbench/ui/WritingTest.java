package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.workbench.state.Session;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a model's file to a report, in the real window. */
class WritingTest {
    private static final String MODEL = "param r = 2 in [0, 4]  # growth\nx' = r*x*(1 - x)\n";

    @TempDir
    Path folder;

    private Driver user;
    private Session session;

    @BeforeAll
    static void needsADisplay() {
        Assumptions.assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    }

    @BeforeEach
    void start() throws Exception {
        user = new Driver(folder.resolve("home"));
        session = user.window.session;
    }

    private Path open(String name, String text) throws Exception {
        Path file = Files.writeString(folder.resolve(name), text);
        SwingUtilities.invokeAndWait(() -> user.window.load(Studies.open(file.toString()), file.toString()));
        Driver.await("the model", () -> session.state("").isPresent());
        return file;
    }

    @AfterEach
    void closeWindows() throws Exception {
        Driver.closeWindows();
    }

    private void awaitRate(double value) throws Exception {
        Driver.await("r = " + value, () -> user.state("").value("r") == value);
    }

    private void awaitResults(String... names) throws Exception {
        Driver.await(
                List.of(names).toString(),
                () -> user.state("").entries().stream()
                        .map(Study.Entry::name)
                        .toList()
                        .equals(List.of(names)));
    }

    @Test
    void oneKeyUndoesADragAndTypingInOrderOfTime() throws Exception {
        open("a.vole", MODEL);
        JTextArea editor = user.named(JTextArea.class, "editor");
        user.click(editor);
        Driver.await("the focus", editor::isFocusOwner);
        user.press(KeyEvent.VK_SPACE);
        user.press(KeyEvent.VK_SPACE);
        Driver.await("the typing", () -> session.text().equals(MODEL + "  "));
        user.drag(user.named(JSlider.class, "slider r"), 0.5, 0.999);
        awaitRate(4);
        user.click(editor);
        Driver.await("the focus", editor::isFocusOwner);

        user.shortcut(KeyEvent.VK_Z);
        awaitRate(2);
        assertThat(Driver.read(() -> editor.getText())).isEqualTo(MODEL + "  ");
        user.shortcut(KeyEvent.VK_Z);
        Driver.await("the old text", () -> editor.getText().equals(MODEL) && !session.isDirty());
        user.shortcut(KeyEvent.VK_Y);
        user.shortcut(KeyEvent.VK_Y);
        awaitRate(4);
    }

    @Test
    void aModelsFileIsSavedAndNothingIsLostInSilence() throws Exception {
        Path file = open("a.vole", MODEL);
        user.type("field r", "3");
        user.type("init", "x = 0.5");
        user.menu("Keep in study");
        user.menu("Save");
        user.answer("Write and save");
        user.awaitMessage("Saved a.vole without the kept result");
        assertThat(file).hasContent(MODEL.replace("2", "3") + "init x = 0.5");

        user.type("field r", "1");
        user.menu("Save model as…");
        user.choose(folder.resolve("b"));
        user.answer("Write and save");
        user.awaitMessage("Saved b.vole");
        assertThat(folder.resolve("b.vole")).content().startsWith("param r = 1 in");

        user.menu("Quit");
        user.answer("Save a study…");
        user.choose(folder.resolve("all"));
        Driver.await("closing", user.closed::get);
        assertThat(folder.resolve("all.study")).content().contains("portrait-1: portrait --set r=3 --init x=0.5");
    }

    @Test
    void anXppautFileIsLeftAsItIs() throws Exception {
        String ode = "par r=2\nx'=r*x*(1-x)\ndone\n";
        Path file = open("a.ode", ode);
        user.menu("Save");
        user.answer("Save a model…");
        user.choose(folder.resolve("a.vole"));
        Driver.await("the translation", () -> session.title().equals("a.vole"));

        assertThat(file).hasContent(ode);
        assertThat(folder.resolve("a.vole")).content().contains("param r = 2");
    }

    @Test
    void resultsAreArrangedRestoredAndReported() throws Exception {
        open("a.study", """
                vole study 1
                show study
                result slow: simulate --set r=1
                result fast: simulate --scheme euler --dt 0.25 --set r=3 --steps 7
                result rest: equilibria
                model
                """ + MODEL + "end of study");
        ThumbnailList list = user.named(ThumbnailList.class, "results");
        SwingUtilities.invokeAndWait(() -> list.setSelectedIndex(1));
        assertThat(Driver.read(session::isDirty)).isFalse();
        user.type("name", "by Euler");
        user.type("caption", "Seven steps.");
        user.push("Earlier");
        awaitResults("by-Euler", "slow", "rest");
        SwingUtilities.invokeAndWait(() -> list.setSelectionInterval(1, 2));
        user.push("Remove");
        awaitResults("by-Euler");

        user.push("Make report…");
        user.choose(folder.resolve("out"));
        user.awaitMessage("Saved the report");
        assertThat(folder.resolve("out/report.html")).content().contains("Seven steps.", "vole run report.study");
        assertThat(folder.resolve("out/report.study")).content().contains("result by-Euler");
        assertThat(folder.resolve("out")).isDirectoryNotContaining("glob:**/{slow,view-}*");

        user.push("Restore");
        awaitRate(3);
        assertThat(Driver.read(session::shown)).isEqualTo("portrait");
        assertThat(user.named(JTextField.class, "steps").getText()).isEqualTo("7");
        user.menu("Undo");
        user.menu("Undo");
        awaitResults("by-Euler", "slow", "rest");
    }

    @Test
    void longWorkOnAStudyCanBeCancelled() throws Exception {
        open(
                "a.study",
                "vole study 1\nshow study\nresult long: lyapunov --time 1e6 --vary r=1:2:900\nmodel\n"
                        + "param r = 1\nx' = y\ny' = r*(1 - x^2)*y - x\nend of study");
        user.push("cancel thumbnails");
        user.named(JButton.class, "Draw the rest");
        user.menu("Cancel");
        user.menu("Make report…");
        user.choose(folder.resolve("out"));
        user.push("cancel report");
        user.awaitMessage("cancelled");

        Driver.await(
                "the workers to stop",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread ->
                                thread.getName().startsWith("vole-") && thread.getState() == Thread.State.RUNNABLE));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void browsingLeavesTheWorkAndTheFocusAsTheyWere() throws Exception {
        open("a.vole", MODEL + "y' = x - y\n");
        user.drag(user.picture(), 0.4, 0.6);
        Driver.await("the pan", () -> user.state("portrait").settings().has(OrbitAnalyses.WINDOW));
        user.menu("The model language");
        user.named(HelpPane.class, "help");
        user.menu("Examples and recent files");
        user.push("Back");
        user.named(JTextArea.class, "editor");
        user.menu("Equilibria");
        Driver.await("the view", () -> session.shown().equals("equilibria"));
        JTable table = user.named(JTable.class, "table");
        assertThat(Driver.read(session::isDirty)).isFalse();

        user.click(table);
        Driver.await("the focus", table::isFocusOwner);
        user.type("field r", "3");
        user.find(JTable.class, next -> !next.equals(table) && next.isFocusOwner());
    }
}
