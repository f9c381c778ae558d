package dev.vole.model.text.latex;

import dev.vole.model.ReactionDiffusion;
import dev.vole.model.text.plain.Statement;
import dev.vole.model.text.plain.SymbolTable;
import dev.vole.model.text.syntax.Builtins;
import dev.vole.model.text.syntax.SizeLimits;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.Synonyms;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the words of LaTeX as a model's names. Letters side by side are a product, if they can be read in just one way. */
final class LatexNames {
    /** The exponential, where the model has no {@code e} of its own or the letter is upright. */
    static final String EULER = "\\mathrm{e}";

    private static final Set<String> RESERVED = Set.of("in", "inf", "if", "dt", "pi");

    /** Two readings show that a word is ambiguous, and there may be exponentially many. */
    private static final int READINGS = 2;

    private final SymbolTable names;
    private final Synonyms declared;
    private final Set<String> quantities;
    private final Set<String> arguments;

    /** The names of a file, of which the quantities are those that {@code let} defines. */
    LatexNames(SymbolTable names, Set<String> quantities) {
        this(
                names,
                quantities,
                new Synonyms(Stream.of(names.functions(), names.variables(), names.values())
                        .flatMap(Set::stream)
                        .toList()),
                Set.of());
    }

    private LatexNames(SymbolTable names, Set<String> quantities, Synonyms declared, Set<String> arguments) {
        this.quantities = quantities;
        this.names = names;
        this.declared = declared;
        this.arguments = arguments;
    }

    /** The names within a statement, which has the arguments of the function that it defines. */
    LatexNames within(Statement statement) {
        return new LatexNames(
                names,
                quantities,
                declared,
                statement.keyword().equals("let")
                        ? statement.tokens().stream()
                                .skip(2)
                                .takeWhile(token -> !token.is("="))
                                .filter(Token::isName)
                                .map(Token::text)
                                .collect(Collectors.toSet())
                        : Set.of());
    }

    boolean declares(String name) {
        return arguments.contains(name) || names.declares(name);
    }

    boolean isVariable(String name) {
        return names.variables().contains(name) && !arguments.contains(name);
    }

    /** Whether a name stands for a formula in the state, such as a total, which a paper may write as {@code N(t)}. */
    boolean isQuantity(String name) {
        return quantities.contains(name) && !arguments.contains(name);
    }

    /** Whether the plain language has a meaning for a word. */
    boolean isKnown(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return meanings(word).contains(word)
                || word.equals("n")
                || RESERVED.contains(lower)
                || Builtins.named(lower).isPresent();
    }

    /** Whether a word that the plain language does not know means something in LaTeX. */
    boolean isOnlyLatex(Token word, boolean raised) {
        return word.isName()
                && word.text().length() <= SizeLimits.NAME_LENGTH
                && !isKnown(word.text())
                && !readings(word.text(), raised).isEmpty();
    }

    /** A typed word, as the one name that is printed like it if it is no name itself. */
    Token respelt(Token word) {
        List<String> meanings = word.isName() && !isKnown(word.text()) ? meanings(word.text()) : List.of();
        return meanings.size() == 1 ? word.renamed(meanings.get(0)) : word;
    }

    /** The pieces with each word replaced by its names. In a declaration, a declared name is never a product. */
    List<TexNode> resolve(List<TexNode> nodes, boolean declaration) {
        List<TexNode> resolved = new ArrayList<>();
        for (int k = 0; k < nodes.size(); k++) {
            TexNode node = nodes.get(k);
            String next = k + 1 < nodes.size() ? nodes.get(k + 1).token().text() : "";
            boolean defined = k == 0 && (next.equals("'") || next.equals("["));
            if (node.is(TexNode.FRACTION) && LatexDerivatives.isDerivative(node)) {
                throw LatexDerivatives.misplaced(node);
            }
            int laplacian = laplacianLength(nodes.subList(k, nodes.size()));
            if (laplacian > 0) {
                k += laplacian - 1;
                resolved.addAll(List.of(
                        node.as(Token.Kind.NAME, ReactionDiffusion.LAPLACIAN),
                        node.sign("("),
                        nodes.get(k)
                                .as(
                                        Token.Kind.NAME,
                                        meanings(nodes.get(k).text()).get(0)),
                        node.sign(")")));
            } else if (!node.isWord()) {
                resolved.add(node.map(part -> resolve(part, declaration)));
            } else if (node.is("{e}") && (next.equals("^") || !declares("e"))) {
                resolved.add(node.as(Token.Kind.NAME, EULER));
            } else if (isWhole(node.text(), declaration || defined)) {
                resolved.add(node.as(Token.Kind.NAME, node.text()));
            } else {
                resolved.addAll(factors(node, next.equals("^")));
            }
        }
        return resolved;
    }

