package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelWriterTest {

    private static DynamicalSystem system(String lines) {
        return ModelReader.parse(lines.replace(';', '\n')).system();
    }

    private static double[] rightSides(DynamicalSystem system) {
        return Kernel.of(system.rightSides(), Graph.concat(system.stateSymbols(), system.parameterSymbols()))
                .evaluate(Doubles.concat(system.start().toArray(), system.parameterValues()));
    }

    private static DiscreteMap written(String scheme) {
        Model model = ModelReader.parse("x' = -x^2\ninit x = 6\nscheme mine\n" + scheme + "\nend");
        return DiscreteMap.discretizing((Flow) model.system(), model.schemes().getOrDefault("mine", List.of()), 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "param r = 0.1 in [0, 2] # growth; param K = 3; x' = r*x*(1 - x/K) - y; y' = x - y; init x = K/2; domain x >= 0, x <= K",
                "param a = 1.4; x[n+1] = 1 - a*x^2 + y; y[n+1] = 0.3*x[n+1]; init x = 0.5, y = -1"
            })
    void aSystemReadsBackWithItsKindAndDeclarations(String text) {
        DynamicalSystem system = system(text);
        Model plain = ModelReader.parse(ModelWriter.write("Two\nlines", system));
        DynamicalSystem ode = ModelReader.parse(ModelWriter.writeOde("Title", system), "model.ode")
                .system();

        assertThat(plain.title()).isEqualTo("Two lines");
        assertThat(plain.system().parameters()).isEqualTo(system.parameters());
        assertThat(plain.system().variables()).isEqualTo(system.variables());
        assertThat(plain.system().equations()).isEqualTo(system.equations());
        assertThat(ode).hasSameClassAs(system);
        assertThat(rightSides(ode)).containsExactly(rightSides(system), within(1e-15));
    }

    /** Written out in full, these thirty steps would take a billion terms. */
    @Test
    void repeatedPartsAreNamedWithoutAClash() {
        DiscreteMap once = (DiscreteMap) system("param u1 = 2; u2[n+1] = u1*u2*(1 - u2); init u2 = 0.1");
        DynamicalSystem often = once.withRightSides(once.variables(), once.turn(30));
        String text = ModelWriter.write("Thirty steps", often);

        assertThat(text).hasSizeLessThan(3000);
        assertThat(rightSides(ModelReader.parse(text).system())[0]).isCloseTo(0.5, within(1e-15));
        assertThat(rightSides(ModelReader.parse(ModelWriter.writeOde("Thirty steps", often), "a.ode")
                        .system())[0])
                .isCloseTo(0.5, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(x[n+1] - x)/dt = -x[n+1]^2", "x[n+1] + dt*x[n+1]^2 = x"})
    void anImplicitStepIsSavedAsAnEquationWhichXppautCannotTake(String scheme) {
        DiscreteMap map = written(scheme);

        assertThat(rightSides(
                        ModelReader.parse(ModelWriter.write("Implicit", map)).system())[0])
                .isCloseTo(2, within(1e-14));
        assertThatThrownBy(() -> ModelWriter.writeOde("Implicit", map))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("implicit");
    }

    @Test
    void anAssumedSignIsSavedAsARange() {
        DiscreteMap map = ((DiscreteMap) system("param a = 1, b = -1; x[n+1] = a*x + b"))
                .assuming(List.of(Expr.symbol("a"), Expr.symbol("b").negate()));
        DynamicalSystem saved =
                ModelReader.parse(ModelWriter.write("Signs", map)).system();

        assertThatThrownBy(() -> saved.withParameter("a", -1)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> saved.withParameter("b", 1)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aLongFormulaIsCutIntoLinesThatXppautReadsWhole() {
        DynamicalSystem system = system("x' = 0" + " + expm1(x)*floor(x)".repeat(100) + "; init x = 1.5");
        String text = ModelWriter.writeOde("Long", system);

        assertThat(text.lines()).allMatch(line -> line.length() < 1000);
        assertThat(rightSides(ModelReader.parse(text, "a.ode").system())[0])
                .isCloseTo(100 * Math.expm1(1.5), within(1e-11));
    }
}
