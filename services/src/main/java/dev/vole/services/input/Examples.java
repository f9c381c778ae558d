package dev.vole.services.input;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.support.Spelling;
import dev.vole.model.text.ModelReader;
import dev.vole.services.document.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** The bundled models. */
public final class Examples {
    private Examples() {}

    /** {@return their names, the papers' models first} */
    public static List<String> names() {
        return index().filter(name -> !name.contains(".")).toList();
    }

    /** {@return the file names of the bundled studies} */
    public static List<String> studies() {
        return index().filter(name -> name.contains(".")).toList();
    }

    private static Stream<String> index() {
        return resource("index.txt").lines().filter(line -> !line.isBlank());
    }

    /** {@return the text of one} */
    public static String text(String name) {
        if (studies().contains(name)) {
            return resource(name);
        }
        if (!names().contains(name)) {
            throw new InvalidInputException("there is no example '" + name + "'; " + Spelling.hint(name, names()));
        }
        return resource(name + ".vole");
    }

    /** {@return one as a model} */
    public static Model model(String name) {
        return ModelReader.parse(text(name), name + ".vole");
    }

    /** {@return a table of them all} */
    public static Table table() {
        return Table.of(
                List.of("name", "kind", "variables", "title"),
                names().stream()
                        .map(name -> {
                            Model model = model(name);
                            return Table.row(
                                    name,
                                    Dynamics.of(model.whole()).isDiscrete()
                                            ? "map"
                                            : model.whole().inSpace().isPresent() ? "space" : "flow",
                                    String.join(" ", model.skeleton().variableNames()),
                                    model.title());
                        })
                        .toList());
    }

    private static String resource(String file) {
        try (InputStream in = requireNonNull(Examples.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
