package dev.vole.analysis.portrait;

import static java.util.Objects.requireNonNull;

import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** The zero set of a function on a rectangle, by marching squares. A change of sign at a pole is no zero. */
final class MarchingSquares {
    private static final int CELLS = 160;
    private static final int BISECTIONS = 12;

    private final DoubleBinaryOperator function;
    private final Interval across;
    private final Interval up;
    private final double[][] values = new double[CELLS + 1][CELLS + 1];

    /** A side of a cell, from a grid point to the right or upward. */
    private record Edge(int column, int row, boolean vertical) {}

    private final Map<Edge, double[]> crossings = new LinkedHashMap<>();
    private final Map<Edge, List<Edge>> links = new LinkedHashMap<>();

    private MarchingSquares(DoubleBinaryOperator function, Interval across, Interval up) {
        this.function = function;
        this.across = across;
        this.up = up;
    }

    static List<List<double[]>> zeros(DoubleBinaryOperator function, Interval across, Interval up) {
        MarchingSquares grid = new MarchingSquares(function, across, up);
        grid.everyPoint(CELLS + 1, (column, row) -> grid.values[column][row] = grid.valueAt(column, row));
        grid.everyPoint(CELLS + 1, (column, row) -> {
            grid.cross(new Edge(column, row, false));
            grid.cross(new Edge(column, row, true));
        });
        grid.everyPoint(CELLS, grid::link);
        return grid.chains();
    }

    private interface GridAction {
        void at(int column, int row);
    }

    private void everyPoint(int count, GridAction action) {
        for (int column = 0; column < count; column++) {
            for (int row = 0; row < count; row++) {
                action.at(column, row);
            }
        }
    }

    private double valueAt(double column, double row) {
        return function.applyAsDouble(across.at(column / CELLS), up.at(row / CELLS));
    }

    private void cross(Edge edge) {
        int right = edge.vertical() ? 0 : 1;
        int above = 1 - right;
        if (edge.column() + right > CELLS || edge.row() + above > CELLS) {
            return;
        }
        double first = values[edge.column()][edge.row()];
        double last = values[edge.column() + right][edge.row() + above];
        if (Double.isNaN(first) || Double.isNaN(last) || (first > 0) == (last > 0)) {
            return;
        }
        double share = 0.5;
        double value = 0;
        for (int k = 2; k < 2 + BISECTIONS; k++) {
            value = valueAt(edge.column() + right * share, edge.row() + above * share);
            share += Math.scalb((value > 0) == (first > 0) ? 1.0 : -1.0, -k);
        }
        if (Math.abs(value) <= Math.max(Math.abs(first), Math.abs(last)) / 4) {
            crossings.put(edge, new double[] {
                across.at((edge.column() + right * share) / CELLS), up.at((edge.row() + above * share) / CELLS)
            });
        }
    }

    private void link(int column, int row) {
        if ((values[column][row] > 0) == (values[column + 1][row] > 0)
                && (values[column][row] > 0) == (values[column][row + 1] > 0)
                && (values[column][row] > 0) == (values[column + 1][row + 1] > 0)) {
            return;
        }
        List<Edge> met = Stream.of(
                        new Edge(column, row, false),
                        new Edge(column + 1, row, true),
                        new Edge(column, row + 1, false),
                        new Edge(column, row, true))
                .filter(crossings::containsKey)
                .toList();
        for (int k = 0; k + 1 < met.size(); k += 2) {
            links.computeIfAbsent(met.get(k), edge -> new ArrayList<>()).add(met.get(k + 1));
            links.computeIfAbsent(met.get(k + 1), edge -> new ArrayList<>()).add(met.get(k));
        }
    }

    /** Open curves first, from their ends; what is left is closed. */
    private List<List<double[]>> chains() {
        List<Edge> starts = new ArrayList<>(links.keySet());
        starts.sort(Comparator.comparingInt(edge -> neighbours(edge).size()));
        List<List<double[]>> chains = new ArrayList<>();
        for (Edge start : starts) {
            List<double[]> chain = new ArrayList<>(List.of(requireNonNull(crossings.get(start))));
            for (Edge edge = start; !neighbours(edge).isEmpty(); ) {
                Edge next = neighbours(edge).remove(0);
                neighbours(next).remove(edge);
                chain.add(requireNonNull(crossings.get(next)));
                edge = next;
            }
            if (chain.size() > 1) {
                chains.add(chain);
            }
        }
        return chains;
    }

    private List<Edge> neighbours(Edge edge) {
        return requireNonNull(links.get(edge));
    }
}
