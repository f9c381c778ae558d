/** What does a result look like? Figures as plain descriptions, their layout on a page, and their drawing with no display. */
package dev.vole.services.figure;
