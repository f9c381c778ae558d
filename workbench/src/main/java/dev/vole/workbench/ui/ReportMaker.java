package dev.vole.workbench.ui;

import dev.vole.analysis.Execution;
import dev.vole.services.report.Report;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.ReportFolder;
import dev.vole.workbench.state.Session;
import java.util.Optional;
import javax.swing.SwingUtilities;

/** Makes the study's report in the background, while the work goes on. */
final class ReportMaker {
    private final Session session;
    private final Dialogs dialogs;
    private final StatusBar status;
    private final BackgroundWorker work = new BackgroundWorker(SwingUtilities::invokeLater);
    private final ProgressStrip progress = new ProgressStrip("cancel report", this::cancel);

    ReportMaker(Session session, Dialogs dialogs, StatusBar status) {
        this.session = session;
        this.dialogs = dialogs;
        this.status = status;
        status.add(progress);
    }

    void make() {
        Study study = session.study();
        if (progress.isVisible()) {
            status.say("A report is being made already.");
        } else if (study.entries().isEmpty()) {
            status.say("A report is made of kept results; press Keep in any view first.");
        } else if (!session.errors().isEmpty()) {
            status.say("The model's text has errors; mend those first.");
        } else {
            Optional<String> saved =
                    Optional.of(session.source()).filter(name -> name.endsWith(Study.EXTENSION) && !session.isDirty());
            dialogs.chooseFolder("Folder for the report", "-report")
                    .map(folder -> new ReportFolder(study, saved, folder))
                    .filter(report -> dialogs.mayReplaceIn(report.folder(), report.endangered()))
                    .ifPresent(this::write);
        }
    }

    private void write(ReportFolder target) {
        progress.begin("Report");
        status.say("Making the report.");
        work.submit(
                publish -> {
                    Report report = target.write(new Execution(
                            Runtime.getRuntime().availableProcessors(),
                            (stage, done, total) -> publish.execute(() -> progress.advance(stage, done, total))));
                    publish.execute(() -> {
                        progress.end();
                        status.say("Saved the report as " + target.page()
                                + (report.warnings().isEmpty() ? "" : ", with warnings"));
                    });
                },
                failure -> {
                    progress.end();
                    status.say("The report was not made.");
                    dialogs.report(failure);
                });
    }

    void cancel() {
        if (progress.isVisible()) {
            work.cancel();
            progress.end();
            status.say("The report was cancelled; its folder may have some of the new files.");
        }
    }
}
