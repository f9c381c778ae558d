package dev.vole.cli;

import dev.vole.model.InvalidInputException;
import dev.vole.services.output.OutputFile;
import dev.vole.services.study.Conversion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Translate between Vole's model language and XPPAUT's .ode files.",
        footer = {
            "  vole convert lecar.ode lecar.vole",
            "  vole convert prey-refuge --scheme euler --dt 2.7 --out map.ode"
        })
final class ConvertCommand extends ModelCommand {
    @CommandLine.Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The .vole or .ode file to write. With none, the other language is printed.")
    @Nullable
    Path file;

    @Option(names = "--out", paramLabel = "FILE", description = "The same as FILE.")
    @Nullable
    Path named;

    @Override
    public Integer call() throws IOException {
        if (file != null && named != null) {
            throw new InvalidInputException("name the file to write once, with or without --out");
        }
        Optional<OutputFile> target =
                Optional.ofNullable(file != null ? file : named).map(this::output);
        Conversion result = Conversion.of(origin(), options(), target.map(OutputFile::path));
        target.ifPresent(saved -> saved.writeText(out -> out.write(result.text())));
        if (json) {
            print(List::of, result::json);
        } else if (target.isEmpty()) {
            out().print(result.text());
        }
        return 0;
    }
}
