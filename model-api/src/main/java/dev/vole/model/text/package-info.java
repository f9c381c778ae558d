/** What does a model file say? The model language, read with errors that point at their cause. */
package dev.vole.model.text;
