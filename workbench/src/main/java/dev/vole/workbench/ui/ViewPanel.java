package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Theme;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.Display;
import dev.vole.workbench.views.PlotPoint;
import dev.vole.workbench.views.ResultCache;
import dev.vole.workbench.views.StageRunner;
import dev.vole.workbench.views.View;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** Shows any view: its settings, its pictures and its findings. It computes only while it is in front. */
final class ViewPanel extends JPanel {
    /** Work that takes longer than this many milliseconds shows its progress, and fades the old picture. */
    private static final int PROGRESS_DELAY = 300;

    final View view;

    /** The view's settings and buttons, which whoever shows this panel puts above it. */
    final FormBar form;

    final Printing printing;

    private final Session session;
    private final StatusBar status;
    private final StageRunner runner;
    private final BackgroundWorker work = new BackgroundWorker(SwingUtilities::invokeLater);

    private final PartsPanel parts;
    private final JTextArea problem = Appearance.paragraph("");
    private final Pictures pictures;
    private final Timer slow = new Timer(PROGRESS_DELAY, event -> showWaiting());
    private Optional<ViewState> computed = Optional.empty();
    private Optional<Display> display = Optional.empty();

    private boolean finished;

    ViewPanel(View view, Session session, StatusBar status, ResultCache results) {
        super(new BorderLayout());
        this.view = view;
        this.session = session;
        this.status = status;
        this.runner = new StageRunner(view, results);
        this.form = new FormBar(edit -> change(state -> state.change(edit)));
        this.parts =
                new PartsPanel((columns, row, column) -> change(state -> view.select(state, columns, row, column)));
        this.pictures = new Pictures(new Pointer(), status);
        this.printing = new Printing(view, session, pictures);
        slow.setRepeats(false);
        setName(view.name());
        problem.setName("problem");
        problem.setVisible(false);
        JPanel top = new JPanel(new MigLayout("insets 0, gap 0, hidemode 3", "[grow, 0:0]"));
        top.add(problem, "growx, wmin 0, gap 8 8 0 6");
        JScrollPane findings = Appearance.scrolling(parts);
        Stream.of(printing.stage, findings).forEach(half -> half.setPreferredSize(new Dimension()));
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, printing.stage, findings);
        split.setResizeWeight(view.pictureShare());
        add(top, BorderLayout.NORTH);
        add(printing.panel, BorderLayout.EAST);
        add(view.pictureShare() > 0 ? split : findings);
    }

    /** Computes anew if the state has changed. */
    void refresh() {
        Optional<ViewState> state = session.state(view.name());
        if (state.equals(computed) && state.isPresent()) {
            return;
        }
        computed = state;
        if (state.isEmpty()) {
            stop();
            clear();
            return;
        }
        form.show(view.fields(state.get()), state.get().settings());
        printing.follow();
        start(state.get());
    }

    private void start(ViewState state) {
        double density = Appearance.density(this);
        Theme theme = Appearance.theme();
        AtomicBoolean shown = new AtomicBoolean();
        pictures.await(true);
        finished = false;
        slow.restart();
        work.submit(
                publish -> {
                    runner.run(
                            state,
                            (stage, done, total) -> {
                                if (done % (1 + total / 100) == 0) {
                                    publish.execute(() -> status.progress(stage, done, total));
                                }
                            },
                            next -> {
                                PartsPanel.Prepared prepared = PartsPanel.Prepared.of(next.parts(), density, theme);
                                shown.set(true);
                                publish.execute(() -> show(next, prepared));
                            });
                    publish.execute(() -> {
                        finished = true;
                        finish();
                    });
                },
                failure -> {
                    finish();
                    if (!shown.get()) {
                        clear();
                    }
                    complain(Words.capitalize(BackgroundWorker.describe(failure)) + ".");
                });
    }

    private void show(Display next, PartsPanel.Prepared prepared) {
        display = Optional.of(next);
        problem.setVisible(false);
        parts.show(prepared);
        pictures.show(next);
        printing.show(next.sheet());
    }

    private void finish() {
        slow.stop();
        status.busy(false);
        pictures.finish();
    }

    private void clear() {
        display = Optional.empty();
        problem.setVisible(false);
        pictures.clear();
        printing.show(Optional.empty());
        parts.show(new PartsPanel.Prepared(List.of(), Map.of(), 1));
    }

    private void complain(String text) {
        problem.setForeground(Appearance.alarm());
        problem.setText(text);
        problem.setVisible(true);
    }

    private void showWaiting() {
        status.busy(true);
        problem.setVisible(false);
        pictures.fadeIfAwaited();
    }

    /** Stops work at the user's wish. What is on the screen stays. */
    void cancel() {
        stop();
        complain("Cancelled; the picture may be coarse or out of date. F5 computes it again.");
    }

    /** Stops work, to take it up when the view is next refreshed. */
    void rest() {
        stop();
        computed = Optional.empty();
    }

    private void stop() {
        work.cancel();
        pictures.await(false);
        slow.stop();
        status.busy(false);
    }

    /** Whether the newest state has yet to show its first picture. */
    boolean isBehind() {
        return pictures.isAwaited();
    }

    /** A zoom that only redrew one result does not suit the next. */
    void forgetZoom() {
        pictures.resetZoom();
    }

    void resetZoom() {
        pictures.resetZoom();
        session.browse(view.name(), view::withoutZoom);
    }

    List<Table> data() {
        return display.map(Display::data).orElse(List.of());
    }

    /** Whether what is on the screen is the final result for the present state. */
    boolean isFinished() {
        return finished;
    }

    String tables(boolean latex) {
        return parts.export(latex);
    }

    private void change(UnaryOperator<ViewState> edit) {
        try {
            session.state(view.name()).ifPresent(state -> {
                ViewState next = edit.apply(state);
                if (next.change(view::withoutBrowsing).equals(state.change(view::withoutBrowsing))) {
                    session.browse(view.name(), settings -> next.settings());
                } else {
                    session.change(view.name(), same -> next);
                }
            });
        } catch (InvalidInputException e) {
            status.complain(e);
        }
    }

    private final class Pointer implements Pictures.Listener {
        @Override
        public void clicked(PlotPoint point) {
            change(state -> view.click(state, point));
        }

        @Override
        public void turned(double azimuth, double elevation) {
            printing.turn(azimuth, elevation);
        }

        @Override
        public boolean zoomed(int figure, int panel, Interval across, Interval up) {
            Optional<ViewState> before = computed;
            try {
                Optional<ViewState> zoomed = before.flatMap(state -> view.zoom(state, figure, panel, across, up));
                if (zoomed.isEmpty()) {
                    return false;
                }
                session.browse(view.name(), settings -> zoomed.get().settings());
            } catch (InvalidInputException e) {
                status.complain(e);
            }
            if (before.equals(computed)) {
                pictures.redraw(figure);
            }
            return true;
        }
    }
}
