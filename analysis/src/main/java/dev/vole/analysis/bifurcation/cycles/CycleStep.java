package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodDoubling;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The cycles just ahead of one on its branch, by their distance along its tangent, on a mesh adapted to it. */
final class CycleStep {
    /** Whether the cycles shrink is seen from a step of this share of their amplitude. */
    private static final double PROBE = 1e-3;

    /** A zero is located to this share of a step. */
    private static final double LOCATED = 1e-10;

    private static final int MAX_EVALUATIONS = 200;

    private final double[] units;
    private final PeriodicOrbit from;
    private final PeriodicOrbit direction;
    private final Collocation solver;
    private final Map<Double, Optional<Collocation.Solution>> solved = new HashMap<>();

    CycleStep(CycleFamily family, Collocation.Solution cycle) {
        this.units = family.units(cycle.orbit());
        this.from = cycle.orbit().adapted(units);
        this.solver = family.solver(from);
        PeriodicOrbit tangent = cycle.tangent().on(from);
        this.direction = tangent.times(1 / solver.length(tangent));
    }

    /** The cycle at a distance, if Newton's method reaches it. */
    Optional<Collocation.Solution> at(double distance) {
        return solved.computeIfAbsent(distance, key -> solver.correct(from.plus(distance, direction), direction));
    }

    /** The cosine of the angle by which the branch has turned at a cycle of this step. */
    double cosine(Collocation.Solution reached) {
        return solver.dot(reached.tangent(), direction);
    }

    /**
     * The cycle within a distance at which a function changes sign. Where another branch crosses, Newton's method fails
     * just short of it, so the answer is the best of the cycles met on the way.
     */
    Optional<Collocation.Solution> root(double length, ToDoubleFunction<Collocation.Solution> test) {
        List<Map.Entry<Collocation.Solution, Double>> met = new ArrayList<>();
        DoubleUnaryOperator value = distance -> {
            Optional<Collocation.Solution> found = at(distance);
            double result =
                    found.map(test::applyAsDouble).filter(Double::isFinite).orElse(0.0);
            found.ifPresent(cycle -> met.add(Map.entry(cycle, Math.abs(result))));
            return result;
        };
        if (!(value.applyAsDouble(0) * value.applyAsDouble(length) < 0)) {
            return Optional.empty();
        }
        new BrentSolver(LOCATED * length).solve(MAX_EVALUATIONS, value::applyAsDouble, 0, length);
        return met.stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** The amplitude at the step's beginning, in its units. */
    double amplitude() {
        return amplitude(from);
    }

    double amplitude(PeriodicOrbit orbit) {
        return Doubles.distance(orbit.amplitudes(), new double[units.length], units);
    }

    boolean shrinks() {
        return amplitude(from.plus(PROBE * amplitude(), direction)) < amplitude();
    }

    /** How far ahead the cycle's two halves become alike, if the branch is heading there. */
    OptionalDouble distanceToParent() {
        return PeriodDoubling.distanceToParent(from, direction, units);
    }
}
