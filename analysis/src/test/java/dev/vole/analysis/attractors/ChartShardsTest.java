package dev.vole.analysis.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChartShardsTest {
    /** The origin is a sink for |a| < 1. The population y dies out for b < 1, and else settles at b - 1. */
    private static final DynamicalSystem MAP =
            Systems.of("param a = 0.5, b = 2; x[n+1] = a*x; y[n+1] = b*y/(1 + y); init x = -1, y = 1; domain y >= 0");

    /** No value is within 0.01 of 1. */
    private static final Plane PLANE =
            new Plane(new ParameterRange("a", 0.025, 1.975), 40, new ParameterRange("b", 0.025, 1.975), 40);

    private static Chart shard(int index, int count) {
        return Chart.of(MAP, PLANE, 40_000, new Shard(index, count), Execution.serial());
    }

    private static DataInputStream input(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }

    private static Chart savedAndRead(Chart chart, int dimension) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        chart.writeCells(new DataOutputStream(bytes));
        chart.writeLosses(new DataOutputStream(bytes));
        DataInputStream in = input(bytes.toByteArray());
        return Chart.readCells(PLANE, chart.shard(), in).withLosses(in, dimension);
    }

    @Test
    void savedShardsJoinInAnyOrderToTheChartInClosedForm() throws IOException {
        Chart whole = Chart.join(
                List.of(savedAndRead(shard(3, 3), 2), savedAndRead(shard(1, 3), 2), savedAndRead(shard(2, 3), 2)));

        assertThat(whole.size()).isEqualTo(PLANE.size());
        for (int cell = 0; cell < whole.size(); cell++) {
            double a = PLANE.values(cell)[0];
            double b = PLANE.values(cell)[1];
            assertThat(whole.regime(cell))
                    .as("a = %s, b = %s", a, b)
                    .isEqualTo(a > 1 ? Regime.DIVERGENCE : b < 1 ? Regime.EXTINCTION : Regime.EQUILIBRIUM);
            assertThat(whole.lost(cell)).isEqualTo(a < 1 && b < 1 ? List.of(1) : List.of());
            if (a < 1 && b > 1) {
                assertThat(whole.exponent(cell).orElseThrow()).isCloseTo(Math.log(Math.max(a, 1 / b)), within(1e-3));
            }
        }
    }

    @Property(seed = "14", tries = 50)
    void theShardsHoldEachCellOnce(@ForAll long seed) {
        Random random = new Random(seed);
        int cells = 4 + random.nextInt(5000);
        int count = 1 + random.nextInt(9);

        assertThat(IntStream.rangeClosed(1, count)
                        .mapToObj(index -> new Shard(index, count))
                        .flatMapToInt(
                                shard -> IntStream.range(0, shard.size(cells)).map(shard::cell))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, cells).toArray());
    }

    @Test
    void aMissingOrRepeatedShardIsRefused() {
        Chart first = shard(1, 2);

        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> Chart.join(List.of(first)));
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> Chart.join(List.of(first, first)));
    }

    @Test
    void damagedCellsAndTheLossesOfAnotherSystemAreRefused() {
        byte[] damaged = new byte[5 * PLANE.size()];
        damaged[7] = Chart.MAX_PERIOD + 1;

        assertThatIOException().isThrownBy(() -> Chart.readCells(PLANE, Shard.WHOLE, input(damaged)));
        assertThatIOException().isThrownBy(() -> Chart.readCells(PLANE, Shard.WHOLE, input(new byte[9])));
        assertThatIOException().isThrownBy(() -> savedAndRead(shard(1, 2), 1));
    }
}
