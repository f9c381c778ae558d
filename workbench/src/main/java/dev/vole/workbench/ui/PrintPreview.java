package dev.vole.workbench.ui;

import dev.vole.services.document.Words;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Sheet;
import dev.vole.workbench.state.BackgroundWorker;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A sheet as it will be printed, drawn in the background as large as there is room for. */
final class PrintPreview extends JComponent {
    /** The room around the page. */
    private static final int MARGIN = 10;

    private final BackgroundWorker painter = new BackgroundWorker(SwingUtilities::invokeLater);
    private final JTextArea problem = Appearance.paragraph("");
    private @Nullable Supplier<Optional<Sheet>> sheet;
    private @Nullable BufferedImage image;

    PrintPreview() {
        setName("preview");
        setLayout(new BorderLayout());
        setBorder(Appearance.padding(MARGIN, MARGIN));
        problem.setName("refusal");
        add(problem, BorderLayout.NORTH);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                render();
            }
        });
    }

    /** Shows a sheet, or why it is refused. With none it draws nothing more. */
    void show(@Nullable Supplier<Optional<Sheet>> wanted) {
        sheet = wanted;
        render();
    }

    boolean isDrawn() {
        return image != null;
    }

    private void render() {
        Supplier<Optional<Sheet>> wanted = sheet;
        double density = Appearance.density(this);
        double width = density * (getWidth() - 2 * Appearance.scaled(MARGIN));
        double height = density * (getHeight() - 2 * Appearance.scaled(MARGIN));
        if (wanted == null || width < 1 || height < 1) {
            painter.cancel();
            image = null;
            return;
        }
        painter.submit(
                publish -> {
                    Optional<BufferedImage> drawn = wanted.get()
                            .map(page -> Rendering.preview(page, width, height).image());
                    publish.execute(() -> finish(drawn.orElse(null), ""));
                },
                failure -> finish(null, Words.capitalize(BackgroundWorker.describe(failure)) + "."));
    }

    private void finish(@Nullable BufferedImage drawn, String refusal) {
        image = drawn;
        problem.setForeground(Appearance.alarm());
        problem.setText(refusal);
        problem.setVisible(!refusal.isEmpty());
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (image != null) {
            Icon page = new SharpIcon(image, Appearance.density(this));
            int x = (getWidth() - page.getIconWidth()) / 2;
            int y = (getHeight() - page.getIconHeight()) / 2;
            page.paintIcon(this, graphics, x, y);
            graphics.setColor(UIManager.getColor("Component.borderColor"));
            graphics.drawRect(x - 1, y - 1, page.getIconWidth() + 1, page.getIconHeight() + 1);
        }
    }
}
