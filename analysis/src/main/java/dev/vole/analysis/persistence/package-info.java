/** Do the populations stay positive, stay bounded and persist? Each claim holds, fails or is unknown. */
package dev.vole.analysis.persistence;
