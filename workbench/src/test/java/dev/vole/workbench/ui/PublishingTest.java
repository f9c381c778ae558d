package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.services.task.FigureOptions;
import dev.vole.workbench.state.ViewState;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a pasted model to a figure for a journal, in the real window. */
class PublishingTest {
    @TempDir
    Path folder;

    private Driver user;

    @BeforeEach
    void start() throws Exception {
        Assumptions.assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
        user = new Driver(folder.resolve("home"));
        user.menu("New");
    }

    @AfterEach
    void closeWindows() throws Exception {
        Driver.closeWindows();
    }

    private void paste(String model, List<String> variables) throws Exception {
        JTextArea editor = user.named(JTextArea.class, "editor");
        SwingUtilities.invokeAndWait(() -> {
            Appearance.copy(model);
            editor.selectAll();
            editor.paste();
        });
        Driver.await(
                "the model",
                () -> user.window.session.state("").map(ViewState::variables).equals(Optional.of(variables)));
    }

    private void toggle(String name) throws Exception {
        JToggleButton button = user.named(JToggleButton.class, name);
        SwingUtilities.invokeAndWait(() -> button.doClick(0));
    }

    private void awaitFinished(String view) throws Exception {
        user.find(ViewPanel.class, panel -> view.equals(panel.getName()) && panel.isFinished());
    }

    /** Saves the figure, checks its width in millimetres, and gives its text. */
    private String saved(String view, double width) throws Exception {
        awaitFinished(view);
        user.find(PrintPreview.class, PrintPreview::isDrawn);
        user.push("PDF…");
        user.choose(folder.resolve("out"));
        user.awaitMessage("out.pdf");
        try (PDDocument document = Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
            assertThat(document.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(width, within(0.01));
            return new PDFTextStripper().getText(document).replaceAll("\\s", "");
        }
    }

    @Test
    void aPastedModelBecomesLetteredPanels() throws Exception {
        paste(
                "param K = 2\n\\frac{dN}{dt} = N(1 - N/K) - \\frac{N P}{1 + N}\n\\frac{dP}{dt} = \\frac{N P}{1 + N} - P/2\ninit N = 0.5, P = 0.5\n",
                List.of("N", "P"));
        user.menu("Keep in study");
        user.awaitMessage("portrait-1");
        user.type("field K", "4");
        user.menu("Keep in study");
        user.awaitMessage("portrait-2");
        user.menu("Study");
        ThumbnailList list = user.named(ThumbnailList.class, "results");
        SwingUtilities.invokeAndWait(() -> list.setSelectionInterval(0, 1));
        user.push("Panels");
        user.awaitMessage("Composed figure-1");
        toggle("Figure");
        user.type("figure Size", "85mm");
        user.type("figure x label", "prey $N_1$");
        user.type("figure Title (b)", "A cycle");
        toggle("hide start");

        assertThat(saved("study", 85))
                .contains("(a)", "K=2", "(b)", "Acycle", "preyN1", "sink")
                .doesNotContain("start");
        assertThat(Driver.read(
                        () -> user.window.session.study().figures().get(0).toString()))
                .isEqualTo(
                        "panels portrait-1 portrait-2 --size 85mm --xlabel 'prey $N_1$' --label '$K$ = 2' --label 'A cycle' --hide start");
    }

    @Test
    void aViewIsTurnedShapedAndKeptWithItsOptions() throws Exception {
        paste("u' = -u - v\nv' = u - v\nw' = -w\ninit u = 1, v = 1, w = 1\n", List.of("u", "v", "w"));
        toggle("space");
        FigureCanvas canvas = user.find(FigureCanvas.class, FigureCanvas::isInSpace);
        awaitFinished("portrait");
        user.drag(canvas, 0.5, 0.6);
        Driver.await("the turn", () -> user.state("portrait").settings().has(FigureOptions.VIEW));
        toggle("Figure");
        user.type("figure Size", "2x2");
        user.find(
                JTextArea.class,
                area -> "refusal".equals(area.getName()) && area.getText().contains("in mm, cm, in or pt"));
        user.type("figure Size", "4x3in");
        user.type("figure z label", "height");

        assertThat(saved("portrait", 101.6)).contains("height");
        user.menu("Keep in study");
        user.awaitMessage("portrait-1");
        assertThat(Driver.read(() -> user.state("").entries().get(0).task().toString()))
                .matches("portrait --axes u,v,w --view -\\d+,22 --size 4x3in --zlabel height");
    }
}
