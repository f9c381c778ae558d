package dev.vole.workbench.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.InvalidInputException;
import dev.vole.services.input.Examples;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestorationTest {
    private static ViewState blank(String example) {
        return new ViewState(new Origin(example, Examples.model(example)), Options.NONE, Options.NONE, List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lorenz | portrait | portrait --axes z,x --from x=1,y=2 --window z=0:50 --time 20",
                "prey-refuge | portrait | portrait --scheme euler --dt 2.5 --set K=60 --init x=20 --domain x=0:90 --basins",
                "lorenz | portrait | portrait --axes z,x,y --backward",
                "lorenz | section | section --at z=27 --crossings 50",
                "henon | equilibria | equilibria --set a=1.2",
                "prey-refuge | bifurcations | diagram --scheme euler --vary dt=2.5:2.9:70 --variables y --hysteresis --branches --exponents --cycles",
                "henon | plane | chart --vary b=0:0.3:500 --vary a=1:1.4:500",
                "henon | plane | curves --vary a=1:1.4:500 --vary b=0:0.3:500 --chart",
                "henon | plane | curves --vary a=1:1.4:500 --vary b=0:0.3:500 --chart --cycles",
                "logistic-growth | schemes | compare --dt 0.6",
                "logistic-growth | schemes | compare --scheme heun,euler,rk4,nsfd,kahan --dt 0.6",
                "henon | control | control feedback --input y --noise 0.01",
                "henon | control | control hybrid --weight 0.5",
                "prey-refuge | formulas | formulas --for m",
                "sir | formulas | formulas --for beta --infected I",
                "prey-refuge | formulas | persistence --set m=0.5",
            })
    void whatAViewCanKeepComesBackAsItWas(String example, String view, String line) {
        Restoration restored = Restoration.of(Task.parse(line), blank(example));

        assertThat(restored.view().name()).isEqualTo(view);
        assertThat(restored.view().finalTasks(restored.state()).get(0)).isEqualTo(Task.parse(line));
        assertThat(restored.leftOut()).isEmpty();
    }

    @Test
    void whatTheViewDoesNotTakeIsNamed() {
        Restoration restored = Restoration.of(Task.parse("diagram --vary a=1:1.4:77 --transient 9"), blank("henon"));

        assertThat(restored.leftOut()).containsExactly("--transient");
        assertThat(Restoration.of(Task.parse("chart --vary a=1:2:9 --vary b=0:1:9"), blank("henon"))
                        .leftOut())
                .containsExactly("the number of points");
        assertThat(restored.view().finalTasks(restored.state()).get(0).toString())
                .contains("--vary a=1:1.4");
    }

    @Test
    void aResultThatNoLongerFitsTheModelIsRefused() {
        assertThatThrownBy(() -> Restoration.of(Task.parse("portrait --set q=1"), blank("henon")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'q'");
    }
}
