package dev.vole.services.input;

import dev.vole.model.Model;

/**
 * A model as it was opened, before any value was changed.
 *
 * @param name the file or bundled example, as a command would name it
 * @param model the model as written
 */
public record Origin(String name, Model model) {
    /** {@return the model in a file, or if there is no such file the bundled example of that name} */
    public static Origin open(String name) {
        return new Origin(name, Models.open(name));
    }
}
