package dev.vole.workbench.ui;

import dev.vole.workbench.state.Session;
import dev.vole.workbench.views.ResultCache;
import dev.vole.workbench.views.StudyView;
import dev.vole.workbench.views.View;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;

/** The model beside the tabs of its views, of which only the one in front works. */
final class Workspace extends JSplitPane {
    final ModelPane side;
    private final Session session;
    private final StatusBar status;
    private final JTabbedPane tabs = new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final HelpPane help = new HelpPane(this::toggleHelp);
    private final List<ViewPanel> panels;
    private final StudyPanel study;
    private boolean awake;

    Workspace(Session session, StatusBar status, Exports exports, Edits edits, ReportMaker reports, int sideWidth) {
        this.session = session;
        this.status = status;
        ResultCache cache = new ResultCache();
        this.panels = View.all().stream()
                .map(view -> new ViewPanel(view, session, status, cache))
                .toList();
        this.side = new ModelPane(session, this::isBehind, status, edits, this::toggleHelp);
        this.study = new StudyPanel(
                session,
                status,
                panels.get(indexOf(StudyView.NAME)),
                new StudyActions(session, status, view -> choose(indexOf(view))),
                cache);
        for (ViewPanel panel : panels) {
            boolean results = panel.view instanceof StudyView;
            panel.form.addAction(Appearance.button("Reset zoom", "", panel::resetZoom));
            if (panel.view.pictureShare() > 0) {
                panel.form.addAction(panel.printing.button());
                panel.printing.panel.saveWith(exports::figures);
            }
            panel.form.addAction(exports.button());
            panel.form.addAction(
                    results
                            ? Appearance.button("Make report…", "Write every result into a folder", reports::make)
                            : Appearance.button(
                                    "Keep", "Add this result to the study, with its values", exports::keep));
            tabs.addTab(panel.view.title(), results ? study : page(panel));
        }
        tabs.setName("views");
        tabs.addChangeListener(event -> turn());
        JPanel right = new JPanel(new BorderLayout());
        right.add(help, BorderLayout.WEST);
        right.add(tabs);
        right.setMinimumSize(new Dimension());
        setLeftComponent(side);
        setRightComponent(right);
        setDividerLocation(sideWidth);
        session.listen(() -> {
            retitle();
            if (awake) {
                front().refresh();
            }
        });
    }

    private static JPanel page(ViewPanel panel) {
        JPanel page = new JPanel(new BorderLayout());
        page.add(panel.form, BorderLayout.NORTH);
        page.add(panel);
        return page;
    }

    /** A tab may stand for another view once the model has changed. */
    private void retitle() {
        for (int k = 0; k < panels.size(); k++) {
            View view = shown(panels.get(k));
            if (!view.title().equals(tabs.getTitleAt(k))) {
                tabs.setTitleAt(k, view.title());
                status.say(shown(front()).hint());
            }
        }
    }

    private View shown(ViewPanel panel) {
        return session.state(panel.view.name()).map(panel.view::shown).orElse(panel.view);
    }

    private int indexOf(String view) {
        return Math.max(
                0, panels.stream().map(panel -> panel.view.name()).toList().indexOf(view));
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
        choose(indexOf(session.shown()));
    }

    void choose(int index) {
        if (tabs.getSelectedIndex() == index) {
            turn();
        }
        tabs.setSelectedIndex(index);
    }

    private void turn() {
        rest();
        status.say(shown(front()).hint());
        status.point("");
        session.show(front().view.name());
        wake();
    }

    /** Stops all work until it is woken. */
    void rest() {
        awake = false;
        panels.forEach(ViewPanel::rest);
        study.cancel();
    }

    void wake() {
        awake = true;
        front().refresh();
        if (front().view instanceof StudyView) {
            study.wake();
        }
    }

    void cancel() {
        study.cancel();
        if (!front().isFinished()) {
            front().cancel();
        }
    }

    void recompute() {
        rest();
        wake();
    }

    void toggleHelp() {
        help.setVisible(!help.isVisible());
        side.editText();
    }

    void restyle() {
        side.restyle();
        help.restyle();
        recompute();
    }
}
