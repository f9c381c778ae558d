package dev.vole.analysis.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignChangesTest {
    /** The axis of p from -2 to 2, in steps of up to 0.25. */
    private static final Curve LINE = new Square(2, 0.25).trace("x", 0, 0);

    private static List<SignChanges.Change> changes(DoubleUnaryOperator ofParameter) {
        DoubleUnaryOperator function = position -> ofParameter.applyAsDouble(LINE.pointAt(position)[1]);
        return SignChanges.along(LINE, function, Doubles.of(LINE.nodes().size(), function::applyAsDouble));
    }

    private static double[] zeros(DoubleUnaryOperator ofParameter) {
        return changes(ofParameter).stream()
                .filter(SignChanges.Change::continuous)
                .mapToDouble(change -> LINE.pointAt(change.position())[1])
                .toArray();
    }

    @Test
    void simpleZerosAreFoundInOrderEvenAtANode() {
        assertThat(zeros(p -> Math.sin(2 * p)))
                .containsExactly(new double[] {-Math.PI / 2, 0, Math.PI / 2}, within(1e-13));
    }

    @Property(seed = "6", tries = 200)
    void twoZerosWithinOneStepAreBothFound(@ForAll long seed) {
        Random random = new Random(seed);
        double first = -1.99 + 3.8 * random.nextDouble();
        double second = first + Math.pow(10, -1 - 3 * random.nextDouble());
        double sign = random.nextBoolean() ? 1 : -1;

        assertThat(zeros(p -> sign * (p - first) * (p - second)))
                .containsExactly(new double[] {first, second}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-8})
    void aFunctionThatOnlyTouchesZeroDoesNotChangeSign(double gap) {
        assertThat(changes(p -> (p - 0.7) * (p - 0.7) + gap)).isEmpty();
    }

    @Test
    void aJumpAndAPoleAreToldFromAZero() {
        assertThat(changes(p -> p < 0.7 ? -1 : 2)).singleElement().matches(change -> !change.continuous());
        assertThat(changes(p -> 1 / (p - 0.7))).singleElement().matches(change -> !change.continuous());
    }

    @Test
    void noZeroIsInventedWhereTheFunctionIsUndefined() {
        assertThat(zeros(p -> Math.abs(p - 0.7) < 0.3 ? Double.NaN : p - 0.7)).isEmpty();
        assertThat(zeros(p -> Math.abs(p - 0.7) < 1e-3 ? Double.NaN : p - 0.7)).isEmpty();
    }
}
