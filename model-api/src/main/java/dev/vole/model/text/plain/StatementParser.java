package dev.vole.model.text.plain;

import dev.vole.model.support.Spelling;
import dev.vole.model.text.syntax.Diagnostics;
import dev.vole.model.text.syntax.ParsedModel;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.SystemKind;
import dev.vole.model.text.syntax.TextFile;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the statements of a model file into a {@link ParsedModel}. */
public final class StatementParser {
    private static final Pattern SCHEME_NAME = Pattern.compile("[\\p{L}\\d_][\\p{L}\\d_-]*");

    private static final Pattern RAISED_E = Pattern.compile(" e \\^ (?![\\d.]|\\( (- )?[\\d.]+ \\))");

    private static final String SPACE = "space s in [0, 10], or space s1 in [0, L], s2 in [0, L] periodic";

    private final ParsedModel parsed = new ParsedModel();
    private final SymbolTable names;
    private ParsedModel.@Nullable SchemeBlock openScheme;

    private StatementParser(SymbolTable names) {
        this.names = names;
    }

    public static ParsedModel parse(List<Statement> statements, SymbolTable names, Diagnostics diagnostics) {
        StatementParser parser = new StatementParser(names);
        statements.forEach(statement -> diagnostics.attempt(() -> parser.statement(statement)));
        statements.stream()
                .filter(statement -> parser.names.declares("e") && raisesE(statement))
                .limit(1)
                .map(
                        statement -> statement
                                .tokens()
                                .get(0)
                                .fault(
                                        "e is a name of this model, so e^... is a power of that; for the exponential write exp(...)"))
                .forEach(fault -> parser.parsed.warnings.add(diagnostics.warning(fault)));
        if (parser.openScheme != null) {
            diagnostics.add(parser.openScheme
                    .keyword()
                    .fault("this scheme is never closed; add a line 'end' after its equations"));
        }
        if (diagnostics.any()) {
            Stream.of(parser.names.functions(), parser.names.variables(), parser.names.values())
                    .forEach(parser.parsed.mentioned::addAll);
        }
        return parser.parsed;
    }

    private void statement(Statement statement) {
        TokenCursor in = new TokenCursor(statement.tokens());
        String keyword = statement.keyword();
        if (keyword.equals("title") || keyword.equals("scheme")) {
            String rest = TextFile.printable(statement
                    .text()
                    .substring(in.peek().column() - 1 + in.peek().length())
                    .split("#", -1)[0]);
            if (keyword.equals("title")) {
                parsed.title = rest;
            } else {
                openScheme(in.peek(), rest);
            }
            return;
        }
        if (keyword.equals("every") || keyword.equals("when")) {
            parsed.jumps.add(EventParser.parse(statement, names));
            return;
        }
        Lexer.check(statement.tokens());
        if (!keyword.isEmpty()) {
            in.take();
        }
        switch (keyword) {
            case "let" -> let(in);
            case "param" -> params(in, statement.comment());
            case "init" -> list(in, () -> init(in));
            case "history" -> list(in, () -> history(in));
            case "domain" -> list(in, () -> domain(in));
            case "period" -> parsed.periods.add(new ParsedModel.Period(in.peek(-1), formula(in)));
            case "space" -> space(in);
            case "end" -> openScheme = null;
            default -> equation(in);
        }
        in.expectEnd();
    }

    /** Whether e has an exponent that is not a plain number. */
    private static boolean raisesE(Statement statement) {
        return RAISED_E.matcher(statement.tokens().stream().map(Token::text).collect(Collectors.joining(" ", " ", " ")))
                .find();
    }

    private static void list(TokenCursor in, Runnable item) {
        do {
            item.run();
        } while (in.accept(",") || in.accept(";"));
    }

