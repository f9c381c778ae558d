package dev.vole.services.study;

import dev.vole.model.InvalidInputException;
import dev.vole.model.text.ModelReader;
import dev.vole.model.text.ModelWriter;
import dev.vole.services.document.Json;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Options;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * A model in another language.
 *
 * @param subject the system
 * @param text the file that defines it
 */
public record Conversion(Subject subject, String text) {
    /** {@return the model in the language of a file's extension, or with no file in the one that it is not written in} */
    public static Conversion of(Origin origin, Options setup, Optional<Path> target) {
        boolean toOde = target.map(Conversion::isOde).orElse(!ModelReader.isOde(origin.name()));
        Subject subject = ModelOptions.subject(setup, origin);
        if (toOde) {
            return new Conversion(subject, ModelWriter.writeOde(subject.caption(), subject.whole()));
        }
        return new Conversion(
                subject,
                setup.equals(Options.NONE)
                        ? Studies.open(origin.name()).model()
                        : ModelWriter.write(
                                subject.caption(),
                                subject.whole(),
                                subject.model().period().filter(period -> !subject.isMap())));
    }

    private static boolean isOde(Path file) {
        boolean ode = ModelReader.isOde(file.toString());
        if (!ode && !file.toString().toLowerCase(Locale.ROOT).endsWith(".vole")) {
            throw new InvalidInputException(
                    "the name " + file + " must end in .vole or .ode, which chooses the language");
        }
        return ode;
    }

    /** {@return the text, under the usual heading} */
    public Json json() {
        return subject.json().put("text", text);
    }
}
