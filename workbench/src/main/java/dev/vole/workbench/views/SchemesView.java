package dev.vole.workbench.views;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.consistency.Aspect;
import dev.vole.analysis.consistency.Check;
import dev.vole.analysis.dynamics.Need;
import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.schemes.CompareResult;
import dev.vole.services.task.SchemeAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The flow and several schemes side by side, with the audit's verdicts. */
final class SchemesView implements View {
    private static final List<String> USUAL = List.of("euler", "rk4", "nsfd", "kahan");

    private static final Option<Boolean> ALL =
            Option.flag("all", "All schemes", "Compare every scheme, and not only the usual few.");
    private static final Option<List<String>> VERDICT = Option.of(
            "verdict",
            "SCHEME,ASPECT",
            ValueType.TEXT.commaSeparated(),
            "Verdict",
            "The verdict whose details are shown.");

    @Override
    public String name() {
        return "schemes";
    }

    @Override
    public String title() {
        return "Schemes";
    }

    @Override
    public String hint() {
        return "Click a verdict for what was found, and a failure for its witness.";
    }

    @Override
    public List<FormField> fields(ViewState state) {
        List<FormField> fields = new ArrayList<>(List.of(new FormField.Flag(ALL)));
        if (!state.setup().has(ModelOptions.SCHEME)) {
            fields.add(new FormField.Entry(SchemeAnalyses.COMMON_STEP));
        }
        fields.add(new FormField.Clear(VERDICT, "Show the comparison", "Go back from one verdict to all the schemes."));
        return fields;
    }

    @Override
    public List<Task> stages(ViewState state) {
        state.dynamics().require(Need.FLOW, "schemes");
        List<String> some = Stream.of(
                        state.setup().find(ModelOptions.SCHEME).stream(),
                        state.origin().model().schemes().keySet().stream(),
                        USUAL.stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
        return List.of(new Task(
                SchemeAnalyses.COMPARE,
                state.settings()
                        .only(SchemeAnalyses.COMMON_STEP)
                        .and(state.setup())
                        .with(SchemeAnalyses.SCHEME_LIST, state.settings().get(ALL) ? List.of() : some)));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        CompareResult comparison = (CompareResult) results.get(0);
        List<String> chosen = state.settings().get(VERDICT);
        for (CompareResult.Entry entry : comparison.entries()) {
            for (Map.Entry<Aspect, Check> check :
                    entry.result().audit().checks().entrySet()) {
                if (chosen.equals(List.of(entry.name(), Words.of(check.getKey())))) {
                    List<Part> parts =
                            new ArrayList<>(Display.findings(comparison).subList(0, 1));
                    parts.addAll(
                            0,
                            entry.result().details(check.getKey(), check.getValue()).stream()
                                    .filter(part -> !(part instanceof Part.Code))
                                    .toList());
                    return Display.of(
                                    comparison,
                                    check.getValue()
                                            .witness()
                                            .map(entry.result()::figure)
                                            .orElseGet(entry.result()::figure))
                            .saying(parts);
                }
            }
        }
        return Display.of(
                comparison,
                comparison.figure(),
                requireNonNull(comparison.furtherFigures().get("errors")).get().titled("Error against step"));
    }

    @Override
    public ViewState select(ViewState state, List<String> columns, List<String> row, int column) {
        return state.change(settings -> settings.withText(VERDICT, row.get(0) + "," + columns.get(column)));
    }

    @Override
    public double pictureShare() {
        return 0.6;
    }

    @Override
    public Options withoutBrowsing(Options settings) {
        return settings.without(VERDICT);
    }

    /** A comparison of the usual schemes, or of all, needs none to be chosen. */
    @Override
    public ViewState restored(ViewState state, Task task) {
        List<String> schemes = Restoration.items(task, ModelOptions.SCHEME);
        ViewState chosen = Restoration.withSetup(state, task);
        ViewState flow = chosen.withScheme("")
                .change(settings ->
                        task.options().only(SchemeAnalyses.COMMON_STEP).with(ALL, schemes.isEmpty()));
        boolean usual = task.analysis().equals(SchemeAnalyses.COMPARE)
                && Restoration.items(stages(flow).get(0), ModelOptions.SCHEME).equals(schemes);
        return usual ? flow : chosen;
    }
}
