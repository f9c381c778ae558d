package dev.vole.services.orbit;

import dev.vole.analysis.dynamics.Discontinuities;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The jumps and slides of a simulated orbit, in words, in JSON and in its curve. */
final class OrbitBreaks {
    private static final int TIMES_SHOWN = 4;

    /** A state whose time differs from a jump's by this share, which is rounding, may be on either side of it. */
    private static final double SAME_TIME = 1e-13;

    private OrbitBreaks() {}

    static List<Part> describe(Subject subject, Discontinuities breaks, boolean completed) {
        List<Part> parts = new ArrayList<>();
        if (breaks.count() > 0) {
            parts.add(new Part.Text("Events change the state "
                    + (breaks.count() == 1 ? "once" : breaks.count() + " times") + ": at t = "
                    + first(breaks.jumps().stream()
                            .map(jump -> Numbers.brief(jump.time()))
                            .toList())
                    + ". A state at the time of an event is that just after it."));
        } else if (completed && !subject.whole().events().isEmpty()) {
            parts.add(new Part.Text(
                    "No event changes the state. A condition that holds at the start must fail before it can act."));
        }
        List<Interval> slides = breaks.slides();
        if (!slides.isEmpty()) {
            parts.add(new Part.Text("The orbit slides along a threshold, by Filippov's rule, "
                    + (slides.size() > 1 ? slides.size() + " times: " : "")
                    + first(slides.stream()
                            .map(span ->
                                    "from t = " + Numbers.brief(span.lower()) + " to " + Numbers.brief(span.upper()))
                            .toList())
                    + "."));
        }
        return parts;
    }

    private static String first(List<String> items) {
        return items.size() > TIMES_SHOWN
                ? Words.list(items.subList(0, TIMES_SHOWN)) + " and so on"
                : Words.series(items, "and");
    }

    /** No fields, for a model whose orbits can neither jump nor slide. */
    static Json json(Subject subject, Discontinuities breaks) {
        if (subject.dynamics().has(Need.CONTINUITY)) {
            return Json.object();
        }
        return Json.object()
                .put("events", breaks.count())
                .putStream(
                        "jumps",
                        () -> breaks.jumps().stream()
                                .map(jump -> Json.object()
                                        .put("t", jump.time())
                                        .put("before", subject.skeleton().state(jump.before()))
                                        .put("after", subject.skeleton().state(jump.after()))))
                .put("sliding", breaks.slides());
    }

    /** One variable at the first states of an orbit, and on both sides of each jump, so that its line is upright there. */
    static Points series(Orbit orbit, int shown, Discontinuities breaks, int variable) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        double[] sampled = orbit.values(variable);
        int k = 0;
        for (Discontinuities.Jump jump : breaks.jumps()) {
            for (; k < shown && orbit.time(k) <= jump.time() * (1 + SAME_TIME); k++) {
                if (orbit.time(k) < jump.time() * (1 - SAME_TIME)) {
                    times.add(orbit.time(k));
                    values.add(sampled[k]);
                }
            }
            if (k == shown && shown < orbit.size()) {
                break;
            }
            times.add(jump.time()).add(jump.time());
            values.add(jump.before()[variable]).add(jump.after()[variable]);
        }
        for (; k < shown; k++) {
            times.add(orbit.time(k));
            values.add(sampled[k]);
        }
        return new Points(times.build().toArray(), values.build().toArray());
    }
}
