package dev.vole.workbench.ui;

import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.Schemes;
import dev.vole.services.figure.Axis;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Values;
import dev.vole.workbench.state.BackgroundWorker;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.Ranges;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** The scheme, and a slider and an exact field for each parameter. */
final class ParameterPanel extends JPanel {
    private static final int TICKS = 1000;
    private static final String NO_SCHEME = "none (the flow)";

    /** While a slider is dragged, a value waits at most this many milliseconds for the last one's picture. */
    private static final int LONGEST_WAIT = 150;

    private final Session session;
    private final Consumer<String> complain;
    private final BooleanSupplier behind;
    private final List<Row> rows = new ArrayList<>();
    private final Timer throttle = new Timer(8, event -> deliver());
    private Optional<UnaryOperator<ViewState>> pending = Optional.empty();
    private long delivered;
    private final JTextArea domainNote = Appearance.paragraph("");
    private List<Object> built = List.of();

    ParameterPanel(Session session, BooleanSupplier behind, Consumer<String> complain) {
        super(new MigLayout("insets 8, wrap 3, gapy 3", "[][grow, 0:0][shrink 0]"));
        this.session = session;
        this.behind = behind;
        this.complain = complain;
        session.listen(() -> session.state("").ifPresentOrElse(this::show, this::clear));
    }

    private void clear() {
        built = List.of();
        rows.clear();
        removeAll();
        revalidate();
        repaint();
    }

    private void show(ViewState state) {
        List<Object> wanted = List.of(
                state.system().parameters(),
                state.origin().model().schemes().keySet(),
                state.origin().model().whole().getClass(),
                state.setup().only(ModelOptions.SCHEME, ModelOptions.DOMAIN));
        if (!wanted.equals(built)) {
            clear();
            built = wanted;
            if (state.dynamics().has(Need.FLOW)) {
                addSchemes(state);
            }
            state.parameters().stream()
                    .sorted(Comparator.comparing(parameter -> !parameter.name().equals(ViewState.STEP)))
                    .forEach(parameter -> rows.add(new Row(parameter)));
            if (state.setup().has(ModelOptions.DOMAIN)) {
                add(domainNote, "span, growx, w 0:0");
            }
        }
        domainNote.setText(state.domainNote());
        rows.forEach(row -> row.show(state.value(row.parameter.name())));
    }

    private void addSchemes(ViewState state) {
        JComboBox<String> box = new JComboBox<>(Stream.of(
                        Stream.of(NO_SCHEME),
                        Schemes.availableFor(state.origin().model()).stream().map(Scheme::name),
                        Stream.of("nsfd:q=auto"),
                        state.setup().find(ModelOptions.SCHEME).stream())
                .flatMap(names -> names)
                .distinct()
                .toArray(String[]::new));
        box.setName(ModelOptions.SCHEME.name());
        box.setMaximumRowCount(20);
        box.setSelectedItem(state.setup().find(ModelOptions.SCHEME).orElse(NO_SCHEME));
        box.addActionListener(event -> SwingUtilities.invokeLater(() -> change(
                now -> now.withScheme(box.getSelectedIndex() == 0 ? "" : box.getItemAt(box.getSelectedIndex())))));
        JLabel label = new JLabel(ModelOptions.SCHEME.label());
        label.setLabelFor(box);
        add(label);
        add(box, "span 2, growx, w 0:0");
    }

    private void change(UnaryOperator<ViewState> edit) {
        try {
            session.change("", edit);
        } catch (InvalidInputException e) {
            complain.accept(BackgroundWorker.describe(e));
            session.state("").ifPresent(this::show);
        }
    }

    /** Values are let through as fast as pictures come, so that a drag moves the picture and does not only cancel it. */
    private void deliver() {
        long now = System.nanoTime();
        if (pending.isEmpty()) {
            throttle.stop();
        } else if (!behind.getAsBoolean()
                || now - delivered > Duration.ofMillis(LONGEST_WAIT).toNanos()) {
            UnaryOperator<ViewState> edit = pending.get();
            pending = Optional.empty();
            delivered = now;
            change(edit);
        }
    }

    private final class Row {
        final Parameter parameter;
        private final JSlider slider = new JSlider(0, TICKS);
        private final JTextField field = new JTextField(6);
        private Interval range;
        private boolean updating;

        Row(Parameter parameter) {
            this.parameter = parameter;
            this.range = Ranges.forSlider(parameter, parameter.value());
            JLabel label = Appearance.label(Axis.typeset(parameter.name()), "");
            label.setLabelFor(field);
            Stream.of(label, slider)
                    .forEach(part -> part.setToolTipText(
                            parameter.description().isEmpty() ? null : Appearance.inert(parameter.description())));
            slider.setName("slider " + parameter.name());
            slider.getAccessibleContext().setAccessibleName(parameter.name());
            field.setName("field " + parameter.name());
            slider.addChangeListener(event -> slide());
            Fields.onCommit(
                    field,
                    text -> change(state -> state.withValue(parameter.name(), Values.number(parameter.name(), text))));
            add(label, "wmax 110");
            add(slider, "growx, w 0:0");
            add(field, "growx");
        }

        private void slide() {
            if (!updating) {
                double value = range.clamp(Ranges.rounded(range.at((double) slider.getValue() / TICKS), range));
                pending = Optional.of(state -> state.parameterNames().contains(parameter.name())
                        ? state.withValue(parameter.name(), value)
                        : state);
                throttle.start();
                deliver();
            }
        }

        void show(double value) {
            updating = true;
            range = range.contains(value) ? range : Ranges.forSlider(parameter, value);
            if (!slider.getValueIsAdjusting() && pending.isEmpty()) {
                slider.setValue((int) Math.round(TICKS * (value - range.lower()) / range.width()));
            }
            field.setText(Numbers.exact(value));
            field.setCaretPosition(0);
            updating = false;
        }
    }
}
