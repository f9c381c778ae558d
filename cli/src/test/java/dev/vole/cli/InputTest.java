package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double end(Object model) throws IOException {
        return Run.of("simulate --time 1 --json", model)
                .json()
                .at("/orbit/2000/state/n")
                .asDouble();
    }

    @Test
    void aModelKeepsItsOrbitThroughBothConversions() throws IOException {
        Path ode = file("décroissance à.ode", "p R=2\nN'=-f(n)\nf(u)=r*u\nn(0)=3\n@ totel=5\n");
        Path vole = folder.resolve("there.vole");
        Path back = folder.resolve("back.ode");
        assertThat(Run.of("convert", ode, vole).err()).contains("warning", "totel");
        assertThat(Run.of("convert --out", back, vole).status()).isZero();
        assertThat(new double[] {end(ode), end(vole), end(back)})
                .containsOnly(new double[] {3 * Math.exp(-2)}, within(1e-11));
    }

    @Test
    void aDomainLeavesOutTheEquilibriaBeyondItAndWarnsOfTheStart() throws IOException {
        Run run = Run.of("equilibria --json --domain N=0.5:inf", file("m.ode", "N'=N*(1-N^2)\n"));
        assertThat(run.json().get("equilibria"))
                .singleElement()
                .satisfies(point -> assertThat(point.at("/state/n").asDouble()).isCloseTo(1, within(1e-12)));
        assertThat(run.err()).contains("warning: the start n = 0 is outside the domain");
    }

    @Test
    void aTitleStaysTextInEveryOutput() throws IOException {
        Path model = file("m.vole", "title <script>a & \\input{x} $(b) \u001B[2J\nx[n+1] = x/2");
        Run run = Run.of("analyze --latex --format svg --out", folder, model);
        assertThat(run.out()).contains("<script>").doesNotContain("\u001B");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
        assertThat(folder.resolve("series.svg")).content().doesNotContain("<script>");
        assertThat(folder.resolve("report.tex")).content().contains("\\&").doesNotContain("\\input{");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate henon --steps 2e9",
                "simulate henon --time 1e300",
                "diagram henon --vary a=1:1.4:1e6 --keep 1e6",
                "diagram henon --vary a=1:1.4 --transient 1e18",
                "lyapunov henon --vary a=1:1.4:2e9",
                "chart henon --vary a=1:1.4:1e6 --vary b=0:0.3:1e6",
                "attractors henon --grid 1e6",
                "equilibria henon --threads 1000000"
            })
    void aRequestBeyondALimitIsRefused(String command) {
        Run run = Run.of(command);
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("limit").hasLineCount(1);
    }
}
