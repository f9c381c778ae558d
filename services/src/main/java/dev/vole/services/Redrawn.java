package dev.vole.services;

import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Figure;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A result with another picture, and perhaps more to say.
 *
 * @param base the result
 * @param figure its picture
 * @param more further findings
 * @param fields further fields of its JSON
 * @param added the results that are drawn with it
 */
public record Redrawn(Result base, Figure figure, List<Part> more, Json fields, List<Result> added) implements Result {
    /** {@return its own numbers, and then those of the results that are drawn with it} */
    public List<Table> allData() {
        return Stream.concat(Stream.of(base), added.stream()).map(Result::data).toList();
    }

    @Override
    public List<Part> summary() {
        return Stream.concat(base.summary().stream(), more.stream()).toList();
    }

    @Override
    public Json json() {
        return base.json().merge(fields);
    }

    @Override
    public Table data() {
        return base.data();
    }

    @Override
    public Map<String, Supplier<Figure>> furtherFigures() {
        return base.furtherFigures();
    }
}
