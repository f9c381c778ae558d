/** One parameter at a glance: the orbit diagram, with branches over it and exponents beneath. */
package dev.vole.services.overview;
