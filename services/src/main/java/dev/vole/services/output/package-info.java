/** How do results reach the disk? Whole or not at all, with paths checked before the work starts. */
package dev.vole.services.output;
