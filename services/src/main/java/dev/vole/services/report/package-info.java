/** The whole study of a model, as a page with its figures and data files. */
package dev.vole.services.report;
