package dev.vole.analysis.filippov;

import dev.vole.analysis.roots.Equations;
import dev.vole.analysis.roots.Newton;
import dev.vole.model.Flow;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A part of a curve on which no test function changes sign.
 *
 * @param points its points, of which the first and the last are shared with the arcs beside it
 * @param signs the sign of each test function within it
 * @param <T> a point
 */
public record Arc<T>(List<T> points, List<Integer> signs) {
    /** A zero is that of a step if it lies within this many of the step's lengths from where it was expected. */
    private static final double REACH = 2;

    /**
     * What cuts a curve into arcs.
     *
     * @param curve equations that hold on the curve
     * @param tests the test functions
     * @param unknowns the coordinates of a point
     * @param flow gives the values of the parameters that are no coordinates
     */
    public record Cutter(List<Expr> curve, List<Expr> tests, List<Expr> unknowns, Flow flow) {
        /** {@return the arcs of a curve, cut where Newton's method finds the zeros of the tests} */
        public <T> List<Arc<T>> cut(List<T> points, Function<T, double[]> coordinates, Function<double[], T> point) {
            Equations values = equations(tests);
            List<T> refined = new ArrayList<>(points.subList(0, 1));
            for (int step = 1; step < points.size(); step++) {
                zerosBetween(coordinates.apply(points.get(step - 1)), coordinates.apply(points.get(step)), values)
                        .forEach(zero -> refined.add(point.apply(zero)));
                refined.add(points.get(step));
            }
            List<Arc<T>> arcs = new ArrayList<>();
            for (int step = 1; step < refined.size(); step++) {
                double[] before = values.linearize(coordinates.apply(refined.get(step - 1)));
                double[] after = values.linearize(coordinates.apply(refined.get(step)));
                List<Integer> signs = IntStream.range(0, tests.size())
                        .mapToObj(j -> (int) Math.signum(before[j] + after[j]))
                        .toList();
                if (arcs.isEmpty() || !arcs.get(arcs.size() - 1).signs.equals(signs)) {
                    arcs.add(new Arc<>(new ArrayList<>(refined.subList(step - 1, step)), signs));
                }
                arcs.get(arcs.size() - 1).points.add(refined.get(step));
            }
            return arcs;
        }

        /** {@return the point of the curve that Newton's method reaches from a guess, where some further functions vanish} */
        public Optional<double[]> solve(double[] guess, Expr... further) {
            return Newton.solve(equations(Graph.concat(curve, List.of(further))), guess);
        }

        private Collection<double[]> zerosBetween(double[] from, double[] to, Equations values) {
            double[] before = values.linearize(from);
            double[] after = values.linearize(to);
            double[] chord = Doubles.plus(to, -1, from);
            SortedMap<Double, double[]> zeros = new TreeMap<>();
            for (int j = 0; j < tests.size(); j++) {
                if (before[j] * after[j] < 0) {
                    double fraction = before[j] / (before[j] - after[j]);
                    double[] guess = Doubles.plus(from, fraction, chord);
                    zeros.put(
                            fraction,
                            solve(guess, tests.get(j))
                                    .filter(zero ->
                                            Doubles.norm(Doubles.plus(zero, -1, guess)) <= REACH * Doubles.norm(chord))
                                    .orElse(guess));
                }
            }
            return zeros.values();
        }

        private Equations equations(List<Expr> functions) {
            List<Parameter> fixed = flow.parameters().stream()
                    .filter(parameter -> !unknowns.contains(parameter.symbol()))
                    .toList();
            return Equations.of(
                    functions,
                    unknowns,
                    fixed.stream().map(Parameter::symbol).toList(),
                    fixed.stream().mapToDouble(Parameter::value).toArray());
        }
    }

    /** {@return whether the tests from one position on are nowhere negative} */
    public boolean isAdmissible(int firstTest) {
        return signs.stream().skip(firstTest).allMatch(sign -> sign >= 0);
    }
}
