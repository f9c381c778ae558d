package dev.vole.analysis.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Expressions;
import dev.vole.analysis.Systems;
import dev.vole.analysis.roots.RootSearch;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FacesTest {
    private static List<double[]> equilibria(DynamicalSystem system) {
        return Faces.of(system, List.of()).list().stream()
                .flatMap(face ->
                        face.search(face.compile(system), system, RootSearch.Effort.QUICK, List::of).isolated().stream()
                                .map(root -> face.expand(root.point())))
                .toList();
    }

    /** Species that do not interact. Those of odd number have a negative rate of growth. */
    private static DynamicalSystem independent(int species) {
        return Systems.of(IntStream.range(0, species)
                .mapToObj(i -> "x#' = x#*(%d - x#); init x# = 0.5; domain x# >= 0"
                        .formatted(i % 2 == 0 ? 2 : -2)
                        .replace("#", "" + i))
                .collect(Collectors.joining(";")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void everySubsetOfSpeciesIsAFaceBeforeThoseThatItBounds(int species) {
        Faces faces = Faces.of(independent(species), List.of());
        List<Face> list = faces.list();

        assertThat(faces.isComplete()).isTrue();
        assertThat(list).map(Face::free).hasSize(1 << species).doesNotHaveDuplicates();
        for (int k = 0; k < list.size(); k++) {
            List<Expr> present = list.get(k).free();
            assertThat(list.subList(0, k)).noneMatch(earlier -> earlier.free().containsAll(present));
        }
    }

    @Test
    void twoCompetitorsHaveTheirFourEquilibriaWithExactZeros() {
        assertThat(equilibria(Systems.of("x' = x*(3 - x - 2*y); y' = y*(2 - x - y); domain x >= 0, y >= 0")))
                .containsExactlyInAnyOrder(
                        new double[] {0, 0}, new double[] {3, 0}, new double[] {0, 2}, new double[] {1, 1});
    }

    @Test
    void aTranscriticalPointBelongsToTheSmallerFaceOnly() {
        assertThat(equilibria(Systems.of("x' = x*(1 - x - y); y' = y*(x - 1); domain x >= 0, y >= 0")))
                .containsExactlyInAnyOrder(new double[] {0, 0}, new double[] {1, 0});
    }

    @Test
    void aZeroThatIsNoFactorStillMakesAFace() {
        DynamicalSystem system = Systems.of("x' = 2 - x; y' = x*(1 - exp(-y)) - y; domain x >= 0, y >= 0");

        assertThat(Faces.of(system, List.of()).list()).map(Face::free).contains(Expressions.list("x"));
        assertThat(equilibria(system)).hasSize(2).contains(new double[] {2, 0});
    }

    @Test
    void immigrationRemovesAFaceUnlessItIsHeldAtZero() {
        DynamicalSystem system = Systems.of("param a = 0; x' = a + x*(1 - x); domain x >= 0");

        assertThat(Faces.of(system, List.of()).list()).hasSize(2);
        assertThat(Faces.of(system, Expressions.list("a")).list()).hasSize(1);
    }

    @Test
    void aDomainWithoutZeroHasNoEmptyFace() {
        assertThat(equilibria(Systems.of("x' = x*(2 - x); init x = 1; domain x >= 1")))
                .containsExactly(new double[] {2});
    }

    @Test
    void aConservedTotalIsolatesTheEquilibriaOfAnEpidemic() {
        assertThat(equilibria(Systems.of("S' = I - S*I; I' = S*I - I; init S = 2, I = 1; domain S >= 0, I >= 0")))
                .containsExactlyInAnyOrder(new double[] {3, 0}, new double[] {1, 2});
    }

    @Test
    void ofTooManyFacesThatOfTheSurvivorsIsKept() {
        DynamicalSystem web = independent(16);
        List<Expr> survivors =
                IntStream.range(0, 8).mapToObj(i -> Expr.symbol("x" + 2 * i)).toList();

        Faces faces = Faces.of(web, List.of());

        assertThat(faces.isComplete()).isFalse();
        assertThat(faces.community().orElseThrow().toArray())
                .containsExactly(Doubles.of(16, i -> i % 2 == 0 ? 2 : 0), within(1e-6));
        assertThat(faces.list()).map(Face::free).contains(List.of(), survivors, web.stateSymbols());
    }

    @Test
    void anOpenDomainIsSearchedFarBeyondTheLargestParameter() {
        assertThat(equilibria(Systems.of("param K = 1e12; x' = 1 - x/(100*K); domain x >= 0")))
                .containsExactly(new double[] {1e14});
    }

    @Test
    void aFaceRestrictsWhatItExpands() {
        Face face = new Face(Expressions.list("x; y; z"), Expressions.list("x; z"), Set.of(), List.of());

        assertThat(face.expand(new double[] {4, 5})).containsExactly(4, 0, 5);
        assertThat(face.restrict(new double[] {4, 0, 5})).containsExactly(4, 5);
        assertThat(face.expand(new Interval[] {Interval.ALL, Interval.NON_NEGATIVE}))
                .containsExactly(Interval.ALL, Interval.point(0), Interval.NON_NEGATIVE);
    }

    @Test
    void aForcedSystemAndAHugeOneAreRefused() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Faces.of(Systems.of("x' = sin(t) - x"), List.of()))
                .withMessageContaining("time");
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Faces.of(independent(Faces.MAX_DIMENSION + 1), List.of()))
                .withMessageContaining("limit");
    }
}
