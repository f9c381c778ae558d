package dev.vole.services.chart;

import dev.vole.analysis.attractors.Plane;
import dev.vole.model.text.ModelWriter;
import dev.vole.schemes.Scheme;
import dev.vole.services.document.Json;
import dev.vole.services.input.Subject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * What a chart is of: enough to present it without its model.
 *
 * @param title the model's title
 * @param caption the title with the scheme
 * @param map whether the system is a map
 * @param scheme the name of the scheme, or an empty string
 * @param parameters the values of all the parameters
 * @param length the steps of a map, or the time of a flow, for each orbit
 * @param fingerprint a digest of the equations, the domain and the start
 * @param variables the names of the variables; none for a shard of format 1
 */
public record ChartHeader(
        String title,
        String caption,
        boolean map,
        String scheme,
        Map<String, Double> parameters,
        double length,
        String fingerprint,
        List<String> variables) {
    /** What shards of one chart share, whichever their format. */
    List<Object> request() {
        return List.of(title, caption, map, scheme, parameters, length, fingerprint);
    }

    static ChartHeader of(Subject subject, Plane plane, double length) {
        String equations = subject.scheme().isPresent()
                ? ModelWriter.write("", subject.system())
                : ModelWriter.write("", subject.model().whole(), subject.model().period());
        return new ChartHeader(
                subject.model().title(),
                subject.caption(plane.across(), plane.up()),
                subject.isMap(),
                subject.scheme().map(Scheme::name).orElse(""),
                subject.skeleton().valuesByName(),
                length,
                UUID.nameUUIDFromBytes(equations.getBytes(StandardCharsets.UTF_8))
                        .toString(),
                subject.skeleton().variableNames());
    }

    Json json() {
        return Subject.json(title, map, Optional.of(scheme).filter(name -> !name.isEmpty()), parameters)
                .put(map ? "steps" : "time", length);
    }
}
