package dev.vole.model.text;

import dev.vole.model.Model;
import dev.vole.model.expr.Expr;
import dev.vole.model.text.latex.LatexReader;
import dev.vole.model.text.plain.FormulaParser;
import dev.vole.model.text.plain.Lexer;
import dev.vole.model.text.plain.ParsedModelWriter;
import dev.vole.model.text.plain.StatementParser;
import dev.vole.model.text.plain.SymbolTable;
import dev.vole.model.text.syntax.Diagnostics;
import dev.vole.model.text.syntax.ModelAssembler;
import dev.vole.model.text.syntax.ParsedModel;
import dev.vole.model.text.syntax.Resolver;
import dev.vole.model.text.syntax.Synonyms;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.TextFile;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import dev.vole.model.text.xppaut.OdeParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads models, in Vole's language or from XPPAUT's {@code .ode} files. Text with errors throws {@link ModelException},
 * which lists them all. Reading never runs code or opens another file.
 */
public final class ModelReader {
    private ModelReader() {}

    /** {@return the model in a file} */
    public static Model read(Path file) throws IOException {
        return parse(text(file), file.toString());
    }

    /** {@return the text of a file in UTF-8, UTF-16 or Windows-1252} */
    public static String text(Path file) throws IOException {
        return TextFile.read(file);
    }

    /** {@return the model in a text} */
    public static Model parse(String text) {
        return parse(text, "model");
    }

    /**
     * {@return the model in a text} Its source is named in errors and serves as the title if it has none. A source that
     * ends in {@code .ode} is in XPPAUT's language.
     */
    public static Model parse(String text, String source) {
        List<String> lines = lines(text, source);
        Diagnostics diagnostics = diagnostics(source, lines);
        ParsedModel parsed = isOde(source) ? OdeParser.parse(lines, diagnostics) : parsePlain(lines, diagnostics);
        return ModelAssembler.assemble(parsed, title(source), diagnostics);
    }

    /** {@return a text in Vole's language: as it is, or from an {@code .ode} source translated with its names kept} */
    public static String translate(String text, String source) {
        if (!isOde(source)) {
            return text;
        }
        List<String> lines = lines(text, source);
        Diagnostics diagnostics = diagnostics(source, lines);
        ParsedModel parsed = OdeParser.parse(lines, diagnostics);
        return ParsedModelWriter.write(
                ModelAssembler.assemble(parsed, title(source), diagnostics).title(), parsed);
    }

    /** {@return whether a file of this name is in XPPAUT's language} */
    public static boolean isOde(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".ode");
    }

    private static ParsedModel parsePlain(List<String> lines, Diagnostics diagnostics) {
        LatexReader.Translation plain = LatexReader.translate(lines, diagnostics);
        return StatementParser.parse(plain.statements(), plain.names(), diagnostics);
    }

    private static Diagnostics diagnostics(String source, List<String> lines) {
        return new Diagnostics(source, lines, ModelException::new);
    }

    private static List<String> lines(String text, String source) {
        TextFile.requireSize(text.length(), source);
        return TextFile.withoutMark(text).lines().toList();
    }

    private static String title(String source) {
        return TextFile.printable(source).replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", "");
    }

    /**
     * {@return the one of some names that a text spells} It may be written as in a model file, in LaTeX too, and with a
     * Greek letter's name for the letter: {@code α₁} and {@code alpha1} both find {@code α_1}. The result is empty if no
     * name fits, or several do and none exactly.
     */
    public static Optional<String> name(String text, Collection<String> names) {
        if (names.contains(text)) {
            return Optional.of(text);
        }
        Synonyms synonyms = new Synonyms(names);
        // A shell takes the backslash from an unquoted \varphi.
        return Stream.of(text, "\\" + text)
                .flatMap(spelling -> LatexReader.word(spelling, names).stream())
                .map(synonyms::of)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    /** {@return one formula, in which the given names may stand} */
    public static Expr formula(String text, Collection<String> names) {
        Diagnostics diagnostics = diagnostics("formula", List.of(text));
        List<Expr> result = new ArrayList<>();
        diagnostics.attempt(() -> {
            List<Token> tokens = Lexer.tokens(text, 1);
            Lexer.check(tokens);
            TokenCursor in = new TokenCursor(tokens);
            SyntaxTree formula = new FormulaParser(in, SymbolTable.of(List.of()), Set.copyOf(names)).formula(false);
            in.expectEnd();
            result.add(new Resolver(Set.of(), new LinkedHashSet<>(names), new ParsedModel(), diagnostics)
                    .resolve(formula, Resolver.Place.SCHEME));
        });
        diagnostics.throwIfAny();
        return result.get(0);
    }
}
