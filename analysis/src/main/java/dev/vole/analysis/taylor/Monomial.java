package dev.vole.analysis.taylor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A product of powers of the coordinates on a centre manifold.
 *
 * @param powers the power of each coordinate
 */
public record Monomial(List<Integer> powers) {
    /** {@return the product of some of a number of coordinates, each given as often as it is a factor} */
    public static Monomial of(int coordinates, int... factors) {
        return new Monomial(IntStream.range(0, coordinates)
                .mapToObj(i -> (int)
                        Arrays.stream(factors).filter(factor -> factor == i).count())
                .toList());
    }

    /** {@return the product with another} */
    public Monomial times(Monomial other) {
        return combine(other, 1);
    }

    /** The quotient, which has a negative power if the other is no divisor. */
    Monomial over(Monomial other) {
        return combine(other, -1);
    }

    private Monomial combine(Monomial other, int sign) {
        return new Monomial(IntStream.range(0, powers.size())
                .mapToObj(i -> powers.get(i) + sign * other.powers.get(i))
                .toList());
    }

    int degree() {
        return powers.stream().mapToInt(power -> power).sum();
    }

    boolean divides(Monomial other) {
        return other.over(this).powers.stream().allMatch(power -> power >= 0);
    }

    /** The first coordinate that is a factor. */
    int firstFactor() {
        return IntStream.range(0, powers.size())
                .filter(i -> powers.get(i) > 0)
                .findFirst()
                .orElseThrow();
    }

    /** Its divisors other than 1 and itself. */
    List<Monomial> properDivisors() {
        List<List<Integer>> divisors = List.of(List.of());
        for (int power : powers) {
            divisors = divisors.stream()
                    .flatMap(head -> IntStream.rangeClosed(0, power)
                            .mapToObj(next -> Stream.concat(head.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return divisors.subList(1, Math.max(1, divisors.size() - 1)).stream()
                .map(Monomial::new)
                .toList();
    }
}
