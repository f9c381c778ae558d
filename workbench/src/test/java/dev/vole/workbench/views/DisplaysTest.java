package dev.vole.workbench.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.study.Study;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each view shows, and where a click or a zoom takes it, on models whose answers are known. */
class DisplaysTest {
    /** The fixed point 1 - 1/(rs) has the multiplier 2 - rs. */
    private static final String MAP = "param r = 2.5, s = 1\nx[n+1] = r*s*x*(1 - x)\ninit x = 0.3\ndomain x in [0, 1]";

    private static final String FLOW = "param r = 4\nx' = r*x*(1 - x)\ninit x = 0.1\ndomain x >= 0";

    private static ViewState state(String model, String settings) {
        return new ViewState(
                new Origin("model", ModelReader.parse(model)),
                Options.NONE,
                settings.isEmpty() ? Options.NONE : Options.parse(List.of(settings.split(" "))),
                List.of());
    }

    private static Display last(View view, ViewState state) {
        List<Display> shown = new ArrayList<>();
        new StageRunner(view).run(state, Progress.NONE, shown::add);
        return shown.get(shown.size() - 1);
    }

    private static String text(Display display) {
        return PlainText.of(display.parts()).replaceAll("\\s+", " ");
    }

    private static Points points(Figure figure, String label) {
        return figure.panels().get(0).layers().stream()
                .filter(layer -> layer.label().equals(label))
                .findFirst()
                .orElseThrow()
                .points();
    }

    @Test
    void equilibriaComeWithTheirConditions() {
        assertThat(text(last(new EquilibriaView(), state(MAP, "").withValue("r", 2.8))))
                .contains("0.642857 sink (stable) -0.8", "Jury conditions");
        assertThat(text(last(new EquilibriaView(), state(FLOW, ""))))
                .contains("1 sink (stable) -4", "Routh-Hurwitz conditions");
    }

    @Test
    void theDiagramEndsWithBranchesAndExponentsAndMarksTheValue() {
        Display display = last(new BifurcationsView(), state(MAP, "--range-r 2.2:3.2"));

        assertThat(text(display)).contains("Supercritical flip bifurcation at r = 3.", "chaotic at none");
        assertThat(display.figures().get(0).panels().get(0).layers()).contains(new Layer.Cursor("$r$ = 2.5", 2.5));
        assertThat(display.data()).hasSize(3);
        assertThatThrownBy(() -> new BifurcationsView().stages(state("x' = -x", "")))
                .hasMessageContaining("no parameter to vary");
    }

    @Test
    void thePlaneDrawsItsCurvesAndTheCurrentValues() {
        View view = new PlaneView();
        ViewState state = state(MAP, "--range-r 2:3.2 --range-s 0.9:1.05 --curves");
        // The finest chart adds only time.
        List<Result> results = Stream.of(0, 2)
                .<Result>map(stage ->
                        view.stages(state).get(stage).request(state.origin()).run(Execution.serial()))
                .toList();
        Figure figure = view.display(state, results).figures().get(0);

        Points flip = points(figure, "flip");
        assertThat(IntStream.range(0, flip.size()))
                .isNotEmpty()
                .allSatisfy(k -> assertThat(flip.x(k) * flip.y(k)).isCloseTo(3, within(1e-6)));
        assertThat(points(figure, "current values").x(0)).isEqualTo(2.5);
        assertThat(view.finalTasks(state).get(0).toString())
                .startsWith("curves")
                .contains("--chart");
    }

    @Test
    void aClickInThePlaneMovesBothParametersAndAZoomBothRanges() {
        View view = new PlaneView();
        ViewState state = state(MAP, "--across s --range-r 2:3 --range-s 0.5:1");

        ViewState moved = view.click(state, new PlotPoint(0, false, 0, 0.75, 7));
        assertThat(List.of(moved.value("s"), moved.value("r"))).containsExactly(0.75, 3.0);
        assertThat(view.stages(moved)).isEqualTo(view.stages(state));
        assertThat(view.finalTasks(view.zoom(state, 0, 0, new Interval(0.6, 0.7), new Interval(2.1, 2.2))
                                .orElseThrow())
                        .get(0)
                        .toString())
                .contains("--vary s=0.6:0.7:", "--vary r=2.1:2.2:");
        assertThatThrownBy(() -> view.stages(state(FLOW, ""))).hasMessageContaining("needs two parameters");
    }

    @Test
    void aPortraitFollowsAClickOnItsOwnAxes() {
        View view = new PortraitView();
        ViewState state = state(
                "x[n+1] = x/2\ny[n+1] = y/2\nz[n+1] = z/4\ninit x = 1, y = 1, z = 1", "--across z --up x --steps 1");
        ViewState clicked = view.click(state, new PlotPoint(0, true, 0, 8, 6));

        Display display = last(
                view,
                view.zoom(clicked, 0, 0, new Interval(0, 10), new Interval(0, 7))
                        .orElseThrow());

        assertThat(display.figures().get(0).across().range()).contains(new Interval(0, 10));
        assertThat(display.data().get(1).readable())
                .containsExactly(List.of("0", "6", "1", "8"), List.of("1", "3", "0.5", "2"));
        assertThat(view.zoom(state, 1, 0, new Interval(0, 1), new Interval(0, 1)))
                .isEmpty();
    }

    @Test
    void controlTakesAFlowBeyondItsCriticalStepAndAClickSetsTheWeight() {
        View view = new ControlView();
        ViewState flow = state(FLOW, "--method hybrid");
        Table schemes = ((Part.Grid) last(view, flow).parts().get(1)).table();

        ViewState map = view.select(flow, schemes.columns(), schemes.readable().get(0), 0);

        // Euler's critical step is 2/r. At a tenth more the multiplier is -1.2, and half the weight makes it -0.1.
        assertThat(map.value("dt")).isEqualTo(0.55);
        ViewState aimed = view.select(map, List.of("period", "x"), List.of("1", "1"), 0);
        assertThat(text(last(view, view.click(aimed, new PlotPoint(0, true, 0, 0.5, 0)))))
                .contains("with multipliers -1.2", "its multipliers are -0.1,");
    }

    @Test
    void theFormulasViewShowsTheReproductionNumberWithItsChart() {
        Display display =
                last(new FormulasView(), state("param b = 3\nS' = 1 - S - b*S*I\nI' = b*S*I - I\n", "--infected I"));

        assertThat(text(display)).contains("R_0 = b");
        assertThat(display.parts()).filteredOn(Part.Picture.class::isInstance).hasSize(1);
    }

    @Test
    void formulasAndPersistenceShareAView() {
        assertThat(text(last(new FormulasView(), state(FLOW, "")))).contains("J_11 = -r");
        assertThat(text(last(new FormulasView(), state(FLOW, "--show persistence"))))
                .contains("persistent holds");
    }

    @Test
    void aStudysResultIgnoresTheSliders() {
        ViewState empty = state(MAP, "--result second");
        ViewState state = new ViewState(
                empty.origin(),
                Options.NONE,
                empty.settings(),
                List.of(
                        new Study.Entry("first", Task.parse("simulate"), ""),
                        new Study.Entry("second", Task.parse("equilibria --set r=4"), "At the edge.")));

        assertThat(text(last(new StudyView(), state.withValue("r", 2)))).contains("--set r=4", "0.75 source");
        assertThatThrownBy(() -> new StudyView().stages(empty)).hasMessageContaining("lists no result yet");
    }
}
