/** Schemes: their list, their equations, their audits and their comparison. */
package dev.vole.services.schemes;
