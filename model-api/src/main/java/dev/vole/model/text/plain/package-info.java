/** What does a text in Vole's own language say? Its lexer and parsers. */
package dev.vole.model.text.plain;
