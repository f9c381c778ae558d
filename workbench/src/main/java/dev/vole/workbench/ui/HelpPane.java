package dev.vole.workbench.ui;

import dev.vole.workbench.views.LanguageHelp;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import javax.swing.text.DefaultCaret;
import net.miginfocom.swing.MigLayout;

/** The model language in brief, in a column beside the editor. Its examples can be selected and copied. */
final class HelpPane extends JPanel {
    private static final int COLUMN = 290;

    private final List<ModelTextArea> examples = new ArrayList<>();

    HelpPane(Runnable close) {
        super(new MigLayout("insets 0, gap 0, fill, wrap 1", "[grow, 0:0]", "[][grow, 0:0]"));
        setName("help");
        JPanel topics = new JPanel(new MigLayout("insets 0 8 12 10, wrap 1, gapy 3", "[grow, 0:0]"));
        for (LanguageHelp.Topic topic : LanguageHelp.TOPICS) {
            topics.add(Appearance.label(topic.title(), "h4"), "gaptop 10");
            topics.add(Appearance.paragraph(topic.advice()), "growx, wmin 0");
            topics.add(example(topic.example()), "growx, wmin 0");
        }
        JButton done = Appearance.quiet(Appearance.button("Close", "", close));
        add(Appearance.label("The model language", "h3"), "split 2, growx, wmin 0, gap 8 0 6 4");
        add(done, "gapright 6");
        add(Appearance.scrolling(topics), "grow");
        add(new JSeparator(SwingConstants.VERTICAL), "east");
        setVisible(false);
    }

    private ModelTextArea example(String text) {
        ModelTextArea area = new ModelTextArea();
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setEditable(false);
        area.setLineWrap(false);
        area.setBracketMatchingEnabled(false);
        area.setBorder(Appearance.padding(5, 6));
        examples.add(area);
        return area;
    }

    /** It leaves the views at least half of their room. */
    @Override
    public Dimension getPreferredSize() {
        return new Dimension(Math.min(Appearance.scaled(COLUMN), getParent().getWidth() / 2), 0);
    }

    void restyle() {
        examples.forEach(ModelTextArea::restyle);
    }
}
