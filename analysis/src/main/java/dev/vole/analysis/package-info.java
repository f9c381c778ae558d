/** What all analyses share: the range to vary, the threads to use, and how to say that there is no answer. */
package dev.vole.analysis;
