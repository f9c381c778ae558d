package dev.vole.services.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.services.document.Matrix;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaLayoutTest {
    private static final Expr X = Expr.symbol("x");
    private static final Expr Y = Expr.symbol("y");

    /** Thirty terms of alternating signs, several lines long. */
    private static final Expr SUM = Expr.sum(IntStream.rangeClosed(1, 30)
            .mapToObj(k -> X.pow(k).times(Y).over(Expr.constant(k % 2 == 0 ? -k : k)))
            .toList());

    static Stream<Expr> longFormulas() {
        return Stream.of(
                SUM,
                Y.minus(SUM),
                Y.minus(Expr.of(Operator.SQRT, SUM.pow(2).plus(X))).over(X.times(SUM)),
                Expr.product(IntStream.rangeClosed(1, 14)
                        .mapToObj(k -> X.plus(Expr.constant(k)))
                        .toList()));
    }

    @ParameterizedTest
    @MethodSource("longFormulas")
    void everyLineFitsAndTogetherTheyKeepTheValue(Expr formula) {
        Equation equation = new Equation(Expr.symbol("z"), formula);
        assertThat(new FormulaLayout(Set.of()).lines(new Part.Formulas(List.of(equation))))
                .hasSizeGreaterThan(1)
                .allSatisfy(line -> assertThat(FormulaLayout.width(line.latex()).orElseThrow())
                        .isLessThan(FormulaLayout.WIDTH));

        List<FormulaLayout.Broken> pieces = new FormulaLayout(Set.of("U1")).broken(equation);
        Expr whole = equation.left();
        for (int pass = 0; pass < pieces.size(); pass++) {
            whole = whole.substitute(pieces.stream()
                    .collect(Collectors.toMap(FormulaLayout.Broken::left, piece -> Expr.sum(piece.lines()))));
        }
        Map<String, Double> values = Map.of("x", 0.7, "y", 1.3);
        assertThat(whole.evaluate(values)).isCloseTo(formula.evaluate(values), withinPercentage(1e-10));
        assertThat(pieces).noneMatch(piece -> piece.left().equals(Expr.symbol("U_1")));
    }

    @Test
    void aMatrixNamesOnlyTheEntriesThatDoNotFit() {
        Part.Formulas matrix = new Part.Formulas(new Matrix("J", List.of(X, SUM, Expr.ZERO, Y.negate())));
        List<FormulaLayout.Line> lines = new FormulaLayout(Set.of()).lines(matrix);
        assertThat(lines.get(0).latex().replace("\\displaystyle ", "")).contains("{cc}x & J_{12} \\\\ 0 & -y\\end");
        assertThat(lines.get(1).latex()).startsWith("J_{12} = ");
        assertThat(PlainText.of(List.of(matrix))).startsWith("  J = [  x  J_12  ]\n      [  0  -y    ]\n  J_12 = ");
    }
}
