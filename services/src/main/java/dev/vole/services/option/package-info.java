/** What may be typed after a command, and what does it mean? Typed options with their help and limits, and their values as text. */
package dev.vole.services.option;
