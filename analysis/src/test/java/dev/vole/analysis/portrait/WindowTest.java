package dev.vole.analysis.portrait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WindowTest {
    private static final DynamicalSystem SYSTEM = Systems.of("x' = -x; y' = -y; init x = 3, y = -2; domain x >= 0");

    @Test
    void aMarginStopsAtTheDomainAndASingleValueGetsAWidth() {
        Window window = Window.around(SYSTEM, List.of(new Interval(0, 10), Interval.point(-4)));

        assertThat(window.side(0).lower()).isZero();
        assertThat(window.side(0).upper()).isStrictlyBetween(10.0, 12.0);
        assertThat(window.side(1).midpoint()).isCloseTo(-4, within(1e-12));
        assertThat(window.side(1).width()).isBetween(1.0, 8.0);
    }

    @Test
    void anEnclosingWindowHoldsTheStartAndTheStates() {
        Window window = Window.enclosing(SYSTEM, List.of(SYSTEM.state(1e6, 1e-3)));

        assertThat(window.contains(new double[] {3, -2}, 0)).isTrue();
        assertThat(window.contains(new double[] {1e6, 1e-3}, 0)).isTrue();
        assertThat(window.side(0).lower()).isZero();
    }

    @Test
    void aSampleFillsEachQuarterEvenly() {
        Window window = new Window(List.of(new Interval(-1, 1), new Interval(-100, 100)));

        assertThat(window.sample(400).stream()
                        .filter(point -> window.contains(point, 0))
                        .collect(Collectors.groupingBy(
                                point -> List.of(point[0] > 0, point[1] > 0), Collectors.counting()))
                        .values())
                .hasSize(4)
                .allSatisfy(count -> assertThat(count).isBetween(95L, 105L));
    }

    @Test
    void onlyAVariablesSideCanBeReplacedAndOnlyByABoundedOne() {
        Interval unit = new Interval(0, 1);
        Window window = new Window(List.of(unit, unit));

        assertThat(window.with(SYSTEM, Map.of("y", new Interval(2, 5))).widths())
                .containsExactly(1, 3);
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> window.with(SYSTEM, Map.of("z", unit)));
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> window.with(SYSTEM, Map.of("x", Interval.NON_NEGATIVE)));
    }
}
