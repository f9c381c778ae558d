/** Where do some equations vanish? Interval branch and prune, with Newton's method behind it. Not exported. */
package dev.vole.analysis.roots;
