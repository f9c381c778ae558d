package dev.vole.services.input;

import dev.vole.model.Model;

/**
 * A model as it was opened, before any value was changed.
 *
 * @param name the file or bundled example, as a command would name it
 * @param model the model as written
 */
public record Origin(String name, Model model) {}
