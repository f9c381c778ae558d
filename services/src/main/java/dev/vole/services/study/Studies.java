package dev.vole.services.study;

import dev.vole.analysis.Execution;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.support.Stages;
import dev.vole.model.text.ModelReader;
import dev.vole.services.input.Models;
import dev.vole.services.input.Origin;
import dev.vole.services.output.OutputFile;
import dev.vole.services.report.Budget;
import dev.vole.services.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens and replays studies. */
public final class Studies {
    private Studies() {}

    /** {@return the study in a file or a bundled example; a bare model is a study with nothing set} */
    public static Study open(String name) {
        return Stages.timed("Reading " + name, () -> readStudy(name));
    }

    private static Study readStudy(String name) {
        String text = Models.text(name);
        return StudyFile.isStudy(text) || name.endsWith(Study.EXTENSION)
                ? StudyFile.parse(text, name)
                : Study.of(ModelReader.translate(text, name));
    }

    /** {@return the model in a file or a bundled example, or that of a study} */
    public static Origin model(String name) {
        return Stages.timed("Reading the model " + name, () -> readModel(name));
    }

    private static Origin readModel(String name) {
        String text = Models.text(name);
        return new Origin(
                name,
                StudyFile.isStudy(text) || name.endsWith(Study.EXTENSION)
                        ? model(StudyFile.parse(text, name), name)
                        : ModelReader.parse(text, name));
    }

    private static Model model(Study study, String name) {
        return ModelReader.parse(study.model(), "the model of " + name);
    }

    /** Saves a study, whole or not at all. */
    public static void save(Study study, Path file) {
        OutputFile.checked(file, List.of()).writeText(out -> out.write(StudyFile.write(study)));
    }

    /** {@return every result of a study, as a report} One with no answer is reported as such, and the others stand. */
    public static Report replay(Study study, String name, Execution execution) {
        return replay(study, name, Optional.empty(), execution);
    }

    /** {@return the same, where a result that needs more work than a budget allows has no answer} */
    public static Report replay(Study study, String name, Optional<Budget> budget, Execution execution) {
        if (study.entries().isEmpty()) {
            throw new InvalidInputException(
                    name + " has no result to compute; keep one in the workbench, or use 'vole analyze' on a model");
        }
        return new Replay(study, new Origin(name, model(study, name)), budget).run(execution);
    }
}
