package dev.vole.schemes.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TurningPointTest {
    @Test
    void aTurnWithinTheLastDigitOfTheTimeIsFound() {
        double end = Math.nextUp(7.0);
        Segment step = new Segment() {
            @Override
            public double from() {
                return 7;
            }

            @Override
            public double to() {
                return end;
            }

            @Override
            public double[] stateAt(double time) {
                return new double[] {1};
            }

            @Override
            public double[] ratesAt(double time) {
                return new double[] {time < end ? 1 : -1};
            }
        };

        assertThat(step.turningPoints()).containsExactly(new TurningPoint(7, 0, true));
    }
}
