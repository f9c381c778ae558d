package dev.vole.analysis.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Expressions;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RootSearchTest {
    private static final Expr X = Expr.symbol("x");
    private static final Expr Y = Expr.symbol("y");

    private static Roots search(Equations equations, double lower, double upper, RootSearch.Effort effort) {
        return RootSearch.search(
                equations, Boxes.of(equations.unknowns(), i -> new Interval(lower, upper)), effort, List::of);
    }

    private static Roots search(String functions, String unknowns, double lower, double upper) {
        return search(Expressions.equations(functions, unknowns), lower, upper, RootSearch.Effort.QUICK);
    }

    private static Expr vanishingAt(Expr argument, double[] zeros) {
        return Expr.product(Arrays.stream(zeros)
                .mapToObj(zero -> argument.minus(Expr.constant(zero)))
                .toList());
    }

    private static double[] eighths(Random random) {
        return random.ints(-40, 40)
                .distinct()
                .limit(1 + random.nextInt(3))
                .mapToDouble(k -> k / 8.0)
                .toArray();
    }

    /** The zeros of f(x + y) and g(x - y) are two sets of lines, whose crossings are exact in binary. */
    @Property(seed = "1", tries = 60)
    void aListThatIsCalledCompleteEnclosesEachPlantedRootOnce(@ForAll long seed) {
        Random random = new Random(seed);
        double[] sums = eighths(random);
        double[] differences = eighths(random);
        Equations equations = Equations.of(
                List.of(vanishingAt(X.plus(Y), sums), vanishingAt(X.minus(Y), differences)),
                List.of(X, Y),
                List.of(),
                new double[0]);

        Roots roots = search(equations, -100, 100, RootSearch.Effort.THOROUGH);

        assertThat(roots.complete()).isTrue();
        assertThat(roots.isolated()).hasSize(sums.length * differences.length).allMatch(Root::proved);
        for (double sum : sums) {
            for (double difference : differences) {
                double[] planted = {(sum + difference) / 2, (sum - difference) / 2};
                assertThat(roots.isolated())
                        .filteredOn(root -> Boxes.contains(root.enclosure(), planted))
                        .singleElement()
                        .satisfies(root -> assertThat(root.point()).containsExactly(planted, within(1e-12)));
            }
        }
    }

    /** Two roots from 1 to 2^-52 apart, and little work: the search may give up, but may not claim too much. */
    @Property(seed = "2", tries = 200)
    void aProofIsNeverFalse(@ForAll long seed) {
        Random random = new Random(seed);
        double[] zeros = {1, 1 + Math.scalb(1.0, -random.nextInt(53)), -3};
        Equations equations = Equations.of(List.of(vanishingAt(X, zeros)), List.of(X), List.of(), new double[0]);

        Roots roots = search(equations, -10, 10, new RootSearch.Effort(1L << random.nextInt(18), 8));

        assertThat(roots.isolated())
                .filteredOn(Root::proved)
                .allSatisfy(root -> assertThat(Arrays.stream(zeros).filter(root.enclosure()[0]::contains))
                        .hasSize(1));
        assertThat(roots.complete())
                .isEqualTo(roots.complete() && roots.isolated().size() == 3);
    }

    @Property(seed = "3", tries = 100)
    void anEnclosureHoldsAnIrrationalRootInExactArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        double square = Math.pow(10, 24 * random.nextDouble() - 12);
        Equations equations = Equations.of(
                        Expressions.list("x^2 - p"), List.of(X), Expressions.list("p"), new double[] {1})
                .at(new double[] {square});

        Roots roots = search(equations, 0, 1e9, RootSearch.Effort.QUICK);

        assertThat(roots.complete()).isTrue();
        assertThat(roots.isolated()).hasSize(1);
        Interval side = roots.isolated().get(0).enclosure()[0];
        assertThat(new BigDecimal(square))
                .isBetween(new BigDecimal(side.lower()).pow(2), new BigDecimal(side.upper()).pow(2));
        assertThat(side.width()).isLessThan(1e-13 * side.upper());
    }

    @Test
    void rootsFifteenDecadesApartAreAllProved() {
        Roots roots = search("(x - 1e-8)*(x - 1)*(x - 1e7)", "x", 0, 1e9);

        assertThat(roots.complete()).isTrue();
        assertThat(roots.isolated()).map(root -> root.point()[0]).containsExactlyInAnyOrder(1e-8, 1.0, 1e7);
    }

    @ParameterizedTest
    @CsvSource({"x^2 - 4*x + 4, 2, 1e-7", "x^3 - 6*x^2 + 12*x - 8, 2, 1e-4", "x^4, 0, 0", "1 - cos(x), 0, 1e-7"})
    void aMultipleRootIsListedOnceAndNotCalledProved(String function, double planted, double error) {
        Roots roots = search(function, "x", -5, 5);

        assertThat(roots.complete()).isFalse();
        assertThat(roots.family()).isEmpty();
        assertThat(roots.isolated()).singleElement().satisfies(root -> {
            assertThat(root.proved()).isFalse();
            assertThat(root.point()[0]).isCloseTo(planted, within(error));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 + 1e-12", "exp(x) - x", "x - 6"})
    void aBoxWithNoRootIsProvedEmpty(String function) {
        assertThat(search(function, "x", -5, 5)).isEqualTo(new Roots(List.of(), Optional.empty(), true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(x - 1)", "x - 1.5 + heav(x - 1)"})
    void aChangeOfSignAtAPoleOrAJumpIsNoRoot(String function) {
        assertThat(search(function, "x", -5, 5).isolated()).isEmpty();
    }

    @Test
    void everyZeroOfTheSineIsFoundUntilThereAreTooMany() {
        Roots few = search("sin(x)", "x", 1, 32);

        assertThat(few.complete()).isTrue();
        assertThat(few.isolated().stream()
                        .mapToDouble(root -> root.point()[0])
                        .sorted()
                        .toArray())
                .containsExactly(Doubles.of(10, k -> (k + 1) * Math.PI), within(1e-13));
        assertThat(search("sin(x)", "x", 1, 1e9).complete()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"x*y - 1; 2 - 2*x*y, x; y, 1", "x^2 + y^2 + z^2 - 1, x; y; z, 2"})
    void aContinuumIsReportedWithItsDimension(String functions, String unknowns, int dimension) {
        Roots roots = search(functions, unknowns, -5, 5);

        assertThat(roots.complete()).isFalse();
        assertThat(roots.isolated()).isEmpty();
        Roots.Family family = roots.family().orElseThrow();
        assertThat(family.dimension()).isEqualTo(dimension);
        assertThat(Expressions.equations(functions, unknowns).linearize(family.member())[0])
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void withNoEquationsTheWholeBoxIsASolution() {
        Roots roots =
                search(Equations.of(List.of(), List.of(X, Y), List.of(), new double[0]), 2, 3, RootSearch.Effort.QUICK);

        assertThat(roots.family().orElseThrow().dimension()).isEqualTo(2);
        assertThat(Arrays.stream(roots.family().orElseThrow().member())).allMatch(x -> x >= 2 && x <= 3);
    }

    @Test
    void withNoWorkForIntervalsNewtonsMethodStillFindsBothRoots() {
        Roots roots =
                search(Expressions.equations("x*y - 6; x + y - 5", "x; y"), -1e9, 1e9, new RootSearch.Effort(0, 80));

        assertThat(roots.complete()).isFalse();
        assertThat(roots.isolated()).map(root -> root.point()[0]).containsExactlyInAnyOrder(2.0, 3.0);
    }
}
