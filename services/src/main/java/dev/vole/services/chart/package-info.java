/** Charts of a parameter plane, whole or in shards. */
package dev.vole.services.chart;
