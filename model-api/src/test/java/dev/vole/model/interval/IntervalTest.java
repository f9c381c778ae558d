package dev.vole.model.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntervalTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] ENDS = {
        0, 1, -1, 0.1, -3, 1e-200, -1e-200, 1e200, -1e200, Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE
    };

    private static List<Interval> awkward() {
        return Arrays.stream(ENDS)
                .boxed()
                .flatMap(a -> Arrays.stream(ENDS).filter(b -> a <= b).mapToObj(b -> new Interval(a, b)))
                .toList();
    }

    /** Whether the exact quotient lies in the interval. */
    private static boolean holds(Interval bounds, BigDecimal above, BigDecimal below) {
        int sign = below.signum();
        return (bounds.lower() == -INFINITY
                        || sign * new BigDecimal(bounds.lower()).multiply(below).compareTo(above) <= 0)
                && (bounds.upper() == INFINITY
                        || sign * new BigDecimal(bounds.upper()).multiply(below).compareTo(above) >= 0);
    }

    @Test
    void exactResultsAreHeldThroughUnderflowAndOverflow() {
        List<Interval> all = awkward();
        for (Interval a : all) {
            for (Interval b : all) {
                for (int corner = 0; corner < 4; corner++) {
                    BigDecimal x = new BigDecimal(corner < 2 ? a.lower() : a.upper());
                    BigDecimal y = new BigDecimal(corner % 2 == 0 ? b.lower() : b.upper());
                    assertThat(holds(a.plus(b), x.add(y), BigDecimal.ONE))
                            .as("%s + %s", a, b)
                            .isTrue();
                    assertThat(holds(a.minus(b), x.subtract(y), BigDecimal.ONE))
                            .as("%s - %s", a, b)
                            .isTrue();
                    assertThat(holds(a.times(b), x.multiply(y), BigDecimal.ONE))
                            .as("%s * %s", a, b)
                            .isTrue();
                    assertThat(y.signum() == 0 || holds(a.over(b), x, y))
                            .as("%s / %s", a, b)
                            .isTrue();
                }
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void aProductIsNoWiderThanItsCornersAndOneRounding(@ForAll long seed) {
        double[] ends = new Random(seed).doubles(4, -5, 5).toArray();
        Interval product = Interval.point(ends[0])
                .hull(Interval.point(ends[1]))
                .times(Interval.point(ends[2]).hull(Interval.point(ends[3])));
        double[] corners = IntStream.range(0, 4)
                .mapToDouble(k -> ends[k / 2] * ends[2 + k % 2])
                .sorted()
                .toArray();

        assertThat(new Interval(Math.nextDown(corners[0]), Math.nextUp(corners[3])).contains(product))
                .isTrue();
    }

    @Test
    void aDivisorCountsWithoutItsZero() {
        Interval dividend = new Interval(1, 2);

        assertThat(dividend.over(new Interval(0, 1))).isEqualTo(new Interval(1, INFINITY));
        assertThat(dividend.over(new Interval(-1, 0))).isEqualTo(new Interval(-INFINITY, -1));
        assertThat(dividend.over(new Interval(-1, 1))).isEqualTo(Interval.ALL);
        assertThat(dividend.over(Interval.point(0)).isEmpty()).isTrue();
        assertThat(Interval.point(0).over(Interval.ALL).magnitude()).isZero();
        assertThat(Interval.point(0).times(Interval.ALL).magnitude()).isZero();
    }

    @Test
    void nothingComesOfTheEmptySet() {
        Interval none = new Interval(0, 1).intersect(new Interval(2, 3));

        assertThat(List.of(
                        none,
                        none.abs(),
                        none.negate(),
                        none.plus(Interval.ALL),
                        Interval.ALL.times(none),
                        none.over(Interval.ALL)))
                .allMatch(Interval::isEmpty);
        assertThat(none.hull(new Interval(4, 5))).isEqualTo(new Interval(4, 5));
    }

    @Test
    void pointsWithinAnIntervalNeitherOverflowNorMissItsEnds() {
        assertThat(new Interval(0x1p1022, 0x1.8p1023).midpoint()).isEqualTo(0x1p1023);
        assertThat(Interval.point(Double.MIN_VALUE).midpoint()).isEqualTo(Double.MIN_VALUE);
        assertThat(new Interval(-1e17, 0.3).at(1)).isEqualTo(0.3);
        assertThat(new Interval(1, 2).clamp(7)).isEqualTo(2);
    }
}
