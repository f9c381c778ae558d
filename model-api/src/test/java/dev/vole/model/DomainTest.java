package dev.vole.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomainTest {
    private static final Variable X = Variable.of("x").atLeast(Expr.ZERO).atMost(Expr.ONE);
    private static final Flow DECAY =
            Flow.of(List.of(X), List.of(), List.of(X.symbol().negate()));

    @Test
    void anInfiniteEndOpensItsSideAndTheStartKeepsInside() {
        Interval below = new Interval(Double.NEGATIVE_INFINITY, -2);
        Flow changed = DECAY.withDomain("x", below);
        assertThat(changed.domain()).containsExactly(below);
        assertThat(changed.start().get("x")).isEqualTo(-2.1);
    }

    @Test
    void aDiscretisationAndItsFlowShareTheDomain() {
        Equation euler = new Equation(X.next(), X.symbol().minus(DiscreteMap.STEP.times(X.symbol())));
        DiscreteMap map = DiscreteMap.discretizing(DECAY, List.of(euler), 0.5).withDomain("x", Interval.ALL);
        assertThat(map.domain()).containsExactly(Interval.ALL);
        assertThat(map.source().orElseThrow().domain()).containsExactly(Interval.ALL);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "NaN, 1", "Infinity, Infinity", "-Infinity, -Infinity"})
    void aDomainWithNoNumberIsRefused(double lower, double upper) {
        assertThatThrownBy(() -> DECAY.withDomain("x", new Interval(lower, upper)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("empty");
    }
}
