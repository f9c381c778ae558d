package dev.vole.services;

import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Figure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** An answer, in each of the forms that a front end can show or save. */
public interface Result {
    /** {@return the answer for a person to read} */
    List<Part> summary();

    /** {@return the answer for a program to read} */
    Json json();

    /** {@return the numbers, at full precision} */
    Table data();

    /** {@return the picture} */
    Figure figure();

    /** {@return any further pictures, by name} */
    default Map<String, Supplier<Figure>> furtherFigures() {
        return Map.of();
    }

    /** {@return what its summary says that a terminal should also say as warnings} */
    default List<String> warnings() {
        return List.of();
    }

    /** {@return why the answer is only a part of what was asked, if it is} */
    default Optional<String> failure() {
        return Optional.empty();
    }
}
