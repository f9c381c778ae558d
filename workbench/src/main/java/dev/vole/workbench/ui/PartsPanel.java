package dev.vole.workbench.ui;

import dev.vole.model.expr.Equation;
import dev.vole.services.document.Csv;
import dev.vole.services.document.Latex;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Theme;
import dev.vole.services.figure.Typesetter;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import net.miginfocom.swing.MigLayout;

/** A column of text, tables, typeset formulas and small pictures. */
final class PartsPanel extends JPanel {
    private static final int FORMULA_SIZE = 16;
    private static final int PICTURE_WIDTH = 520;
    private static final int PICTURE_HEIGHT = 320;

    /** Hears of a click in the first table. */
    interface Selection {
        void selected(List<String> columns, List<String> row, int column);
    }

    /** Parts with their formulas already set and their pictures drawn, which is too slow for the event thread. */
    record Prepared(List<Part> parts, Map<Object, BufferedImage> images, double density) {
        static Prepared of(List<Part> parts, double density, Theme theme) {
            Map<Object, BufferedImage> images = new HashMap<>();
            equations(parts)
                    .forEach(equation -> Typesetter.image(
                                    equation.toLatex(), FORMULA_SIZE * density * Appearance.zoom(), theme)
                            .ifPresent(image -> images.put(equation, image)));
            for (Part part : parts) {
                if (part instanceof Part.Picture picture) {
                    images.put(
                            picture,
                            Rendering.of(
                                            picture.sheet(),
                                            PICTURE_WIDTH,
                                            PICTURE_HEIGHT,
                                            density * Appearance.zoom(),
                                            theme)
                                    .image());
                }
            }
            return new Prepared(parts, images, density);
        }
    }

    private final Selection selection;
    private List<Part> parts = List.of();
    private Optional<JTable> choices = Optional.empty();

    PartsPanel(Selection selection) {
        super(new MigLayout("insets 8, wrap 1, fillx, gapy 6", "[grow, 0:0]"));
        this.selection = selection;
    }

    private static Stream<Equation> equations(List<Part> parts) {
        return parts.stream()
                .flatMap(part ->
                        part instanceof Part.Formulas formulas ? formulas.equations().stream() : Stream.empty());
    }

    void show(Prepared prepared) {
        parts = prepared.parts();
        Optional<JTable> focused = choices.filter(Component::isFocusOwner);
        choices = Optional.empty();
        Component[] old = getComponents();
        boolean first = true;
        for (Part part : parts) {
            if (part instanceof Part.Heading heading) {
                add(Appearance.label(heading.text(), "h4"), "wmin 0");
            } else if (part instanceof Part.Text text && !text.text().isEmpty()) {
                add(Appearance.paragraph(text.text()), "growx, wmin 0");
            } else if (part instanceof Part.Code code) {
                JTextArea area = Appearance.paragraph(code.text());
                area.putClientProperty("FlatLaf.styleClass", "monospaced");
                add(area, "growx, wmin 0");
            } else if (part instanceof Part.Grid grid) {
                add(sideways(table(grid.table(), first)), "growx, wmin 0");
                first = false;
            } else if (part instanceof Part.Picture picture) {
                JLabel label = new JLabel(
                        new SharpIcon(Objects.requireNonNull(prepared.images().get(picture)), prepared.density()),
                        SwingConstants.LEFT);
                label.getAccessibleContext().setAccessibleName(picture.caption());
                add(sideways(label), "growx, wmin 0");
            } else if (part instanceof Part.Formulas formulas) {
                formulas.equations().forEach(equation -> add(formula(equation, prepared), "growx, wmin 0"));
            }
        }
        // The focus goes to the new table before the old one goes, or it would jump to the next control.
        focused.ifPresent(before -> choices.ifPresent(table -> takeOver(table, before)));
        Stream.of(old).forEach(this::remove);
        revalidate();
        repaint();
    }

    private static void takeOver(JTable table, JTable before) {
        int row = before.getSelectedRow();
        int column = before.getSelectedColumn();
        if (row >= 0 && row < table.getRowCount() && column >= 0 && column < table.getColumnCount()) {
            table.changeSelection(row, column, false, false);
        }
        table.requestFocusInWindow();
    }

