package dev.vole.services.schemes;

import dev.vole.schemes.Scheme;
import dev.vole.schemes.SchemeInfo;
import dev.vole.schemes.Schemes;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.stream.Stream;

/** The built-in schemes, for a reader. */
public final class SchemeList {
    private SchemeList() {}

    /** {@return a table of them and a note on their options} */
    public static List<Part> summary() {
        return List.of(
                new Part.Grid(Table.of(
                        List.of("name", "order", "keeps at every step", "method"),
                        infos().map(info -> Table.row(
                                        info.name(), info.order(), Words.list(guarantees(info)), info.description()))
                                .toList())),
                new Part.Text(
                        "Add :q=Q to any scheme's name for the denominator function (1 - exp(-Q dt))/Q in place of dt, or :q=auto to choose Q "
                                + "from the eigenvalues at the equilibria. 'vole compare MODEL' tries them all on a model."));
    }

    /** {@return the same for a program} */
    public static Json json() {
        return Json.object()
                .put(
                        "schemes",
                        infos().map(info -> Json.object()
                                        .put("name", info.name())
                                        .put("order", info.order())
                                        .put("guarantees", guarantees(info))
                                        .put("description", info.description())
                                        .put("caveat", info.caveat()))
                                .toList());
    }

    private static Stream<SchemeInfo> infos() {
        return Schemes.all().stream().map(Scheme::info);
    }

    private static List<String> guarantees(SchemeInfo info) {
        return info.guarantees().stream().sorted().map(Words::of).toList();
    }
}
