package dev.vole.services.start;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.State;
import dev.vole.model.support.Numbers;
import dev.vole.services.Request;
import dev.vole.services.attractors.BasinPortrait;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.control.ControlRequest;
import dev.vole.services.curves.CurvesRequest;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovRequest;
import dev.vole.services.lyapunov.LyapunovSweepRequest;
import dev.vole.services.orbit.Nearby;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.SimulateRequest;
import dev.vole.services.overview.OverviewRequest;
import dev.vole.services.schemes.CompareRequest;
import dev.vole.services.schemes.ConsistencyRequest;
import dev.vole.services.sections.SectionRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What to tell a user whose start is at rest or lacks a species, so that its orbit shows little of the model.
 *
 * @param followed whether the orbit from the start is followed at all
 * @param texts the warnings, each in lower case and with no full stop
 */
public record StartWarnings(boolean followed, List<String> texts) {
    private static final StartWarnings NOT_FOLLOWED = new StartWarnings(false, List.of());

    /** {@return the warnings for a request} */
    public static StartWarnings of(Request<?> request) {
        if (request instanceof SimulateRequest simulation) {
            return of(simulation.subject());
        } else if (request instanceof PortraitRequest portrait) {
            return of(portrait.subject());
        } else if (request instanceof SectionRequest section) {
            return of(section.subject());
        } else if (request instanceof BasinPortrait basins) {
            return of(basins.portrait());
        } else if (request instanceof DiagramRequest diagram) {
            return of(diagram.subject(), diagram.range());
        } else if (request instanceof OverviewRequest overview) {
            return of(overview.diagram());
        } else if (request instanceof LyapunovRequest exponents) {
            return of(exponents.subject());
        } else if (request instanceof LyapunovSweepRequest sweep) {
            return of(sweep.orbit().subject(), sweep.range());
        } else if (request instanceof ChartRequest chart) {
            return of(chart.subject(), chart.across(), chart.up());
        } else if (request instanceof CurvesRequest curves && curves.overChart()) {
            return of(curves.plane());
        } else if (request instanceof CompareRequest comparison) {
            return of(comparison.subject());
        } else if (request instanceof ConsistencyRequest audit) {
            return of(audit.subject());
        } else if (request instanceof ControlRequest control) {
            return new StartWarnings(
                    true,
                    of(control.subject()).texts.stream()
                            .map(text -> "without control, " + text)
                            .toList());
        }
        return NOT_FOLLOWED;
    }

    /** {@return the warnings that hold for a subject's start at all the values that are varied} */
    public static StartWarnings of(Subject subject, ParameterRange... varied) {
        if (!subject.dynamics().has(Need.MIXING)) {
            return NOT_FOLLOWED;
        }
        StartCheck check = new StartCheck(subject.whole(), List.of(varied));
        String everywhere = varied.length == 0 ? "" : " at all the varied values";
        if (check.isAtRest()) {
            return warning(
                    "the start " + subject.skeleton().start() + " is at rest" + everywhere
                            + ", so its orbit shows nothing else",
                    subject,
                    subject.skeleton().variableNames());
        }
        List<String> absent = check.absent();
        return absent.isEmpty()
                ? new StartWarnings(true, List.of())
                : warning(
                        Words.series(absent, "and")
                                + (absent.size() == 1 ? " starts at 0 and stays" : " start at 0 and stay")
                                + " there for ever" + everywhere + ", so the orbit shows the model without "
                                + (absent.size() == 1 ? "it" : "them"),
                        subject,
                        absent);
    }

    private static StartWarnings warning(String finding, Subject subject, List<String> names) {
        State near = Nearby.state(subject.skeleton(), subject.skeleton().start());
        String values = names.stream()
                .map(name -> name + "=" + Numbers.exact(near.get(name)))
                .collect(Collectors.joining(","));
        return new StartWarnings(
                true, List.of(finding + "; choose another start, as with --init " + values + " or in the model"));
    }

    /** {@return the parts of a document, with the warnings first or just under its title} */
    public List<Part> addedTo(List<Part> parts) {
        List<Part> all = new ArrayList<>(parts);
        boolean titled = !parts.isEmpty() && parts.get(0) instanceof Part.Heading title && title.level() == 1;
        all.addAll(
                titled ? 1 : 0,
                texts.stream()
                        .map(text -> new Part.Text("Warning: " + text + "."))
                        .toList());
        return List.copyOf(all);
    }

    /** {@return a result's JSON, with these among its {@code warnings} if it follows the start} */
    public Json addedTo(Json json) {
        return followed ? json.append("warnings", texts) : json;
    }
}
