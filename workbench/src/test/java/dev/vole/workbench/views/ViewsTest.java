package dev.vole.workbench.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vole.analysis.Progress;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.document.PlainText;
import dev.vole.services.input.Examples;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Options;
import dev.vole.services.study.Study;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.typeset.Markup;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewsTest {
    private static Session session(String text) {
        Session session = new Session();
        session.load(Study.of(text), "", false);
        session.read(Session.Reading.of(session.text()));
        return session;
    }

    private static Display last(View view, ViewState state) {
        List<Display> shown = new ArrayList<>();
        new StageRunner(view).run(state, Progress.NONE, shown::add);
        return shown.get(shown.size() - 1);
    }

    @Test
    void aClickInTheDiagramMovesTheParameterAndComputesNothing() {
        View view = new BifurcationsView();
        ViewState state =
                session(Examples.text("logistic-map")).state(view.name()).orElseThrow();
        ViewState moved = view.click(state, new PlotPoint(0, false, 0, 3.5, 0));
        assertThat(moved.value("r")).isEqualTo(3.5);
        assertThat(view.stages(moved)).isEqualTo(view.stages(state));
    }

    @ParameterizedTest
    @ValueSource(strings = {"every 1: x = q*x", "when x > 0.8: x = q*x"})
    void eachViewShowsAModelWithEventsOrSaysWhyNot(String event) {
        Session session = session("param a = 1, q = 0.5\nx' = a*(1 - x)\n" + event + "\ndomain x in [0, 2]");
        session.change("", state -> state.withValue("q", 0.4));
        for (View view : View.all()) {
            ViewState state = session.state(view.name()).orElseThrow();
            assertThat(state.value("q")).isEqualTo(0.4);
            assertThat(view.fields(state)).doesNotContainNull();
            Throwable refusal = catchThrowable(() -> view.stages(state).forEach(task -> task.request(state.origin())));
            // The study's view has nothing to show until a result is kept.
            if (refusal != null && !(view instanceof StudyView)) {
                assertThat(refusal)
                        .as(view.name())
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining("events");
            }
        }
    }

    @Test
    void eachViewShowsAModelWithDelaysOrSaysWhyNot() {
        Session session = session("param r = 1, tau = 1\nx' = r*x*(1 - x(t - tau))\ninit x = 0.5\ndomain x >= 0");

        for (View view : View.all()) {
            ViewState state = session.state(view.name()).orElseThrow();
            if (List.of("portrait", "equilibria", "bifurcations", "formulas").contains(view.name())) {
                assertThat(last(view, state).parts()).as(view.name()).isNotEmpty();
            } else if (!(view instanceof StudyView)) {
                assertThatThrownBy(() -> last(view, state), view.name()).hasMessageContaining("delays");
            }
        }
    }

    @Test
    void eachViewShowsAModelInSpaceOrSaysWhyNot() {
        Session session =
                session("param r = 1, D = 1\nu' = r*u*(1 - u) + D*laplacian(u)\nspace s in [0, 9]\ndomain u >= 0");
        for (View view : View.all()) {
            ViewState state = session.state(view.name()).orElseThrow();
            assertThat(view.fields(state)).doesNotContainNull();
            if (List.of("section", "control").contains(view.name())) {
                assertThatThrownBy(() -> last(view, state)).hasMessageContaining("diffusion");
            } else if (!(view instanceof StudyView)) {
                assertThat(last(view, state).parts()).as(view.name()).isNotEmpty();
                assertThat(Restoration.of(view.finalTasks(state).get(0), state)
                                .view()
                                .name())
                        .isEqualTo(view.name());
            }
        }
    }

    @Test
    void aPatternIsShownWhileItGrows() {
        View view = View.all().get(0);
        ViewState state = session("u' = laplacian(u)\nspace x in [0, 1], y in [0, 1]")
                .state(view.name())
                .orElseThrow()
                .change(settings -> settings.with(OrbitAnalyses.TIME, 50.0));
        List<String> titles = new ArrayList<>();
        new StageRunner(view)
                .run(
                        state,
                        Progress.NONE,
                        shown -> titles.add(Markup.plain(shown.figures().get(0).title())));

        assertThat(view.shown(state).title()).isEqualTo("Pattern");
        assertThat(view.stages(state).get(0)).hasToString("simulate --time 50 --perturb 0.01");
        assertThat(titles).startsWith("model, t = 1").endsWith("model, t = 50");
    }

    @Test
    void theStroboscopicSwitchHoldsOnlyWhileTheModelIsForced() {
        View view = new BifurcationsView();
        Function<String, String> command = text -> view.finalTasks(session(text)
                        .state(view.name())
                        .orElseThrow()
                        .change(settings -> settings.with(ModelOptions.STROBOSCOPIC, true)))
                .get(0)
                .toString();

        assertThat(command.apply("param a = 1\nx' = -a*x\nevery 1: x = x + 1"))
                .contains("--stroboscopic", "--branches");
        assertThat(command.apply("param a = 1\nx' = -a*x")).doesNotContain("--stroboscopic");
    }

    @Test
    void aStartAtRestIsPointedOutOnce() {
        View view = new PortraitView();
        ViewState state =
                session("x[n+1] = 3*x*(1 - x)\ninit x = 0").state(view.name()).orElseThrow();
        assertThat(PlainText.of(last(view, state).parts())).containsOnlyOnce("Warning: the start");
    }

    @Test
    void aZoomStopsAtTheDeclaredRange() {
        View view = new BifurcationsView();
        ViewState state =
                session(Examples.text("habitat-complexity")).state(view.name()).orElseThrow();
        ViewState zoomed = view.zoom(state, 0, 0, new Interval(0.5, 7), new Interval(0, 100))
                .orElseThrow();
        assertThat(view.finalTasks(zoomed).get(0).toString()).contains("--vary c=0.5:1", "--window x=0:100");
    }

    @Test
    void aClickOutsideTheTriangleLosesTheTarget() {
        View view = new ControlView();
        ViewState state = session(Examples.text("henon")).state(view.name()).orElseThrow();
        assertThat(PlainText.of(last(view, state).parts())).contains("locally stable");
        assertThat(PlainText.of(last(view, view.click(state, new PlotPoint(0, true, 0, -5, 5)))
                        .parts()))
                .contains("not stable");
    }

    @Test
    void aClickOnAFailureShowsItsWitness() {
        View view = new SchemesView();
        ViewState state =
                session(Examples.text("logistic-growth")).state(view.name()).orElseThrow();
        Display witness = last(view, view.select(state, List.of("scheme", "positivity"), List.of("euler", "fails"), 1));
        assertThat(PlainText.of(witness.parts())).startsWith("Positivity: From");
    }

    @Test
    void anEditKeepsOnlyTheValuesThatStillMakeSense() {
        Session session = session("param a = 1, b = 1, c = 1\nx' = a - b*x + c");
        session.change("", state -> state.withValue("a", 2).withValue("b", 2).withValue("c", 2));
        session.edit("param a = 1, b = 5\nx' = a - b*x");
        session.read(Session.Reading.of(session.text()));
        assertThat(session.state("").orElseThrow().setup().get(ModelOptions.SET))
                .isEqualTo(Map.of("a", 2.0));
    }

    @Test
    void aStudyMaySpellItsNamesAsAPaperDoes() {
        Session session = new Session();
        Options setup = Options.NONE.withText(ModelOptions.SET, "ϕ=2");
        Map<String, Options> views = Map.of("portrait", Options.NONE.withText(OrbitAnalyses.FROM, "x₁=3"));
        session.load(new Study("param ϕ = 1\nx₁' = ϕ - x₁", setup, views, "", List.of()), "", false);
        session.read(Session.Reading.of(session.text()));
        ViewState state = session.state("portrait").orElseThrow();
        assertThat(state.value("φ")).isEqualTo(2);
        assertThat(state.onVariables(OrbitAnalyses.FROM).texts(OrbitAnalyses.FROM))
                .containsExactly("x1=3");
        assertThat(session.isDirty()).isFalse();
    }

    @Test
    void theDomainOfAStudyHoldsUntilTheTextDeclaresAnother() {
        Session session = session("x' = x - x^3\ny' = -y\ninit y = 2");
        session.change("", state -> state.withSetup(Options.NONE.withText(ModelOptions.DOMAIN, "x=0.5:inf,y=-1:1")));
        View view = new EquilibriaView();
        ViewState state = session.state(view.name()).orElseThrow();
        assertThat(PlainText.of(last(view, state).parts())).contains("sink").doesNotContain("saddle");
        assertThat(state.domainNote()).contains("y = 2 is outside");
        session.edit("x' = x - x^3\ny' = -2*y\ndomain x <= 0");
        session.read(Session.Reading.of(session.text()));
        assertThat(session.study().setup().get(ModelOptions.DOMAIN)).isEqualTo(Map.of("y", new Interval(-1, 1)));
    }

    @Test
    void anUndoneEditBringsTheSchemeBack() {
        Session session = session("x' = -x");
        session.change("", start -> start.withScheme("heun").withValue(ViewState.STEP, 0.3));
        for (String text : List.of("x[n+1] = -x", "x' = -x")) {
            session.edit(text);
            session.read(Session.Reading.of(text));
        }
        ViewState state = session.state("").orElseThrow();
        assertThat(state.setup().find(ModelOptions.SCHEME)).contains("heun");
        assertThat(state.value(ViewState.STEP)).isEqualTo(0.3);
    }

    @Test
    void olderWorkNeverPublishes() throws InterruptedException {
        BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
        BackgroundWorker worker = new BackgroundWorker(events::add);
        List<String> shown = new ArrayList<>();
        worker.submit(publish -> publish.execute(() -> shown.add("old")), failure -> {});
        Runnable stale = events.take();
        worker.submit(publish -> publish.execute(() -> shown.add("new")), failure -> {});
        events.take().run();
        stale.run();
        assertThat(shown).containsExactly("new");
    }
}
