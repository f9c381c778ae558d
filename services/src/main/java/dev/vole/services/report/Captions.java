package dev.vole.services.report;

import dev.vole.model.State;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.PortraitResult;
import java.util.List;

/** The captions that several sections share. Each takes the parameter's value, as in " at K = 2", or an empty string. */
final class Captions {
    private Captions() {}

    static String series(Subject subject, State start, String at) {
        return "Time series of the orbit from " + start + at
                + (subject.isStroboscopic() ? ", once in each period of the forcing." : ".");
    }

    static String portrait(PortraitResult portrait, String at) {
        List<State> starts = portrait.orbits().stream()
                .map(orbit -> orbit.state(0))
                .distinct()
                .toList();
        List<String> axes = portrait.axes().stream()
                .distinct()
                .map(portrait.subject().skeleton().variableNames()::get)
                .toList();
        return (portrait.subject().skeleton().dimension() > 2 ? "Phase portrait projected on " : "Phase portrait in ")
                + Words.series(axes, "and") + at
                + (starts.isEmpty()
                        ? ""
                        : Words.agree(starts, ", with the orbit from ", ", with the orbits from ")
                                + Words.series(starts, "and"))
                + ".";
    }
}
