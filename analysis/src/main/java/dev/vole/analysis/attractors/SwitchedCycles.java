package dev.vole.analysis.attractors;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.piecewise.PiecewiseFlow;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import dev.vole.schemes.StroboscopicMap;
import dev.vole.schemes.orbit.batch.FlowFunction;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives a cycle of a flow with switches or events its exact period and its multipliers, by Newton's method on x(T) = x(0).
 * The monodromy matrix comes from the variational equations, which jump wherever the orbit does.
 */
final class SwitchedCycles {
    /** Newton's method starts from an orbit that repeats to five digits, and needs two or three steps. */
    private static final int MAX_STEPS = 8;

    /** A step below this share of the sizes leaves an error within the integrator's. */
    private static final double CONVERGED = 1e-9;

    /** A longer step would lead to another cycle than the one that was seen. */
    private static final double LONGEST_STEP = 1e-2;

    /** A tangent loses its part across a sliding surface on arrival, so a start on one is moved off by this share. */
    private static final double OFF_SURFACE = 1e-11;

    /** A multiplier below this is the rounding of 0, as sliding or a reset to a fixed value makes it. */
    private static final double ZERO = 1e-10;

    private static final Parameter PERIOD = Parameter.of("period#", 1);

    /** The middle of an integrator's step, where nothing switches. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Midpoint(double length, boolean sliding, double[] state, double[] rates) {}

    private final ModelSystem system;
    private final Flow flow;
    private final double[] scale;
    private final int n;

    private SwitchedCycles(ModelSystem system, Flow flow, double[] scale) {
        this.system = system;
        this.flow = flow;
        this.scale = scale;
        this.n = flow.dimension();
    }

    /** The same attractor, with those if it is such a cycle and the method converges. An orbit is on it by some time. */
    static Attractor refine(ModelSystem system, Attractor found, double time, double[] scale) {
        return Dynamics.of(system.skeleton())
                .flow()
                .filter(flow -> found.type() == AttractorType.CYCLE
                        && !PiecewiseFlow.of(flow, system.events()).isSmooth())
                .map(flow -> new SwitchedCycles(system, flow, scale))
                .flatMap(cycles -> system.isForced()
                        ? cycles.forced(found, time)
                        : cycles.midpoint(found).flatMap(start -> cycles.solve(found, start)))
                .orElse(found);
    }

    /** That of the longest step in a turn, off any sliding surface if the cycle leaves it. */
    private Optional<Midpoint> midpoint(Attractor cycle) {
        List<Midpoint> steps = new ArrayList<>();
        HybridFlow started =
                HybridFlow.of(flow.withStart(cycle.points().get(cycle.points().size() / 2)), system.events());
        LimitSets.CLOSELY.follow(started, cycle.period().orElseThrow(), step -> {
            double middle = (step.from() + step.to()) / 2;
            if (step.from() < step.to()) {
                steps.add(new Midpoint(
                        step.to() - step.from(), step.isSliding(), step.stateAt(middle), step.ratesAt(middle)));
            }
            return true;
        });
        return steps.stream()
                .max(Comparator.<Midpoint, Boolean>comparing(step -> !step.sliding())
                        .thenComparingDouble(Midpoint::length));
    }

    /** The period of a forced cycle is a multiple of the forcing's, and its clock is right at any multiple of that. */
    private Optional<Attractor> forced(Attractor cycle, double time) {
        double seen = cycle.period().orElseThrow();
        double forcing;
        try {
            forcing = StroboscopicMap.period(system, Optional.empty()).evaluate(flow.valuesByName());
        } catch (InvalidInputException aperiodic) {
            return Optional.empty();
        }
        double period = forcing * Math.rint(seen / forcing);
        if (!(Math.abs(period - seen) < LONGEST_STEP * seen)) {
            return Optional.empty();
        }
        double[] state = Stepper.of(system)
                .orbit(period * Math.ceil(time / period), 1)
                .last()
                .toArray();
        return shoot(cycle.with(period, List.of()), state, new double[n], new double[n]);
    }

