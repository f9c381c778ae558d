/** Study files: a model with its settings and its results to compute, saved as text and replayed. */
package dev.vole.services.study;
