package dev.vole.services.report;

import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.Optional;

/**
 * A section that ran out of work.
 *
 * @param section which one
 * @param kept what the report has in its place, if anything
 * @param option the option that allows it more
 * @param command the command that computes it alone, with no budget
 */
record Cut(Section section, Optional<String> kept, String option, String command) {
    List<Part> parts() {
        return List.of(
                new Part.Text("Cut: " + section.work + " ran out of its budget of work"
                        + kept.map(what -> ", and gives only " + what).orElse(", and is left out")
                        + ". For more, repeat the command with " + option + ", or compute this part alone:"),
                new Part.Code(command));
    }

    Json json() {
        return Json.object()
                .put("section", section)
                .put("kept", kept)
                .put("option", option)
                .put("command", command);
    }

    /** One warning for all the cuts of a report, or none. */
    static List<String> warning(List<Cut> cuts) {
        List<String> names = cuts.stream().map(cut -> Words.of(cut.section)).toList();
        return cuts.isEmpty()
                ? List.of()
                : List.of("the report is incomplete, because work ran out in the section"
                        + (names.size() == 1 ? " " : "s ") + Words.series(names, "and") + "; "
                        + cuts.get(0).option + " allows more");
    }
}
