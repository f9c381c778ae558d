package dev.vole.model;

import dev.vole.model.support.Spelling;
import java.util.List;

/** Looks up what a user named. */
final class Names {
    private Names() {}

    static int indexOf(String kind, String name, List<String> names) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new InvalidInputException(
                    "the model has no " + kind + " '" + name + "'; " + Spelling.hint(name, names));
        }
        return index;
    }
}