    /** How many of the first nodes spell the Laplacian of a variable, if any do. A model's own Δ is a factor. */
    private int laplacianLength(List<TexNode> nodes) {
        boolean nabla =
                TexNode.text(nodes.subList(0, Math.min(3, nodes.size()))).equals(LatexCommands.NABLA + "^2");
        int operator =
                nabla ? 3 : nodes.get(0).text().equals("Δ") && meanings("Δ").isEmpty() ? 1 : 0;
        boolean applied = operator > 0
                && operator < nodes.size()
                && nodes.get(operator).isWord()
                && meanings(nodes.get(operator).text()).stream().limit(1).anyMatch(this::isVariable)
                && !(operator + 1 < nodes.size() && nodes.get(operator + 1).is("^"));
        return applied ? operator + 1 : 0;
    }

    private boolean isWhole(String word, boolean declaration) {
        return word.length() > SizeLimits.NAME_LENGTH
                || RESERVED.contains(word)
                || Builtins.named(word.replaceFirst("^log_.*", "log")).isPresent()
                || (declaration && (isKnown(word) || word.equals("from")));
    }

    private List<TexNode> factors(TexNode word, boolean raised) {
        Token token = word.token();
        List<List<String>> readings = readings(token.text(), raised);
        if (readings.size() > 1) {
            throw token.fault("'" + word.text() + "' can be read as " + product(readings.get(0)) + " or as "
                    + product(readings.get(1))
                    + "; put spaces between factors and a longer name in \\mathit{...}, or rename one");
        }
        if (readings.isEmpty()) {
            refuseUnknownFactor(token);
            return List.of(word.as(Token.Kind.NAME, word.text()));
        }
        return readings.get(0).stream()
                .map(name -> word.as(Token.Kind.NAME, name))
                .toList();
    }

    private static String product(List<String> factors) {
        return String.join("*", factors).replace(EULER, "e");
    }

    /** In a product of letters of which just one is undeclared, that one is at fault. */
    private void refuseUnknownFactor(Token word) {
        List<String> letters = List.of(word.text().split("(?<!_)(?=\\p{L})"));
        List<String> unknown =
                letters.stream().filter(letter -> meanings(letter).isEmpty()).toList();
        if (!word.text().contains("{") && letters.size() > 1 && unknown.size() == 1) {
            String name = unknown.get(0);
            int offset =
                    String.join("", letters.subList(0, letters.indexOf(name))).length();
            throw new SourceException(
                    word.line(),
                    word.column() + offset,
                    name.length(),
                    "unknown name '" + name + "' in the product '" + word.text() + "'; declare it with 'param " + name
                            + " = ...', or if it is a variable add its missing equation");
        }
    }

    /** Some of the ways to cut a word into names, found from its end. */
    private List<List<String>> readings(String word, boolean raised) {
        Map<Integer, List<List<String>>> tails = new HashMap<>(Map.of(word.length(), List.of(List.of())));
        for (int from = word.length() - 1; from >= 0; from--) {
            if (from > 0 && !canBegin(word, from)) {
                continue;
            }
            List<List<String>> found = new ArrayList<>();
            for (int to = word.length(); to > from; to--) {
                for (List<String> tail : tails.getOrDefault(to, List.of())) {
                    String piece = TexNode.withoutBraces(word.substring(from, to));
                    boolean euler = raised && tail.isEmpty() && piece.equals("e") && !declares("e");
                    for (String name : euler ? List.of(EULER) : meanings(piece)) {
                        // Letters that spell dt or pi within a product are only letters.
                        if (found.size() < READINGS && !RESERVED.contains(name)) {
                            found.add(Stream.concat(Stream.of(name), tail.stream())
                                    .toList());
                        }
                    }
                }
            }
            tails.put(from, found);
        }
        return tails.getOrDefault(0, List.of());
    }

    /** A factor begins with a letter that is neither in braces nor the start of a subscript. */
    private static boolean canBegin(String word, int at) {
        return Character.isLetter(word.charAt(at))
                && word.charAt(at - 1) != '_'
                && word.lastIndexOf('{', at) <= word.lastIndexOf('}', at);
    }

    /** The names that a spelling can stand for, a variable at the present step among them. */
    private List<String> meanings(String spelling) {
        List<String> found = arguments.contains(spelling) ? List.of(spelling) : declared.of(spelling);
        if (found.isEmpty() && !arguments.isEmpty()) {
            found = new Synonyms(arguments).of(spelling);
        }
        if (!found.isEmpty() || !(spelling.endsWith("_n") || spelling.endsWith("_t"))) {
            return found;
        }
        int stem = spelling.length() - "_n".length();
        return declared.of(spelling.substring(0, stem)).stream()
                .filter(names.variables()::contains)
                .map(variable -> variable + spelling.substring(stem))
                .toList();
    }
}
