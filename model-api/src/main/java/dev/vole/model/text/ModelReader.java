package dev.vole.model.text;

import dev.vole.model.Model;
import dev.vole.model.expr.Expr;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads models. Text with errors throws {@link ModelException}, which lists them all. */
public final class ModelReader {
    private ModelReader() {}

    /** {@return the model in a file} */
    public static Model read(Path file) throws IOException {
        return parse(text(file), file.toString());
    }

    /** {@return the text of a file} */
    public static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    }

    /** {@return the model in a text} */
    public static Model parse(String text) {
        return parse(text, "model");
    }

    /** {@return the model in a text, whose source is named in errors and serves as the title if it has none} */
    public static Model parse(String text, String source) {
        List<String> lines = text.replaceFirst("^\uFEFF", "").lines().toList();
        Faults faults = new Faults(source, lines);
        Draft draft = StatementParser.parse(lines, faults);
        faults.throwIfAny();
        return ModelAssembler.assemble(
                draft, source.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", ""), faults);
    }

    /** {@return one formula, in which the given names may stand} */
    public static Expr formula(String text, Collection<String> names) {
        Faults faults = new Faults("formula", List.of(text));
        List<Expr> result = new ArrayList<>();
        faults.attempt(() -> {
            Cursor in = new Cursor(Lexer.tokens(text, 1));
            Syntax formula = new FormulaParser(in).sum();
            in.expectEnd();
            result.add(new Resolver(Set.of(), new LinkedHashSet<>(names), List.of(), faults)
                    .resolve(formula, Resolver.Place.SCHEME));
        });
        faults.throwIfAny();
        return result.get(0);
    }
}
