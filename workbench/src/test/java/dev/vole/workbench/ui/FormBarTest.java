package dev.vole.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.services.input.Examples;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.task.ControlAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.View;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

/** A form shows what the options declare. It needs no display. */
class FormBarTest {
    private ViewState state =
            new ViewState(new Origin("henon", Examples.model("henon")), Options.NONE, Options.NONE, List.of());
    private final View control = View.all().stream()
            .filter(view -> view.name().equals("control"))
            .findFirst()
            .orElseThrow();
    private final FormBar form = new FormBar(edit -> {
        state = state.change(edit);
        show();
    });

    private void show() {
        form.show(control.fields(state), state.settings());
    }

    private static void act(Runnable action) throws Exception {
        SwingUtilities.invokeAndWait(action);
    }

    private <T> T field(Class<T> type, Option<?> option) {
        return Stream.of(form.getComponents())
                .filter(component -> option.name().equals(component.getName()))
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private void type(Option<?> option, String text) throws Exception {
        act(() -> {
            field(JTextField.class, option).setText(text);
            field(JTextField.class, option).postActionEvent();
        });
    }

    @Test
    void aFieldHasTheLabelHelpLimitsAndDefaultOfItsOption() throws Exception {
        act(this::show);
        JComponent noise = field(JComponent.class, ControlAnalyses.NOISE);

        assertThat(noise.getToolTipText()).contains(ControlAnalyses.NOISE.description(), "At least 0 and at most 1");
        assertThat(noise.getClientProperty("JTextField.placeholderText")).isEqualTo("0");
        assertThat(form.getComponents())
                .anyMatch(component -> component instanceof JLabel label
                        && noise.equals(label.getLabelFor())
                        && label.getText().equals(ControlAnalyses.NOISE.label()));
    }

    @Test
    void aValueBeyondALimitIsMarkedWithTheMessageOfTheCommand() throws Exception {
        act(this::show);
        type(ControlAnalyses.NOISE, "2");
        JComponent refused = field(JComponent.class, ControlAnalyses.NOISE);

        assertThat(refused.getClientProperty("JComponent.outline")).isEqualTo("error");
        assertThatThrownBy(() -> Task.parse("control hybrid --noise 2").request(state.origin()))
                .hasMessage(refused.getToolTipText());
        assertThatThrownBy(() -> control.finalTasks(state).get(0).request(state.origin()))
                .hasMessage(refused.getToolTipText());

        type(ControlAnalyses.NOISE, "1 / 100");
        assertThat(field(JComponent.class, ControlAnalyses.NOISE).getClientProperty("JComponent.outline"))
                .isNull();
        assertThat(control.finalTasks(state).get(0).options().get(ControlAnalyses.NOISE))
                .isEqualTo(0.01);
    }

    @Test
    void aButtonRemovesItsSetting() throws Exception {
        state = state.change(settings -> settings.with(ControlAnalyses.GAINS, Map.of("x", 1.0)));
        act(this::show);
        act(() -> field(AbstractButton.class, ControlAnalyses.GAINS).doClick(0));

        assertThat(state.settings()).isEqualTo(Options.NONE);
        assertThat(field(AbstractButton.class, ControlAnalyses.GAINS).isEnabled())
                .isFalse();
    }

    @Test
    void aFieldAndWhatIsBeingTypedInItOutlastOtherChanges() throws Exception {
        act(this::show);
        JTextField noise = field(JTextField.class, ControlAnalyses.NOISE);
        act(() -> noise.setText("0.0"));
        type(ControlAnalyses.ON, "50");
        state = state.change(settings -> settings.and(Options.parse(List.of("--method", "hybrid"))));
        act(this::show);

        assertThat(field(JTextField.class, ControlAnalyses.NOISE)).isSameAs(noise);
        assertThat(noise.getText()).isEqualTo("0.0");
    }
}
