package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrapLayoutTest {
    @ParameterizedTest
    @CsvSource({"900, 1", "400, 2", "200, 4", "130, 5"})
    void noControlIsCutOffAndALabelStaysWithItsField(int width, int rows) {
        JPanel bar = new JPanel(new WrapLayout());
        JLabel label = new JLabel();
        List<JComponent> controls =
                List.of(new JPanel(), label, new JPanel(), new JPanel(), new JPanel(), new JPanel());
        label.setLabelFor(controls.get(2));
        List<Integer> widths = List.of(120, 40, 80, 100, 90, 90);
        for (int k = 0; k < controls.size(); k++) {
            controls.get(k).setPreferredSize(new Dimension(Appearance.scaled(widths.get(k)), 20));
            bar.add(k < 4 ? "" : WrapLayout.TRAILING, controls.get(k));
        }
        bar.setSize(Appearance.scaled(width), 1);
        bar.setSize(bar.getWidth(), bar.getPreferredSize().height);
        bar.doLayout();

        assertThat(controls).allSatisfy(control -> {
            assertThat(control.getSize()).isEqualTo(control.getPreferredSize());
            assertThat(new Rectangle(bar.getSize()).contains(control.getBounds()))
                    .isTrue();
        });
        assertThat(controls.stream().map(JComponent::getY).distinct()).hasSize(rows);
        assertThat(label.getY()).isEqualTo(controls.get(2).getY());
        assertThat(controls.get(5).getBounds().getMaxX()).isEqualTo(bar.getWidth());
    }
}
