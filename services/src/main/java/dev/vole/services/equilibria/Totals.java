package dev.vole.services.equilibria;

import dev.vole.analysis.equilibria.Total;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import java.util.List;

/** Conserved totals, in words and as JSON. */
public final class Totals {
    private Totals() {}

    /** {@return a sentence that confines a result to the level set, if anything is conserved} */
    public static List<Part> explain(List<Total> totals) {
        return totals.isEmpty()
                ? List.of()
                : List.of(new Part.Text((totals.size() == 1 ? "The total " : "The totals ")
                        + Words.series(totals.stream().map(Total::sum).toList(), "and")
                        + (totals.size() == 1 ? " is" : " are") + " conserved, at "
                        + Words.series(
                                totals.stream()
                                        .map(total -> Numbers.brief(total.value()))
                                        .toList(),
                                "and")
                        + " for the current values. Only states with "
                        + Words.agree(totals, "that total", "those totals")
                        + " are considered, and stability is judged among them."));
    }

    /** {@return each total's formula and value} */
    public static List<Json> json(List<Total> totals) {
        return totals.stream()
                .map(total -> Json.object()
                        .put("formula", total.sum().toString())
                        .put("formulaLatex", total.sum().toLatex())
                        .put("value", total.value()))
                .toList();
    }
}
