package dev.vole.services.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.interval.Interval;
import dev.vole.services.Answer;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    private static String csv(Object... cells) throws IOException {
        StringWriter out = new StringWriter();
        Csv.write(Table.of(List.of("h"), List.of(Table.row(cells))), out);
        return out.toString().substring("h\n".length());
    }

    @Test
    void csvQuotesAsRfc4180Asks() throws IOException {
        assertThat(csv("a,b", "say \"so\"", "two\nlines", Optional.empty(), OptionalInt.of(3)))
                .isEqualTo("\"a,b\",\"say \"\"so\"\"\",\"two\nlines\",,3\n");
    }

    @Test
    void aSpreadsheetTakesNoTextForAFormulaButEveryNumberForOne() throws IOException {
        assertThat(csv("=1+1", "-r*x", "-0.5 ± 2i", -2.5)).isEqualTo("'=1+1,'-r*x,-0.5 ± 2i,-2.5\n");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1 / 3.0, Double.MIN_VALUE, Double.MAX_VALUE, -1e-23, Math.PI})
    void numbersComeBackToTheLastBit(double value) throws IOException {
        assertThat(Double.parseDouble(csv(value))).isEqualTo(value);
        assertThat(Answer.parse(Json.object().put("x", value)).get("x").asDouble())
                .isEqualTo(value);
    }

    @Test
    void jsonHasNullForANumberThatDoesNotExistAndKeepsTheFirstOfMergedFields() {
        Json json = Json.object()
                .put("nan", Double.NaN)
                .put("side", new Interval(0, Double.POSITIVE_INFINITY))
                .merge(Json.object().put("nan", 1).put("none", OptionalDouble.empty()))
                .append("list", List.of(1))
                .append("list", List.of(2))
                .put("rows", Table.of(List.of("k"), List.of(Table.row(true))).json());

        assertThat(Answer.parse(json))
                .hasToString(
                        "{\"nan\":null,\"side\":{\"from\":0.0,\"to\":null},\"none\":null,\"list\":[1,2],\"rows\":[{\"k\":true}]}");
    }

    @Test
    void textIsWrappedButNeverInsideAnEquation() {
        String paragraph = "word r = 3.5 and x >= 10 ".repeat(40).strip();
        String text = PlainText.of(List.of(new Part.Text(paragraph)));

        assertThat(text.lines())
                .hasSizeGreaterThan(9)
                .allMatch(line -> line.length() <= 100)
                .noneMatch(line -> line.matches("[>=].*|.*="));
        assertThat(text.strip().replace('\n', ' ')).isEqualTo(paragraph);
    }

    @Test
    void columnsAreAligned() {
        Table table = Table.of(List.of("name", "x"), List.of(Table.row("a", 1 / 3.0), Table.row("longer", 2.0)));

        assertThat(PlainText.of(List.of(new Part.Grid(table))).lines())
                .containsExactly("  name    x", "  a       0.333333", "  longer  2");
    }

    @Test
    void latexEscapesItsTenSpecialCharactersAndSpellsGreek() {
        assertThat(Latex.escape("#$%&_{}")).isEqualTo("\\#\\$\\%\\&\\_\\{\\}");
        assertThat(Latex.escape("\\^~")).isEqualTo("\\textbackslash{}\\textasciicircum{}\\textasciitilde{}");
        assertThat(Latex.escape("α±∞é")).isEqualTo("\\ensuremath{\\alpha}\\ensuremath{\\pm}\\ensuremath{\\infty}é");
    }

    @Test
    void countsAndListsAreEnglish() {
        assertThat(List.of(Words.count(0, "branch"), Words.count(1, "equilibrium"), Words.count(2, "equilibrium")))
                .containsExactly("no branches", "1 equilibrium", "2 equilibria");
        assertThat(Words.series(List.of("x", "y", "z"), "and")).isEqualTo("x, y and z");
    }
}
