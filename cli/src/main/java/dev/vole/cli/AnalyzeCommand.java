package dev.vole.cli;

import dev.vole.services.task.Requests;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "analyze",
        description = "Write the whole study as a report with figures and data.",
        footer = {
            "  vole analyze prey-refuge --scheme euler --vary dt=2.5:2.99 --out study",
            "  vole analyze my-model.vole --out study --format pdf,svg"
        })
final class AnalyzeCommand extends ModelCommand {
    @Option(
            names = "--vary",
            paramLabel = "p=FROM:TO[:POINTS]",
            description = "The parameter to vary, dt included. A second adds their plane.")
    List<String> vary = new ArrayList<>();

    @Mixin
    ReportOptions report = new ReportOptions();

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Override
    public Integer call() throws IOException {
        report.publish(this, modelName, Requests.analyze(options(), origin())::run);
        return 0;
    }
}
