package dev.vole.services.space;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The results on uniform states, for a Brusselator with a Turing point at B = 9/4 and k = 1, and a Hopf point at B = 5. */
class WaveResultsTest {
    private static final String MODEL = """
            param A = 2, B = 2.5
            u' = A - (B + 1)*u + u^2*v + 0.5*laplacian(u)
            v' = B*u - u^2*v + 8*laplacian(v)
            space s in [0, 2*pi]
            domain u >= 0, v >= 0
            """;

    /** det(J - qD) = 4q^2 - 10q + 4 = 2 (2q - 1)(q - 2), and only the mode 2, with q = 1, lies between. */
    @Test
    void equilibriaGiveTheBandAndDrawIt() {
        Answer answer = Answer.of(MODEL, "equilibria");

        assertThat(answer.number("/equilibria/0/bands/0/from")).isCloseTo(Math.sqrt(0.5), Answer.EXACT);
        assertThat(answer.text("/equilibria/0/attracting")).isEqualTo("false");
        assertThat(answer.texts("/equilibria/0/unstableModes", "/mode/0")).containsExactly("2");
        assertThat(answer.text()).contains("saddle (Turing instability)", "The habitat has 1 unstable mode: 2.");
        assertThat(answer.layers(Layer.Band.class).get(0).span().upper()).isCloseTo(Math.sqrt(2), Answer.EXACT);
    }

    @Test
    void bifurcationsGiveTheWaveItsPatternsAndTheModes() {
        Answer answer = Answer.of(MODEL, "bifurcations --vary B=2:2.4");

        assertThat(answer.number("/bifurcations/0/wavenumber")).isCloseTo(1, Answer.LOCATED);
        assertThat(answer.number("/bifurcations/0/modes/0/value")).isCloseTo(2.25, Answer.EXACT);
        assertThat(answer.number("/bifurcations/0/amplitudeEquations/hexagons/from"))
                .isLessThan(2.25);
        assertThat(answer.text()).contains("Supercritical Turing bifurcation at B = 2.25.", "spots of u, holes in v");
    }

    @Test
    void thePlaneIsShadedByWhatIsUnstable() {
        Figure plane = Answer.of(MODEL, "curves --vary A=1.5:2.5 --vary B=1.5:6")
                .result()
                .figure();

        assertThat(Stream.of(2.0, 3.0, 5.5).map(b -> Answer.keyAt(plane, 2, b)))
                .containsExactly("stable", "Turing patterns", "Turing and Hopf");
    }

    /** J = -I, and D has the eigenvalues 1 ± sqrt(a b). */
    @Test
    void whereTheEquationsAreIllPosedIsSaidAndShaded() {
        String crossed =
                "param a = 0, b = 2\nu' = -u + laplacian(u + a*v)\nv' = -v + laplacian(v + b*u)\nspace s in [0, 1]";
        Figure plane =
                Answer.of(crossed, "curves --vary a=0:2 --vary b=0:4").result().figure();

        assertThat(Answer.of(crossed, "bifurcations --vary a=0:2").text()).contains("For a from 0.5 to 2", "ill-posed");
        assertThat(Stream.of(0.48, 0.52).map(a -> Answer.keyAt(plane, a, 2))).containsExactly("stable", "ill-posed");
    }

    @Test
    void formulasGiveTuringsConditions() {
        Answer answer = Answer.of(MODEL, "formulas --for B");

        assertThat(answer.texts("/equilibria/0/turing", "/meaning")).containsExactly("H", "H^2 - 4 det D det J");
        assertThat(answer.text()).contains("Without diffusion it is a sink when", "this is B = 2.25.");
    }

    /** Two cells of width pi reach only q = 2/pi^2, short of the band. */
    @Test
    void theAuditGivesItsVerdictWithACommandThatShowsIt() {
        Answer answer = Answer.of(MODEL, "consistency --scheme euler --dt 0.01 --grid 2");

        assertThat(answer.text("/equilibria/0/outcome")).isEqualTo("hides");
        assertThat(answer.text("/checks/pattern/witness/command"))
                .isEqualTo("vole simulate model.vole --scheme euler --dt 0.01 --grid 2 --perturb 0.01");
        assertThat(answer.points("scheme")).allMatch(point -> point.getY() < 0);
        assertThat(Answer.of(MODEL, "consistency").text("/checks/pattern/verdict"))
                .isEqualTo("holds");
    }
}
