/** Which system is meant? A model from a file or the bundled examples, with a scheme and changed values. */
package dev.vole.services.input;
