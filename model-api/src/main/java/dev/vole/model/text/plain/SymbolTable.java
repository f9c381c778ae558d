package dev.vole.model.text.plain;

import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What each name of a file is, as seen before any formula is parsed. That decides whether {@code a(1 - x)} is a call or a
 * product, and it holds even for a statement with errors.
 *
 * @param functions the functions that the file defines
 * @param variables the names that have an equation
 * @param values the other names that stand for numbers
 */
public record SymbolTable(Set<String> functions, Set<String> variables, Set<String> values) {
    public static SymbolTable of(List<Statement> statements) {
        SymbolTable names = new SymbolTable(new HashSet<>(), new HashSet<>(), new HashSet<>(Set.of("t", "dt", "pi")));
        boolean inScheme = false;
        for (Statement statement : statements) {
            TokenCursor in = new TokenCursor(statement.tokens());
            switch (statement.keyword()) {
                case "let" ->
                    (in.peek(2).opens() ? names.functions : names.values)
                            .add(in.peek(1).text());
                case "param" -> names.addFollowedBy(in, "=");
                case "space" -> names.addFollowedBy(in, "in");
                case "scheme" -> inScheme = true;
                case "end" -> inScheme = false;
                case "" -> {
                    Optional<Token> variable = inScheme ? Optional.empty() : variableOf(in);
                    variable.ifPresentOrElse(
                            name -> names.variables.add(name.text()), () -> names.addFollowedBy(in, "="));
                }
                default -> {}
            }
        }
        return names;
    }

    /** The variable of an equation that begins here. */
    public static Optional<Token> variableOf(TokenCursor in) {
        Token name = in.peek();
        if (!name.isName()) {
            return Optional.empty();
        }
        int slash = in.peek(1).opens() ? 4 : 1;
        if (name.text().matches("d.+")
                && in.peek(slash).is("/")
                && in.peek(slash + 1).isKeyword("dt")) {
            return Optional.of(new Token(
                    name.kind(), name.text().substring(1), name.line(), name.column() + 1, name.length() - 1));
        }
        return in.peek(1).is("'")
                        || (in.peek(1).opens()
                                && in.peek(2).isOneOf("nt")
                                && in.peek(3).is("+"))
                ? Optional.of(name)
                : Optional.empty();
    }

    private void addFollowedBy(TokenCursor in, String word) {
        for (int k = 0; in.peek(k).kind() != Token.Kind.END; k++) {
            if (in.peek(k).isName() && in.peek(k + 1).isKeyword(word)) {
                values.add(in.peek(k).text());
            }
        }
    }

    public boolean declares(String name) {
        return functions.contains(name) || variables.contains(name) || values.contains(name);
    }
}
