/** What each view computes and shows, and what a click in it means. Nothing here needs a window. */
package dev.vole.workbench.views;