    /** Every table and formula, as text with tabs or as LaTeX. */
    String export(boolean latex) {
        return parts.stream()
                .map(part -> part instanceof Part.Grid grid
                        ? (latex ? Latex.of(grid.table()) : Csv.tabbed(grid.table()))
                        : part instanceof Part.Formulas formulas
                                ? (latex ? Latex.of(formulas.equations()) + "\n" : PlainText.of(List.of(part)))
                                : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private JComponent formula(Equation equation, Prepared prepared) {
        BufferedImage image = prepared.images().get(equation);
        if (image == null) {
            return Appearance.paragraph(equation.toString());
        }
        JLabel label = new JLabel(new SharpIcon(image, prepared.density()), SwingConstants.LEFT);
        JPopupMenu menu = new JPopupMenu();
        menu.add("Copy as LaTeX").addActionListener(event -> Appearance.copy(equation.toLatex()));
        menu.add("Copy as text").addActionListener(event -> Appearance.copy(equation.toString()));
        label.setComponentPopupMenu(menu);
        label.getAccessibleContext().setAccessibleName(equation.toString());
        return sideways(label);
    }

    private JComponent table(Table table, boolean selectable) {
        List<List<String>> rows = table.readable();
        JTable grid = new JTable(
                new DefaultTableModel(
                        rows.stream()
                                .map(row -> row.stream().map(Appearance::inert).toArray())
                                .toArray(Object[][]::new),
                        table.columns().stream()
                                .map(name -> name.isEmpty() ? " " : name)
                                .toArray()) {
                    @Override
                    public boolean isCellEditable(int row, int column) {
                        return false;
                    }
                });
        grid.setName(selectable ? "table" : "");
        grid.setCellSelectionEnabled(true);
        grid.getTableHeader().setReorderingAllowed(false);
        grid.setDefaultRenderer(Object.class, new DefaultTableCellRenderer() {
            @Override
            public Component getTableCellRendererComponent(
                    JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
                setForeground("fails".equals(value) ? Appearance.alarm() : null);
                return super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            }
        });
        FontMetrics metrics = grid.getFontMetrics(grid.getFont());
        for (int column = 0; column < table.columns().size(); column++) {
            int index = column;
            grid.getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(Appearance.scaled(18)
                            + Stream.concat(Stream.of(table.columns()), rows.stream())
                                    .mapToInt(row -> metrics.stringWidth(row.get(index)))
                                    .max()
                                    .orElse(0));
        }
        if (selectable) {
            choices = Optional.of(grid);
            onChoice(
                    grid,
                    () -> selection.selected(
                            table.columns(), rows.get(grid.getSelectedRow()), grid.getSelectedColumn()));
        }
        JPanel whole = new JPanel(new BorderLayout());
        ((DefaultTableCellRenderer) grid.getTableHeader().getDefaultRenderer())
                .setHorizontalAlignment(SwingConstants.LEADING);
        whole.add(grid.getTableHeader(), BorderLayout.NORTH);
        whole.add(grid);
        return whole;
    }

    private static void onChoice(JTable grid, Runnable action) {
        Runnable chosen = () -> {
            if (grid.getSelectedRow() >= 0 && grid.getSelectedColumn() >= 0) {
                action.run();
            }
        };
        grid.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                chosen.run();
            }
        });
        grid.registerKeyboardAction(event -> chosen.run(), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
    }

    /** What is too wide scrolls sideways, and the wheel still moves the column. */
    private JComponent sideways(JComponent wide) {
        JScrollPane pane = new JScrollPane(
                wide, ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.setPreferredSize(new Dimension(
                0,
                wide.getPreferredSize().height + pane.getHorizontalScrollBar().getPreferredSize().height));
        pane.setWheelScrollingEnabled(false);
        pane.addMouseWheelListener(event -> dispatchEvent(SwingUtilities.convertMouseEvent(pane, event, this)));
        return pane;
    }
}
