package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.services.Result;
import dev.vole.services.document.Csv;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.figure.Sheet;
import dev.vole.services.output.OutputFile;
import dev.vole.services.start.StartWarnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A finished study. When it is written it gains its contents, the numbers of its figures, and a closing with the
 * version and the command.
 *
 * @param title its title
 * @param parts its text, tables, figures and data
 * @param summary its main findings, for a terminal
 * @param json its findings, for a program
 * @param warnings what a terminal should also say on standard error
 * @param command the command that makes it again, if there is one
 */
public record Report(
        String title,
        List<Part> parts,
        List<Part> summary,
        Json json,
        List<String> warnings,
        Optional<String> command) {
    /** The name of the page in a report's folder. */
    public static final String PAGE = "report.html";

    /** A report with no warnings. */
    public Report(String title, List<Part> parts, List<Part> summary, Json json) {
        this(title, parts, summary, json, List.of());
    }

    /** A report whose command is not known. */
    public Report(String title, List<Part> parts, List<Part> summary, Json json, List<String> warnings) {
        this(title, parts, summary, json, warnings, Optional.empty());
    }

    /** {@return the same report, which ends with the command that makes it again} */
    public Report madeBy(String typed) {
        return new Report(title, parts, summary, json, warnings, Optional.of(typed));
    }

    /** {@return the same report with each figure changed} */
    public Report with(UnaryOperator<Sheet> change) {
        List<Part> changed = parts.stream()
                .map(part -> part instanceof Part.Picture picture
                        ? new Part.Picture(picture.name(), change.apply(picture.sheet()), picture.caption())
                        : part)
                .toList();
        return new Report(title, changed, summary, json, warnings, command);
    }

    /** {@return all its figures} */
    public List<Figure> figures() {
        return parts.stream()
                .flatMap(part ->
                        part instanceof Part.Picture picture ? picture.sheet().figures().stream() : Stream.empty())
                .toList();
    }

    /** Writes the page, its data files, and its figures as PNG and in any further formats. The page comes last, and no input is overwritten. */
    public void write(Path folder, Set<FigureFormat> formats, List<Path> inputs, Execution execution) {
        Set<FigureFormat> all = EnumSet.of(FigureFormat.PNG);
        all.addAll(formats);
        AtomicReference<String> page = new AtomicReference<>("");
        List<Runnable> files = new ArrayList<>(List.of(() -> page.set(Html.page(Outline.of(this), all))));
        for (Part part : parts) {
            if (part instanceof Part.Data data) {
                OutputFile file = OutputFile.checked(folder.resolve(data.name() + ".csv"), inputs);
                files.add(() -> file.writeText(out -> Csv.write(data.table(), out)));
            } else if (part instanceof Part.Picture picture) {
                for (FigureFormat format : all) {
                    OutputFile file =
                            OutputFile.checked(folder.resolve(picture.name() + "." + format.extension()), inputs);
                    files.add(() -> file.write(out -> format.write(picture.sheet(), out)));
                }
            }
        }
        execution.run("Drawing figures", files);
        new OutputFile(folder.resolve(PAGE)).writeText(out -> out.write(page.get()));
    }

    /** Writes the report as {@code report.tex}, a fragment that includes the figures as PDF from the same folder. */
    public void writeLatex(Path folder, List<Path> inputs) {
        OutputFile.checked(folder.resolve("report.tex"), inputs)
                .writeText(out -> out.write(Tex.fragment(Outline.of(this))));
    }

    /** Gathers the parts of a report in order. */
    static final class Builder {
        private final List<Part> parts = new ArrayList<>();
        private final List<Part> summary = new ArrayList<>();
        private final List<Cut> cuts = new ArrayList<>();
        private final List<Result> results = new ArrayList<>();
        private final Json json;

        Builder(Json json) {
            this.json = json;
        }

        void add(Part part) {
            parts.add(part);
        }

        void add(List<Part> more) {
            parts.addAll(more);
        }

        void add(Cut cut) {
            cuts.add(cut);
            addAndSummarize(cut.parts());
        }

        void addAndSummarize(List<Part> more) {
            parts.addAll(more);
            summary.addAll(more);
        }

        void say(String text) {
            addAndSummarize(List.of(new Part.Text(text)));
        }

        void merge(Json more) {
            json.merge(more);
        }

        /** Holds on to a result that the report shows, for the sections that draw on it. */
        void keep(Result result) {
            results.add(result);
        }

        <T extends Result> Optional<T> kept(Class<T> kind) {
            return results.stream().filter(kind::isInstance).map(kind::cast).findFirst();
        }

        Builder followedBy(Builder other) {
            results.addAll(other.results);
            parts.addAll(other.parts);
            summary.addAll(other.summary);
            cuts.addAll(other.cuts);
            json.merge(other.json);
            return this;
        }

        /** The report begins with its findings, and then its warnings: that it is incomplete, and those about the start. */
        Report build(String title, List<String> findings, StartWarnings start) {
            StartWarnings all = new StartWarnings(
                    true,
                    Stream.concat(Cut.warning(cuts).stream(), start.texts().stream())
                            .toList());
            List<Part> opening = findings.stream().<Part>map(Part.Text::new).toList();
            json.put("findings", findings);
            json.put("cut", cuts.stream().map(Cut::json).toList());
            return new Report(
                    title,
                    Stream.of(List.<Part>of(new Part.Heading(3, "Findings")), opening, all.addedTo(parts))
                            .flatMap(List::stream)
                            .toList(),
                    Stream.of(List.<Part>of(new Part.Heading(1, title)), opening, all.addedTo(summary))
                            .flatMap(List::stream)
                            .toList(),
                    all.addedTo(json),
                    all.texts());
        }
    }
}
