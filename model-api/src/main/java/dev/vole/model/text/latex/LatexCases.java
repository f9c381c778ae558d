package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.SizeLimits;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns a piecewise formula into nested uses of {@code if}. */
final class LatexCases {
    private static final Set<String> IF = Set.of("if", "for", "when");
    private static final Set<String> OTHERWISE = Set.of("otherwise", "else", "elsewhere");

    private record Inequality(List<Token> left, Token relation, List<Token> right) {
        /** Whether the other holds where this does not, leaving aside where the sides are equal. */
        boolean opposes(Inequality other) {
            return side(true).equals(other.side(false)) && side(false).equals(other.side(true));
        }

        private List<String> side(boolean smaller) {
            return (relation.text().startsWith("<") == smaller ? left : right)
                    .stream().map(Token::text).toList();
        }
    }

    private LatexCases() {}

    static boolean isConditionWord(TexNode node) {
        return node.isWord() && (IF.contains(node.text()) || OTHERWISE.contains(node.text()));
    }

    /** Whether the rows beside a brace are values with conditions, and not a system of equations. */
    static boolean isPiecewise(List<TexNode> body) {
        return LatexRows.trimmed(LatexRows.flatten(body)).stream()
                .takeWhile(node -> !node.is(TexNode.ROW) && !isConditionWord(node))
                .noneMatch(node -> node.is("="));
    }

    /** The node whose parts are each row's value and condition. The condition "otherwise" is empty. */
    static TexNode of(TexNode environment) {
        if (environment.parts().size() > 1) {
            return environment;
        }
        List<List<TexNode>> parts = new ArrayList<>();
        List<TexNode> row = new ArrayList<>();
        for (TexNode node : LatexRows.flatten(environment.parts().get(0))) {
            if (node.is(TexNode.ROW)) {
                addRow(LatexRows.trimmed(row), parts);
                row = new ArrayList<>();
            } else {
                row.add(node);
            }
        }
        addRow(LatexRows.trimmed(row), parts);
        if (parts.size() < 4) {
            throw environment.token().fault("a piecewise formula needs at least two rows, each as VALUE & CONDITION");
        }
        return new TexNode(environment.token().renamed(TexNode.CASES), parts);
    }

    private static void addRow(List<TexNode> row, List<List<TexNode>> parts) {
        int depth = 0;
        for (int k = 0; k < row.size(); k++) {
            TexNode node = row.get(k);
            depth += node.nesting();
            if (k > 0 && (node.is(TexNode.COLUMN) || isConditionWord(node) || (depth == 0 && node.is(",")))) {
                parts.add(LatexRows.trimmed(row.subList(0, k)));
                parts.add(LatexRows.trimmed(row.subList(k, row.size()).stream()
                        .filter(part -> !part.isBreak() && !isConditionWord(unwrapped(part)))
                        .toList()));
                return;
            }
        }
        if (!row.isEmpty()) {
            throw row.get(0).token().fault("this row has no condition; add one after &, or \\text{otherwise}");
        }
    }

    private static TexNode unwrapped(TexNode node) {
        return node.is(TexNode.GROUP) && node.parts().get(0).size() == 1
                ? unwrapped(node.parts().get(0).get(0))
                : node;
    }

    /** The formula for values and their conditions in turn. The first row whose condition holds gives the value. */
    static List<Token> choice(TexNode cases, List<List<Token>> parts) {
        List<List<Inequality>> conditions = new ArrayList<>();
        for (int k = 1; k < parts.size(); k += 2) {
            if (parts.get(k).isEmpty() && k < parts.size() - 1) {
                throw cases.token().fault("only the last row of a piecewise formula can do without a condition");
            }
            conditions.add(inequalities(parts.get(k)));
        }
        int last = conditions.size() - 1;
        List<Token> formula = parts.get(2 * last);
        for (int row = last - 1; row >= 0; row--) {
            List<Inequality> tests =
                    conditions.get(last).isEmpty() ? conditions.get(row) : List.of(threshold(conditions, row));
            List<Token> otherwise = formula;
            formula = parts.get(2 * row);
            for (Inequality test : tests) {
                formula = conditional(cases, test, formula, otherwise);
            }
        }
        return formula;
    }

    /**
     * With no "otherwise", the rows must be adjoining ranges, so that none is left out. Only the thresholds between them
     * are tested, and the first and last rows hold beyond their outer ends.
     */
    private static Inequality threshold(List<List<Inequality>> conditions, int row) {
        List<Inequality> own = conditions.get(row);
        List<Inequality> next = conditions.get(row + 1);
        return own.stream()
                .filter(test -> next.stream().anyMatch(test::opposes))
                .filter(test -> row == 0 || conditions.get(row - 1).stream().noneMatch(test::opposes))
                .findFirst()
                .orElseThrow(() -> next.get(0)
                        .relation()
                        .fault("this condition does not begin where the one above ends, so some states may have no"
                                + " value; put the ranges in order, or end with a row for \\text{otherwise}"));
    }

    /** Reads {@code a < b} or {@code a < b < c}. */
    private static List<Inequality> inequalities(List<Token> condition) {
        List<Integer> cuts = new ArrayList<>(List.of(-1));
        int depth = 0;
        boolean other = false;
        for (int k = 0; k < condition.size(); k++) {
            TexNode node = TexNode.leaf(condition.get(k));
            depth += node.nesting();
            other |= depth == 0 && node.token().isOneOf("=,;");
            if (depth == 0 && node.isRelation()) {
                cuts.add(k);
            }
        }
        if (!condition.isEmpty() && (other || cuts.size() < 2 || cuts.size() > 3)) {
            throw condition.get(0).fault("a condition is an inequality, such as x < K or 0 \\leq x < K");
        }
        cuts.add(condition.size());
        List<Inequality> inequalities = new ArrayList<>();
        for (int k = 1; k < cuts.size() - 1; k++) {
            inequalities.add(new Inequality(
                    condition.subList(cuts.get(k - 1) + 1, cuts.get(k)),
                    condition.get(cuts.get(k)),
                    condition.subList(cuts.get(k) + 1, cuts.get(k + 1))));
        }
        return inequalities;
    }

    private static List<Token> conditional(TexNode cases, Inequality test, List<Token> yes, List<Token> no) {
        if (yes.size() + no.size() > SizeLimits.OPERATIONS) {
            throw cases.token()
                    .fault("written out, this formula grows beyond the limit of " + SizeLimits.OPERATIONS
                            + " operations");
        }
        List<Token> tokens = new ArrayList<>(
                List.of(cases.as(Token.Kind.NAME, "if").token(), cases.sign("(").token()));
        tokens.addAll(test.left());
        tokens.add(test.relation());
        for (List<Token> part : List.of(test.right(), yes)) {
            tokens.addAll(part);
            tokens.add(cases.sign(",").token());
        }
        tokens.addAll(no);
        tokens.add(cases.sign(")").token());
        return tokens;
    }
}
