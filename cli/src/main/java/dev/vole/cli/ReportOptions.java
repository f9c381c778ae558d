package dev.vole.cli;

import dev.vole.analysis.Execution;
import dev.vole.services.document.Part;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.input.Models;
import dev.vole.services.output.OutputFile;
import dev.vole.services.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where to write a report. */
final class ReportOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: study.")
    Path folder = Path.of("study");

    @Option(
            names = "--format",
            paramLabel = "pdf,svg",
            split = ",",
            hideParamSyntax = true,
            description = "Save each figure in these formats as well as PNG.")
    Set<FigureFormat> formats = new HashSet<>();

    @Option(names = "--latex", description = "Write report.tex too, a fragment for a paper, with the figures as PDF.")
    boolean latex;

    /** Checks the folder, makes the report, writes it and prints its summary. */
    Report publish(Working command, String input, Function<Execution, Report> maker) throws IOException {
        List<Path> inputs = Models.file(input).stream().toList();
        Path page = OutputFile.checked(folder.resolve(Report.PAGE), inputs).path();
        Report report = command.execute(execution -> {
            Report finished = maker.apply(execution);
            if (latex) {
                formats.add(FigureFormat.PDF);
                finished.writeLatex(folder, inputs);
            }
            finished.write(folder, formats, inputs, execution);
            return finished;
        });
        command.warn(report.warnings());
        command.print(
                () -> Stream.concat(report.summary().stream(), Stream.of(new Part.Text("Report: " + page)))
                        .toList(),
                () -> report.json().put("report", page.toString()));
        return report;
    }
}
