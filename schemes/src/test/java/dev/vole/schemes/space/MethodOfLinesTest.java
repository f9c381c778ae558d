package dev.vole.schemes.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.ReactionDiffusion;
import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Ending;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MethodOfLinesTest {
    /** Ablowitz and Zeppetella's (1979) front, which is exact while it is far from the edges. */
    private static final String FISHER = """
            u' = u*(1 - u) + laplacian(u)
            space s in [-50, 60]
            init u = 1/(1 + exp(s/sqrt(6)))^2
            """;

    /** With J = [0 -1; 1 0] and D = [1 0.5; -0.5 1], a wave with q = k^2 decays as exp(-qt) and turns at 1 + q/2. */
    private static final String TURNING = """
            u' = -v + laplacian(u + 0.5*v)
            v' = u + laplacian(v - 0.5*u)
            space x in [0, 2*pi], y in [0, pi] %s
            init u = cos(x)*cos(2*y), v = 0
            """;

    private static ReactionDiffusion model(String text) {
        return ModelReader.parse(text).whole().inSpace().orElseThrow();
    }

    private static Snapshot solve(ReactionDiffusion model, int cells, double time, double tolerance) {
        return MethodOfLines.adaptive(model, Start.AS_WRITTEN.of(model, Grid.of(model, cells)), tolerance)
                .advanceTo(time);
    }

    private static double error(Snapshot found, DoubleBinaryOperator exact) {
        Grid grid = found.grid();
        return Doubles.largest(Doubles.of(grid.size(), cell -> {
            int column = cell % grid.columns();
            int row = cell / grid.columns();
            return found.value(0, column, row)
                    - exact.applyAsDouble(grid.coordinate(0, column), grid.isLine() ? 0 : grid.coordinate(1, row));
        }));
    }

    private static double frontError(Snapshot found) {
        return error(found, (s, y) -> Math.pow(1 + Math.exp(s / Math.sqrt(6) - 5 * found.time() / 6), -2));
    }

    private static double turningError(Snapshot found) {
        double t = found.time();
        return error(found, (x, y) -> Math.exp(-5 * t) * Math.cos(3.5 * t) * Math.cos(x) * Math.cos(2 * y));
    }

    /** The norm of two variables together, which diffusion that only turns them cannot raise. */
    private static double energy(Snapshot found) {
        int columns = found.grid().columns();
        return Doubles.norm(
                Doubles.of(2 * found.grid().size(), k -> found.value(k % 2, k / 2 % columns, k / 2 / columns)));
    }

    private static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }

    private static Snapshot inEqualSteps(ReactionDiffusion model, int cells, double time, int steps) {
        Grid grid = Grid.of(model, cells);
        FieldStepper stepper = new FieldStepper(
                model, Start.AS_WRITTEN.of(model, grid), grid, WMethod.THIRD_ORDER, Laplacian.FOURTH_ORDER);
        for (int k = 0; k < steps; k++) {
            stepper.attempt(time * k / steps, time / steps);
            stepper.accept();
        }
        return stepper.snapshot(grid, time);
    }

    @Test
    void isOfFourthOrderInSpaceOnALine() {
        ReactionDiffusion fisher = model(FISHER);

        assertThat(order(frontError(solve(fisher, 110, 2, 1e-9)), frontError(solve(fisher, 220, 2, 1e-9))))
                .isCloseTo(4, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "periodic"})
    void isOfFourthOrderInSpaceOnARectangleWithCrossDiffusion(String edges) {
        ReactionDiffusion turning = model(TURNING.formatted(edges));

        assertThat(order(turningError(solve(turning, 34, 0.2, 1e-8)), turningError(solve(turning, 68, 0.2, 1e-8))))
                .isCloseTo(4, within(0.15));
    }

    /** D has the eigenvalues d ± i, so every wave decays, and must do so at any step. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 1, 0.3, 0.1})
    void longStepsAreStableWhereOneSpeciesChasesAnotherThatFlees(double d) {
        ReactionDiffusion chase = model("""
                param d = %s
                u' = laplacian(d*u + v)
                v' = laplacian(d*v - u)
                space x in [0, 16], y in [0, 16]
                init u = random(), v = random()
                """.formatted(d));

        assertThat(Stream.of(0.1, 1.0, 10.0, 100.0))
                .allSatisfy(step -> assertThat(energy(inEqualSteps(chase, 16, 100 * step, 100)))
                        .isLessThan(energy(inEqualSteps(chase, 16, 0, 0))));
    }

    @Test
    void isOfThirdOrderInTimeOnALine() {
        ReactionDiffusion fisher = model(FISHER);

        assertThat(order(frontError(inEqualSteps(fisher, 2000, 2, 20)), frontError(inEqualSteps(fisher, 2000, 2, 40))))
                .isCloseTo(3, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "periodic"})
    void isOfThirdOrderInTimeThoughItsMatrixIsFactoredAndLacksTheCrossDiffusion(String edges) {
        ReactionDiffusion turning = model(TURNING.formatted(edges));

        assertThat(order(
                        turningError(inEqualSteps(turning, 200, 0.2, 8)),
                        turningError(inEqualSteps(turning, 200, 0.2, 16))))
                .isCloseTo(3, within(0.25));
    }

    @Test
    void itsErrorIsInProportionToTheToleranceAndBelowTheSumOverItsSteps() {
        ReactionDiffusion fisher = model(FISHER);
        MethodOfLines method = MethodOfLines.adaptive(fisher, Start.AS_WRITTEN.of(fisher, Grid.of(fisher, 1000)), 1e-5);
        double error = frontError(method.advanceTo(10));

        assertThat(error).isLessThan(method.steps() * 1e-5);
        assertThat(error / frontError(solve(fisher, 1000, 10, 1e-6))).isCloseTo(10, withinPercentage(30));
    }

    /** u = sin(t) cos(x) cos(y) solves u' = laplacian(u) + (cos t + 2 sin t) cos x cos y. */
    @Test
    void followsRatesThatVaryInSpaceAndTime() {
        ReactionDiffusion driven = model("""
                u' = laplacian(u) + (cos(t) + 2*sin(t))*cos(x)*cos(y)
                space x in [0, pi], y in [0, 2*pi]
                init u = 0
                """);

        assertThat(error(solve(driven, 64, 2, 1e-6), (x, y) -> Math.sin(2) * Math.cos(x) * Math.cos(y)))
                .isLessThan(1e-5);
    }

    /** An explicit method would need a million steps. The patch holds 0.3 times 0.55 of the habitat. */
    @ParameterizedTest
    @ValueSource(strings = {"", "periodic"})
    void spreadsAPatchEvenlyInFewStepsAndKeepsItsMass(String edges) {
        ReactionDiffusion patch = model("""
                u' = laplacian(u)
                space x in [0, 1], y in [0, 1] %s
                init u = heav(0.3 - x)*heav(0.55 - y)
                """.formatted(edges));
        MethodOfLines method = MethodOfLines.adaptive(patch, Start.AS_WRITTEN.of(patch, Grid.of(patch, 50)), 1e-3);

        assertThat(error(method.advanceTo(100), (x, y) -> 0.165)).isLessThan(1e-6);
        assertThat(method.steps()).isLessThan(2000);
    }

    /** A front of speed 2 reaches s = 130. Rounding error that was spread ahead of it would have grown by exp(60). */
    @Test
    void seedsNothingAheadOfAFront() {
        Snapshot late = solve(model("""
                u' = u*(1 - u) + laplacian(u)
                space s in [0, 300]
                init u = heav(10 - s)
                """), 600, 60, 1e-4);

        assertThat(late.value(0, 200, 0)).isCloseTo(1, within(1e-3));
        assertThat(late.value(0, 400, 0)).isBetween(0.0, 1e-25);
        assertThat(late.range(0).lower()).isNotNegative();
    }

    @Test
    void takesARootOfAPopulationThatTheDifferencesUndershoot() {
        ReactionDiffusion herd = model("""
                u' = u*(1 - u) - 0.1*sqrt(u) + laplacian(u)
                space s in [0, 50]
                init u = heav(10 - s)
                domain u >= 0
                """);

        assertThat(solve(herd, 200, 2, 1e-3).time()).isEqualTo(2);
    }

    @Test
    void leavesAnUnstableUniformStateUniform() {
        Snapshot late = solve(model("""
                u' = 2 - 5*u + u^2*v + laplacian(u)
                v' = 4*u - u^2*v + 8*laplacian(v)
                space s in [0, 30]
                init u = 1, v = 1
                """), 101, 300, 1e-6);

        assertThat(late.isUniform()).isTrue();
        assertThat(late.value(1, 17, 0)).isCloseTo(2, within(1e-6));
    }

    /** Without diffusion u = 1/(1/u(0) - t), so it blows up between the times of its greatest and least start. */
    @Test
    void tellsOfABlowUp() {
        ReactionDiffusion growing = model("u' = u^2 + laplacian(u)\nspace s in [0, pi]\ninit u = 1 + 0.1*cos(s)");
        MethodOfLines method =
                MethodOfLines.adaptive(growing, Start.AS_WRITTEN.of(growing, Grid.of(growing, 32)), 1e-4);
        method.advanceTo(2);

        assertThat(method.ending().kind()).isEqualTo(Ending.Kind.DIVERGED);
        assertThat(method.ending().time()).isBetween(1 / 1.1, 1.0);
    }

    /** Each step multiplies cos(3s) by 1 - dt (2/h)^2 sin^2(3h/2). */
    @Test
    void theExplicitSchemeIsEulersWithThreePointsOnALine() {
        ReactionDiffusion heat = model("u' = laplacian(u)\nspace s in [0, pi]\ninit u = cos(3*s)");
        double h = Math.PI / 10;
        double factor = Math.pow(1 - 0.01 * Math.pow(2 / h * Math.sin(1.5 * h), 2), 20);
        Snapshot found = MethodOfLines.explicit(heat, Start.AS_WRITTEN.of(heat, Grid.of(heat, 10)), 0.01)
                .advanceTo(0.2);

        assertThat(error(found, (s, y) -> factor * Math.cos(3 * s))).isLessThan(1e-14);
    }

    @Test
    void aRandomStartIsUniformAndFixedByItsSeed() {
        ReactionDiffusion noisy =
                model("u' = 0\nv' = 0\nspace s in [0, 1]\ninit u = random(), v = random() - random()");
        Grid grid = Grid.of(noisy, 10_000);
        Snapshot start = new Start(7, 0).of(noisy, grid);

        assertThat(start.mean(0)).isCloseTo(0.5, within(4 / Math.sqrt(12 * 10_000)));
        assertThat(start.range(1).width()).isBetween(1.9, 2.0);
        assertThat(new Start(7, 0).of(noisy, grid).mean(0)).isEqualTo(start.mean(0));
        assertThat(new Start(8, 0).of(noisy, grid).mean(0)).isNotEqualTo(start.mean(0));
    }

    @Test
    void estimatesTheErrorOfTheLaplacian() {
        ReactionDiffusion wave = model("u' = 0\nspace s in [0, 2*pi] periodic\ninit u = 5 + cos(3*s)");

        assertThat(Start.AS_WRITTEN.of(wave, Grid.of(wave, 100)).truncationError(0))
                .isCloseTo(Math.pow(6 * Math.PI / 100, 4) / 90, withinPercentage(2));
    }

    @Test
    void refusesAGridPastItsLimitAndSeasonsThatSwitch() {
        ReactionDiffusion seasons = model("u' = heav(sin(t))*u + laplacian(u)\nspace x in [0, 1], y in [0, 1]");

        assertThatThrownBy(() -> Grid.of(seasons, 100_000)).hasMessageContaining("the limit is 2097152");
        assertThatThrownBy(() -> solve(seasons, 4, 1, 1e-3)).hasMessageContaining("seasons that switch");
    }
}
