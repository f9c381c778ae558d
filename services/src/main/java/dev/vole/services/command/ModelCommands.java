package dev.vole.services.command;

import dev.vole.model.InvalidInputException;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.input.Examples;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import dev.vole.services.output.OutputFile;
import dev.vole.services.schemes.Discretization;
import dev.vole.services.schemes.SchemeList;
import dev.vole.services.study.Conversion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The commands that list, derive or translate models, and analyse nothing. */
final class ModelCommands {
    private static final Option<Path> MAP_FILE = Option.of(
            "out",
            "FILE",
            ValueType.PATH,
            "File",
            "Save the map as a model file. Its step is " + ModelOptions.NOMINAL_STEP + " unless --dt gives another.");

    private static final Option<Path> TARGET = Option.of(
            "FILE",
            "FILE",
            ValueType.PATH,
            "File",
            "The .vole or .ode file to write. With none, the other language is printed.");

    private static final Option<Path> NAMED_TARGET =
            Option.of("out", "FILE", ValueType.PATH, "File", "The same as FILE.");

    private static final Option<String> EXAMPLE =
            Option.of("NAME", "NAME", ValueType.TEXT, "Example", "The example to print.");

    static final Command SCHEMES = new Command(
            Usage.of("schemes", "List the built-in schemes, with their orders and guarantees.", "vole schemes")
                    .with(Invocation.JSON),
            call -> call.print(SchemeList::summary, SchemeList::json));

    static final Command DISCRETIZE = new Command(
            Usage.of(
                            "discretize",
                            "Print a scheme's equations as text and LaTeX, or save them as a model.",
                            "vole discretize prey-refuge --scheme nsfd",
                            "vole discretize holling-leslie --scheme nsfd:q=auto --dt 0.5 --out map.vole")
                    .withArguments(Invocation.MODEL)
                    .with(ModelOptions.ALL)
                    .with(MAP_FILE, Invocation.JSON, Invocation.THREADS),
            ModelCommands::discretize);

    static final Command CONVERT = new Command(
            Usage.of(
                            "convert",
                            "Translate between Vole's model language and XPPAUT's .ode files.",
                            "vole convert lecar.ode lecar.vole",
                            "vole convert prey-refuge --scheme euler --dt 2.7 --out map.ode")
                    .withArguments(Invocation.MODEL, TARGET)
                    .with(ModelOptions.ALL)
                    .with(NAMED_TARGET, Invocation.JSON, Invocation.THREADS),
            ModelCommands::convert);

    static final Command EXAMPLES = new Command(
            Usage.of(
                            "examples",
                            "List the bundled models, or print one.",
                            "vole examples",
                            "vole examples prey-refuge > my-model.vole")
                    .withArguments(EXAMPLE)
                    .with(Invocation.JSON),
            ModelCommands::examples);

    private ModelCommands() {}

    private static void discretize(Invocation call) throws IOException {
        Discretization result = new Discretization(ModelOptions.symbolicSubject(call.options(), call.origin()));
        call.options()
                .find(MAP_FILE)
                .map(call::output)
                .ifPresent(file -> file.writeText(out -> out.write(result.modelText())));
        call.print(result::summary, result::json);
    }

    private static void convert(Invocation call) throws IOException {
        Options given = call.options();
        if (given.has(TARGET) && given.has(NAMED_TARGET)) {
            throw new InvalidInputException("name the file to write once, with or without --out");
        }
        Optional<OutputFile> target =
                given.find(TARGET).or(() -> given.find(NAMED_TARGET)).map(call::output);
        Conversion result = Conversion.of(call.origin(), given.only(ModelOptions.ALL), target.map(OutputFile::path));
        target.ifPresent(saved -> saved.writeText(out -> out.write(result.text())));
        call.printText(() -> target.isEmpty() ? result.text() : "", result::json);
    }

    private static void examples(Invocation call) throws IOException {
        if (call.options().has(EXAMPLE)) {
            String name = call.options().get(EXAMPLE);
            String text = Examples.text(name);
            call.printText(() -> text, () -> Json.object().put("name", name).put("text", text));
        } else {
            Table table = Examples.table();
            call.print(() -> List.of(new Part.Grid(table)), () -> Json.object().put("examples", table.json()));
        }
    }
}