    private Optional<Attractor> solve(Attractor cycle, Midpoint start) {
        return shoot(
                cycle,
                start.state(),
                start.rates(),
                Doubles.of(n, i -> start.sliding() ? OFF_SURFACE * scale[i] / (i + Math.PI) : 0));
    }

    /** From a state and the rates there, which are 0 for a forced cycle. Each turn starts an offset away. */
    private Optional<Attractor> shoot(Attractor cycle, double[] state, double[] rates, double[] offset) {
        Kernel turn = turn();
        double[] sizes = Doubles.concat(scale, cycle.period().orElseThrow());
        double[] point = Doubles.concat(state, cycle.period().orElseThrow());

        for (int count = 0; count < MAX_STEPS; count++) {
            double[] from = Doubles.plus(point, 1, Doubles.concat(offset, 0));
            double[] values = turn.evaluate(Doubles.concat(from, flow.parameterValues()));
            double[] monodromy = Arrays.copyOfRange(values, n, values.length);
            Optional<double[]> step = Lu.of(bordered(monodromy, rates), 0, n + 1)
                    .map(matrix -> matrix.solve(Doubles.of(n + 1, i -> i < n ? from[i] - values[i] : 0)));
            double length = step.map(change -> Doubles.distance(change, new double[n + 1], sizes))
                    .orElse(Double.NaN);
            if (!(length < LONGEST_STEP) || !Doubles.isFinite(monodromy)) {
                break;
            }
            point = Doubles.plus(point, 1, step.orElseThrow());
            if (length < CONVERGED) {
                return Optional.of(cycle.with(point[n], multipliers(monodromy)));
            }
        }
        return Optional.empty();
    }

    /** The state after a period and its derivatives by the start, given the start, the period and the parameters. */
    private Kernel turn() {
        Flow timed = Flow.of(
                flow.variables(),
                Stream.concat(Stream.of(PERIOD), flow.parameters().stream()).toList(),
                flow.rates());
        Event end = new Event.Pulse(PERIOD.symbol(), PERIOD.symbol(), Map.of());
        List<Event> events =
                Stream.concat(system.events().stream(), Stream.of(end)).toList();
        List<Expr> inputs = Graph.concat(flow.stateSymbols(), timed.parameterSymbols());
        List<Expr> after = FlowFunction.of(
                        "turn",
                        HybridFlow.of(timed, events),
                        events.size() - 1,
                        false,
                        PERIOD.symbol().times(Expr.constant(2)))
                .at(inputs);
        return Kernel.of(Graph.concat(after, Derivatives.jacobian(after, flow.stateSymbols())), inputs);
    }

    /** [M - I, f; f, 0], whose last row keeps the start in the plane across the orbit, or else a forced period as it is. */
    private double[] bordered(double[] monodromy, double[] rates) {
        return Doubles.of((n + 1) * (n + 1), entry -> {
            int i = entry / (n + 1);
            int j = entry % (n + 1);
            if (i == n) {
                return j == n ? (system.isForced() ? 1 : 0) : rates[j] / (scale[j] * scale[j]);
            }
            return j == n ? rates[i] : monodromy[i * n + j] - (i == j ? 1 : 0);
        });
    }

    /** Without the 1 along a cycle that is not forced. */
    private List<Eigenvalue> multipliers(double[] monodromy) {
        List<Eigenvalue> values = new ArrayList<>(Spectrum.of(monodromy, 0).eigenvalues());
        if (!system.isForced()) {
            values.remove(Collections.min(
                    values, Comparator.comparingDouble(value -> Math.hypot(value.re() - 1, value.im()))));
        }
        return values.stream()
                .map(value -> value.modulus() < ZERO ? new Eigenvalue(0, 0) : value)
                .sorted(Comparator.comparingDouble(Eigenvalue::modulus).reversed())
                .toList();
    }
}
