package dev.vole.model.text.latex;

import dev.vole.model.text.plain.Statement;
import dev.vole.model.text.plain.SymbolTable;
import dev.vole.model.text.syntax.Diagnostics;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Translates the statements of a file that are LaTeX into those of the plain language. Every token keeps its place in the
 * user's text. A statement that the plain language can read is never taken for LaTeX.
 *
 * <p>The layout comes first ({@link LatexLexer}, {@link LatexParser}, {@link LatexRows}, {@link LatexSymbols}), which
 * shows what the file declares; only then can words be cut into names ({@link LatexNames}, {@link LatexFormula}).
 */
public final class LatexReader {
    /**
     * A file in the plain language.
     *
     * @param statements those without a fault in their LaTeX
     * @param names what all of them declare
     */
    public record Translation(List<Statement> statements, SymbolTable names) {}

    /** A statement, which if it is LaTeX has so far only the tokens that show what it declares. */
    private record Pending(Statement outline, Optional<List<TexNode>> latex) {}

    private final LatexLines source;
    private final LatexLexer lexer;
    private final Diagnostics diagnostics;

    private LatexReader(List<String> lines, Diagnostics diagnostics) {
        this.source = new LatexLines(lines);
        this.lexer = new LatexLexer(source.lines());
        this.diagnostics = diagnostics;
    }

    public static Translation translate(List<String> lines, Diagnostics diagnostics) {
        return new LatexReader(lines, diagnostics).translate();
    }

    /** The word that a text spells, if it is one, as a file with these names would read it. */
    public static Optional<String> word(String text, Collection<String> names) {
        try {
            List<TexNode> tokens = new LatexLexer(List.copyOf(names)).line(text, 1);
            List<TexNode> nodes = LatexSymbols.read(LatexParser.parse(tokens));
            return nodes.size() == 1 && nodes.get(0).isWord()
                    ? Optional.of(nodes.get(0).text())
                    : Optional.empty();
        } catch (SourceException notAWord) {
            return Optional.empty();
        }
    }

    private Translation translate() {
        List<Pending> pending = layOut(Statement.all(source.lines(), diagnostics));
        SymbolTable symbols =
                SymbolTable.of(pending.stream().map(Pending::outline).toList());
        LatexNames names = new LatexNames(
                symbols,
                pending.stream()
                        .map(Pending::outline)
                        .filter(statement -> statement.keyword().equals("let"))
                        .map(statement ->
                                new TokenCursor(statement.tokens()).peek(1).text())
                        .filter(symbols.values()::contains)
                        .collect(Collectors.toSet()));
        List<Statement> statements = new ArrayList<>();
        for (Pending statement : pending) {
            LatexNames local = names.within(statement.outline());
            diagnostics.attempt(() -> {
                boolean unmarked = statement.latex().isEmpty() && isUnmarkedLatex(statement.outline(), local);
                for (Pending each : unmarked ? passage(List.of(statement.outline())) : List.of(statement)) {
                    statements.add(plain(each, local));
                }
            });
        }
        return new Translation(statements, symbols);
    }

    /** Reads each run of LaTeX statements as one passage. If that fails, what the file declares is unknown, so it ends there. */
    private List<Pending> layOut(List<Statement> statements) {
        List<Pending> pending = new ArrayList<>();
        boolean failed = false;
        for (int from = 0, to; from < statements.size(); from = to) {
            Statement first = statements.get(from);
            to = from + 1;
            if (!isLatex(first)) {
                pending.add(new Pending(first, Optional.empty()));
                continue;
            }
            while (to < statements.size() && goesOn(first, statements.get(to))) {
                to++;
            }
            try {
                pending.addAll(passage(statements.subList(from, to)));
            } catch (SourceException fault) {
                diagnostics.add(fault);
                failed = true;
            }
        }
        if (failed) {
            diagnostics.throwIfAny();
        }
        return pending;
    }

