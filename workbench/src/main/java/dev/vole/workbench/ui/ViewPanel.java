package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Theme;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.Display;
import dev.vole.workbench.views.PlotPoint;
import dev.vole.workbench.views.StageRunner;
import dev.vole.workbench.views.View;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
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

    private static final int ANIMATION_FRAMES = 30;

    final View view;
    private final Session session;
    private final StatusBar status;
    private final StageRunner runner;
    private final BackgroundWorker work = new BackgroundWorker(SwingUtilities::invokeLater);
    private final BackgroundWorker animation = new BackgroundWorker(SwingUtilities::invokeLater);
    private final FormBar form;
    private final PartsPanel parts;
    private final JTextArea problem = Appearance.paragraph("");
    private final List<FigureCanvas> canvases =
            List.of(new FigureCanvas(new Pointer(0)), new FigureCanvas(new Pointer(1)));
    private final JPanel pictures = new JPanel(new MigLayout("insets 0, gap 0, fill, hidemode 3"));
    private final Timer slow = new Timer(PROGRESS_DELAY, event -> showWaiting());
    private Optional<ViewState> computed = Optional.empty();
    private Optional<Display> display = Optional.empty();
    private boolean awaitingPicture;
    private boolean finished;
    private int frame = ANIMATION_FRAMES;

    ViewPanel(View view, Session session, StatusBar status, JComponent exportButton) {
        super(new BorderLayout());
        this.view = view;
        this.session = session;
        this.status = status;
        this.runner = new StageRunner(view);
        this.form = new FormBar(edit -> change(state -> state.change(edit)));
        this.parts =
                new PartsPanel((columns, row, column) -> change(state -> view.select(state, columns, row, column)));
        slow.setRepeats(false);
        setName(view.name());
        problem.setName("problem");
        problem.setVisible(false);
        canvases.get(0).setName("figure");
        canvases.get(1).setVisible(false);
        JButton reset = new JButton("Reset zoom");
        reset.addActionListener(event -> resetZoom());
        JPanel bar = new JPanel(new MigLayout("insets 6 8 6 8, hidemode 3, gapx 5", "[grow, 0:0][][]"));
        bar.add(form, "growx, wmin 0");
        bar.add(reset);
        bar.add(exportButton);
        JPanel top = new JPanel(new MigLayout("insets 0, gap 0, wrap 1, hidemode 3", "[grow, 0:0]"));
        top.add(bar, "growx, wmin 0");
        top.add(problem, "growx, wmin 0, gap 8 8 0 6");
        pictures.add(canvases.get(0), "grow, pushx 58, pushy, w 0:0, h 0:0");
        pictures.add(canvases.get(1), "grow, pushx 42, w 0:0, h 0:0");
        JScrollPane findings = Appearance.scrolling(parts);
        Stream.of(pictures, findings).forEach(half -> half.setPreferredSize(new Dimension()));
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, pictures, findings);
        split.setResizeWeight(view.pictureShare());
        add(top, BorderLayout.NORTH);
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
        start(state.get());
    }

    private void start(ViewState state) {
        double density = Appearance.density(this);
        Theme theme = Appearance.theme();
        AtomicBoolean shown = new AtomicBoolean();
        awaitingPicture = true;
        finished = false;
        animation.cancel();
        frame = ANIMATION_FRAMES;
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
        awaitingPicture &= !next.figures().isEmpty();
        canvases.get(0).show(next.figures().isEmpty() ? null : next.figures().get(0));
        // Until its own stage is done the second picture keeps its room, so that the first does not jump.
        canvases.get(1).fade();
        if (next.figures().size() > 1) {
            canvases.get(1).setVisible(true);
            frame = next.frames().isPresent() ? 0 : ANIMATION_FRAMES;
            canvases.get(1).show(next.figures().get(1));
        }
    }

    private void finish() {
        slow.stop();
        status.busy(false);
        canvases.get(1)
                .setVisible(display.filter(shown -> shown.figures().size() > 1).isPresent());
    }

    private void clear() {
        display = Optional.empty();
        awaitingPicture = false;
        problem.setVisible(false);
        canvases.forEach(canvas -> canvas.show(null));
        parts.show(new PartsPanel.Prepared(List.of(), Map.of(), 1));
    }

    private void complain(String text) {
        problem.setForeground(Appearance.alarm());
        problem.setText(text);
        problem.setVisible(true);
    }

    private void showWaiting() {
        status.busy(true);
        if (awaitingPicture) {
            canvases.forEach(FigureCanvas::fade);
        }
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
        animation.cancel();
        awaitingPicture = false;
        slow.stop();
        status.busy(false);
    }

    /** Whether the newest state has yet to show its first picture. */
    boolean isBehind() {
        return awaitingPicture;
    }

    void resetZoom() {
        canvases.forEach(FigureCanvas::resetZoom);
        change(state -> state.change(view::withoutZoom));
    }

    /** The pictures as they are on the screen. */
    List<Figure> figures() {
        return canvases.stream()
                .limit(display.map(shown -> shown.figures().size()).orElse(0))
                .flatMap(canvas -> canvas.figure().stream())
                .toList();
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
            session.change(view.name(), edit);
        } catch (InvalidInputException e) {
            status.say(Words.capitalize(BackgroundWorker.describe(e)) + ".");
        }
    }

    private final class Pointer implements FigureCanvas.Listener {
        private final int figure;

        Pointer(int figure) {
            this.figure = figure;
        }

        @Override
        public void clicked(int panel, double across, double up) {
            change(state -> view.click(state, new PlotPoint(figure, figures().size() > 1, panel, across, up)));
        }

        @Override
        public boolean zoomed(int panel, Interval across, Interval up) {
            Optional<ViewState> before = computed;
            AtomicBoolean recomputes = new AtomicBoolean(true);
            change(state -> view.zoom(state, figure, panel, across, up).orElseGet(() -> {
                recomputes.set(false);
                return state;
            }));
            if (recomputes.get() && before.equals(computed)) {
                canvases.get(figure).render();
            }
            return recomputes.get();
        }

        @Override
        public void pointed(String coordinates) {
            status.point(coordinates);
        }

        @Override
        public void drawn() {
            awaitingPicture &= figure > 0;
            if (figure == 1 && frame < ANIMATION_FRAMES) {
                double share = (double) ++frame / ANIMATION_FRAMES;
                display.flatMap(Display::frames)
                        .ifPresent(frames -> animation.submit(
                                publish -> {
                                    Figure next = frames.apply(share);
                                    LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
                                    publish.execute(() -> canvases.get(1).show(next));
                                },
                                failure -> complain(BackgroundWorker.describe(failure))));
            }
        }
    }
}
