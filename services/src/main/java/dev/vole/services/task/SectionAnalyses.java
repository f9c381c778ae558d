package dev.vole.services.task;

import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.SectionText;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.sections.SectionRequest;
import java.util.List;

/** The analysis of a Poincaré section, and its options. */
public final class SectionAnalyses {
    /** Where the orbit is looked at. */
    public static final Option<String> AT = ModelOptions.AT
            .describedAs("Where to look, by default at the last variable's peaks: " + ModelOptions.SECTION_FORMS)
            .withDefaultText("peaks");

    /** How often. */
    public static final Option<Integer> CROSSINGS = Option.of(
                    "crossings",
                    "N",
                    ValueType.count(Limits.between(1, 1_000_000)),
                    "Crossings",
                    "The number of crossings to keep.")
            .withDefault(2000);

    /** {@code vole section}. */
    public static final Analysis SECTION = Analysis.of(
            Analysis.named(
                            "section",
                            "Draw a Poincaré section of a flow, and the return map of its crossings or peaks.",
                            "vole section lorenz --at 'peaks z' --plot tent.png",
                            "vole section food-chain --at 'z < 9' --plot section.png --plot-return return.png")
                    .with(
                            AT,
                            CROSSINGS,
                            SweepAnalyses.TRANSIENT.describedAs("The time to discard first."),
                            OrbitAnalyses.AXES
                                    .describedAs("The variable of the return map, and a second to draw the section in.")
                                    .withDefaultText("those that the section leaves free")),
            SectionAnalyses::request,
            Output.furtherFigure("return", "Save the return map."));

    private SectionAnalyses() {}

    private static SectionRequest request(Options given, Origin origin) {
        Subject subject = ModelOptions.subject(given.without(AT), origin);
        List<String> names = subject.skeleton().variableNames();
        return new SectionRequest(
                subject,
                SectionText.parse(given.find(AT).orElse("peaks " + names.get(names.size() - 1)), subject.skeleton()),
                given.number(SweepAnalyses.TRANSIENT),
                given.get(CROSSINGS),
                given.get(OrbitAnalyses.AXES));
    }
}
