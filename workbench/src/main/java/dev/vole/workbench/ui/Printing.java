package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Sheet;
import dev.vole.services.option.Options;
import dev.vole.services.study.Composition;
import dev.vole.services.task.FigureOptions;
import dev.vole.workbench.state.Session;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.FigureForm;
import dev.vole.workbench.views.StudyItem;
import dev.vole.workbench.views.StudyView;
import dev.vole.workbench.views.View;
import java.awt.CardLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** The figures of a view as they will be printed. Their preview takes the pictures' place while the Figure panel is open. */
final class Printing {
    /** The pictures, or their preview. */
    final JPanel stage;

    final FigurePanel panel = new FigurePanel(this::change);

    private final View view;
    private final Session session;
    private final Pictures pictures;
    private final CardLayout cards = new CardLayout();
    private final PrintPreview preview = new PrintPreview();
    private Optional<Sheet> finished = Optional.empty();

    Printing(View view, Session session, Pictures pictures) {
        this.view = view;
        this.session = session;
        this.pictures = pictures;
        this.stage = new JPanel(cards);
        stage.add(pictures, "pictures");
        stage.add(preview, "preview");
    }

    /** A button that opens and closes the panel. */
    JToggleButton button() {
        JToggleButton button = new JToggleButton("Figure");
        button.setName("Figure");
        button.setToolTipText("The figure as it will be printed, with its size, labels and layers");
        button.addActionListener(event -> {
            panel.setVisible(button.isSelected());
            follow();
        });
        return button;
    }

    /** Follows new pictures, or a finished page in their place. */
    void show(Optional<Sheet> sheet) {
        finished = sheet;
        follow();
    }

    /** Follows the options. */
    void follow() {
        boolean previewed = panel.isVisible() || finished.isPresent();
        cards.show(stage, previewed ? "preview" : "pictures");
        List<Supplier<Sheet>> sheets = sheets();
        preview.show(previewed ? () -> sheets.stream().findFirst().map(Supplier::get) : null);
        session.state(view.name()).filter(state -> panel.isVisible()).ifPresent(state -> {
            Options given = view.figureOptions(state);
            panel.show(FigureForm.of(given, shown(sheets), item(state).flatMap(Printing::composition)), given);
        });
    }

    /** While an option is refused, the form stays that of the plain picture. */
    private List<Figure> shown(List<Supplier<Sheet>> sheets) {
        try {
            return sheets.isEmpty() ? List.of() : sheets.get(0).get().figures();
        } catch (InvalidInputException e) {
            return pictures.figures().subList(0, 1);
        }
    }

    /** Each picture on its page. One whose options are refused throws when it is asked for. */
    List<Supplier<Sheet>> sheets() {
        if (finished.isPresent()) {
            Sheet sheet = finished.get();
            return List.of(() -> sheet);
        }
        List<Figure> figures = pictures.figures();
        return session.state(view.name()).stream()
                .flatMap(state -> IntStream.range(0, figures.size())
                        .<Supplier<Sheet>>mapToObj(k -> () -> FigureOptions.apply(
                                FigureOptions.checked(view.figureOptions(state, k), state.origin()),
                                Sheet.of(figures.get(k)))))
                .toList();
    }

    private Optional<StudyItem> item(ViewState state) {
        return view instanceof StudyView ? StudyView.chosen(state) : Optional.empty();
    }

    private static Optional<Composition> composition(StudyItem item) {
        return item instanceof StudyItem.Composed composed ? Optional.of(composed.figure()) : Optional.empty();
    }

    private void change(UnaryOperator<Options> edit) {
        session.state(view.name())
                .flatMap(this::item)
                .ifPresentOrElse(
                        item -> session.changeResults(
                                "shaping " + item.name(), results -> results.shaped(item.name(), edit)),
                        () -> session.change(view.name(), state -> state.change(edit)));
    }

    /** A turn is browsing, as a zoom is, but for a result of the study, whose figure it changes. */
    void turn(double azimuth, double elevation) {
        UnaryOperator<Options> turn = options -> options.with(FigureOptions.VIEW, List.of(azimuth, elevation));
        if (view instanceof StudyView) {
            change(turn);
        } else {
            session.browse(view.name(), turn);
        }
    }
}
