package dev.vole.workbench.ui;

import dev.vole.workbench.state.Session;
import dev.vole.workbench.views.View;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;

/** The model beside the tabs of its views, of which only the one in front works. */
final class Workspace extends JSplitPane {
    final ModelPane side;
    private final Session session;
    private final StatusBar status;
    private final JTabbedPane tabs = new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final List<ViewPanel> panels;

    Workspace(Session session, StatusBar status, Supplier<JButton> exportButton, int sideWidth) {
        this.session = session;
        this.status = status;
        this.panels = View.all().stream()
                .map(view -> new ViewPanel(view, session, status, exportButton.get()))
                .toList();
        this.side = new ModelPane(session, this::isBehind, status::say);
        panels.forEach(panel -> tabs.addTab(panel.view.title(), panel));
        tabs.setName("views");
        tabs.setMinimumSize(new Dimension());
        tabs.addChangeListener(event -> turn());
        setLeftComponent(side);
        setRightComponent(tabs);
        setDividerLocation(sideWidth);
        session.listen(() -> front().refresh());
    }

    private boolean isBehind() {
        return front().isBehind();
    }

    ViewPanel front() {
        return panels.get(tabs.getSelectedIndex());
    }

    /** Takes up the study that the session has just loaded. */
    void load() {
        panels.forEach(ViewPanel::refresh);
        side.editor.load();
        choose(Math.max(
                0, panels.stream().map(panel -> panel.view.name()).toList().indexOf(session.shown())));
    }

    void choose(int index) {
        if (tabs.getSelectedIndex() == index) {
            turn();
        }
        tabs.setSelectedIndex(index);
    }

    private void turn() {
        panels.forEach(ViewPanel::rest);
        status.say(front().view.hint());
        status.point("");
        session.show(front().view.name());
    }

    void recompute() {
        front().rest();
        front().refresh();
    }

    void restyle() {
        side.restyle();
        recompute();
    }
}
