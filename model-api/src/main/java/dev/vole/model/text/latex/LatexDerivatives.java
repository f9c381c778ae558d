package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the ways of writing a derivative on the left of an equation into {@code x'}. */
final class LatexDerivatives {
    static final String ONLY_FIRST = "only first derivatives are allowed; add a variable for the first derivative";

    private static final String NAME = "(?<name>\\p{L}[\\p{L}\\p{M}\\d_]*)(?:\\(\\p{L}\\))?";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("d\\(?" + NAME + "\\)?/d(?<time>\\p{L})(?:\\(t\\))?"),
            Pattern.compile("d/d(?<time>\\p{L})[(\\[]?" + NAME + "[)\\]]?"));
    private static final Pattern HIGHER = Pattern.compile("d\\^.*/d\\p{L}\\^.*");

    private LatexDerivatives() {}

    /** The equation with {@code x'} on its left if a derivative stands there, and as an {@code init} if a start does. */
    static List<TexNode> withPlainLeftSide(List<TexNode> equation) {
        List<TexNode> left = equation.stream().takeWhile(node -> !node.is("=")).toList();
        String text = TexNode.text(left).replace(LatexCommands.PARTIAL, "d");
        List<TexNode> plain = new ArrayList<>(equation);
        if (HIGHER.matcher(text).matches()) {
            throw left.get(0).token().fault(ONLY_FIRST);
        }
        if (left.size() < equation.size() && text.matches(NAME + "\\(0\\)")) {
            plain.add(0, left.get(0).as(Token.Kind.NAME, "init"));
        }
        for (Pattern form : FORMS) {
            Matcher derivative = form.matcher(text);
            if (derivative.matches()) {
                String name = derivative.group("name");
                if (!derivative.group("time").equals("t")) {
                    throw left.get(0).token().fault("time is called t; write \\frac{d" + name + "}{dt} = ...");
                }
                TexNode place = words(left)
                        .filter(word -> word.text().equals(name) || word.text().equals("d" + name))
                        .findFirst()
                        .orElseThrow(() -> misplaced(left.get(0)));
                plain.subList(0, left.size()).clear();
                plain.addAll(0, List.of(place.as(Token.Kind.NAME, name), place.sign("'")));
                break;
            }
        }
        return plain;
    }

    private static Stream<TexNode> words(List<TexNode> nodes) {
        return nodes.stream()
                .flatMap(node ->
                        node.isWord() ? Stream.of(node) : node.parts().stream().flatMap(LatexDerivatives::words));
    }

    /** Whether a fraction is a derivative by time. */
    static boolean isDerivative(TexNode fraction) {
        List<TexNode> below = fraction.parts().get(1);
        return TexNode.text(fraction.parts().get(0)).startsWith("d")
                && TexNode.text(below).equals("dt")
                && !below.get(0).is("{dt}");
    }

    static SourceException misplaced(TexNode derivative) {
        return derivative
                .token()
                .fault("a derivative is that of one variable, and stands alone on the left of its equation;"
                        + " solve the equation for it");
    }
}
