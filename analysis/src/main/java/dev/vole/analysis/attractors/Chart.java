package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Blocks;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/** The regime, period and largest Lyapunov exponent in each cell of a plane, or of one shard of it. All is found numerically. */
public final class Chart {
    /** The longest period of a map that is looked for. */
    public static final int MAX_PERIOD = 64;

    private static final List<Regime> REGIMES = List.of(Regime.values());

    private final Plane plane;
    private final Shard shard;
    /** A cycle's period, or else the complement of the regime's position. */
    private final byte[] codes;

    private final float[] exponents;

    /** For each variable that is lost anywhere, the cells in which it is. */
    private final SortedMap<Integer, BitSet> losses = new TreeMap<>();

    private Chart(Plane plane, Shard shard) {
        this(plane, shard, new byte[shard.size(plane.size())], new float[shard.size(plane.size())]);
    }

    private Chart(Plane plane, Shard shard, byte[] codes, float[] exponents) {
        this.plane = plane;
        this.shard = shard;
        this.codes = codes;
        this.exponents = exponents;
    }

    /**
     * Follows the orbit from the system's start in each cell.
     *
     * @param system the system
     * @param plane the grid
     * @param length the steps of a map, or the time of a flow, for each orbit
     * @param shard the part to compute
     * @param execution how to run
     * @return the chart
     * @throws InvalidInputException if the system does not {@linkplain Plane#checkAgainst allow the plane}, or if the
     *     length is under 500 steps of a map or no positive time of a flow
     * @throws CancellationException if the thread is interrupted
     */
    public static Chart of(DynamicalSystem system, Plane plane, double length, Shard shard, Execution execution) {
        return of((ModelSystem) system, plane, length, shard, execution);
    }

    /**
     * Follows the orbit from the system's start in each cell.
     *
     * @param system a model, which may have events
     * @param plane the grid
     * @param length the steps of a map, or the time of a flow, for each orbit
     * @param shard the part to compute
     * @param execution how to run
     * @return the chart
     * @throws InvalidInputException if the system does not {@linkplain Plane#checkAgainst allow the plane}, or if the
     *     length is under 500 steps of a map or no positive time of a flow
     * @throws CancellationException if the thread is interrupted
     */
    public static Chart of(ModelSystem system, Plane plane, double length, Shard shard, Execution execution) {
        plane.checkAgainst(system.skeleton());
        Chart chart = new Chart(plane, shard);
        Cells cells = new Cells(system, chart);
        cells.stepper.match(
                continuous -> new ContinuousChart(continuous, cells, length).fill(chart.size(), execution),
                discrete -> Blocks.map(
                        "Chart", chart.size(), execution, new DiscreteChart(discrete, cells, (long) length)::fill));
        return chart;
    }

    /**
     * {@return the whole chart, from each of its shards once}
     *
     * @param parts the shards, in any order
     * @throws InvalidInputException if one is missing, repeated, or of another plane or division
     * @throws IndexOutOfBoundsException if there is none
     */
    public static Chart join(List<Chart> parts) {
        Chart whole = new Chart(parts.get(0).plane, Shard.WHOLE);
        int count = parts.get(0).shard.count();
        if (parts.size() != count
                || parts.stream()
                                .filter(part -> part.plane.equals(whole.plane) && part.shard.count() == count)
                                .map(Chart::shard)
                                .distinct()
                                .count()
                        != count) {
            throw new InvalidInputException("these are not the " + count + " shards of one chart");
        }
        for (Chart part : parts) {
            for (int own = 0; own < part.size(); own++) {
                whole.codes[part.shard.cell(own)] = part.codes[own];
                whole.exponents[part.shard.cell(own)] = part.exponents[own];
            }
            part.losses.forEach(
                    (variable, cells) -> cells.stream().forEach(own -> whole.lose(variable, part.shard.cell(own))));
        }
        return whole;
    }

    /**
     * Writes the cells, five bytes to each.
     *
     * @param out where to write; the plane and the shard are not included
     * @throws IOException if writing fails
     */
    public void writeCells(DataOutput out) throws IOException {
        out.write(codes);
        for (float exponent : exponents) {
            out.writeFloat(exponent);
        }
    }

