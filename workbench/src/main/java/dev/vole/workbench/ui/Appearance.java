package dev.vole.workbench.ui;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.util.UIScale;
import dev.vole.services.figure.Theme;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.UIManager;
import javax.swing.border.Border;
import javax.swing.text.DefaultCaret;

/** The theme, and small components in it. No text in any of them is ever taken for HTML. */
final class Appearance {
    private Appearance() {}

    static void install(Theme theme) {
        FlatLaf.setup(theme == Theme.DARK ? new FlatDarkLaf() : new FlatLightLaf());
        UIManager.put("Component.hideMnemonics", false);
        FlatLaf.updateUI();
    }

    static Theme theme() {
        return FlatLaf.isLafDark() ? Theme.DARK : Theme.LIGHT;
    }

    static int scaled(int size) {
        return UIScale.scale(size);
    }

    /** The pixels of the screen for each unit of a component. */
    static double density(Component component) {
        GraphicsConfiguration screen = component.getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    /** The units of a component for each point of a figure. */
    static double zoom() {
        return UIScale.getUserScaleFactor();
    }

    static Color alarm() {
        return new Color(theme() == Theme.DARK ? 0xff8a70 : 0xb3261e);
    }

    static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** For what has no switch for HTML, such as a tool tip: Swing looks for the tag only at the very start. */
    static String inert(String text) {
        return text.startsWith("<") ? " " + text : text;
    }

    static JLabel label(String text, String style) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        label.putClientProperty("FlatLaf.styleClass", style);
        return label;
    }

    static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea();
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setBorder(BorderFactory.createEmptyBorder());
        return area;
    }

    /** A scrolling column that is as wide as its view. */
    static JScrollPane scrolling(JComponent content) {
        JScrollPane pane = new JScrollPane(
                new Column(content),
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    private static final class Column extends JPanel implements Scrollable {
        Column(JComponent content) {
            super(new BorderLayout());
            add(content, BorderLayout.NORTH);
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return scaled(20);
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return false;
        }
    }

    static JButton button(String text, String tooltip, Runnable action) {
        JButton button = plain(new JButton());
        button.setText(text);
        button.setName(text);
        button.setToolTipText(tooltip.isEmpty() ? null : inert(tooltip));
        button.addActionListener(event -> {
            Fields.finishTyping();
            action.run();
        });
        return button;
    }

    /** A button with no outline until it is pointed at. */
    static <T extends AbstractButton> T quiet(T button) {
        button.putClientProperty("JButton.buttonType", "toolBarButton");
        return button;
    }

    static Border padding(int above, int beside) {
        return BorderFactory.createEmptyBorder(scaled(above), scaled(beside), scaled(above), scaled(beside));
    }

    /** Whether the screen has little room at its scale, as a laptop's has at 200%. */
    static boolean isCramped() {
        return GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds().width < scaled(1100);
    }
}
