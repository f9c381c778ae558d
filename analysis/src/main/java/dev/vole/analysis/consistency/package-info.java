/** Does a discretisation behave like its flow? Each check holds, fails with a witness, or is unknown. */
package dev.vole.analysis.consistency;