    /**
     * {@return the chart whose cells {@link #writeCells} wrote}
     *
     * @param plane the grid of the chart that was written
     * @param shard its part of that grid
     * @param in the bytes, from the first cell on
     * @throws IOException if reading fails, the input ends early, or a cell holds no regime
     */
    public static Chart readCells(Plane plane, Shard shard, DataInput in) throws IOException {
        Chart chart = new Chart(plane, shard);
        in.readFully(chart.codes);
        for (int cell = 0; cell < chart.size(); cell++) {
            chart.exponents[cell] = in.readFloat();
            if (chart.codes[cell] < -REGIMES.size() || chart.codes[cell] > MAX_PERIOD) {
                throw new IOException("a cell holds no regime");
            }
        }
        return chart;
    }

    /**
     * Writes which species are lost where, which {@link #writeCells} leaves out.
     *
     * @param out where to write
     * @throws IOException if writing fails
     */
    public void writeLosses(DataOutput out) throws IOException {
        out.writeInt(losses.size());
        for (Map.Entry<Integer, BitSet> loss : losses.entrySet()) {
            out.writeInt(loss.getKey());
            out.write(Arrays.copyOf(loss.getValue().toByteArray(), bytesPerLoss()));
        }
    }

    /**
     * {@return the same chart, knowing what {@link #writeLosses} wrote of a system with a number of variables}
     *
     * @param in the bytes, from the start of the losses on
     * @param dimension the system's number of variables
     * @throws IOException if reading fails, the input ends early, or a loss names no variable or no cell
     */
    public Chart withLosses(DataInput in, int dimension) throws IOException {
        Chart chart = new Chart(plane, shard, codes, exponents);
        for (int left = in.readInt(); left > 0; left--) {
            int variable = in.readInt();
            byte[] bits = new byte[bytesPerLoss()];
            in.readFully(bits);
            BitSet cells = BitSet.valueOf(bits);
            if (variable < 0 || variable >= dimension || cells.length() > size()) {
                throw new IOException("a loss names no variable, or no cell");
            }
            chart.losses.put(variable, cells);
        }
        return chart;
    }

    private int bytesPerLoss() {
        return (size() + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** {@return the grid} */
    public Plane plane() {
        return plane;
    }

    /** {@return which part of the grid it holds} */
    public Shard shard() {
        return shard;
    }

    /** {@return the number of cells that it holds} */
    public int size() {
        return codes.length;
    }

    /**
     * {@return what the orbit does in a cell}
     *
     * @param cell its position among the cells that this chart holds, from 0
     * @throws IndexOutOfBoundsException if it holds no such cell
     */
    public Regime regime(int cell) {
        return codes[cell] >= 0 ? Regime.CYCLE : REGIMES.get(~codes[cell]);
    }

    /**
     * {@return a cycle's steps in a map, or peaks in a flow; 0 where there is no cycle}
     *
     * @param cell its position among the cells that this chart holds, from 0
     * @throws IndexOutOfBoundsException if it holds no such cell
     */
    public int loops(int cell) {
        return Math.max(0, codes[cell]);
    }

    /**
     * {@return the largest exponent, unless the orbit was lost or none was measured}
     *
     * @param cell its position among the cells that this chart holds, from 0
     * @throws IndexOutOfBoundsException if it holds no such cell
     */
    public OptionalDouble exponent(int cell) {
        return Float.isFinite(exponents[cell]) ? OptionalDouble.of(exponents[cell]) : OptionalDouble.empty();
    }

    /**
     * {@return the positions of the variables that die out in a cell of extinction}
     *
     * @param cell its position among the cells that this chart holds, from 0
     * @throws IndexOutOfBoundsException if it holds no such cell
     */
    public List<Integer> lost(int cell) {
        return regime(cell) != Regime.EXTINCTION
                ? List.of()
                : losses.entrySet().stream()
                        .filter(loss -> loss.getValue().get(cell))
                        .map(Map.Entry::getKey)
                        .toList();
    }

    double[] values(int own) {
        return plane.values(shard.cell(own));
    }

    void set(int own, Outcome outcome) {
        codes[own] = (byte) (outcome.regime() == Regime.CYCLE ? outcome.loops() : ~REGIMES.indexOf(outcome.regime()));
        exponents[own] = (float) outcome.exponent();
        outcome.lost().forEach(variable -> lose(variable, own));
    }

    private synchronized void lose(int variable, int own) {
        losses.computeIfAbsent(variable, none -> new BitSet(size())).set(own);
    }
}
