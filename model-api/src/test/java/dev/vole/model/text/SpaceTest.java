package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.Model;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceTest {
    private static final String TANNER = """
            param d1 = 0.02, d2 = 1, d21 = -0.1, L = 10
            x' = x*(1 - x) - x*y + d1*laplacian(x)
            y' = y*(1 - y/x) + laplacian(d2*y + d21*x)
            space s1 in [0, L], s2 in [-1, 1] periodic
            init x = 1 + s1*s2^2, y = 0.4 + 0.2*random()
            """;

    private static ReactionDiffusion read(String text) {
        return ModelReader.parse(text).whole().inSpace().orElseThrow();
    }

    @Test
    void splitsTheRatesIntoReactionsAndAMatrixOfDiffusion() {
        ReactionDiffusion model = read(TANNER);

        assertThat(model.diffusionValues()).containsExactly(0.02, 0, -0.1, 1);
        assertThat(model.reactions().get(1)).hasToString("y*(1 - y/x)");
        assertThat(model.extent()).containsExactly(new Interval(0, 10), new Interval(-1, 1));
        assertThat(model.habitat().periodic()).isTrue();
        assertThat(model.isHomogeneous()).isTrue();
    }

    /** The mean of s1 s2^2 is L/2 times 1/3. */
    @Test
    void theSkeletonStartsFromTheMeanOfTheStart() {
        ReactionDiffusion model = read(TANNER);

        assertThat(model.skeleton().start().toArray()).containsExactly(new double[] {1 + 10 / 6.0, 0.5}, within(1e-3));
        assertThat(model.withParameter("L", 4).skeleton().start().get("x")).isCloseTo(1 + 4 / 6.0, within(1e-3));
    }

    /** A Gaussian bump holds its height times sqrt(pi) times its width, and a disc pi r^2. */
    @Test
    void theMeanMissesNoNarrowBumpAndNoSmallPatch() {
        ReactionDiffusion bump = read("u' = laplacian(u)\nspace s in [0, 1000]\ninit u = 100*exp(-(s - 437)^2/0.01)");
        ReactionDiffusion disc = read(
                "u' = laplacian(u)\nspace x in [0, 100], y in [0, 100]\ninit u = heav(0.25 - (x - 31)^2 - (y - 47)^2)");

        assertThat(bump.skeleton().start().get("u")).isCloseTo(0.01 * Math.sqrt(Math.PI), within(1e-10));
        assertThat(disc.skeleton().start().get("u")).isCloseTo(Math.PI * 0.25e-4, within(1e-7));
    }

    @Test
    void anotherStartForOneVariableLeavesTheProfilesOfTheOthers() {
        ReactionDiffusion model = read(TANNER);

        assertThat(model.withStart("x", 2).profiles())
                .containsExactly(Expr.constant(2), model.profiles().get(1));
    }

    @Test
    void isNeverTakenForItsSkeleton() {
        Model model = ModelReader.parse(TANNER);

        assertThatThrownBy(model::system).hasMessageContaining("diffusion");
        assertThatThrownBy(() -> ModelWriter.writeOde("", model.whole())).hasMessageContaining("diffusion");
    }

    @Test
    void readsBackAsItIsWritten() {
        ReactionDiffusion model = read(TANNER.replace("x*y +", "x*y*cos(s1) +"));
        ReactionDiffusion again = read(ModelWriter.write("again", model, Optional.empty()));

        assertThat(again.isHomogeneous()).isFalse();
        assertThat(again.equations()).isEqualTo(model.equations());
        assertThat(again.habitat()).isEqualTo(model.habitat());
        assertThat(again.profiles().get(0)).isEqualTo(model.profiles().get(0));
        assertThat(ReactionDiffusion.draws(again.profiles())).hasSize(1);
    }

    @Test
    void readsAPapersLatex() {
        ReactionDiffusion model = read("""
                param d_1 = 2, d_2 = 3
                \\frac{\\partial u}{\\partial t} = u(1 - u) - uv + d_1 \\nabla^2 u \\\\
                \\frac{\\partial v}{\\partial t} = uv - v + d_2\\Delta v - \\nabla^{2}u
                space x in [0, 1]
                """);

        assertThat(model.diffusionValues()).containsExactly(2, 0, -1, 3);
        assertThat(model.equations().get(0).right().toLatex()).endsWith("\\nabla^{2} u");
    }

    @Test
    void leavesAModelItsOwnNames() {
        Model model = ModelReader.parse("""
                param laplacian = 2, space = 3
                let random(u) = u
                let div(u) = 1/u
                x' = laplacian(x + 1) + random(x)*div(x) +
                     space
                """);

        assertThat(model.system().rates().get(0).evaluate(Map.of("laplacian", 2.0, "space", 3.0, "x", 4.0)))
                .isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            u' = u*laplacian(u) ; space s in [0, 1]                    | nonlinear fluxes
            u' = laplacian(u^2) ; space s in [0, 1]                    | nonlinear fluxes
            u' = laplacian(u)^2 ; space s in [0, 1]                    | nonlinear fluxes
            u' = heav(laplacian(u)) ; space s in [0, 1]                | nonlinear fluxes
            u' = laplacian(laplacian(u)) ; space s in [0, 1]           | laplacian takes a variable
            u' = s*laplacian(u) ; space s in [0, 1]                    | varies in space
            u' = -div(u*grad(u)) ; space s in [0, 1]                   | prey-taxis
            u' = u_xx ; space x in [0, 1]                              | laplacian(x)
            u' = -\\nabla \\cdot (u \\nabla u) ; space s in [0, 1]    | prey-taxis
            u' = laplacian(u)                                          | needs a habitat
            u' = -laplacian(u) ; space s in [0, 1]                     | not negative
            u' = laplacian(u) ; space s in [1, 0]                      | positive, finite length
            u' = laplacian(u) ; space s in [0, inf]                    | two ends
            u' = laplacian(u) ; space s in [0, 1] dirichlet            | Dirichlet
            u' = u ; space a in [0, 1], b in [0, 1], c in [0, 1]       | 1 or 2 coordinates
            u' = u ; space u in [0, 1]                                 | already defined
            u' = u ; space s = 10                                      | space s in [0, 10]
            u' = u ; space s in [0, 1] ; every 1: u = 0                | events are not supported
            u[n+1] = u ; space s in [0, 1]                             | is a map
            u' = random() ; space s in [0, 1]                          | belongs in the start
            u' = u ; init u = random()                                 | model in space
            u' = u ; space s in [0, 1] ; init u = log(s - 0.5)         | finite number everywhere
            u' = u ; space s in [0, 1] ; domain u >= s                 | is a coordinate
            """)
    void refusesByName(String lines, String words) {
        assertThatThrownBy(() -> ModelReader.parse(lines.replace(';', '\n')))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(words);
    }
}
