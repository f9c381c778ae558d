package dev.vole.model.text.xppaut;

import dev.vole.model.text.plain.Lexer;
import dev.vole.model.text.plain.SymbolTable;
import dev.vole.model.text.syntax.Diagnostics;
import dev.vole.model.text.syntax.ParsedModel;
import dev.vole.model.text.syntax.SizeLimits;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.SystemKind;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parses an XPPAUT file into a {@link ParsedModel} (Ermentrout 2002). Names ignore case, and come out in lower case. */
public final class OdeParser {
    /** A word and a space begin a declaration, unless the word is a name that is being defined. */
    private static final Pattern KEYWORD = Pattern.compile("\\s*+(#?[a-z]++)\\s++(?![=('/])");

    private static final Pattern ITEM = Pattern.compile("([^\\s,;=]++)(?:\\s*+=\\s*+([^\\s,;]*))?");
    private static final Pattern DELAY = Pattern.compile("\\bdelay\\s*\\(\\s*(\\w+)");
    private static final Pattern LEADING_NUMBER = Pattern.compile("=\\s*([-+]?" + Token.NUMBER + ")");
    private static final Pattern INTEGRAL = Pattern.compile("\\bint\\s*[\\[{]");

    private static final Map<String, String> UNSUPPORTED = Map.of(
            "wiener",
            "noise",
            "markov",
            "a Markov process",
            "volterra",
            "an integral equation",
            "solve",
            "an algebraic equation",
            "special",
            "a network or convolution",
            "table",
            "a table",
            "export",
            "a call of compiled code",
            "options",
            "another file",
            "#include",
            "another file");

    private final ParsedModel parsed = new ParsedModel();
    private final OdeOptions options = new OdeOptions();
    private final Map<String, ParsedModel.Init> starts = new LinkedHashMap<>();
    /** The variables that lag, each with its history. That is 0 unless it is given as x(0)=..., whatever init says. */
    private final Map<String, Optional<SyntaxTree>> histories = new HashMap<>();

    private final List<ParsedModel.Let> auxiliaries = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final OdeEvents events = new OdeEvents(this::warn);
    private final Diagnostics diagnostics;
    private boolean refused;

