package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartWarningTest {
    @TempDir
    Path folder;

    @Test
    void aMapWithNoStartIsSaidToRestInEveryForm() throws IOException {
        Path model = Files.writeString(folder.resolve("map.ode"), "par r=3\nx(t+1)=r*x*(1-x)\ndone\n");
        Run text = Run.of("diagram --vary r=2:4:5", model);
        assertThat(text.err()).contains("vole: warning: the start", "--init x=");
        assertThat(text.out()).contains("Warning: the start");
        assertThat(Run.of("diagram --json --vary r=2:4:5", model).json().get("warnings"))
                .hasSize(1);
        assertThat(Run.of("diagram --json --vary r=2:4:5 --init x=0.3", model)
                        .json()
                        .get("warnings"))
                .isEmpty();
    }

    @Test
    void aReportNamesTheAbsentSpecies() throws IOException {
        Run run = Run.of("analyze rosenzweig --init P=0 --json --out", folder);
        assertThat(run.json().get("warnings").get(0).asText()).startsWith("P starts at 0");
        assertThat(run.err()).contains("P starts at 0");
        assertThat(folder.resolve("report.html")).content().contains("<var>P</var> starts at 0");
    }
}
