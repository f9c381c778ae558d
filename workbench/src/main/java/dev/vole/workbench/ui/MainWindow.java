package dev.vole.workbench.ui;

import dev.vole.services.figure.Theme;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.views.View;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The window: the gallery, or the model beside its views. */
public final class MainWindow {
    /** The model's side is this wide at first, but takes no more than a third of the window. */
    private static final int SIDE_WIDTH = 350;

    final JFrame frame = new JFrame("Vole");
    final Session session = new Session();
    private final Home home;
    private final Runnable closed;
    private final StatusBar status = new StatusBar(this::cancel);
    private final CardLayout screens = new CardLayout();
    private final JPanel content = new JPanel(screens);
    final Documents documents;
    private final Exports exports;
    private final Edits edits;
    private final ReportMaker reports;
    private final Gallery gallery;

    /** Made when it is first needed, so that the window opens sooner. */
    private @Nullable Workspace workspace;

    private boolean opened;

    private MainWindow(Home home, Runnable closed) {
        this.home = home;
        this.closed = closed;
        Dialogs dialogs = new Dialogs(frame, session);
        this.documents = new Documents(dialogs, session, home, this::showStudy, status::say);
        this.exports = new Exports(session, documents, dialogs, this::front, status::say);
        this.edits = new Edits(session, status, () -> workspace().side.editor.read());
        this.reports = new ReportMaker(session, dialogs, status);
        this.gallery = new Gallery(home, documents, dialogs, this::showWork);
        content.add(Appearance.scrolling(gallery), "gallery");
        frame.add(content);
        frame.add(status, BorderLayout.SOUTH);
        frame.setJMenuBar(menus());
        frame.setTransferHandler(new FileDrop(file -> documents.open(file.toString())));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        session.listen(() -> frame.setTitle((session.isDirty() ? "• " : "") + session.title() + " - Vole"));
        place();
    }

    /** {@return a new window on the gallery} The action runs once it has been closed. */
    public static MainWindow show(Home home, Runnable closed) {
        Appearance.install(home.get("dark", 0) == 1 ? Theme.DARK : Theme.LIGHT);
        MainWindow window = new MainWindow(home, closed);
        window.frame.setVisible(true);
        window.gallery.wake();
        return window;
    }

    /** Takes up a study that was opened from a file or an example. */
    public void load(Study study, String source) {
        documents.load(study, source, false);
    }

    private void place() {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setMinimumSize(new Dimension(
                Math.min(screen.width, Appearance.scaled(800)), Math.min(screen.height, Appearance.scaled(500))));
        frame.setSize(
                Math.min(screen.width, home.get("width", Appearance.scaled(1440))),
                Math.min(screen.height, home.get("height", Appearance.scaled(900))));
        frame.setLocationRelativeTo(null);
        Rectangle remembered =
                new Rectangle(new Point(home.get("x", frame.getX()), home.get("y", frame.getY())), frame.getSize());
        if (screen.contains(remembered)) {
            frame.setBounds(remembered);
        }
        frame.setExtendedState(home.get("state", JFrame.NORMAL) & JFrame.MAXIMIZED_BOTH);
    }

    private Workspace workspace() {
        if (workspace == null) {
            int side = home.get("side", Math.min(Appearance.scaled(SIDE_WIDTH), frame.getWidth() / 3));
            workspace = new Workspace(session, status, exports, edits, reports, side);
            content.add(workspace, "workspace");
        }
        return workspace;
    }

    private ViewPanel front() {
        return workspace().front();
    }

    private void cancel() {
        workspace().cancel();
    }

    private void showStudy() {
        opened = true;
        gallery.rest();
        workspace().load();
        screens.show(content, "workspace");
    }

    private void toggleGallery() {
        if (gallery.isShowing()) {
            showWork();
            return;
        }
        workspace().rest();
        gallery.offerReturn(session.title());
        screens.show(content, "gallery");
        status.say("");
        gallery.wake();
    }

    /** Goes back to the open work, if there is any. */
    private void showWork() {
        if (opened && gallery.isShowing()) {
            gallery.rest();
            screens.show(content, "workspace");
            status.say(front().view.hint());
            workspace().wake();
        }
    }

    /** An item that acts on the open work, and so brings that back first. */
    private JMenuItem onWork(String text, String shortcut, Runnable action) {
        return Menus.item(text, shortcut, () -> {
            showWork();
            if (opened) {
                action.run();
            } else {
                status.say("Choose an example, or open a model, first.");
            }
        });
    }

    private void switchTheme() {
        Appearance.install(Appearance.theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
        home.put("dark", Appearance.theme() == Theme.DARK ? 1 : 0);
        workspace().restyle();
        if (gallery.isShowing()) {
            workspace().rest();
            gallery.wake();
        }
    }

    private void quit() {
        documents.leave(() -> {
            home.put("state", frame.getExtendedState());
            if (frame.getExtendedState() == JFrame.NORMAL) {
                Map.of("x", frame.getX(), "y", frame.getY(), "width", frame.getWidth(), "height", frame.getHeight())
                        .forEach(home::put);
            }
            if (workspace != null) {
                home.put("side", workspace.getDividerLocation());
                workspace.rest();
            }
            reports.cancel();
            gallery.rest();
            frame.dispose();
            documents.close(closed);
        });
    }

    private JMenuBar menus() {
        List<View> views = View.all();
        JMenuBar bar = new JMenuBar();
        bar.add(Menus.menu(
                "File",
                'F',
                List.of(
                        List.of(
                                Menus.item("New", "N", documents::create),
                                Menus.item("Open…", "O", documents::open),
                                Menus.item("Examples and recent files", "G", this::toggleGallery)),
                        List.of(
                                onWork("Save", "S", () -> documents.save(() -> {})),
                                onWork("Save study as…", "shift S", () -> documents.saveAs(() -> {})),
                                onWork("Save model as…", "", documents::saveModelAs)),
                        List.of(Menus.item("Quit", "Q", this::quit)))));
        bar.add(Menus.menu(
                "Edit",
                'E',
                List.of(
                        edits.historyItems(),
                        List.of(
                                onWork(
                                        "Edit the model",
                                        "M",
                                        () -> workspace().side.editText()),
                                onWork("Write values into the model", "shift W", edits::writeValues),
                                onWork("Reset parameters", "R", edits::resetValues)))));
        bar.add(Menus.menu(
                "View",
                'V',
                List.of(
                        IntStream.range(0, views.size())
                                .mapToObj(k -> onWork(
                                        views.get(k).title(),
                                        Integer.toString(k + 1),
                                        () -> workspace().choose(k)))
                                .toList(),
                        List.of(
                                onWork("Compute again", "F5", () -> workspace().recompute()),
                                Menus.item("Cancel", "PERIOD", this::cancel),
                                onWork("Reset zoom", "0", () -> front().resetZoom())),
                        List.of(Menus.item("Light or dark", "shift D", this::switchTheme)))));
        bar.add(Menus.menu(
                "Export",
                'X',
                List.of(
                        exports.items(),
                        List.of(
                                onWork("Keep in study", "K", exports::keep),
                                onWork("Make report…", "", reports::make)))));
        bar.add(Menus.menu("Help", 'H', List.of(List.of(Menus.item("The model language", "F1", this::help)))));
        return bar;
    }

    /** The help stands beside an editor, so with nothing open it comes with a new model. */
    private void help() {
        if (!opened) {
            documents.create();
        }
        showWork();
        workspace().toggleHelp();
    }
}
