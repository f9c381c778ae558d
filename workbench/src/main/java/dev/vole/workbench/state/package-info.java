/** What the user is working on, and how work is kept off the event thread. Nothing here needs a window. */
package dev.vole.workbench.state;
