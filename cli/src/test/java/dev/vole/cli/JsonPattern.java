package dev.vole.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.model.text.ModelReader;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Matches JSON against a pattern. An object may have more keys, a list matches in any order, and a number matches to
 * 1e-8 relative, or 1e-9 absolute for 0. {@code $near} with {@code within}, {@code $contains}, {@code $crosses}, {@code $first} and {@code $last} relax that.
 */
final class JsonPattern {
    private JsonPattern() {}

    static boolean matches(JsonNode pattern, JsonNode value) {
        if (pattern.has("$near")) {
            return isNear(
                    value,
                    pattern.get("$near").asDouble(),
                    pattern.get("within").asDouble());
        }
        if (pattern.has("$contains")) {
            return value.isArray() && assign(items(pattern.get("$contains")), items(value));
        }
        if (pattern.has("$formula")) {
            return value.isTextual() && isFormula(pattern.get("$formula").asText(), value.asText(), pattern.get("at"));
        }
        if (pattern.has("$crosses")) {
            return value.isArray()
                    && crosses(pattern.get("$crosses"), pattern.get("within").asDouble(), items(value));
        }
        if (pattern.has("$first")) {
            return value.isArray() && matches(pattern.get("$first"), value.path(0));
        }
        if (pattern.has("$last")) {
            return value.isArray() && matches(pattern.get("$last"), value.path(value.size() - 1));
        }
        if (pattern.isObject()) {
            return pattern.properties().stream()
                    .allMatch(field -> matches(field.getValue(), value.path(field.getKey())));
        }
        if (pattern.isArray()) {
            return value.isArray() && pattern.size() == value.size() && assign(items(pattern), items(value));
        }
        double number = pattern.asDouble();
        return pattern.isNumber()
                ? isNear(value, number, number == 0 ? 1e-9 : 1e-8 * Math.abs(number))
                : pattern.equals(value);
    }

    /** Equal at values near the given ones, and not far longer. */
    private static boolean isFormula(String expected, String text, JsonNode at) {
        Random random = new Random(1);
        Map<String, Double> values = new HashMap<>();
        at.properties()
                .forEach(value ->
                        values.put(value.getKey(), value.getValue().asDouble() * random.nextDouble(0.97, 1.03)));
        double wanted = ModelReader.formula(expected, values.keySet()).evaluate(values);
        return text.replace(" ", "").length() <= 3 * expected.length() + 10
                && Math.abs(ModelReader.formula(text, values.keySet()).evaluate(values) - wanted)
                        <= 1e-9 * Math.abs(wanted);
    }

    /** Whether the line through some points, which are states or have {@code values}, passes near a target in two of their names. */
    private static boolean crosses(JsonNode target, double within, List<JsonNode> points) {
        List<String> names = target.propertyStream().map(Map.Entry::getKey).toList();
        List<double[]> offsets = points.stream()
                .map(point -> point.has("values") ? point.get("values") : point)
                .map(point -> names.stream()
                        .mapToDouble(name -> point.path(name).asDouble(Double.NaN)
                                - target.get(name).asDouble())
                        .toArray())
                .toList();
        return IntStream.range(1, offsets.size())
                .anyMatch(k -> Line2D.ptSegDist(
                                offsets.get(k - 1)[0],
                                offsets.get(k - 1)[1],
                                offsets.get(k)[0],
                                offsets.get(k)[1],
                                0,
                                0)
                        <= within);
    }

    private static boolean isNear(JsonNode value, double expected, double tolerance) {
        return value.isNumber() && Math.abs(value.asDouble() - expected) <= tolerance;
    }

    private static List<JsonNode> items(JsonNode array) {
        return array.valueStream().toList();
    }

    private static boolean assign(List<JsonNode> patterns, List<JsonNode> values) {
        return patterns.isEmpty()
                || IntStream.range(0, values.size()).anyMatch(i -> {
                    List<JsonNode> others = new ArrayList<>(values);
                    return matches(patterns.get(0), others.remove(i))
                            && assign(patterns.subList(1, patterns.size()), others);
                });
    }
}
