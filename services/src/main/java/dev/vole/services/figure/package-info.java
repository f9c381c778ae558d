/** What does a result look like? Figures as plain descriptions, and their drawing by JFreeChart with no display. */
package dev.vole.services.figure;