    private boolean isLatex(Statement statement) {
        return !statement.keyword().equals("scheme") && source.isLatex(firstLine(statement), lastLine(statement));
    }

    private boolean goesOn(Statement first, Statement next) {
        return source.isEnclosed(firstLine(next))
                || (first.keyword().isEmpty() && next.keyword().isEmpty() && isLatex(next));
    }

    /** Whether a statement with no command is LaTeX all the same, as <code>x_{n+1} = rx_ne^{-x_n}</code> is. */
    private boolean isUnmarkedLatex(Statement statement, LatexNames names) {
        List<Token> right =
                statement.tokens().stream().dropWhile(token -> !token.is("=")).toList();
        return !isFreeText(statement)
                && source.lines().subList(firstLine(statement) - 1, lastLine(statement)).stream()
                        .map(line -> line.split("#", -1)[0])
                        .anyMatch(line -> line.contains("_{") || line.contains("^{"))
                && IntStream.range(0, right.size())
                        .anyMatch(k -> names.isOnlyLatex(
                                right.get(k),
                                k + 1 < right.size() && right.get(k + 1).is("^")));
    }

    private static boolean isFreeText(Statement statement) {
        return statement.keyword().equals("title") || statement.keyword().equals("scheme");
    }

    private List<Pending> passage(List<Statement> statements) {
        List<TexNode> tokens = new ArrayList<>();
        for (Statement statement : statements) {
            for (int number = firstLine(statement); number <= lastLine(statement); number++) {
                boolean runsOn = number > firstLine(statement) || source.isEnclosed(number);
                List<TexNode> line = lexer.line(source.lines().get(number - 1), number);
                if (!line.isEmpty()) {
                    tokens.add(line.get(0).sign(runsOn ? TexNode.GAP : TexNode.ROW));
                    tokens.addAll(line);
                }
            }
        }
        Statement first = statements.get(0);
        List<TexNode> nodes = LatexParser.parse(tokens);
        if (!first.keyword().isEmpty()) {
            List<TexNode> declaration =
                    nodes.stream().filter(node -> !node.is(TexNode.SHIFT)).toList();
            return List.of(pending(LatexSymbols.read(LatexRows.trimmed(declaration)), first));
        }
        return LatexRows.equations(nodes).stream()
                .map(LatexSymbols::read)
                .filter(equation -> !equation.isEmpty())
                .map(equation -> pending(LatexDerivatives.withPlainLeftSide(equation), first))
                .toList();
    }

    private static Pending pending(List<TexNode> nodes, Statement typed) {
        List<Token> outline = nodes.stream()
                .map(node -> node.isWord() ? node.token().renamed(node.text()) : node.token())
                .toList();
        return new Pending(new Statement(outline, typed.text()), Optional.of(nodes));
    }

    private Statement plain(Pending pending, LatexNames names) {
        Statement outline = pending.outline();
        if (pending.latex().isEmpty()) {
            return source.any() && !isFreeText(outline) ? respelt(outline, names) : outline;
        }
        List<TexNode> nodes = pending.latex().get();
        int keyword = outline.keyword().isEmpty() ? 0 : 1;
        List<Token> tokens = new ArrayList<>(outline.tokens().subList(0, keyword));
        tokens.addAll(LatexFormula.tokens(names.resolve(nodes.subList(keyword, nodes.size()), keyword > 0), names));
        return new Statement(tokens, outline.text());
    }

    /** Beside LaTeX, a typed statement may say {@code alpha1} for <code>\alpha_1</code>. */
    private static Statement respelt(Statement typed, LatexNames names) {
        return new Statement(typed.tokens().stream().map(names::respelt).toList(), typed.text());
    }

    private static int firstLine(Statement statement) {
        return statement.tokens().get(0).line();
    }

    private static int lastLine(Statement statement) {
        return statement.tokens().get(statement.tokens().size() - 1).line();
    }
}