    private void params(TokenCursor in, String comment) {
        int before = parsed.params.size();
        list(in, () -> {
            Token name = in.name("param r = 2.5, K = 50");
            in.expect("=", "param " + name.text() + " = 1");
            SyntaxTree value = item(in);
            ParsedModel.Bounds range = in.accept("in") ? range(in) : ParsedModel.Bounds.NONE;
            boolean alone = parsed.params.size() == before && !in.peek().isOneOf(",;");
            parsed.params.add(new ParsedModel.Param(name, value, range, alone ? comment : ""));
        });
    }

    private SyntaxTree item(TokenCursor in) {
        return new FormulaParser(in, names, Set.of()).item();
    }

    private void let(TokenCursor in) {
        String example = "let f(u) = u/(1 + u)";
        Token name = in.name(example);
        List<Token> arguments = new ArrayList<>();
        if (in.peek().opens()) {
            Token open = in.take();
            arguments.addAll(in.list(() -> in.name(example)));
            in.close(open);
        }
        in.expect("=", example);
        Set<String> local = arguments.stream().map(Token::text).collect(Collectors.toSet());
        parsed.lets.add(new ParsedModel.Let(name, arguments, new FormulaParser(in, names, local).formula(false)));
    }

    private void init(TokenCursor in) {
        String example = "init x = 1, y = 2";
        Token name = in.name(example);
        in.accept("(", "0", ")");
        in.expect("=", example);
        parsed.inits.add(new ParsedModel.Init(name, item(in)));
    }

    private void history(TokenCursor in) {
        String example = "history x = 1 + t/10";
        Token name = in.name(example);
        in.accept("(", "t", ")");
        in.expect("=", example);
        parsed.histories.add(new ParsedModel.Init(name, item(in)));
    }

    /** Edges always count, so a strict inequality reads as the weak one. */
    private void domain(TokenCursor in) {
        String example = "domain x >= 0, y in [0, 1]";
        if (IntStream.iterate(0, k -> in.peek(k).kind() != Token.Kind.END, k -> k + 1)
                .anyMatch(k -> in.peek(k).isKeyword("and"))) {
            throw in.peek()
                    .fault("separate the variables by commas, and give two ends as a range; for example: " + example);
        }
        Token name = in.name(example);
        ParsedModel.Bounds bounds;
        if (in.accept("in")) {
            bounds = range(in);
        } else if (in.accept(">=") || in.accept(">")) {
            bounds = new ParsedModel.Bounds(Optional.of(formula(in)), Optional.empty());
        } else if (in.accept("<=") || in.accept("<")) {
            bounds = new ParsedModel.Bounds(Optional.empty(), Optional.of(formula(in)));
        } else {
            throw in.unexpected("'>=', '<=' or 'in'", example);
        }
        parsed.domains.add(new ParsedModel.Domain(name, bounds));
    }

    private void space(TokenCursor in) {
        Token keyword = in.peek(-1);
        List<ParsedModel.Coordinate> coordinates = new ArrayList<>();
        do {
            Token name = in.name(SPACE);
            in.expect("in", SPACE);
            ParsedModel.Bounds ends = range(in);
            if (ends.lower().isEmpty() || ends.upper().isEmpty()) {
                throw name.fault(
                        "a habitat has two ends; 'vole bifurcations' gives the thresholds of unbounded space too");
            }
            coordinates.add(new ParsedModel.Coordinate(
                    name, ends.lower().get(), ends.upper().get()));
        } while (in.accept(",") && in.peek(1).isKeyword("in"));
        parsed.spaces.add(new ParsedModel.Space(keyword, coordinates, in.accept("periodic")));
        if (in.peek().kind() != Token.Kind.END) {
            throw in.peek()
                    .fault("the edges have no flux, or all are joined if the line ends in 'periodic';"
                            + " other conditions, such as Dirichlet's, are not supported");
        }
    }

    private ParsedModel.Bounds range(TokenCursor in) {
        String example = "in [0, 1] or in [0, inf]";
        Optional<SyntaxTree> lower = Optional.empty();
        if (!in.accept("[", "-", "inf") && !in.accept("(", "-", "inf")) {
            in.expect("[", example);
            lower = Optional.of(new FormulaParser(in, names, Set.of()).formula(true));
        }
        in.expect(",", example);
        if (in.accept("inf", "]") || in.accept("inf", ")")) {
            return new ParsedModel.Bounds(lower, Optional.empty());
        }
        SyntaxTree upper = formula(in);
        in.expect("]", example);
        return new ParsedModel.Bounds(lower, Optional.of(upper));
    }

