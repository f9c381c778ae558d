package dev.vole.services.document;

import dev.vole.model.State;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of cells under named columns. A cell is a number, a text, an enum constant, or an optional one of those.
 *
 * @param columns the names of the columns
 * @param rows makes the rows, which may be too many to hold at once
 */
public record Table(List<String> columns, Supplier<Stream<List<Object>>> rows) {
    /** {@return a table of the given rows} */
    public static Table of(List<String> columns, List<List<Object>> rows) {
        return new Table(columns, rows::stream);
    }

    /** {@return a row of cells, in which a state or a list stands for its entries} */
    public static List<Object> row(Object... cells) {
        List<Object> row = new ArrayList<>();
        for (Object cell : cells) {
            if (cell instanceof State state) {
                Arrays.stream(state.toArray()).forEach(row::add);
            } else if (cell instanceof List<?> list) {
                row.addAll(list);
            } else {
                row.add(cell);
            }
        }
        return row;
    }

    /** {@return the names of columns, in which a list stands for its entries} */
    public static List<String> columns(Object... names) {
        return row(names).stream().map(Object::toString).toList();
    }

    /** {@return the text of a cell, given how to write a number} */
    public static String text(Object cell, DoubleFunction<String> number) {
        Object value = Words.unwrap(cell).orElse("");
        return value instanceof Double x
                ? number.apply(x)
                : value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
    }

    /** {@return the cells as text for a person to read} */
    public List<List<String>> readable() {
        return rows.get()
                .map(row -> row.stream().map(cell -> text(cell, Numbers::brief)).toList())
                .toList();
    }

    /** {@return the rows as JSON objects} */
    public List<Json> json() {
        return rows.get()
                .map(row -> {
                    Json object = Json.object();
                    IntStream.range(0, columns.size()).forEach(i -> object.put(columns.get(i), row.get(i)));
                    return object;
                })
                .toList();
    }
}
