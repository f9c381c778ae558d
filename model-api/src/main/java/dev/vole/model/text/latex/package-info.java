/** What does pasted LaTeX say? Its translation into statements of the plain language, each token with its place in the source. */
package dev.vole.model.text.latex;
