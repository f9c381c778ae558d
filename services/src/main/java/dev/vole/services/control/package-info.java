/** The control of chaos: targets, designs and their trials. */
package dev.vole.services.control;
