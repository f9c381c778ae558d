/** What values can a formula take over a box? Bounds that hold in spite of rounding, and so serve in proofs. */
package dev.vole.model.bounds;
