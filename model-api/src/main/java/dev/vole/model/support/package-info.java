/** Small tools that Vole's own modules share. Not part of the API. */
package dev.vole.model.support;
