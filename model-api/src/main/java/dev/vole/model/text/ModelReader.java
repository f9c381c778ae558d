package dev.vole.model.text;

import dev.vole.model.InvalidInputException;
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

    /**
     * {@return the model in a file}
     *
     * @param file a text file, which is in XPPAUT's language if its name ends in {@code .ode}
     * @throws IOException if the file cannot be read
     * @throws ModelException if its text has errors
     * @throws InvalidInputException if it is larger than 1 MB, or is not plain text
     */
    public static Model read(Path file) throws IOException {
        return parse(text(file), file.toString());
    }

    /**
     * {@return the text of a file in UTF-8, UTF-16 or Windows-1252}
     *
     * @param file the file, whose encoding is told from its bytes
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException if it is larger than 1 MB, or is not plain text
     */
    public static String text(Path file) throws IOException {
        return TextFile.read(file);
    }

    /**
     * {@return the model in a text}
     *
     * @param text the model in Vole's language, whose equations may be LaTeX
     * @throws ModelException if the text has errors
     * @throws InvalidInputException if it is larger than 1 MB
     */
    public static Model parse(String text) {
        return parse(text, "model");
    }

    /**
     * {@return the model in a text} Its source is named in errors and serves as the title if it has none. A source that
     * ends in {@code .ode} is in XPPAUT's language.
     *
     * @param text the whole content of a model file
     * @param source the name of that file, which is not opened
     * @throws ModelException if the text has errors
     * @throws InvalidInputException if it is larger than 1 MB
     */
    public static Model parse(String text, String source) {
        List<String> lines = lines(text, source);
        Diagnostics diagnostics = diagnostics(source, lines);
        ParsedModel parsed = isOde(source) ? OdeParser.parse(lines, diagnostics) : parsePlain(lines, diagnostics);
        return ModelAssembler.assemble(parsed, title(source), diagnostics);
    }

    /**
     * {@return a text in Vole's language: as it is, or from an {@code .ode} source translated with its names kept}
     *
     * @param text the whole content of a model file
     * @param source the name of that file, which tells its language
     * @throws ModelException if an XPPAUT text has errors
     * @throws InvalidInputException if an XPPAUT text is larger than 1 MB
     */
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

    /**
     * {@return whether a file of this name is in XPPAUT's language}
     *
     * @param name a file's name or path, in either case
     */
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
     *
     * @param text a name as someone typed it
     * @param names the names as the model has them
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

    /**
     * {@return one formula, in which the given names may stand}
     *
     * @param text the formula in the plain language
     * @param names the symbols that it may use besides {@code t} and {@code dt}
     * @throws ModelException if the text is not one formula, or uses another name
     */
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
