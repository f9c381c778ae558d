package dev.vole.cli;

import dev.vole.analysis.ParameterRange;
import dev.vole.services.document.Part;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.input.Subject;
import dev.vole.services.report.AnalyzeRequest;
import dev.vole.services.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    @Option(names = "--vary", paramLabel = "p=FROM:TO[:POINTS]", description = "The parameter to vary, dt included.")
    private @Nullable String vary;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: study.")
    private Path folder = Path.of("study");

    @Option(
            names = "--format",
            paramLabel = "pdf,svg",
            split = ",",
            hideParamSyntax = true,
            description = "Save each figure in these formats as well as PNG.")
    private Set<FigureFormat> formats = new HashSet<>();

    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Override
    public Integer call() throws IOException {
        Optional<Arguments.Sweep> sweep = Optional.ofNullable(vary).map(Arguments::sweep);
        Subject subject = subject(sweep.map(Arguments.Sweep::range).stream().toArray(ParameterRange[]::new));
        Path page = output(folder.resolve(Report.PAGE)).path();
        AnalyzeRequest request = new AnalyzeRequest(subject, sweep.map(chosen -> sampling.request(subject, chosen)));
        Report report = execute(execution -> {
            Report finished = request.run(execution);
            finished.write(folder, formats, execution);
            return finished;
        });
        print(
                () -> Stream.concat(report.summary().stream(), Stream.of(new Part.Text("Report: " + page)))
                        .toList(),
                () -> report.json().put("report", page.toString()));
        return 0;
    }
}
