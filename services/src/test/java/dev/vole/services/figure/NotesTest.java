package dev.vole.services.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.interval.Interval;
import java.awt.geom.Point2D;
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
                new Clutter(view, List.of()));

        notes.beside("Bogdanov-Takens", new Point2D.Double(520, 398));
        notes.beside("cusp", new Point2D.Double(520 + apart, 399));

        List<Notes.Place> places = notes.places();
        assertThat(places).hasSize(2);
        assertThat(places.get(0).box().intersects(places.get(1).box())).isFalse();
        assertThat(places.get(0).isCrossedBy(places.get(1))).isFalse();
        assertThat(places.get(1).isCrossedBy(places.get(0))).isFalse();
    }
}
