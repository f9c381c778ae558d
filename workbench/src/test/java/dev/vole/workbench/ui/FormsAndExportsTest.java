package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.study.Study;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.ActionEvent;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms, tables and exports of the real window, on logistic growth with r = 4. */
class FormsAndExportsTest {
    private Driver user;

    @BeforeAll
    static void needsADisplay() {
        Assumptions.assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    }

    @BeforeEach
    void open(@TempDir Path home) throws Exception {
        user = new Driver(home);
        SwingUtilities.invokeAndWait(
                () -> user.window.load(Study.of("param r = 4\nx' = r*x*(1 - x)\ninit x = 0.1\ndomain x >= 0"), ""));
        user.picture();
    }

    @AfterEach
    void closeWindows() throws Exception {
        Driver.closeWindows();
    }

    private void choose(String box, String item) throws Exception {
        JComboBox<?> found = user.named(JComboBox.class, box);
        SwingUtilities.invokeAndWait(() -> found.setSelectedItem(item));
    }

    private JTable tableWith(String cell) throws Exception {
        return user.find(
                JTable.class,
                table -> IntStream.range(0, table.getRowCount() * table.getColumnCount())
                        .anyMatch(k ->
                                cell.equals(table.getValueAt(k / table.getColumnCount(), k % table.getColumnCount()))));
    }

    private String copied(String item) throws Exception {
        user.menu(item);
        return Driver.read(
                () -> (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
    }

    @Test
    void typedValuesReachTheTableAndWhatIsCopied() throws Exception {
        user.menu("Equilibria");
        tableWith("-4");
        choose("scheme", "euler");
        user.type("field dt", "1/8");
        user.type("field r", "6");

        // Euler's multiplier at x = 1 is 1 - r dt.
        tableWith("0.25");
        assertThat(copied("Copy tables as text")).contains("E2\t1.0\tsink (stable)\t0.25");
        assertThat(copied("Copy tables as LaTeX")).contains("E2 & 1 & sink (stable) & 0.25");
        assertThat(copied("Copy as command"))
                .startsWith("vole equilibria model.vole")
                .contains("--scheme euler", "--dt 0.125", "--set r=6");

        user.menu("Keep in study");
        user.menu("Reset parameters");
        tableWith("0.5");
        user.menu("Study");
        tableWith("0.25");
    }

    @Test
    void aVerdictOpensItsFindingAndAButtonClosesIt() throws Exception {
        user.menu("Schemes");
        user.type("dt", "0.6");
        user.find(
                FigureCanvas.class,
                canvas -> canvas.figure()
                        .filter(figure -> figure.title().endsWith(" = 0.6"))
                        .isPresent());
        JTable table = tableWith("euler");
        SwingUtilities.invokeAndWait(() -> {
            table.changeSelection(0, table.getColumn("positivity").getModelIndex(), false, false);
            table.getActionForKeyStroke(KeyStroke.getKeyStroke("ENTER"))
                    .actionPerformed(new ActionEvent(table, ActionEvent.ACTION_PERFORMED, ""));
        });

        JTextArea finding = user.find(JTextArea.class, text -> text.getText().startsWith("Positivity: "));
        SwingUtilities.invokeLater(
                user.find(JButton.class, button -> "verdict".equals(button.getName()) && button.isEnabled())::doClick);
        Driver.await("the comparison", () -> !finding.isShowing());
        assertThat(Driver.read(() -> user.state("schemes").settings().words())).containsExactly("--dt", "0.6");
    }

    @Test
    void formulasAreTypesetAndCopiedAndTheFormTurnsToPersistence() throws Exception {
        user.menu("Formulas");
        user.find(
                JLabel.class,
                label -> label.getIcon() != null
                        && "J_11 = -r".equals(label.getAccessibleContext().getAccessibleName()));
        assertThat(copied("Copy tables as LaTeX")).contains("J_{11} &= -r");

        choose("show", "persistence");
        tableWith("persistent");
        assertThat(copied("Copy tables as text")).contains("persistent\tholds");
    }

    @Test
    void namingTheInfectedAddsTheReproductionNumberWithItsChart() throws Exception {
        SwingUtilities.invokeAndWait(
                () -> user.window.load(Study.of("param b = 3, g = 1\ny' = b*y*(1 - y) - g*y\ndomain y >= 0"), ""));
        user.menu("Formulas");
        user.type("infected", "y");
        JLabel chart = user.find(
                JLabel.class,
                label -> label.getIcon() != null
                        && String.valueOf(label.getAccessibleContext().getAccessibleName())
                                .startsWith("Sensitivity indices"));
        assertThat(chart.getIcon().getIconWidth()).isGreaterThan(chart.getIcon().getIconHeight());
        assertThat(copied("Copy tables as LaTeX")).contains("R_{0} &=");
    }

    @Test
    void aViewThatDoesNotApplySaysWhy() throws Exception {
        user.menu("Parameter plane");

        assertThat(user.named(JTextArea.class, "problem").getText()).contains("needs two parameters");
    }
}
