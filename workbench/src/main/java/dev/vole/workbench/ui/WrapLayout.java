package dev.vole.workbench.ui;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;

/** A row of controls that goes on in further rows where it is too long. A label stays with what follows it. */
final class WrapLayout implements LayoutManager {
    /** The constraint of a control at the right end. Those are added last. */
    static final String TRAILING = "trailing";

    private static final int GAP = 6;

    private final Set<Component> trailing = new HashSet<>();
    private int askedFor;

    @Override
    public void addLayoutComponent(String constraint, Component component) {
        if (constraint.equals(TRAILING)) {
            trailing.add(component);
        }
    }

    @Override
    public void removeLayoutComponent(Component component) {
        trailing.remove(component);
    }

    @Override
    public Dimension preferredLayoutSize(Container parent) {
        Insets insets = parent.getInsets();
        int rows = rows(parent).stream().mapToInt(row -> height(row) + gap()).sum();
        return new Dimension(0, insets.top + Math.max(0, rows - gap()) + insets.bottom);
    }

    @Override
    public Dimension minimumLayoutSize(Container parent) {
        return preferredLayoutSize(parent);
    }

    @Override
    public void layoutContainer(Container parent) {
        int y = parent.getInsets().top;
        for (List<Component> row : rows(parent)) {
            int x = parent.getInsets().left;
            int spare = Math.max(0, room(parent) - width(row));
            for (Component control : row) {
                Dimension size = control.getPreferredSize();
                control.setBounds(
                        x + (trailing.contains(control) ? spare : 0),
                        y + (height(row) - size.height) / 2,
                        Math.min(size.width, room(parent) - x + parent.getInsets().left),
                        size.height);
                x += size.width + gap();
            }
            y += height(row) + gap();
        }
        // The height was asked for before the width was known.
        int needed = preferredLayoutSize(parent).height;
        if (needed != parent.getHeight() && needed != askedFor) {
            SwingUtilities.invokeLater(parent::revalidate);
        }
        askedFor = needed;
    }

    private List<List<Component>> rows(Container parent) {
        List<List<Component>> rows = new ArrayList<>();
        for (List<Component> group : groups(parent)) {
            if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + gap() + width(group) > room(parent)) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).addAll(group);
        }
        return rows;
    }

    /** The controls that share a row if they can: a label and its field, and all those at the right end. */
    private List<List<Component>> groups(Container parent) {
        List<Component> shown =
                Stream.of(parent.getComponents()).filter(Component::isVisible).toList();
        boolean together = width(shown.stream().filter(trailing::contains).toList()) <= room(parent);
        List<List<Component>> groups = new ArrayList<>();
        boolean joins = false;
        for (Component control : shown) {
            if (!joins) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(control);
            joins = (control instanceof JLabel label && label.getLabelFor() != null)
                    || (together && trailing.contains(control));
        }
        return groups;
    }

    private static int room(Container parent) {
        return parent.getWidth() == 0
                ? Short.MAX_VALUE
                : parent.getWidth() - parent.getInsets().left - parent.getInsets().right;
    }

    private static int width(List<Component> row) {
        return row.stream()
                        .mapToInt(control -> control.getPreferredSize().width + gap())
                        .sum()
                - gap();
    }

    private static int height(List<Component> row) {
        return row.stream()
                .mapToInt(control -> control.getPreferredSize().height)
                .max()
                .orElse(0);
    }

    private static int gap() {
        return Appearance.scaled(GAP);
    }
}
