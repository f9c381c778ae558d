package dev.vole.services.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A JSON object under construction. Values may be numbers, texts, truth values, enum constants, states, intervals,
 * maps, lists and other objects. An empty optional is {@code null}. A supplier of a stream is an array that is made as
 * it is written.
 */
public final class Json {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private Json() {}

    /** {@return an empty object} */
    public static Json object() {
        return new Json();
    }

    /** {@return this object, with one more field} */
    public Json put(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** {@return this object, with more items in an array that it may have already} */
    public Json append(String name, Collection<?> items) {
        Stream<?> earlier = fields.get(name) instanceof Collection<?> array ? array.stream() : Stream.empty();
        return put(name, Stream.concat(earlier, items.stream()).toList());
    }

    /** {@return this object, with an array that is made as it is written} */
    public Json putStream(String name, Supplier<Stream<?>> items) {
        return put(name, items);
    }

    /** {@return this object, with the fields of another that it does not have} */
    public Json merge(Json other) {
        other.fields.forEach(fields::putIfAbsent);
        return this;
    }

    /** Writes the object on one line. */
    public void write(Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator generator = factory.createGenerator(out)) {
            write(generator, this);
        }
    }

    private static void write(JsonGenerator out, Object wrapped) throws IOException {
        Object value = Words.unwrap(wrapped).orElse(null);
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            out.writeNull();
        } else if (value instanceof Json object) {
            write(out, object.fields);
        } else if (value instanceof State state) {
            out.writeStartObject();
            for (int i = 0; i < state.names().size(); i++) {
                out.writeFieldName(state.names().get(i));
                write(out, state.get(i));
            }
            out.writeEndObject();
        } else if (value instanceof Interval interval) {
            write(out, object().put("from", interval.lower()).put("to", interval.upper()));
        } else if (value instanceof Eigenvalue eigenvalue) {
            write(out, object().put("re", eigenvalue.re()).put("im", eigenvalue.im()));
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                out.writeFieldName(field.getKey().toString());
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Supplier<?> items) {
            writeArray(out, ((Stream<?>) items.get()).iterator());
        } else if (value instanceof Collection<?> items) {
            writeArray(out, items.iterator());
        } else if (value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            out.writeString(Table.text(value, Numbers::exact));
        }
    }

    private static void writeArray(JsonGenerator out, Iterator<?> items) throws IOException {
        out.writeStartArray();
        while (items.hasNext()) {
            write(out, items.next());
        }
        out.writeEndArray();
    }
}
