/** What does a result say? Text, tables and JSON, independent of where they are shown. */
package dev.vole.services.document;
