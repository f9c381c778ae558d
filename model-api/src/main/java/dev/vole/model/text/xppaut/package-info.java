/** What does an XPPAUT {@code .ode} file say, and how is a system written as one? */
package dev.vole.model.text.xppaut;
