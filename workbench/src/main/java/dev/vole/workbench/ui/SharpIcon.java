package dev.vole.workbench.ui;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import javax.swing.Icon;

/** An image with as many pixels as the screen has, which a dense screen would otherwise enlarge. */
record SharpIcon(BufferedImage image, double density) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        graphics.drawImage(image, x, y, getIconWidth(), getIconHeight(), null);
    }

    @Override
    public int getIconWidth() {
        return (int) Math.round(image.getWidth() / density);
    }

    @Override
    public int getIconHeight() {
        return (int) Math.round(image.getHeight() / density);
    }
}
