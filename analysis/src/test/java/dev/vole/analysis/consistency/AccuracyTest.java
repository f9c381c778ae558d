package dev.vole.analysis.consistency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.model.Flow;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.Schemes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
    private static final Flow DECAY = Systems.flow("x' = -x; init x = 1; domain x >= 0");

    @Test
    void eulersErrorOnDecayIsThatOfCompoundInterest() {
        Reference reference = new Reference(DECAY);

        List<Accuracy.Point> errors =
                Accuracy.of(reference).errors(Schemes.named("euler").discretize(DECAY, 1));

        assertThat(errors.subList(0, 7)).allSatisfy(point -> {
            double h = point.step();
            int steps = (int) Math.round(reference.duration() / h);
            assertThat(point.error())
                    .isCloseTo(
                            Doubles.largest(Doubles.of(steps + 1, k -> Math.pow(1 - h, k) - Math.exp(-k * h))),
                            within(1e-8));
            assertThat(point.positive()).isEqualTo(h <= 1);
        });
    }

    @ParameterizedTest
    @CsvSource({"euler, 1", "heun, 2", "kahan, 2", "rk4, 4"})
    void theMeasuredOrderIsTheClassicalOne(String scheme, int order) {
        Flow flow = Systems.flow("x' = x*(1 - y); y' = y*(x - 1); init x = 1.5, y = 1; domain x >= 0, y >= 0");

        assertThat(Accuracy.order(new Reference(flow), Schemes.named(scheme).discretize(flow, 0.1))
                        .orElseThrow())
                .isCloseTo(order, within(0.1));
    }

    @Test
    void aSafeStepIsRoundedDownAndHasNoUnsafeStepBelowIt() {
        List<Accuracy.Point> errors = List.of(
                new Accuracy.Point(1.56, 0.01, true),
                new Accuracy.Point(0.78, 0.01, false),
                new Accuracy.Point(0.39, 0.04, true),
                new Accuracy.Point(0.195, 0.02, true));

        assertThat(Accuracy.safeStep(errors, Double.POSITIVE_INFINITY)).hasValue(0.3);
        assertThat(Accuracy.safeStep(errors, 0.087)).hasValue(0.08);
        assertThat(Accuracy.safeStep(List.of(new Accuracy.Point(0.1, 0.06, true)), 1))
                .isEmpty();
    }
}
