package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.ResultCache;
import dev.vole.workbench.views.StudyItem;
import dev.vole.workbench.views.StudyView;
import dev.vole.workbench.views.Thumbnails;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** The Study tab: every result as a thumbnail, beside the chosen one with its name and caption. */
final class StudyPanel extends JPanel {
    private final Session session;
    private final StatusBar status;
    private final StudyActions actions;
    private final Thumbnails thumbnails;
    private final ThumbnailList list;
    private final ProgressStrip progress = new ProgressStrip("cancel thumbnails", this::cancel);
    private final JButton resume = Appearance.button("Draw the rest", "Draw the missing thumbnails", this::wake);
    private final ViewPanel result;
    private final ItemForm form;
    private final Map<StudyActions.Action, JButton> buttons = new LinkedHashMap<>();
    private final CardLayout pages = new CardLayout();
    private Optional<StudyItem> chosen = Optional.empty();
    private Optional<Thumbnails.Look> look = Optional.empty();
    private boolean drawing;
    private boolean updating;

    StudyPanel(Session session, StatusBar status, ViewPanel result, StudyActions actions, ResultCache results) {
        this.session = session;
        this.status = status;
        this.actions = actions;
        this.result = result;
        this.thumbnails = new Thumbnails(results, SwingUtilities::invokeLater, this::showProgress);
        this.list = new ThumbnailList(item -> look.flatMap(now -> thumbnails.of(item, now)), this::dropped);
        list.addListSelectionListener(event -> selected());
        list.addMouseListener(new Clicks());
        this.form = new ItemForm(actions, this::attempt);
        actions.all().forEach(action -> offer(action, result.form));
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, overview(), details());
        split.setDividerLocation(Appearance.scaled(14) + (Appearance.isCramped() ? 1 : 2) * ThumbnailList.cardWidth());
        JPanel full = new JPanel(new BorderLayout());
        full.add(result.form, BorderLayout.NORTH);
        full.add(split);
        setLayout(pages);
        add(invitation(), "empty");
        add(full, "full");
        session.listen(this::follow);
    }

    private static JPanel invitation() {
        JPanel page = new JPanel(new MigLayout("wrap 1, align center 40%", "[0:380:380, fill]"));
        page.add(Appearance.label("No results yet", "h2"));
        page.add(
                Appearance.paragraph("Press Keep in any view to add what it shows, with its values. Here you can then"
                        + " caption the results, put them in order and make the report."),
                "wmin 0");
        return page;
    }

    private JPanel overview() {
        JScrollPane scroller = new JScrollPane(list);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        JPanel side = new JPanel(new MigLayout("insets 0, gap 0, fill, wrap 1, hidemode 3", "[grow, 0:0]"));
        side.add(scroller, "grow, pushy, h 0:0");
        side.add(progress, "growx, wmin 0, gap 6 2 4 2");
        side.add(resume, "center, gap 6 6 4 2");
        return side;
    }

    private JPanel details() {

        JPanel side = new JPanel(new BorderLayout());
        side.add(form, BorderLayout.NORTH);
        side.add(result);
        side.setMinimumSize(new Dimension());
        return side;
    }

    private void offer(StudyActions.Action action, FormBar bar) {
        JButton button = Appearance.button(action.label(), action.tooltip(), () -> perform(action));
        bar.add(button, buttons.size());
        buttons.put(action, button);
        if (!action.key().isEmpty()) {
            list.registerKeyboardAction(event -> perform(action), KeyStroke.getKeyStroke(action.key()), WHEN_FOCUSED);
        }
    }

    private void perform(StudyActions.Action action) {
        if (action.applies().test(list.getSelectedValuesList())) {
            attempt(() -> action.perform().accept(list.getSelectedValuesList()));
        }
    }

    private void dropped(int before) {
        actions.move(list.getSelectedValuesList(), before);
    }

    private void attempt(Runnable change) {
        try {
            change.run();
        } catch (InvalidInputException e) {
            status.complain(e);
            follow();
        }
    }

    /** The item that was selected last is the one shown large. */
    private void selected() {
        if (updating) {
            return;
        }
        int lead = list.getLeadSelectionIndex();
        int index = list.isSelectedIndex(lead) ? lead : list.getSelectedIndex();
        // A click changes the selection before it moves the focus, and what was typed belongs to the item before.
        int[] selection = list.getSelectedIndices();
        Fields.finishTyping();
        if (!Arrays.equals(selection, list.getSelectedIndices())) {
            updating = true;
            list.setSelectedIndices(selection);
            updating = false;
        }
        if (index >= 0) {
            choose(list.items().get(index));
        }
        enableActions();
    }

    private void choose(StudyItem item) {
        session.browse(StudyView.NAME, settings -> StudyView.choose(settings, item.name()));
    }

    private void follow() {
        Optional<ViewState> state = session.state(StudyView.NAME);
        List<StudyItem> items = state.map(StudyItem::of).orElse(List.of());
        int place = chosen.map(list.items()::indexOf).orElse(0);
        if (!items.isEmpty() && state.filter(StudyView::isStale).isPresent()) {
            // The chosen one was renamed or removed, so the one in its place is shown.
            choose(items.get(Math.max(0, Math.min(place, items.size() - 1))));
            return;
        }
        Optional<Object> before = chosen.map(StudyItem::recipe);
        chosen = state.flatMap(StudyView::chosen);
        if (!before.equals(chosen.map(StudyItem::recipe))) {
            result.forgetZoom();
        }
        updating = true;
        list.show(items);
        chosen.map(items::indexOf).ifPresent(index -> {
            if (!list.isSelectedIndex(index)) {
                list.setSelectedIndex(index);
            }
            if (index != place) {
                list.ensureIndexIsVisible(index);
            }
        });
        updating = false;
        form.show(chosen);
        pages.show(this, items.isEmpty() && state.isPresent() ? "empty" : "full");
        enableActions();
        look = state.map(now ->
                new Thumbnails.Look(now.origin(), Appearance.theme(), Appearance.density(this) * Appearance.zoom()));
        look.filter(now -> drawing).ifPresentOrElse(now -> thumbnails.draw(items, now), thumbnails::cancel);
        showProgress();
    }

    private void enableActions() {
        buttons.forEach((action, button) -> button.setEnabled(action.applies().test(list.getSelectedValuesList())));
    }

    private void showProgress() {
        List<StudyItem> items = list.items();
        int done = (int) items.stream()
                .filter(item -> look.flatMap(now -> thumbnails.of(item, now)).isPresent())
                .count();
        progress.advance(done + " of " + items.size() + " drawn", done, items.size());
        progress.setVisible(thumbnails.isBusy());
        resume.setVisible(!thumbnails.isBusy() && done < items.size());
        list.repaint();
    }

    /** Draws the missing thumbnails, now and as the study changes. */
    void wake() {
        drawing = true;
        follow();
    }

    /** Draws no more until it is woken. */
    void cancel() {
        drawing = false;
        thumbnails.cancel();
        showProgress();
    }

    private final class Clicks extends MouseAdapter {
        @Override
        public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2
                    && SwingUtilities.isLeftMouseButton(event)
                    && list.indexAt(event.getPoint()).isPresent()) {
                perform(actions.all().get(0));
            }
        }

        @Override
        public void mousePressed(MouseEvent event) {
            if (event.isPopupTrigger()) {
                list.indexAt(event.getPoint()).ifPresent(index -> showMenu(index, event.getPoint()));
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            mousePressed(event);
        }

        private void showMenu(int index, Point point) {
            if (!list.isSelectedIndex(index)) {
                list.setSelectedIndex(index);
            }
            JPopupMenu menu = new JPopupMenu();
            buttons.forEach((action, button) -> menu.add(Menus.item(action.label(), "", () -> perform(action)))
                    .setEnabled(button.isEnabled()));
            menu.show(list, point.x, point.y);
        }
    }
}
