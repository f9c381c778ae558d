package dev.vole.services.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.space.Snapshot;
import dev.vole.services.Answer;
import dev.vole.services.figure.Frame;
import dev.vole.services.figure.GifFile;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Sheet;
import dev.vole.services.figure.Theme;
import dev.vole.services.task.Task;
import dev.vole.services.typeset.Markup;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternResultTest {
    /** Its solution is exp(-t) cos(x) on a rectangle twice as wide as high. */
    private static final String PLANE = "u' = laplacian(u)\nspace x in [0, pi], y in [0, pi/2]\ninit u = cos(x)";

    private static final String LINE = "u' = laplacian(u)\nv' = -v\nspace x in [0, pi]\ninit u = cos(x), v = 1 + x";

    private static PatternResult simulate(String model, String options) {
        return (PatternResult)
                Task.parse("simulate " + options).request(Answer.origin(model)).run(Execution.serial());
    }

    private static int lightness(Rendering picture, double across, double up) {
        Frame frame = picture.frames().get(0);
        return picture.image().getRGB((int) frame.pixels().at(across), (int)
                                frame.rows().at(1 - up))
                        >> 8
                & 0xff;
    }

    @Test
    void aMapIsDrawnToOneScaleAndIsLightWhereTheValuesAreHigh() {
        Rendering picture = Rendering.of(simulate(PLANE, "--time 1 --grid 16").figure(), 600, 600, 1, Theme.GREY);
        Frame frame = picture.frames().get(0);

        assertThat(frame.pixels().width() / frame.rows().width()).isCloseTo(2, within(1e-9));
        assertThat(lightness(picture, 0.02, 0.5)).isGreaterThan(240);
        assertThat(lightness(picture, 0.5, 0.5)).isBetween(125, 140);
        assertThat(lightness(picture, 0.98, 0.5)).isLessThan(25);
    }

    @Test
    void timeRunsUpASpaceTimePlot() {
        Layer.Shades shades = (Layer.Shades)
                simulate(LINE, "--time 2").figure().panels().get(0).layers().get(0);

        assertThat(shades.values().applyAsDouble(1 / 3.0, 0.25)).isCloseTo(Math.exp(-0.5) / 2, within(1e-4));
    }

    @Test
    void theDataAndThePanelsAreAtTheTimesThatWereAskedFor() {
        PatternResult result = simulate(PLANE, "--snapshots 0.123,1 --grid 32 --tolerance 1e-6");

        assertThat(result.snapshots().figures())
                .extracting(figure -> Markup.plain(figure.title()))
                .containsExactly("t = 0.123", "t = 1");
        assertThat(result.data().columns()).containsExactly("t", "x", "y", "u");
        assertThat(result.data().rows().get())
                .hasSize(2 * 32 * 16)
                .allSatisfy(row -> assertThat((double) row.get(3))
                        .isCloseTo(Math.exp(-(double) row.get(0)) * Math.cos((double) row.get(1)), within(1e-5)));
    }

    @Test
    void anAnimationHasEachFrameAtOneSize() throws IOException {
        List<Sheet> frames = simulate(PLANE, "--time 1 --grid 8").animation().stream()
                .limit(3)
                .map(Sheet::of)
                .toList();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        GifFile.write(frames, file);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(file.toByteArray())));

        assertThat(reader.getNumImages(true)).isEqualTo(3);
        assertThat(reader.getWidth(2)).isEqualTo(6 * 120);
        assertThat(reader.getHeight(2)).isEqualTo(reader.getHeight(0));
    }

    @Test
    void anotherStartForOneVariableLeavesTheOthersProfile() {
        Snapshot last = simulate(LINE, "--time 1 --init u=3").simulation().last();

        assertThat(last.range(0)).isEqualTo(Interval.point(3));
        assertThat(last.mean(1)).isCloseTo((1 + Math.PI / 2) / Math.E, within(1e-6));
    }

    @Test
    void warnsOfAUniformStartOfAnUnresolvedPatternAndOfNegativePopulations() {
        String dragged =
                "u' = laplacian(u + v)\nv' = laplacian(v)\nspace x in [0, pi]\ninit u = 0, v = cos(x)\ndomain u >= 0";

        assertThat(simulate(PLANE, "--time 1 --grid 16").warnings()).isEmpty();
        assertThat(simulate(PLANE, "--time 1 --init u=1").warnings())
                .singleElement()
                .asString()
                .contains("--perturb");
        assertThat(simulate(PLANE, "--time 1 --grid 2").warnings())
                .singleElement()
                .asString()
                .contains("not resolved");
        assertThat(simulate(dragged, "--time 1").warnings())
                .singleElement()
                .asString()
                .contains("u leaves its domain");
    }

    @ParameterizedTest
    @CsvSource({
        "--grid 5000, the limit is 2097152",
        "--steps 5, --time",
        "--dt 0.1, --scheme euler together with --dt",
        "--time 1 --snapshots 2, past the end",
        "--scheme euler --dt 1e-12 --time 1, must fit"
    })
    void refusesWhatItCannotDo(String options, String words) {
        assertThatThrownBy(() -> simulate(PLANE, options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aModelWithoutSpaceTakesNoGrid() {
        assertThatThrownBy(() -> simulate("x' = -x", "--grid 10"))
                .hasMessageContaining("--grid is for a model with diffusion");
    }
}
