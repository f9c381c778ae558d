/** What do the model languages share? Tokens, the syntax tree, the resolving of its names, the assembling of a model, and diagnostics. */
package dev.vole.model.text.syntax;
