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
import dev.vole.services.option.Option;
import dev.vole.services.option.Values;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.Ranges;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** The scheme, a slider and an exact field for each parameter, the start and the domain. */
final class ParameterPanel extends JPanel {
    private static final int TICKS = 1000;
    private static final String NO_SCHEME = "none (the flow)";

    /** While a slider is dragged, a value waits at most this many milliseconds for the last one's picture. */
    private static final int LONGEST_WAIT = 150;

    private final Session session;
    private final StatusBar status;
    private final BooleanSupplier behind;
    private final List<Row> rows = new ArrayList<>();
    private final Timer throttle = new Timer(8, event -> deliver());
    private Optional<Runnable> pending = Optional.empty();
    private long delivered;
    private final ChoiceBox schemes =
            new ChoiceBox(name -> change(state -> state.withScheme(name.equals(NO_SCHEME) ? "" : name)));
    private final JLabel schemeLabel = new JLabel(ModelOptions.SCHEME.label());
    private final Map<Option<?>, JTextField> typed = new LinkedHashMap<>();
    private final JTextArea domainNote = Appearance.paragraph("");
    private List<Object> built = List.of();

    ParameterPanel(Session session, BooleanSupplier behind, StatusBar status) {
        super(new MigLayout("insets 8, wrap 3, gapy 3, hidemode 3", "[][grow, 60:60][]"));
        this.session = session;
        this.behind = behind;
        this.status = status;
        schemes.setName(ModelOptions.SCHEME.name());
        schemeLabel.setLabelFor(schemes);
        add(schemeLabel);
        add(schemes, "span 2, growx, w 0:0");
        addField(ModelOptions.INIT, "gaptop 8");
        addField(ModelOptions.DOMAIN, "");
        add(domainNote, "span, growx, w 0:0");
        session.listen(() -> {
            setVisible(session.state("").isPresent());
            session.state("").ifPresent(this::show);
        });
    }

    private void addField(Option<?> option, String gap) {
        JTextField field = new JTextField();
        field.setName(option.name());
        field.setToolTipText(option.help() + " Write it as " + option.placeholder() + ".");
        Fields.onCommit(field, text -> {
            try {
                session.change("", state -> state.withTyped(option, text));
            } catch (InvalidInputException e) {
                field.putClientProperty("JComponent.outline", "error");
                status.complain(e);
            }
        });
        JLabel label = new JLabel(option.label());
        label.setLabelFor(field);
        add(label, gap);
        add(field, "span 2, growx, w 0:0");
        typed.put(option, field);
    }

    private void show(ViewState state) {
        Stream.of(schemeLabel, schemes)
                .forEach(part -> part.setVisible(state.dynamics().has(Need.FLOW)));
        schemes.show(schemeNames(state), state.setup().find(ModelOptions.SCHEME).orElse(NO_SCHEME));
        List<Object> wanted = List.of(state.system().parameters(), state.parameterNames());
        if (!wanted.equals(built)) {
            built = wanted;
            rows.forEach(row -> row.parts.forEach(this::remove));
            rows.clear();
            state.parameters().stream()
                    .sorted(Comparator.comparing(parameter -> !parameter.name().equals(ViewState.STEP)))
                    .forEach(parameter -> rows.add(new Row(parameter)));
            revalidate();
            repaint();
        }
        rows.forEach(row -> row.show(state.value(row.parameter.name())));
        typed.forEach((option, field) -> {
            field.putClientProperty("JComponent.outline", null);
            field.putClientProperty("JTextField.placeholderText", state.written(option));
            Fields.show(field, String.join(",", state.setup().texts(option)));
        });
        domainNote.setText(state.domainNote());
        domainNote.setVisible(!domainNote.getText().isEmpty());
    }

    private static List<String> schemeNames(ViewState state) {
        return Stream.of(
                        Stream.of(NO_SCHEME),
                        Schemes.availableFor(state.origin().model()).stream().map(Scheme::name),
                        Stream.of("nsfd:q=auto"),
                        state.setup().find(ModelOptions.SCHEME).stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private void change(UnaryOperator<ViewState> edit) {
        change(edit, new Object());
    }

    private void change(UnaryOperator<ViewState> edit, Object gesture) {
        try {
            session.change("", edit, gesture);
        } catch (InvalidInputException e) {
            status.complain(e);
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
            Runnable edit = pending.get();
            pending = Optional.empty();
            delivered = now;
            edit.run();
        }
    }

    private final class Row {
        final Parameter parameter;
        final List<JComponent> parts;
        private final JSlider slider = new JSlider(0, TICKS);
        private final JTextField field = new JTextField(6);
        private Interval range;
        private boolean updating;
        private boolean dragged;
        private int tick = slider.getValue();

        /** A whole drag is undone at once, and so is a run of arrow keys. */
        private Object gesture = new Object();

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
            parts = List.of(label, slider, field);
            int at = getComponentZOrder(schemes) + 1 + parts.size() * rows.size();
            add(label, "wmax 110", at);
            add(slider, "growx, w 0:0", at + 1);
            add(field, "growx, wmin 50", at + 2);
        }

        private void slide() {
            if (slider.getValueIsAdjusting() && !dragged) {
                gesture = new Object();
            }
            if (!updating && slider.getValue() != tick) {
                double value = range.clamp(Ranges.rounded(range.at((double) slider.getValue() / TICKS), range));
                Object own = gesture;
                pending = Optional.of(() -> change(
                        state -> state.parameterNames().contains(parameter.name())
                                ? state.withValue(parameter.name(), value)
                                : state,
                        own));
                throttle.start();
                deliver();
            }
            if (!slider.getValueIsAdjusting() && dragged) {
                gesture = new Object();
            }
            dragged = slider.getValueIsAdjusting();
            tick = slider.getValue();
        }

        void show(double value) {
            updating = true;
            range = range.contains(value) ? range : Ranges.forSlider(parameter, value);
            if (!slider.getValueIsAdjusting() && pending.isEmpty()) {
                slider.setValue((int) Math.round(TICKS * (value - range.lower()) / range.width()));
            }
            Fields.show(field, Numbers.exact(value));
            updating = false;
        }
    }
}
