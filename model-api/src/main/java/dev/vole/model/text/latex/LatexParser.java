package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.SizeLimits;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Gives LaTeX's commands their arguments and its environments their bodies, and drops what only concerns the print. */
final class LatexParser {
    private static final String END = "\\end";

    /** Words that join two equations. */
    private static final Set<String> CONJUNCTIONS = Set.of("and", "where", "with");

    private final TexCursor in;
    private int nesting;

    private LatexParser(List<TexNode> tokens) {
        in = new TexCursor(tokens);
    }

    static List<TexNode> parse(List<TexNode> tokens) {
        LatexParser parser = new LatexParser(tokens);
        List<TexNode> nodes = parser.sequence();
        if (parser.in.hasNext()) {
            Token extra = parser.in.peek().token();
            throw extra.is(END)
                    ? extra.fault("this \\end closes nothing; remove it or add its \\begin")
                    : extra.renamed("}").closesNothing();
        }
        return nodes;
    }

    /** Reads up to the end of a group, an environment or the text. */
    private List<TexNode> sequence() {
        List<TexNode> nodes = new ArrayList<>();
        while (in.hasNext() && !in.peek().is(LatexLexer.CLOSE) && !in.peek().is(END)) {
            if (in.peek().is("\\over")) {
                Token bar = in.take().token().renamed(TexNode.FRACTION);
                return List.of(new TexNode(bar, List.of(nodes, nested(this::sequence))));
            }
            read(nodes);
        }
        return nodes;
    }

    private List<TexNode> nested(Supplier<List<TexNode>> part) {
        if (++nesting > SizeLimits.NESTING) {
            throw in.peek().token().fault(SizeLimits.TOO_NESTED);
        }
        List<TexNode> nodes = part.get();
        nesting--;
        return nodes;
    }

    /** Adds the next piece to those before it. */
    private void read(List<TexNode> nodes) {
        TexNode node = in.take();
        Token token = node.token();
        String command = token.text();
        if (LatexCommands.SILENT_WITH_ARGUMENT.contains(command)) {
            skipArgument(token);
        } else if (LatexCommands.SIZES.contains(command)) {
            delimiter(command, nodes);
        } else if (LatexCommands.FRACTIONS.contains(command)) {
            nodes.add(new TexNode(token.renamed(TexNode.FRACTION), List.of(argument(token), argument(token))));
        } else if (LatexCommands.FONTS.contains(command)) {
            nodes.addAll(upright(node, argument(token)));
        } else if (LatexCommands.ACCENTS.containsKey(command) || node.is("\\dot") || node.is("\\ddot")) {
            nodes.add(new TexNode(token, List.of(argument(token))));
        } else if (node.is(TexNode.ROOT)) {
            List<TexNode> degree = nested(this::optionalArgument);
            nodes.add(new TexNode(token, List.of(argument(token), degree)));
        } else if (node.is("\\hspace")) {
            skipArgument(token);
            nodes.add(node.sign(TexNode.GAP));
        } else if (node.is("\\underbrace") || node.is("\\overbrace")) {
            List<TexNode> term = argument(token);
            if (in.accept("_") || in.accept("^")) {
                skipArgument(token);
            }
            add(group(token, term), nodes);
        } else if (node.is(TexNode.DISPLAY)) {
            add(environment(token), nodes);
        } else if (node.is(LatexLexer.OPEN)) {
            boolean font =
                    LatexCommands.FONT_SWITCHES.contains(in.peek().token().text());
            List<TexNode> content = groupContent(token);
            add(group(token, font ? upright(node, content) : content), nodes);
        } else if (!LatexCommands.FONT_SWITCHES.contains(command)) {
            nodes.add(node);
        }
    }

    private static TexNode group(Token open, List<TexNode> content) {
        return new TexNode(open.renamed(TexNode.GROUP), List.of(content));
    }

    /** Adds a group or an environment. Braces around whole equations, and the one printed beside a system, are dropped. */
    private void add(TexNode node, List<TexNode> nodes) {
        List<TexNode> content = node.parts().get(0);
        if (node.is(TexNode.GROUP)) {
            if (content.stream().anyMatch(part -> part.is(TexNode.DISPLAY) || part.is("=") || part.isRelation())) {
                content.forEach(part -> {
                    if (part.is(TexNode.DISPLAY)) {
                        add(part, nodes);
                    } else {
                        nodes.add(part);
                    }
                });
            } else {
                nodes.add(node);
            }
            return;
        }
        while (!nodes.isEmpty() && nodes.get(nodes.size() - 1).is(TexNode.GAP)) {
            nodes.remove(nodes.size() - 1);
        }
        boolean braced = !nodes.isEmpty() && nodes.get(nodes.size() - 1).is("{");
        if (braced) {
            nodes.remove(nodes.size() - 1);
        }
        nodes.add(node.is(TexNode.CASES) || (braced && LatexCases.isPiecewise(content)) ? LatexCases.of(node) : node);
    }

