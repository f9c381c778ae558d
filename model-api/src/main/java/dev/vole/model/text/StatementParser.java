package dev.vole.model.text;

import dev.vole.model.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the lines of a model file into a {@link Draft}. */
final class StatementParser {
    private static final List<String> KEYWORDS = List.of("title", "param", "let", "init", "domain", "scheme");
    private static final Pattern TITLE = Pattern.compile("\\s*title\\s+(?![='\\[])([^#]*).*");
    private static final Pattern SCHEME_NAME = Pattern.compile("\\s*scheme\\s+([\\p{L}\\d_][\\p{L}\\d_-]*)\\s*(#.*)?");

    private final Draft draft = new Draft();
    private Draft.@Nullable SchemeBlock openScheme;

    private StatementParser() {}

    static Draft parse(List<String> lines, Faults faults) {
        StatementParser parser = new StatementParser();
        for (int i = 0; i < lines.size(); i++) {
            int index = i;
            faults.attempt(() -> parser.statement(lines.get(index), index + 1));
        }
        if (parser.openScheme != null) {
            faults.add(parser.openScheme
                    .keyword()
                    .fault("this scheme is never closed; add a line 'end' after its equations"));
        }
        return parser.draft;
    }

    private void statement(String text, int line) {
        Matcher title = TITLE.matcher(text);
        if (title.matches()) {
            draft.title = title.group(1).strip();
            return;
        }
        Cursor in = new Cursor(Lexer.tokens(text, line));
        Token first = in.peek();
        if (first.kind() == Token.Kind.END) {
            return;
        }
        if (first.is("scheme")) {
            openScheme(first, text);
            return;
        }
        if (in.accept("let")) {
            let(in);
        } else if (in.accept("param")) {
            params(
                    in,
                    text.contains("#") ? text.substring(text.indexOf('#') + 1).strip() : "");
        } else if (openScheme != null) {
            schemeLine(in, openScheme);
        } else if (in.accept("init")) {
            list(in, () -> init(in));
        } else if (in.accept("domain")) {
            list(in, () -> domain(in));
        } else {
            law(in);
        }
        in.expectEnd();
    }

    private static void list(Cursor in, Runnable item) {
        do {
            item.run();
        } while (in.accept(","));
    }

    private void params(Cursor in, String comment) {
        int before = draft.params.size();
        list(in, () -> {
            Token name = in.name("param r = 2.5, K = 50");
            in.expect("=", "param " + name.text() + " = 1");
            Syntax value = formula(in);
            Draft.Bounds range = in.accept("in") ? range(in) : Draft.Bounds.NONE;
            boolean alone = draft.params.size() == before && !in.peek().is(",");
            draft.params.add(new Draft.Param(name, value, range, alone ? comment : ""));
        });
    }

    private void let(Cursor in) {
        String example = "let f(u) = u/(1 + u)";
        Token name = in.name(example);
        List<Token> arguments = new ArrayList<>();
        if (in.accept("(")) {
            list(in, () -> arguments.add(in.name(example)));
            in.expect(")", example);
        }
        in.expect("=", example);
        draft.lets.add(new Draft.Let(name, arguments, formula(in)));
    }

    private void init(Cursor in) {
        String example = "init x = 1, y = 2";
        Token name = in.name(example);
        in.expect("=", example);
        draft.inits.add(new Draft.Init(name, formula(in)));
    }

    /** Edges always count, so a strict inequality reads as the weak one. */
    private void domain(Cursor in) {
        String example = "domain x >= 0, y in [0, 1]";
        Token name = in.name(example);
        Draft.Bounds bounds;
        if (in.accept("in")) {
            bounds = range(in);
        } else if (in.accept(">=") || in.accept(">")) {
            bounds = new Draft.Bounds(Optional.of(formula(in)), Optional.empty());
        } else if (in.accept("<=") || in.accept("<")) {
            bounds = new Draft.Bounds(Optional.empty(), Optional.of(formula(in)));
        } else {
            throw in.unexpected("'>=', '<=' or 'in'", example);
        }
        draft.domains.add(new Draft.Domain(name, bounds));
    }

    private static Draft.Bounds range(Cursor in) {
        String example = "in [0, 1] or in [0, inf]";
        Optional<Syntax> lower = Optional.empty();
        if (!in.accept("[", "-", "inf") && !in.accept("(", "-", "inf")) {
            in.expect("[", example);
            lower = Optional.of(formula(in));
        }
        in.expect(",", example);
        if (in.accept("inf", "]") || in.accept("inf", ")")) {
            return new Draft.Bounds(lower, Optional.empty());
        }
        Syntax upper = formula(in);
        in.expect("]", example);
        return new Draft.Bounds(lower, Optional.of(upper));
    }

    private void law(Cursor in) {
        Token name = in.take();
        boolean named = name.kind() == Token.Kind.NAME;
        boolean discrete = false;
        if (named && name.text().matches("d.+") && in.accept("/", "dt")) {
            name = new Token(name.kind(), name.text().substring(1), name.line(), name.column() + 1, name.length() - 1);
        } else if (named && new FormulaParser(in).index() == Syntax.Index.NEXT) {
            discrete = true;
        } else if (!named || !in.accept("'")) {
            throw notAStatement(name, in.peek());
        }
        if (in.peek().is("'")) {
            throw in.peek().fault("only first derivatives are allowed; add a variable v with " + name.text() + "' = v");
        }
        in.expect("=", "x' = r*x*(1 - x)");
        draft.laws.add(new Draft.Law(name, discrete, formula(in)));
    }

    private static Fault notAStatement(Token first, Token second) {
        String name = first.text();
        if (first.kind() == Token.Kind.NAME && second.is("=")) {
            return first.fault("say what '" + name + "' is: 'param " + name + " = ...' for a number, 'let " + name
                    + " = ...' for a formula, " + name + "' = ... for a flow or " + name + "[n+1] = ... for a map");
        }
        return first.fault("a line cannot start with " + first.quoted() + " here; "
                + Spelling.closest(name, KEYWORDS)
                        .map(keyword -> "did you mean '" + keyword + "'?")
                        .orElse("write x' = ..., x[n+1] = ... or one of " + String.join(", ", KEYWORDS)));
    }

    private void openScheme(Token keyword, String text) {
        boolean nested = openScheme != null;
        Matcher name = SCHEME_NAME.matcher(text);
        openScheme = new Draft.SchemeBlock(keyword, name.matches() ? name.group(1) : "", new ArrayList<>());
        draft.schemes.add(openScheme);
        if (nested) {
            throw keyword.fault("the scheme before this one is still open; add a line 'end'");
        }
        if (!name.matches()) {
            throw keyword.fault("a scheme needs a name of one word; for example: scheme published");
        }
    }

    private void schemeLine(Cursor in, Draft.SchemeBlock scheme) {
        if (in.accept("end")) {
            openScheme = null;
            return;
        }
        Syntax left = formula(in);
        in.expect("=", "(x[n+1] - x[n])/dt = r*x[n] - r*x[n]*x[n+1]");
        scheme.equations().add(new Draft.Equality(left, formula(in)));
    }

    private static Syntax formula(Cursor in) {
        return new FormulaParser(in).sum();
    }
}
