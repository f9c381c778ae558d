package dev.vole.services.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.interval.Interval;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
    @ParameterizedTest
    @ValueSource(doubles = {8, 15, 22, 30})
    void noLeaderRunsThroughWordsWherePointsCrowdInACorner(double apart) {
        Axis unit = Axis.of("").over(new Interval(0, 1));
        Viewport view = new Viewport(new Rectangle2D.Double(0, 0, 600, 400), unit, unit);
        BufferedImage paper = new BufferedImage(600, 400, BufferedImage.TYPE_INT_RGB);
        Notes notes = new Notes(
                new Canvas(paper.createGraphics(), Theme.LIGHT, Fills.COLOURED, 1, false),
                view,
                new Clutter(
                        view,
                        List.of(new Layer.Line(
                                "",
                                new Points(new double[] {0.5, 0.9}, new double[] {0.08, 0}),
                                Ink.BLUE,
                                Layer.Pen.BOLD))));

        notes.beside(List.of(
                new Layer.Note("Bogdanov-Takens", 0.86, 0.005), new Layer.Note("cusp", 0.86 + apart / 600, 0.003)));

        List<Notes.Place> places = notes.places();
        assertThat(places).hasSize(2);
        assertThat(places.get(0).box().intersects(places.get(1).box())).isFalse();
        assertThat(places.get(0).crosses(places.get(1))).isFalse();
    }
}