    private TexNode environment(Token begin) {
        String name = environmentName(begin);
        Integer arguments = LatexCommands.ENVIRONMENTS.get(name.replace("*", ""));
        if (arguments == null) {
            throw begin.fault("the LaTeX environment '" + name
                    + "' is not supported; write one equation for each variable, as in aligned or cases");
        }
        if (in.peek().is("[") && (arguments > 0 || in.peek(1).text().matches("[tbc]"))) {
            nested(this::optionalArgument);
        }
        if (arguments > 0) {
            skipArgument(begin);
        }
        List<TexNode> body = nested(this::sequence);
        if (in.peek().is(LatexLexer.CLOSE)) {
            throw in.peek().token().renamed("}").closesNothing();
        }
        if (!in.peek().is(END) || !environmentName(in.take().token()).equals(name)) {
            throw begin.fault("this environment is never closed; add \\end{" + name + "}");
        }
        boolean piecewise = name.contains("cases") && LatexCases.isPiecewise(body);
        return new TexNode(piecewise ? begin.renamed(TexNode.CASES) : begin, List.of(body));
    }

    private String environmentName(Token command) {
        return TexNode.text(argument(command));
    }

    /** A bracket after a size. A dot is none, and a bar says by its size whether it opens or closes. */
    private void delimiter(String size, List<TexNode> nodes) {
        boolean opening = size.endsWith("left") || size.endsWith("l");
        boolean closing = size.endsWith("right") || size.endsWith("r");
        if (in.peek().is("|") && (opening || closing)) {
            nodes.add(in.take().as(Token.Kind.STRAY, opening ? "\\lvert" : "\\rvert"));
        } else {
            in.accept(".");
        }
    }

    /** What stands in an upright font: one word, a remark, a condition, or else mathematics as any other. */
    private static List<TexNode> upright(TexNode font, List<TexNode> content) {
        List<TexNode> shown = content.stream().filter(node -> !node.isBreak()).toList();
        if (shown.isEmpty()) {
            return List.of();
        }
        String text = TexNode.text(shown);
        if (CONJUNCTIONS.contains(text.replace(",", ""))) {
            return List.of(font.sign(TexNode.ROW));
        }
        if (shown.stream().anyMatch(LatexCases::isConditionWord)) {
            return shown;
        }
        boolean spaced = false;
        for (int k = 1; k < shown.size(); k++) {
            spaced |= !shown.get(k - 1).token().touches(shown.get(k).token());
        }
        if (text.matches("\\p{L}[\\p{L}\\d]*")
                && (!spaced || shown.stream().anyMatch(node -> node.is(TexNode.GROUP)))) {
            return List.of(shown.get(0).as(Token.Kind.NAME, "{" + (text.equals("sgn") ? "sign" : text) + "}"));
        }
        boolean remark = font.token().text().matches("\\\\(text.*|.box)")
                && text.matches("\\(?[\\p{L},.:-]+\\)?[,.:]?")
                && shown.stream().anyMatch(node -> node.text().matches("\\p{L}{3,}"));
        return remark ? List.of(font.sign(TexNode.ROW)) : shown;
    }

    private List<TexNode> argument(Token command) {
        skipGaps();
        if (!in.hasNext() || in.peek().is(LatexLexer.CLOSE) || in.peek().isBreak()) {
            throw command.fault(command.text() + " lacks an argument; give each in braces");
        }
        TexNode first = in.peek();
        if (first.is(LatexLexer.OPEN)) {
            return groupContent(in.take().token());
        }
        if (first.token().text().matches("[\\p{L}\\d].*")) {
            return List.of(in.takeCharacters(1));
        }
        return nested(() -> {
            List<TexNode> single = new ArrayList<>();
            read(single);
            return single;
        });
    }

    private List<TexNode> optionalArgument() {
        List<TexNode> nodes = new ArrayList<>();
        if (in.accept("[")) {
            while (in.hasNext() && !in.accept("]")) {
                read(nodes);
            }
        }
        return nodes;
    }

    private List<TexNode> groupContent(Token open) {
        List<TexNode> content = nested(this::sequence);
        if (!in.accept(LatexLexer.CLOSE)) {
            throw open.fault("this '{' is never closed; add '}'");
        }
        return content;
    }

    /** Passes over an argument, whatever it holds. */
    private void skipArgument(Token command) {
        in.accept("*");
        skipGaps();
        int depth = 0;
        do {
            if (!in.hasNext() || (depth == 0 && !in.peek().is(LatexLexer.OPEN))) {
                throw command.fault(command.text() + " needs an argument in braces here");
            }
            TexNode node = in.take();
            depth += node.is(LatexLexer.OPEN) ? 1 : node.is(LatexLexer.CLOSE) ? -1 : 0;
        } while (depth > 0);
    }

    private void skipGaps() {
        while (in.peek().is(TexNode.GAP)) {
            in.take();
        }
    }
}
