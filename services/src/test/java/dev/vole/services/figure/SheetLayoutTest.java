package dev.vole.services.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.interval.Interval;
import dev.vole.services.Answer;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SheetLayoutTest {
    private static Figure figure(double top, Layer... layers) {
        return Figure.of(
                "", Axis.of("t").over(new Interval(0, 1)), Axis.of("x").over(new Interval(0, top)), List.of(layers));
    }

    private static Layer.Line line(String label, Ink ink) {
        return new Layer.Line(label, new Points(new double[] {0, 1}, new double[] {0, 1}), ink, Layer.Pen.SOLID);
    }

    private static List<Frame> frames(Sheet sheet) {
        return Rendering.preview(sheet, 300, 300).frames();
    }

    @Test
    void panelsLineUpWhateverTheirNumbersAndTitles() {
        List<Frame> frames = frames(new Sheet(
                "",
                List.of(figure(1), figure(9000).titled("words ".repeat(20)), figure(0.004), figure(5)),
                2,
                Page.USUAL));

        assertThat(frames.get(2).pixels()).isEqualTo(frames.get(0).pixels());
        assertThat(frames.get(3).pixels()).isEqualTo(frames.get(1).pixels());
        assertThat(frames.get(1).rows()).isEqualTo(frames.get(0).rows());
        assertThat(frames.get(1).pixels().width())
                .isCloseTo(frames.get(0).pixels().width(), within(1e-9));
        assertThat(frames.get(1).pixels().lower())
                .isGreaterThan(frames.get(0).pixels().upper());
        assertThat(frames.get(2).rows().lower())
                .isGreaterThan(frames.get(0).rows().upper());
    }

    @ParameterizedTest
    @EnumSource(LegendPlace.class)
    void nothingIsCutOffAtTheEdgeOfThePage(LegendPlace place) {
        Figure flat = figure(12_000, line("a long entry", Ink.BLUE), line("$\\frac{a}{b}$", Ink.RED))
                .titled("A title that is too long for one line of so narrow a figure")
                .withUp((panel, up) -> up.labelled("the density of the prey, in animals to the hectare, $N_1$"))
                .with(place);
        Figure spatial = figure(1)
                .in(Space.of(Axis.of("z").over(new Interval(-500, 500)))
                        .from(40 * List.of(LegendPlace.values()).indexOf(place), 30));

        for (Figure figure : List.of(flat, spatial)) {
            BufferedImage image = Rendering.preview(
                            Sheet.of(figure).on(new Page(70, OptionalDouble.empty(), 300, 8, Theme.LIGHT)), 600, 900)
                    .image();
            int right = image.getWidth() - 1;
            int bottom = image.getHeight() - 1;

            assertThat(IntStream.rangeClosed(0, right)
                            .flatMap(x -> IntStream.of(image.getRGB(x, 0), image.getRGB(x, bottom))))
                    .containsOnly(-1);
            assertThat(IntStream.rangeClosed(0, bottom)
                            .flatMap(y -> IntStream.of(image.getRGB(0, y), image.getRGB(right, y))))
                    .containsOnly(-1);
        }
    }

    @Test
    void panelsShareALegendOnlyIfItIsTrueOfEach() {
        Figure blue = figure(1, line("low", Ink.BLUE));

        assertThat(Legend.canBeShared(List.of(blue, figure(1, line("low", Ink.BLUE), line("high", Ink.RED)))))
                .isTrue();
        assertThat(Legend.canBeShared(List.of(blue, figure(1, line("low", Ink.RED)))))
                .isFalse();
        assertThat(Legend.canBeShared(List.of(blue, figure(1, line("high", Ink.BLUE)))))
                .isFalse();
    }

    @Test
    void inGreyEachEntryStillHasALookOfItsOwn() {
        List<Integer> colours = IntStream.range(0, 9)
                .mapToObj(k -> 0xff000000 | 0x1a0b07 * (k + 1))
                .toList();
        Sheet sheet = Sheet.of(figure(
                        1,
                        Stream.of(
                                        Stream.of(new Layer.Cells(
                                                new Interval(0, 1),
                                                new Interval(0, 1),
                                                (x, y) -> colours.get((int) (9 * x)))),
                                        colours.stream().map(argb -> new Layer.Key("key " + argb, argb)),
                                        IntStream.range(0, 6).mapToObj(k -> line("line " + k, Ink.series(k))))
                                .<Layer>flatMap(layers -> layers)
                                .toArray(Layer[]::new)))
                .on(new Page(100, OptionalDouble.empty(), 300, 8, Theme.GREY));
        BufferedImage image = Rendering.preview(sheet, 300, 300).image();
        Fills fills = Fills.grey(sheet.figures().get(0).drawn());

        assertThat(Arrays.stream(image.getRGB(0, 0, 300, image.getHeight(), null, 0, 300))
                        .distinct())
                .allMatch(rgb -> (rgb & 0xffffff) == 0x010101 * (rgb & 0xff));
        assertThat(Answer.layers(Monochrome.of(sheet).figures().get(0), 0, Layer.Line.class).stream()
                        .map(line -> List.of(line.ink(), line.pen())))
                .hasSize(6)
                .doesNotHaveDuplicates();
        assertThat(colours.stream().map(argb -> fills.at(argb, 2, 0.5))).doesNotHaveDuplicates();
    }
}
