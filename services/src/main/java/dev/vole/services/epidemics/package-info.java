/** The reproduction number as text, JSON, a table and a bar chart. */
package dev.vole.services.epidemics;
