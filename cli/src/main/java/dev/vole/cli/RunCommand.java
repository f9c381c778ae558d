package dev.vole.cli;

import dev.vole.services.input.Examples;
import dev.vole.services.input.Models;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = "Replay a saved study, with no display, into a report.",
        footer = "  vole run prey-refuge.study --out figures --format pdf")
final class RunCommand extends Working {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "A study file, or the name of a bundled one.")
    String name = "";

    @Mixin
    ReportOptions report = new ReportOptions();

    @Override
    public Integer call() throws IOException {
        String file = Models.file(name).isEmpty() && Examples.studies().contains(name + Study.EXTENSION)
                ? name + Study.EXTENSION
                : name;
        Study study = Studies.open(file);
        report.publish(this, file, execution -> Studies.replay(study, file, execution));
        return 0;
    }
}
