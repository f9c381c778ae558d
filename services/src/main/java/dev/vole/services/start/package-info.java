/** Does the orbit from the start show the model, or does the start hide it? */
package dev.vole.services.start;
