package dev.vole.model.text.latex;

import dev.vole.model.text.plain.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the equations in a display, where a row may hold several, or a part of one. */
final class LatexRows {
    /** What follows a system to say that it holds at all times: {@code t > 0}, {@code n = 0, 1, ...}, {@code n ∈ ℕ}. */
    private static final Pattern ALL_TIMES = Pattern.compile("(?:for(?:all)?|\\\\forall)?\\(?[nt]"
            + "(?:>=?0|=[01](?:,\\d)*,?\\.\\.\\.|in\\\\mathbb\\{[NZR]}[_^+0>=]*)\\)?[,.;]?");

    /** No such remark has more pieces than this. */
    private static final int LONGEST_REMARK = 30;

    private LatexRows() {}

    /** Each equation begins at the last break before its equals sign. */
    static List<List<TexNode>> equations(List<TexNode> display) {
        List<List<TexNode>> equations = new ArrayList<>();
        List<TexNode> current = new ArrayList<>();
        int start = -1;
        int depth = 0;
        boolean parted = false;
        boolean hasRightSide = false;
        boolean hasEquals = false;
        for (TexNode node : withoutRemarks(flatten(display))) {
            if (node.isBreak() || (depth <= 0 && isPunctuation(node))) {
                parted = true;
            } else if (node.is("=")) {
                if (start >= 0) {
                    equations.add(List.copyOf(current.subList(0, start)));
                    current.subList(0, start).clear();
                }
                start = -1;
                depth = 0;
                hasEquals = true;
                hasRightSide = false;
            } else {
                start = parted && hasRightSide ? current.size() : start;
                parted = false;
                hasRightSide = hasEquals;
                depth += node.nesting();
            }
            current.add(node);
        }
        equations.add(current);
        return equations.stream()
                .map(LatexRows::trimmed)
                .filter(equation -> !equation.isEmpty())
                .toList();
    }

    /** The rows of all environments, one after another, without the brace that may stand to the right of a system. */
    static List<TexNode> flatten(List<TexNode> nodes) {
        List<TexNode> flat = new ArrayList<>();
        boolean afterSystem = false;
        for (TexNode node : nodes) {
            if (node.is(TexNode.DISPLAY)) {
                flat.add(node.sign(TexNode.ROW));
                flat.addAll(flatten(node.parts().get(0)));
                flat.add(node.sign(TexNode.ROW));
            } else if (!(afterSystem && node.is("}"))) {
                flat.add(node);
            }
            afterSystem = node.is(TexNode.DISPLAY) || (afterSystem && node.is(TexNode.GAP));
        }
        return flat;
    }

    private static List<TexNode> withoutRemarks(List<TexNode> nodes) {
        List<TexNode> kept = new ArrayList<>();
        for (int k = 0; k < nodes.size(); k++) {
            TexNode node = nodes.get(k);
            kept.add(node);
            if (node.isBreak() || node.is(",")) {
                List<TexNode> rest = nodes.subList(k + 1, nodes.size()).stream()
                        .limit(LONGEST_REMARK)
                        .takeWhile(next -> !next.is(TexNode.ROW) && !next.is(TexNode.SHIFT))
                        .toList();
                k += ALL_TIMES.matcher(TexNode.text(rest)).matches() ? rest.size() : 0;
            }
        }
        return kept;
    }

    /** The pieces without the breaks and punctuation at their ends. */
    static List<TexNode> trimmed(List<TexNode> nodes) {
        int from = 0;
        int to = nodes.size();
        while (from < to && (nodes.get(from).isBreak() || isPunctuation(nodes.get(from)))) {
            from++;
        }
        while (to > from && (nodes.get(to - 1).isBreak() || isPunctuation(nodes.get(to - 1)))) {
            to--;
        }
        return nodes.subList(from, to);
    }

    private static boolean isPunctuation(TexNode node) {
        return node.token().isOneOf(",;.");
    }

    /** One formula without its breaks. A new row or column goes on with it only beside a sign. */
    static List<TexNode> joined(List<TexNode> nodes) {
        List<TexNode> joined = new ArrayList<>();
        boolean broken = false;
        for (TexNode node : flatten(nodes)) {
            if (node.isBreak()) {
                broken |= !node.is(TexNode.GAP) && !joined.isEmpty();
            } else if (!isSpacer(node, joined)) {
                if (!broken || goesOn(joined, node)) {
                    joined.add(node);
                }
                broken = false;
            }
        }
        return joined;
    }

    /** Whether these are the empty braces that set the space around a sign, and no script. */
    private static boolean isSpacer(TexNode node, List<TexNode> before) {
        return node.is(TexNode.GROUP)
                && node.parts().get(0).isEmpty()
                && (before.isEmpty() || !before.get(before.size() - 1).token().isOneOf("^_"));
    }

    /** Whether the first piece after a break counts, which a product's sign that is printed on both sides does not. */
    private static boolean goesOn(List<TexNode> before, TexNode next) {
        TexNode last = before.get(before.size() - 1);
        if (last.is("-") && next.is("-")) {
            throw next.token().fault(Statement.MINUS_TWICE);
        }
        if (!isSign(last) && !isSign(next) && last.nesting() <= 0 && next.nesting() >= 0) {
            Stream.concat(before.stream(), Stream.of(next))
                    .filter(node -> node.parts().isEmpty())
                    .forEach(node -> LatexCommands.refuseUnknown(node.token()));
            throw next.token()
                    .fault("this can go on with the formula before it as a factor, or begin something else;"
                            + " write \\cdot, + or - before it, or remove it");
        }
        return !(last.is("*") && next.is("*"));
    }

    private static boolean isSign(TexNode node) {
        return node.token().isOneOf("+-*/=,;")
                || node.isRelation()
                || node.text().equals("in");
    }
}
