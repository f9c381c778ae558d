package dev.vole.workbench.state;

import dev.vole.analysis.Execution;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.input.CommandText;
import dev.vole.services.output.OutputFile;
import dev.vole.services.report.Report;
import dev.vole.services.study.Composition;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The report of a study, to be written into a folder.
 *
 * @param study the study
 * @param savedAs the name under which a command finds the study as it is, if there is one
 * @param folder the folder
 */
public record ReportFolder(Study study, Optional<String> savedAs, Path folder) {
    /** Work that is not saved goes beside its report under this name, so that the report can be made again. */
    private static final String COPY = "report" + Study.EXTENSION;

    /** {@return the page to open} */
    public Path page() {
        return folder.resolve(Report.PAGE);
    }

    /** {@return the files there that are named as the report's would be} */
    public List<String> endangered() {
        List<String> stems = Stream.of(
                        Stream.of("report"),
                        study.entries().stream().map(Study.Entry::name),
                        study.figures().stream().map(Composition::name))
                .flatMap(names -> names)
                .toList();
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Arrays::stream)
                .filter(file -> (file.equals(COPY) && savedAs.isEmpty())
                        || stems.contains(file.replaceFirst("(_\\w+)?\\.(html|png|pdf|csv)$", "")))
                .sorted()
                .toList();
    }

    /** {@return the report, after computing it and writing its page, its data, and its figures as PNG and PDF} */
    public Report write(Execution execution) {
        OutputFile.checked(page(), List.of());
        String name = savedAs.orElse(COPY);
        List<String> options = List.of("--out", savedAs.isEmpty() ? "." : folder.toString(), "--format", "pdf");
        Report report = Studies.replay(study, name, execution).madeBy(CommandText.of("run", name, options));
        if (savedAs.isEmpty()) {
            Studies.save(study, folder.resolve(COPY));
        }
        report.write(folder, Set.of(FigureFormat.PDF), List.of(), execution);
        return report;
    }
}
