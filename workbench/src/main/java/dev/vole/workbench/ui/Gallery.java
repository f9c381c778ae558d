package dev.vole.workbench.ui;

import dev.vole.analysis.Execution;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Theme;
import dev.vole.services.input.Examples;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.SpaceOptions;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Home;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.text.DateFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** The first screen: unsaved work, recent files, and the bundled examples, each with its portrait. */
final class Gallery extends JPanel {
    private static final int CARD_WIDTH = 184;
    private static final int PICTURE_HEIGHT = 112;
    private static final int SKETCH_CELLS = 96;

    private final Home home;
    private final Documents documents;
    private final Dialogs dialogs;
    private final JButton back;
    private final JPanel links = new JPanel(new MigLayout("insets 0, wrap 1, gapy 2", "[grow, 0:0]"));
    private final JPanel cards = new JPanel(new GridLayout(0, 5, Appearance.scaled(10), Appearance.scaled(10)));
    private final Map<String, JButton> buttons = new LinkedHashMap<>();
    private final BackgroundWorker painter = new BackgroundWorker(SwingUtilities::invokeLater);
    private Optional<Theme> painted = Optional.empty();

    Gallery(Home home, Documents documents, Dialogs dialogs, Runnable showWork) {
        super(new MigLayout("insets 20 28 20 28, wrap 1", "[grow, 0:0]"));
        this.home = home;
        this.documents = documents;
        this.dialogs = dialogs;
        this.back = Appearance.button("Back", "Return to the open work (Esc)", showWork);
        back.setVisible(false);
        registerKeyboardAction(event -> showWork.run(), Menus.key("ESCAPE"), WHEN_IN_FOCUSED_WINDOW);
        JPanel head = new JPanel(new WrapLayout());
        head.add(Appearance.label("Vole", "h1"));
        Stream.of(back, button("New model", documents::create), button("Open…", documents::open))
                .forEach(button -> head.add(WrapLayout.TRAILING, button));
        add(head, "growx, wmin 0");
        add(Appearance.label("Choose an example, or drop a model or a study on this window.", ""), "wmin 0");
        add(links, "growx, wmin 0");
        add(Appearance.label("Examples", "h3"), "gaptop 8");
        add(cards, "growx, wmin 0");
        for (String name : Examples.names()) {
            JButton card = button(name, () -> documents.open(name));
            card.setVerticalTextPosition(SwingConstants.BOTTOM);
            card.setHorizontalTextPosition(SwingConstants.CENTER);
            card.setPreferredSize(new Dimension(0, Appearance.scaled(PICTURE_HEIGHT + 40)));
            buttons.put(name, card);
            cards.add(card);
        }
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                ((GridLayout) cards.getLayout())
                        .setColumns(
                                Math.max(1, (getWidth() - Appearance.scaled(46)) / Appearance.scaled(CARD_WIDTH + 18)));
                cards.revalidate();
            }
        });
    }

    private static JButton button(String text, Runnable action) {
        return Appearance.button(text, "", action);
    }

    void offerReturn(String work) {
        back.setText("← Back to " + work);
        back.setVisible(true);
    }

    void wake() {
        links.removeAll();
        row(
                "Unsaved work",
                home.abandoned().stream()
                        .map(copy -> button(
                                "Recover the work of "
                                        + DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.SHORT)
                                                .format(copy.toFile().lastModified()),
                                () -> documents.recover(copy)))
                        .toList());
        row(
                "Recent",
                home.recent().stream()
                        .map(file -> {
                            JButton button = button(file.replaceFirst(".*[/\\\\]", ""), () -> documents.open(file));
                            button.setToolTipText(Appearance.inert(file));
                            return button;
                        })
                        .toList());
        row(
                "The five papers, figure by figure",
                Examples.studies().stream()
                        .map(name -> button(name, () -> documents.open(name)))
                        .toList());
        revalidate();
        if (!painted.equals(Optional.of(Appearance.theme()))) {
            paintCards(Appearance.theme(), Appearance.density(this), Appearance.zoom());
        }
    }

    void rest() {
        painter.cancel();
    }

    private void row(String heading, List<JButton> row) {
        if (!row.isEmpty()) {
            links.add(Appearance.label(heading, "h3"), "gaptop 8");
            JPanel line = new JPanel(new WrapLayout());
            row.forEach(line::add);
            links.add(line, "growx, wmin 0");
        }
    }

    /** A portrait, or in space the pattern of the first variable. */
    private static Figure sketch(Origin origin) {
        boolean mixed = origin.model().whole().inSpace().isEmpty();
        Figure figure = (mixed
                        ? new Task(OrbitAnalyses.PORTRAIT, Options.NONE)
                        : new Task(OrbitAnalyses.SIMULATE, Options.NONE.with(SpaceOptions.GRID, SKETCH_CELLS)))
                .request(origin)
                .run(Execution.serial())
                .figure();
        return mixed
                ? figure
                : figure.only(origin.model().skeleton().variableNames().subList(0, 1));
    }

    private void paintCards(Theme theme, double density, double zoom) {
        painter.submit(
                publish -> {
                    buttons.forEach((name, card) -> {
                        Origin origin = new Origin(name, Examples.model(name));
                        Figure figure = sketch(origin).bare();
                        Icon icon = new SharpIcon(
                                Rendering.of(
                                                figure,
                                                CARD_WIDTH / 0.55,
                                                PICTURE_HEIGHT / 0.55,
                                                0.55 * density * zoom,
                                                theme)
                                        .image(),
                                density);
                        publish.execute(() -> {
                            card.setIcon(icon);
                            card.setToolTipText(origin.model().title());
                        });
                    });
                    publish.execute(() -> painted = Optional.of(theme));
                },
                dialogs::report);
    }
}
