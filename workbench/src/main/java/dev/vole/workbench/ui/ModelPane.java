package dev.vole.workbench.ui;

import dev.vole.services.document.Part;
import dev.vole.services.figure.Theme;
import dev.vole.services.input.ModelOptions;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** The side of the window: the model as text or typeset, over its parameters. */
final class ModelPane extends JSplitPane {
    final ModelEditor editor;
    private final Session session;
    private final JTabbedPane tabs = new JTabbedPane();
    private final PartsPanel equations = new PartsPanel((columns, row, column) -> {});
    private final BackgroundWorker setter = new BackgroundWorker(SwingUtilities::invokeLater);
    private List<Object> typeset = List.of();

    ModelPane(Session session, BooleanSupplier behind, StatusBar status, Edits edits, Runnable help) {
        super(VERTICAL_SPLIT);
        this.session = session;
        this.editor = new ModelEditor(session);
        tabs.addTab("Model", editor);
        tabs.addTab("Equations", Appearance.scrolling(equations));
        tabs.addChangeListener(event -> typeset());
        JPanel corner = new JPanel(new MigLayout("insets 0 0 0 4, fill"));
        JButton language = Appearance.button("", "Help on the model language (F1)", help);
        language.putClientProperty("JButton.buttonType", "help");
        language.getAccessibleContext().setAccessibleName("Help on the model language");
        corner.add(language, "right");
        tabs.putClientProperty("JTabbedPane.trailingComponent", corner);
        tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
        JPanel sliders = new JPanel(new BorderLayout());
        sliders.add(Appearance.scrolling(new ParameterPanel(session, behind, status)));
        sliders.add(movedValues(edits), BorderLayout.SOUTH);
        Stream.of(tabs, sliders).forEach(half -> half.setPreferredSize(new Dimension()));
        setTopComponent(tabs);
        setBottomComponent(sliders);
        setResizeWeight(0.48);
        setMinimumSize(new Dimension(Appearance.scaled(200), 0));
        session.listen(this::typeset);
    }

    /** What can be done with values that are not those of the text, while there are any. */
    private JPanel movedValues(Edits edits) {
        JPanel bar = new JPanel(new WrapLayout());
        bar.setBorder(Appearance.padding(4, 8));
        bar.add(Appearance.button(
                "Write into the model", "Put these values and this start into the model's text", edits::writeValues));
        bar.add(Appearance.button("Reset", "Go back to the values and the start of the text", edits::resetValues));
        session.listen(() -> bar.setVisible(!session.unwritten().isEmpty()));
        return bar;
    }

    void restyle() {
        editor.restyle();
        typeset();
    }

    void editText() {
        tabs.setSelectedIndex(0);
        editor.focus();
    }

    private void typeset() {
        session.state("").filter(state -> tabs.getSelectedIndex() == 1).ifPresent(state -> {
            List<Object> wanted = List.of(state.origin(), state.setup().only(ModelOptions.SCHEME), Appearance.theme());
            if (!wanted.equals(typeset)) {
                typeset = wanted;
                typeset(state, Appearance.density(this), Appearance.theme());
            }
        });
    }

    private void typeset(ViewState state, double density, Theme theme) {
        setter.submit(
                publish -> {
                    PartsPanel.Prepared prepared = PartsPanel.Prepared.of(
                            ModelOptions.subject(state.setup(), state.origin()).equations(), density, theme);
                    publish.execute(() -> equations.show(prepared));
                },
                failure -> equations.show(new PartsPanel.Prepared(
                        List.of(new Part.Text(BackgroundWorker.describe(failure))), Map.of(), 1)));
    }
}
