package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.Builtins;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins each letter with its accent, subscript and star into a word, and puts its step and its prime after it. */
final class LatexSymbols {
    /** A subscript that ends in a step other than the present one, as in <code>x_{n+1}</code> or <code>x_{1,n+1}</code>. */
    private static final Pattern STEP = Pattern.compile("(?:(.+),)?(\\p{L})([-+])([\\p{L}\\d]+)");

    private static final String INDEX = "[\\p{L}\\d]+(?:[,_][\\p{L}\\d]+)*";

    private final TexCursor in;
    private final List<TexNode> out = new ArrayList<>();

    private LatexSymbols(List<TexNode> nodes) {
        in = new TexCursor(nodes);
    }

    static List<TexNode> read(List<TexNode> nodes) {
        LatexSymbols symbols = new LatexSymbols(ungrouped(LatexRows.joined(nodes)));
        while (symbols.in.hasNext()) {
            symbols.next();
        }
        return symbols.out;
    }

    /** Drops the braces that are no argument, and that change nothing whether they are seen as brackets or not. */
    private static List<TexNode> ungrouped(List<TexNode> nodes) {
        List<TexNode> plain = new ArrayList<>();
        for (int k = 0; k < nodes.size(); k++) {
            TexNode node = nodes.get(k);
            boolean argument = k > 0 && takesArgument(nodes.get(k - 1));
            if (!node.is(TexNode.GROUP) || argument) {
                plain.add(node);
                continue;
            }
            List<TexNode> content = ungrouped(LatexRows.joined(node.parts().get(0)));
            boolean raised = k + 1 < nodes.size() && nodes.get(k + 1).is("^");
            boolean compound = hasSum(content)
                    || (raised && content.stream().anyMatch(part -> part.is("^") || takesArgument(part)));
            plain.addAll(compound ? List.of(new TexNode(node.token(), List.of(content))) : content);
        }
        return plain;
    }

    private static boolean takesArgument(TexNode node) {
        return node.token().isOneOf("^_")
                || (node.isWord() && Builtins.named(node.text()).isPresent());
    }

    /** Whether a plus or minus stands outside all brackets. */
    static boolean hasSum(List<TexNode> nodes) {
        int depth = 0;
        for (TexNode node : nodes) {
            depth += node.nesting();
            if (depth == 0 && node.token().isOneOf("+-") && nodes.size() > 1) {
                return true;
            }
        }
        return false;
    }

    private void next() {
        TexNode node = in.take();
        String accent = LatexCommands.ACCENTS.get(node.token().text());
        if (node.is("\\ddot")) {
            throw node.token().fault(LatexDerivatives.ONLY_FIRST);
        }
        if (node.isWord()) {
            word(node, List.of());
        } else if (accent != null || node.is("\\dot")) {
            List<TexNode> marked = new ArrayList<>(read(node.parts().get(0)));
            if (marked.isEmpty()
                    || !marked.get(0).isWord()
                    || !(marked.size() == 1 || marked.get(1).is("("))) {
                throw node.token().fault(node.token().text() + " belongs on one name");
            }
            TexNode word = marked.remove(0);
            if (accent == null) {
                marked.add(0, node.sign("'"));
            }
            word(accent == null ? word : withEnding(word, accent), marked);
        } else if (isSubscript(node)) {
            throw node.token().fault("a subscript belongs on a name");
        } else if (!(node.is("+") && in.peek().is("{inf}"))) {
            out.add(node.map(LatexSymbols::read));
        }
    }

    private static boolean isSubscript(TexNode node) {
        return node.token().text().startsWith("_");
    }

    /** Reads the scripts of a word, which TeX takes in either order. */
    private void word(TexNode base, List<TexNode> marks) {
        TexNode word = base;
        List<TexNode> step = new ArrayList<>();
        List<TexNode> after = new ArrayList<>(marks);
        while (true) {
            if (in.peek().is("_")) {
                word = subscripted(word, in.take(), step);
            } else if (isSubscript(in.peek())) {
                // In x^2_ny the y is a factor that the power does not reach.
                TexNode index = after.isEmpty() ? in.take() : in.takeCharacters(2);
                word = extended(word, index.token().text(), index);
            } else if (in.peek().is("'")) {
                after.add(in.take());
            } else if (in.peek().is("^") && in.peek(1).text().matches("\\*|'+")) {
                in.take();
                TexNode mark = in.take();
                if (mark.text().equals("*")) {
                    word = withEnding(word, "star");
                } else {
                    mark.text().chars().forEach(unused -> after.add(mark.sign("'")));
                }
            } else if (in.peek().is("^") && isSingle(in.peek(1))) {
                after.add(in.take());
                after.add(in.take().map(LatexSymbols::read));
            } else {
                break;
            }
        }
        out.add(word);
        out.addAll(step);
        out.addAll(after);
    }

    /** Whether TeX takes all of it as a script. */
    private static boolean isSingle(TexNode node) {
        return node.is(TexNode.GROUP) || node.token().text().matches("[\\p{L}\\d]|\\{\\p{L}+}");
    }

    private TexNode subscripted(TexNode word, TexNode underscore, List<TexNode> step) {
        TexNode script = in.peek().token().text().matches("[\\p{L}\\d].*") ? in.takeCharacters(1) : in.take();
        String index = script.text();
        Matcher shifted = STEP.matcher(index);
        if (shifted.matches()) {
            step.addAll(List.of(
                    underscore.sign("["),
                    script.as(Token.Kind.NAME, shifted.group(2)),
                    script.sign(shifted.group(3)),
                    script.as(shifted.group(4).matches("\\d+") ? Token.Kind.NUMBER : Token.Kind.NAME, shifted.group(4)),
                    script.sign("]")));
            index = shifted.group(1);
            if (index == null) {
                return word;
            }
        }
        if (!index.matches(INDEX)) {
            throw underscore
                    .token()
                    .fault("a subscript holds letters and digits, or the step n+1; not '" + index + "'");
        }
        return extended(word, "_{" + index.replace(',', '_') + "}", script);
    }

    private static TexNode extended(TexNode word, String more, TexNode last) {
        Token first = word.token();
        Token end = (last.is(TexNode.GROUP) && !last.parts().get(0).isEmpty()
                        ? last.parts().get(0).get(last.parts().get(0).size() - 1)
                        : last)
                .token();
        int brace = last.is(TexNode.GROUP) ? 1 : 0;
        int length = end.line() == first.line() ? end.column() + end.length() + brace - first.column() : first.length();
        return TexNode.leaf(new Token(first.kind(), first.text() + more, first.line(), first.column(), length));
    }

    /** Puts an ending on the last letter that is no subscript: {@code x_1} with a star is {@code xstar_1}. */
    private static TexNode withEnding(TexNode word, String ending) {
        String text = word.token().text();
        int subscript = text.contains("_") ? text.lastIndexOf('_') : text.length();
        return word.as(Token.Kind.NAME, text.substring(0, subscript) + "{" + ending + "}" + text.substring(subscript));
    }
}
