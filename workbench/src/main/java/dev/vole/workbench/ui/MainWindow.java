package dev.vole.workbench.ui;

import dev.vole.services.figure.Theme;
import dev.vole.services.input.ModelOptions;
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
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The window: the gallery, or the model beside its views. */
public final class MainWindow {
    private static final String HELP = """
            param r = 2.5, c = 0.4 in [0, 1]     parameters
            let f(u) = u/(1 + u)                 a named formula
            x' = r*x*(1 - x) - f(x)*y            a flow
            x[n+1] = r*x*(1 - x)                 or a map
            \\dot x = rx - \\frac{xy}{1 + x}       either one in LaTeX
            init x = 0.5, y = 1                  the start
            domain x >= 0, y in [0, 1]           where results count

            scheme mine                          a discretisation
              (x[n+1] - x[n])/dt = r*x[n] - r*x[n]*x[n+1]
            end""";

    final JFrame frame = new JFrame("Vole");
    final Session session = new Session();
    private final Home home;
    private final Runnable closed;
    private final StatusBar status = new StatusBar(this::cancel);
    private final CardLayout screens = new CardLayout();
    private final JPanel content = new JPanel(screens);
    private final Documents documents;
    private final Exports exports;
    private final Gallery gallery;

    /** Made when it is first needed, so that the window opens sooner. */
    private @Nullable Workspace workspace;

    private MainWindow(Home home, Runnable closed) {
        this.home = home;
        this.closed = closed;
        this.documents = new Documents(frame, session, home, this::showStudy, status::say);
        this.exports = new Exports(session, documents, this::front, status::say);
        this.gallery = new Gallery(home, documents);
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
        session.listen(() -> frame.setTitle((session.isDirty() ? "• " : "")
                + (session.source().isEmpty() ? "Untitled" : session.source().replaceFirst(".*[/\\\\]", ""))
                + " - Vole"));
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
            workspace = new Workspace(session, status, exports::button, home.get("side", Appearance.scaled(350)));
            content.add(workspace, "workspace");
        }
        return workspace;
    }

    private ViewPanel front() {
        return workspace().front();
    }

    private void cancel() {
        front().cancel();
    }

    private void showStudy() {
        gallery.rest();
        workspace().load();
        screens.show(content, "workspace");
    }

    private void showGallery() {
        front().rest();
        screens.show(content, "gallery");
        status.say("");
        gallery.wake();
    }

    private void showView(int index) {
        if (!session.text().isEmpty()) {
            gallery.rest();
            screens.show(content, "workspace");
            workspace().choose(index);
        }
    }

    private void switchTheme() {
        Appearance.install(Appearance.theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
        home.put("dark", Appearance.theme() == Theme.DARK ? 1 : 0);
        workspace().restyle();
        if (gallery.isShowing()) {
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
                front().rest();
            }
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
                                Menus.item("Examples and recent files", "G", this::showGallery)),
                        List.of(
                                Menus.item("Save study", "S", () -> documents.save(() -> {})),
                                Menus.item("Save study as…", "shift S", () -> documents.saveAs(() -> {})),
                                Menus.item("Save model as…", "", documents::saveModel)),
                        List.of(Menus.item("Quit", "Q", this::quit)))));
        bar.add(Menus.menu(
                "Edit",
                'E',
                List.of(
                        List.of(
                                Menus.item(
                                        "Undo typing",
                                        "Z",
                                        () -> workspace().side.editor.undo()),
                                Menus.item(
                                        "Redo typing",
                                        "Y",
                                        () -> workspace().side.editor.redo())),
                        List.of(
                                Menus.item(
                                        "Edit the model",
                                        "M",
                                        () -> workspace().side.editText()),
                                Menus.item(
                                        "Reset parameters",
                                        "R",
                                        () -> session.change(
                                                "",
                                                state -> state.withSetup(state.setup()
                                                        .without(ModelOptions.SET, ModelOptions.INIT))))))));
        bar.add(Menus.menu(
                "View",
                'V',
                List.of(
                        IntStream.range(0, views.size())
                                .mapToObj(k ->
                                        Menus.item(views.get(k).title(), Integer.toString(k + 1), () -> showView(k)))
                                .toList(),
                        List.of(
                                Menus.item(
                                        "Compute again", "F5", () -> workspace().recompute()),
                                Menus.item("Cancel", "PERIOD", this::cancel),
                                Menus.item("Reset zoom", "0", () -> front().resetZoom())),
                        List.of(Menus.item("Light or dark", "shift D", this::switchTheme)))));
        bar.add(Menus.menu("Export", 'X', List.of(exports.items())));
        bar.add(Menus.menu("Help", 'H', List.of(List.of(Menus.item("The model language", "F1", this::help)))));
        return bar;
    }

    private void help() {
        JTextArea text = Appearance.paragraph(HELP);
        text.setLineWrap(false);
        text.putClientProperty("FlatLaf.styleClass", "monospaced");
        JOptionPane.showMessageDialog(frame, text, "The model language", JOptionPane.PLAIN_MESSAGE);
    }
}
