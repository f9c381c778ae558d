package dev.vole.model.text.plain;

import dev.vole.model.text.syntax.ParsedModel;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Parses an event.
 *
 * <pre>
 * event       = ("every" sum ["from" sum] | "when" sum ("&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum) ":" assignments
 * assignments = variable "=" sum {"," variable "=" sum}
 * </pre>
 */
final class EventParser {
    private static final String PULSE = "every T: x = (1 - p)*x, y = y + q";
    private static final String TRIGGER = "when x > h: x = (1 - p)*x";

    private final TokenCursor in;
    private final SymbolTable names;
    private final Token keyword;

    private EventParser(List<Token> tokens, SymbolTable names) {
        this.in = new TokenCursor(withWordsAsSigns(tokens));
        this.names = names;
        this.keyword = in.take();
    }

    static ParsedModel.Jump parse(Statement statement, SymbolTable names) {
        Lexer.check(statement.tokens().stream().filter(token -> !token.is(":")).toList());
        EventParser parser = new EventParser(statement.tokens(), names);
        return parser.keyword.isKeyword("every") ? parser.every() : parser.when();
    }

    /** The fault of a line that begins as an event does, but has no colon. */
    static SourceException missingColon(Token keyword) {
        return keyword.fault("an event needs a colon before what it sets; for example: " + example(keyword));
    }

    private static String example(Token keyword) {
        return keyword.isKeyword("every") ? PULSE : TRIGGER;
    }

    /** Between two formulas before the colon, "from" parts them and is no factor. Elsewhere it may be a name. */
    private static List<Token> withWordsAsSigns(List<Token> typed) {
        List<Token> tokens = new ArrayList<>(typed);
        for (int k = 2; k + 1 < tokens.size() && !tokens.get(k).is(":"); k++) {
            Token word = tokens.get(k);
            boolean parts = tokens.get(0).isKeyword("every")
                    ? word.isKeyword("from")
                    : word.isKeyword("and") || word.isKeyword("or");
            if (parts && !tokens.get(k - 1).text().matches("[-+*/^(\\[{,<>]=?")) {
                tokens.set(k, new Token(Token.Kind.SIGN, word.text(), word.line(), word.column(), word.length()));
                break;
            }
        }
        return tokens;
    }

    private ParsedModel.Every every() {
        SyntaxTree interval = formula();
        Optional<SyntaxTree> first = in.accept("from") ? Optional.of(formula()) : Optional.empty();
        return new ParsedModel.Every(keyword, interval, first, assignments());
    }

    private ParsedModel.When when() {
        SyntaxTree left = formula();
        if (!in.peek().text().matches("[<>]=?")) {
            throw in.unexpected("one of < <= > >=", TRIGGER);
        }
        Token relation = in.take();
        SyntaxTree right = formula();
        if (in.peek().isKeyword("and") || in.peek().isKeyword("or")) {
            throw in.peek()
                    .fault("an event has one comparison; write min(x - a, y - b) > 0 for x > a and y > b,"
                            + " and max for 'or'");
        }
        return new ParsedModel.When(keyword, left, relation, right, assignments());
    }

    private List<ParsedModel.Assignment> assignments() {
        in.expect(":", example(keyword));
        List<ParsedModel.Assignment> assignments = new ArrayList<>();
        do {
            Token variable = in.name(example(keyword));
            in.expect("=", example(keyword));
            assignments.add(new ParsedModel.Assignment(variable, new FormulaParser(in, names, Set.of()).item()));
        } while (in.accept(",") || in.accept(";"));
        in.expectEnd();
        return assignments;
    }

    private SyntaxTree formula() {
        return new FormulaParser(in, names, Set.of()).formula(false);
    }
}