    private OdeParser(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public static ParsedModel parse(List<String> lines, Diagnostics diagnostics) {
        List<OdeLine> statements = OdeLine.all(lines, diagnostics);
        ParsedModel parsed = new OdeParser(diagnostics).read(statements);
        // In Vole dt is the step of a map, which sets its time. In XPPAUT it is a name like any other.
        boolean step = parsed.equations.stream().anyMatch(equation -> equation.kind() == SystemKind.MAP)
                && parsed.params.stream().anyMatch(param -> param.name().is("dt"))
                && statements.stream().noneMatch(OdeLine::usesTime);
        Optional<Token> clash =
                parsed.names().filter(name -> name.is("dt") && !step).findFirst();
        if (clash.isEmpty()) {
            return parsed;
        }
        OdeParser parser = new OdeParser(diagnostics);
        parser.warn(clash.get().fault("the name dt is taken, so this one is called dt_"));
        return parser.read(statements.stream().map(OdeLine::withStepRenamed).toList());
    }

    private ParsedModel read(List<OdeLine> statements) {
        statements.stream()
                .filter(line -> !line.startsWith("aux"))
                .flatMap(line -> DELAY.matcher(line.text()).results())
                .forEach(call -> histories.put(call.group(1), Optional.empty()));
        for (OdeLine line : statements) {
            // The rows of a Markov process or a table follow its declaration.
            if (!refused || !line.text().matches("\\s*[{\\d.-].*")) {
                diagnostics.attempt(() -> statement(line));
            }
        }
        diagnostics.attempt(() -> events.checkCalls(parsed.lets));
        // What was refused may have defined any name, so unknown names would be no news.
        diagnostics.throwIfAny();
        return finish();
    }

    private void warn(SourceException fault) {
        if (warnings.size() < SizeLimits.ERRORS) {
            warnings.add(diagnostics.warning(fault));
        }
    }

    private SourceException refusal(OdeLine line, String word, String meaning) {
        refused = true;
        return line.fault("'" + word + "' is not supported: it is " + meaning);
    }

    private void statement(OdeLine line) {
        Matcher keyword = KEYWORD.matcher(line.text());
        if (line.startsWith("@")) {
            options.read(line, this::warn);
        } else if (line.text().matches("\\s*0\\s*=.*")) {
            throw refusal(line, "0=", "an algebraic equation");
        } else if (INTEGRAL.matcher(line.text()).find()) {
            throw refusal(line, "int", "an integral equation");
        } else if (keyword.lookingAt()) {
            declaration(line, keyword.group(1), keyword.end());
        } else if (!line.tokens(0).isEmpty()) {
            definition(line);
        }
    }

    private void declaration(OdeLine line, String word, int rest) {
        UNSUPPORTED.forEach((keyword, meaning) -> {
            if (keyword.startsWith(word) || word.startsWith(keyword.substring(0, 3))) {
                throw refusal(line, word, meaning);
            }
        });
        switch (word.charAt(0)) {
            case 'p' ->
                items(
                        line,
                        rest,
                        (name, value) ->
                                parsed.params.add(new ParsedModel.Param(name, value, ParsedModel.Bounds.NONE, "")));
            case 'n' ->
                items(line, rest, (name, value) -> parsed.lets.add(new ParsedModel.Let(name, List.of(), value)));
            case 'i' -> items(line, rest, this::start);
            case 'a' -> auxiliary(line, rest);
            case 'g' -> parsed.jumps.add(events.read(cursor(line, rest)));
            case 'b' -> warn(line.fault("a boundary condition does not affect orbits, and is ignored"));
            default -> {
                if (!word.startsWith("se") && !word.startsWith("on")) {
                    throw line.fault(
                            "'" + word
                                    + "' is not supported; a line has par, init, aux, number, global or an equation, and a comment starts with #");
                }
                warn(line.fault("'" + word + "' does not change the model, and is ignored"));
            }
        }
    }

    /** A list of names with numbers. A name alone has the value 0. */
    private static void items(OdeLine line, int from, BiConsumer<Token, SyntaxTree> action) {
        Matcher item = ITEM.matcher(line.text()).region(from, line.text().length());
        while (item.find()) {
            String word = item.group(1).replaceFirst("\\(0\\)$", "");
            Token name = new Token(
                    Token.Kind.NAME,
                    word,
                    line.number(),
                    item.start() + 1,
                    item.group().length());
            if (!word.matches("[a-z_][a-z\\d_]{0," + SizeLimits.NAME_LENGTH + "}")) {
                throw name.fault(
                        "expected a name, not " + name.quoted() + "; a number has a decimal point and no spaces");
            }
            String value = item.group(2) == null ? "0" : item.group(2);
            if (!value.matches("[-+]?" + Token.NUMBER)) {
                throw name.fault("XPPAUT reads only a plain number here, not '" + value + "'; for a formula write !"
                        + word + "=...");
            }
            action.accept(name, SyntaxTree.number(name.renamed(value)));
        }
    }

    private void start(Token variable, SyntaxTree value) {
        starts.put(variable.text(), new ParsedModel.Init(variable, value));
    }

    /** An output only, whose name may be anything. */
    private void auxiliary(OdeLine line, int from) {
        int equals = line.text().indexOf('=', from);
        if (equals < 0) {
            throw line.fault("expected '='; for example: aux total=x+y");
        }
        String name = line.text()
                .substring(from, equals)
                .strip()
                .replaceAll("\\W+", "_")
                .replaceFirst("^(\\d|$)", "_$1");
        TokenCursor in = cursor(line, equals);
        auxiliaries.add(new ParsedModel.Let(
                new Token(Token.Kind.NAME, name, line.number(), from + 1, equals - from), List.of(), rightSide(in)));
    }

    private static TokenCursor cursor(OdeLine line, int from) {
        List<Token> tokens = line.tokens(from);
        Lexer.check(tokens);
        return new TokenCursor(tokens);
    }

    private void definition(OdeLine line) {
        TokenCursor in = cursor(line, 0);
        in.accept("!");
        Optional<Token> variable = SymbolTable.variableOf(in);
        Token name = in.name("x'=r*x*(1-x)");
        boolean discrete = in.accept("(", "t", "+", "1", ")");
        if (variable.isPresent() && (discrete || in.accept("'") || in.accept("/", "dt"))) {
            parsed.equations.add(new ParsedModel.StateEquation(
                    variable.get(), discrete ? SystemKind.MAP : SystemKind.FLOW, rightSide(in)));
        } else if (in.peek().is("(") && in.peek(2).is("+")) {
            throw name.fault("in this format a map is written " + name.text() + "(t+1)=...");
        } else if (histories.containsKey(name.text()) && in.accept("(", "0", ")")) {
            histories.put(name.text(), Optional.of(rightSide(in)));
            Matcher leading = LEADING_NUMBER.matcher(line.text());
            start(name, SyntaxTree.number(name.renamed(leading.find() ? leading.group(1) : "0")));
        } else if (in.accept("(", "0", ")")) {
            if (!line.text().matches(".*=\\s*[-+]?" + Token.NUMBER + "[\\s,;]*")) {
                warn(
                        name.fault(
                                "this start is the value of the whole formula; XPPAUT may read only a number that it begins with"));
            }
            start(name, rightSide(in));
        } else {
            List<Token> arguments = new ArrayList<>();
            if (in.peek().is("(")) {
                Token open = in.take();
                arguments.addAll(in.list(() -> in.name("f(u,v)=u*v")));
                in.close(open);
            }
            parsed.lets.add(new ParsedModel.Let(name, arguments, rightSide(in)));
        }
    }

    private SyntaxTree rightSide(TokenCursor in) {
        in.expect("=", "x'=r*x*(1-x)");
        SyntaxTree formula = new OdeFormulaParser(in, this::warn).sum();
        in.expectEnd();
        return formula;
    }

    private ParsedModel finish() {

        if (options.isDiscrete()) {
            parsed.equations.replaceAll(
                    equation -> new ParsedModel.StateEquation(equation.variable(), SystemKind.MAP, equation.right()));
        }
        for (ParsedModel.StateEquation equation : parsed.equations) {
            Optional.ofNullable(histories.get(equation.variable().text()))
                    .ifPresent(history -> parsed.histories.add(new ParsedModel.Init(
                            equation.variable(), history.orElse(new SyntaxTree.Literal(equation.variable(), 0)))));
            ParsedModel.Init start = starts.remove(equation.variable().text());
            parsed.inits.add(
                    start != null
                            ? start
                            : new ParsedModel.Init(
                                    equation.variable(), new SyntaxTree.Literal(equation.variable(), 0)));
        }
        starts.values()
                .forEach(start -> warn(start.variable()
                        .fault(start.variable().quoted() + " has no equation, so its start is ignored")));
        Set<String> taken = Stream.concat(
                        Stream.of("t", "pi", "dt"), parsed.names().map(Token::text))
                .collect(Collectors.toCollection(HashSet::new));
        for (ParsedModel.Let auxiliary : auxiliaries) {
            if (taken.add(auxiliary.name().text())) {
                parsed.lets.add(auxiliary);
            }
        }
        parsed.warnings.addAll(warnings);
        return parsed;
    }
}
