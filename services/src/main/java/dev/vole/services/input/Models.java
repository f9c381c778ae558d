package dev.vole.services.input;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Spelling;
import dev.vole.model.text.ModelReader;
import dev.vole.services.output.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the text that a user names as a model. */
public final class Models {
    private Models() {}

    /** {@return the text of a file, or if there is no such file of the bundled example of that name} */
    public static String text(String name) {
        Optional<Path> file = file(name);
        if (file.isPresent()) {
            try {
                return ModelReader.text(file.get());
            } catch (IOException e) {
                throw new InvalidInputException("cannot read " + name + ": " + OutputFile.reason(e));
            }
        }
        String example = name.replaceFirst("\\.vole$", "");
        if (Examples.names().contains(example) || Examples.studies().contains(example)) {
            return Examples.text(example);
        }
        throw new InvalidInputException("there is no file or bundled example '" + name + "'; "
                + Spelling.closest(example.replaceFirst(".*[/\\\\]", ""), Examples.names())
                        .map(close -> "did you mean the example '" + close + "'?")
                        .orElse("'vole examples' lists the examples"));
    }

    /** {@return the file of this name, if there is one} */
    public static Optional<Path> file(String name) {
        try {
            return Optional.of(Path.of(name)).filter(path -> Files.exists(path) && !Files.isDirectory(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