    private void equation(TokenCursor in) {
        if (openScheme == null) {
            stateEquation(in);
            return;
        }
        SyntaxTree left = formula(in);
        in.expect("=", "(x[n+1] - x[n])/dt = r*x[n] - r*x[n]*x[n+1]");
        openScheme.equations().add(new ParsedModel.Equality(left, formula(in)));
    }

    private void stateEquation(TokenCursor in) {
        Token name = SymbolTable.variableOf(in).orElseThrow(() -> notAStatement(in));
        in.take();
        in.accept("(", "t", ")");
        boolean discrete = !in.accept("/", "dt") && !in.accept("'");
        if (discrete) {
            Token open = in.take();
            if (!in.accept("n", "+", "1") && !in.accept("t", "+", "1")) {
                throw open.fault(
                        "a map gives the next state, " + name.text() + "[n+1]; for a later one add a variable");
            }
            in.close(open);
        }
        in.accept("(", "t", ")");
        if (in.peek().is("'")) {
            throw in.peek().fault("only first derivatives are allowed; add a variable v with " + name.text() + "' = v");
        }
        in.expect("=", "x' = r*x*(1 - x)");
        parsed.equations.add(
                new ParsedModel.StateEquation(name, discrete ? SystemKind.MAP : SystemKind.FLOW, formula(in)));
    }

    private static SourceException notAStatement(TokenCursor in) {
        Token first = in.peek();
        Token second = in.peek(1);
        String name = first.text();
        if (first.kind() == Token.Kind.NAME && second.is("=")) {
            return first.fault("say what '" + name + "' is: 'param " + name + " = ...' for a number, 'let " + name
                    + " = ...' for a formula, " + name + "' = ... for a flow or " + name + "[n+1] = ... for a map");
        }
        if (first.isKeyword("every") || first.isKeyword("when")) {
            return EventParser.missingColon(first);
        }
        if (first.isKeyword("space")) {
            return first.fault("a habitat is given as " + SPACE);
        }
        if (first.isName() && second.opens() && in.peek(2).is("0") && in.peek(3).closes()) {
            return first.fault("a start is given as 'init " + name + " = ...'");
        }
        if (name.matches("d.+") && second.is("/") && in.peek(2).text().startsWith("d")) {
            return in.peek(2).fault("time is called t; write " + name + "/dt = ...");
        }
        if (first.isName()
                && (second.opens() || second.isOneOf("^+"))
                && IntStream.range(1, 5)
                        .anyMatch(k -> in.peek(k).is("+") && in.peek(k + 1).is("1"))) {
            return first.fault(
                    "a map counts its steps by n; write " + name.replaceFirst("_\\p{L}$", "") + "[n+1] = ...");
        }
        return first.fault("a line cannot start with " + first.quoted() + " here; "
                + Spelling.closest(name, Statement.KEYWORDS)
                        .map(keyword -> "did you mean '" + keyword + "'?")
                        .orElse("write x' = ..., x[n+1] = ... or one of " + String.join(", ", Statement.KEYWORDS)));
    }

    private void openScheme(Token keyword, String name) {
        boolean nested = openScheme != null;
        openScheme = new ParsedModel.SchemeBlock(keyword, name, new ArrayList<>());
        parsed.schemes.add(openScheme);
        if (nested) {
            throw keyword.fault("the scheme before this one is still open; add a line 'end'");
        }
        if (!SCHEME_NAME.matcher(name).matches()) {
            throw keyword.fault("a scheme needs a name of one word; for example: scheme published");
        }
    }

    private SyntaxTree formula(TokenCursor in) {
        return new FormulaParser(in, names, Set.of()).formula(false);
    }
}
