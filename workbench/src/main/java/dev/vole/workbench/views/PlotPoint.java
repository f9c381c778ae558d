package dev.vole.workbench.views;

/**
 * A point of a picture.
 *
 * @param figure which of the view's pictures, from 0
 * @param paired whether the view shows a second picture
 * @param panel which of its panels, from the top
 * @param across the horizontal value
 * @param up the vertical value
 */
public record PlotPoint(int figure, boolean paired, int panel, double across, double up) {}
