package dev.vole.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.services.input.ModelOptions;
import dev.vole.services.study.Composition;
import dev.vole.services.study.Study;
import dev.vole.services.study.StudyFile;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SessionTest {
    private static final String LOGISTIC = "param r = 2, K = 10  # room\nx' = r*x*(1 - x/K)\ninit x = K/2\n";

    private final Session session = new Session();

    @BeforeEach
    void open() {
        open(Study.of(LOGISTIC));
    }

    private void open(Study study) {
        session.load(study, "a.vole", false);
        read();
    }

    private void read() {
        session.read(Session.Reading.of(session.text()));
    }

    private ViewState state() {
        return session.state("portrait").orElseThrow();
    }

    private void set(String name, double value) {
        session.change("", state -> state.withValue(name, value));
    }

    private List<String> names() {
        return session.study().entries().stream().map(Study.Entry::name).toList();
    }

    private List<Double> valuesAfter(Runnable move) {
        move.run();
        read();
        return List.of(state().value("r"), state().value("K"));
    }

    @Test
    void aWholeDragIsOneStep() {
        Object drag = new Object();
        DoubleStream.of(11, 12, 13).forEach(value -> session.change("", state -> state.withValue("K", value), drag));
        set("K", 20);

        session.undo();
        assertThat(state().value("K")).isEqualTo(13);
        assertThat(session.undoable()).contains("moving K");
        session.undo();
        assertThat(state().value("K")).isEqualTo(10);
        assertThat(session.undoable()).isEmpty();
        assertThat(session.isDirty()).isFalse();
        session.redo();
        assertThat(state().value("K")).isEqualTo(13);
        set("r", 3);
        assertThat(session.redoable()).isEmpty();
    }

    @Test
    void typingAndSlidersShareOneHistory() {
        set("K", 20);
        session.edit(LOGISTIC.replace("10", "30"));
        read();
        set("r", 3);

        assertThat(valuesAfter(session::undo)).containsExactly(2.0, 30.0);
        assertThat(valuesAfter(session::undo)).containsExactly(2.0, 20.0);
        assertThat(valuesAfter(session::undo)).containsExactly(2.0, 10.0);
        assertThat(valuesAfter(session::redo)).containsExactly(2.0, 20.0);
        assertThat(valuesAfter(session::redo)).containsExactly(2.0, 30.0);
        assertThat(valuesAfter(session::redo)).containsExactly(3.0, 30.0);
    }

    @Test
    void browsingIsSavedButIsNeitherAStepNorAChange() {
        session.change("portrait", state -> state.change(settings -> settings.withText(OrbitAnalyses.FROM, "x=1")));
        session.browse("portrait", settings -> settings.withText(OrbitAnalyses.WINDOW, "x=0:3"));
        session.show("equilibria");
        assertThat(session.isDirty()).isTrue();

        session.undo();

        assertThat(session.isDirty()).isFalse();
        assertThat(session.undoable()).isEmpty();
        assertThat(StudyFile.write(session.study())).contains("view portrait --window x=0:3\nshow equilibria\n");
    }

    @Test
    void writtenValuesLeaveTheKeptResultsWhatTheyWere() {
        Stream.of("simulate", "simulate --set K=4", "diagram --scheme euler --set dt=0.1 --vary K=1:2")
                .forEach(line -> session.keep(Task.parse(line)));
        set("K", 20);
        session.change("", state -> state.withTyped(ModelOptions.INIT, "x = 1"));
        assertThat(session.unwritten()).containsExactly("K = 20", "x(0) = 1");

        session.writeValues();
        read();

        assertThat(session.text()).isEqualTo("param r = 2, K = 20  # room\nx' = r*x*(1 - x/K)\ninit x = 1\n");
        assertThat(session.unwritten()).isEmpty();
        assertThat(state().entries())
                .map(entry -> entry.task().toString())
                .containsExactly(
                        "simulate --set K=10 --init x=5",
                        "simulate --set K=4 --init x=2",
                        "diagram --scheme euler --set dt=0.1,K=10 --vary K=1:2 --init x=5");
        session.undo();
        read();
        assertThat(session.text()).isEqualTo(LOGISTIC);
        assertThat(state().value("K")).isEqualTo(20);
    }

    @Test
    void valuesAreNotWrittenIntoATextWithErrors() {
        set("K", 20);
        session.edit(LOGISTIC + "y' = q");

        assertThatThrownBy(session::writeValues).hasMessageContaining("has errors");
        assertThat(state().value("K")).isEqualTo(20);
    }

    @Test
    void aStartOrADomainThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> state().withTyped(ModelOptions.INIT, "y=1")).hasMessageContaining("'y'");
        assertThatThrownBy(() -> state().withTyped(ModelOptions.DOMAIN, "x=2:1"))
                .hasMessageContaining("lower end");
        assertThat(state().withValue("K", 3).written(ModelOptions.INIT)).isEqualTo("x=1.5");
    }

    @Test
    void whatAModelsFileCannotHoldStaysUnsaved() {
        session.edit(LOGISTIC + "# an idea\n");
        session.textSavedAs(Path.of("a.vole")).run();
        assertThat(session.isDirty()).isFalse();

        session.change("", state -> state.withScheme("euler"));
        session.keep(Task.parse("simulate"));
        session.textSavedAs(Path.of("a.vole")).run();

        assertThat(session.isDirty()).isTrue();
        assertThat(session.beyondText()).containsExactly("the kept result", "the scheme");
    }

    @Test
    void aStudyHasOnlyTheResultsThatWereKept() {
        session.show("portrait");
        session.show("equilibria");
        session.keep(Task.parse("control ogy"));

        assertThat(names()).containsExactly("control-ogy-1");
    }

    @Test
    void theViewsThatAnEarlierReleaseListedAreOrdinaryResults() {
        Study old = StudyFile.parse(
                "vole study 1\nview portrait\nresult view-portrait: portrait --set K=3\nmodel\n" + LOGISTIC
                        + "end of study",
                "old.study");
        open(old);

        assertThat(state().entries()).isEqualTo(old.entries());
        assertThat(session.study().entries()).isEqualTo(old.entries());
        assertThat(session.isDirty()).isFalse();
    }

    @Test
    void resultsAreRenamedCaptionedMovedAndRemoved() {
        Stream.of("simulate", "simulate", "portrait", "equilibria").forEach(line -> session.keep(Task.parse(line)));
        session.changeResults(
                "",
                results -> results.renamed("simulate-2", "late")
                        .captioned("late", "Much  later.")
                        .moved(List.of("simulate-1", "portrait-1"), 4));
        assertThat(names()).containsExactly("late", "equilibria-1", "simulate-1", "portrait-1");

        session.changeResults("", results -> results.without(List.of("late", "simulate-1")));
        assertThat(names()).containsExactly("equilibria-1", "portrait-1");
        session.undo();

        assertThat(StudyFile.write(session.study())).contains("result late: simulate\ncaption Much later.\n");
        assertThatThrownBy(() -> session.changeResults("", results -> results.renamed("late", "Portrait-1")))
                .hasMessageContaining("another result");
        assertThatThrownBy(() -> session.changeResults("", results -> results.renamed("late", "../up")))
                .hasMessageContaining("only letters");
    }

    @Test
    void aCommentLeavesTheModelAsItIsSoThatNothingIsComputedAgain() {
        ViewState before = state();
        session.edit("# An idea\n" + LOGISTIC);
        read();
        assertThat(state()).isEqualTo(before);

        session.edit(LOGISTIC.replace("x'", "x[n+1]"));
        read();
        assertThat(state().isMap()).isTrue();
    }

    @Test
    void composedFiguresFollowTheirParts() {
        open(StudyFile.parse("""
                vole study 2
                result a: simulate
                result b: chart --vary r=1:2 --vary K=1:2
                figure over: overlay a
                figure both: panels over b_exponent --label first --label second
                model
                """ + LOGISTIC + "end of study", "a.study"));

        session.changeResults("", results -> results.renamed("b", "c").without(List.of("a")));

        assertThat(session.study().figures())
                .map(Composition::toString)
                .containsExactly("panels c_exponent --label second");
        assertThatThrownBy(() -> session.changeResults("", results -> results.renamed("c", "both")))
                .hasMessageContaining("another result");
    }

    @Test
    void theStartAndDomainAreShownEvenWhereAValueSpoilsThem() {
        open(Study.of("param K = 2\nx' = -x\ninit x = 1/K\ndomain x in [0, K - 1]"));
        set("K", 0);

        assertThat(state().written(ModelOptions.INIT)).isEqualTo("x=inf");
        assertThat(state().written(ModelOptions.DOMAIN)).startsWith("x=");
    }
}
