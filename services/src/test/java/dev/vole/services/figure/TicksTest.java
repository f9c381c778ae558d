package dev.vole.services.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.Markup;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
    private static List<String> labels(Ticks ticks) {
        return ticks.major().stream().map(tick -> Markup.plain(tick.markup())).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0     | 1     | false | 0.0 0.2 0.4 0.6 0.8 1.0   | x
            -25   | 41    | false | −20 0 20 40               | x
            2.5   | 2.99  | false | 2.5 2.6 2.7 2.8 2.9       | x
            0     | 3e-7  | false | 0 1 2 3                   | x (×10⁻⁷)
            0     | 2e6   | false | 0.0 0.5 1.0 1.5 2.0       | x (×10⁶)
            1e-3  | 10    | true  | 10⁻³ 10⁻² 10⁻¹ 10⁰ 10¹    | x
            1e-16 | 1     | true  | 10⁻¹⁶ 10⁻¹² 10⁻⁸ 10⁻⁴ 10⁰ | x
            1     | 12    | true  | 1 2 5 10                  | x
            2     | 6     | true  | 2 3 4 5 6                 | x
            """)
    void ticksAreRoundAndWrittenAlike(double from, double to, boolean logarithmic, String numbers, String label) {
        Ticks ticks = Ticks.of(new Axis("x", Optional.of(new Interval(from, to)), logarithmic), 185, false);

        assertThat(String.join(" ", labels(ticks))).isEqualTo(numbers);
        assertThat(Markup.plain(ticks.markup())).isEqualTo(label);
    }

    @Property(tries = 600)
    void numbersStandAtTheirValuesAndClearOfEachOther(
            @ForAll @IntRange(min = -999, max = 999) int start,
            @ForAll @IntRange(min = -9, max = 3) int power,
            @ForAll @IntRange(min = 10, max = 99) int width,
            @ForAll @IntRange(min = 24, max = 900) int length) {
        Interval range = new Interval(start, start + width * Math.pow(10, power));
        Ticks ticks = Ticks.of(Axis.of("x").over(range), length, false);
        double factor =
                Math.pow(10, Integer.parseInt((ticks.markup() + "{0}").replaceFirst(".*?\\{(-?\\d+)}.*", "$1")));
        double end = Double.NEGATIVE_INFINITY;

        for (Ticks.Tick tick : ticks.major()) {
            assertThat(factor * Double.parseDouble(tick.markup().replace('−', '-')))
                    .isCloseTo(range.at(tick.share()), within(1e-4 * range.width()));
            assertThat(tick.share() * length - tick.text().width() / 2).isGreaterThan(end);
            end = tick.share() * length + tick.text().width() / 2;
        }
    }
}
