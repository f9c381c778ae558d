/** On which smaller sets does a system live: the faces where species are absent, and the level sets of its totals? */
package dev.vole.analysis.reduction;
