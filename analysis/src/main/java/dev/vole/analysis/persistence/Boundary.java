package dev.vole.analysis.persistence;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.faces.Linearization;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The long-run states with some species absent, and the rates at which those invade. */
final class Boundary {
    /** Faces are searched for cycles and chaos with up to this many species. */
    private static final int MAX_SPECIES = 5;

    private static final int STARTS = 16;
    private static final int AVERAGED = 20_000;

    /** The rates at each such set. */
    final List<List<Invasion>> sets = new ArrayList<>();

    /** Whether it is proved that the equilibria are all that there is. */
    boolean onlyEquilibria = true;

    /** Whether some orbits on a face settled on nothing, or a face was not searched. */
    boolean undecided;

    private final DynamicalSystem system;
    private final Equilibria equilibria;

    Boundary(DynamicalSystem system, Equilibria equilibria) {
        this.system = system;
        this.equilibria = equilibria;
        Linearization linearization = new Linearization(system, List.of());
        for (Equilibrium point : equilibria.points()) {
            List<Invasion> rates = invasions(
                    point.state(), linearization.jacobian(point.state().toArray(), system.parameterValues()));
            if (!rates.isEmpty()) {
                sets.add(rates);
            }
        }
        undecided = system.dimension() > MAX_SPECIES || !equilibria.continua().isEmpty();
        for (int present = 1; !undecided && present < (1 << system.dimension()) - 1; present++) {
            int bits = present;
            face(IntStream.range(0, system.dimension())
                    .filter(i -> (bits >> i & 1) == 1)
                    .boxed()
                    .toList());
        }
    }

    private List<Invasion> invasions(State state, double[] jacobian) {
        int n = system.dimension();
        double step = system.stepSize();
        List<Invasion> rates = new ArrayList<>();
        for (int[] block : Eigenvalues.blocks(jacobian, n)) {
            boolean absent = Arrays.stream(block).allMatch(i -> state.get(i) == 0);
            double rate = !Doubles.isFinite(jacobian)
                    ? Double.NaN
                    : Eigenvalues.ofBlock(jacobian, n, block).stream()
                            .mapToDouble(mu -> step == 0
                                    ? mu.getReal()
                                    : Math.log(mu.multiply(step).add(1).abs()))
                            .max()
                            .orElseThrow();
            Arrays.stream(block)
                    .filter(i -> absent)
                    .forEach(i -> rates.add(new Invasion(
                            state,
                            AttractorType.EQUILIBRIUM,
                            system.variableNames().get(i),
                            rate)));
        }
        return rates;
    }

    /** On a line a flow can only settle, and in a plane it cannot cycle without an equilibrium to go round. */
    private void face(List<Integer> present) {
        List<Integer> absent = IntStream.range(0, system.dimension())
                .filter(i -> !present.contains(i))
                .boxed()
                .toList();
        Map<Expr, Expr> zeros = absent.stream().collect(Collectors.toMap(system.stateSymbols()::get, i -> Expr.ZERO));
        List<Expr> rates = Graph.substitute(system instanceof DiscreteMap map ? map.next() : system.rates(), zeros);
        boolean inhabited = equilibria.states().stream()
                .anyMatch(state -> IntStream.range(0, system.dimension())
                        .allMatch(i -> (state.get(i) != 0) == present.contains(i)));
        if (!absent.stream().allMatch(i -> rates.get(i).isZero())
                || (present.size() <= (system instanceof Flow ? 2 : 1) && !inhabited)
                || (system instanceof Flow && present.size() == 1)) {
            return;
        }
        List<Variable> variables = present.stream().map(system.variables()::get).toList();
        DynamicalSystem part = system instanceof Flow
                ? Flow.of(
                        variables,
                        system.parameters(),
                        present.stream().map(rates::get).toList())
                : DiscreteMap.of(
                        variables,
                        system.parameters(),
                        present.stream()
                                .map(i -> new Equation(system.variables().get(i).next(), rates.get(i)))
                                .toList());
        if (!equilibria.totals().isEmpty()) {
            // The face has its own share of each total, and is searched only where that leaves a flow no room to cycle.
            undecided |=
                    !(part instanceof Flow) || present.size() - Total.of(part).size() > 1;
            return;
        }
        if (part instanceof Flow plane
                && present.size() == 2
                && Dulac.multiplier(plane, plane.domain()).isPresent()) {
            return;
        }
        onlyEquilibria = false;
        Window window = Window.enclosing(part, Equilibria.survey(part).states());
        Attractors found = Attractors.of(part, window, STARTS, Execution.serial());
        undecided |= found.shares(STARTS).undecided() > 0;
        found.list().stream()
                .filter(attractor -> attractor.type() != AttractorType.EQUILIBRIUM)
                .forEach(attractor -> average(part, attractor, present, absent));
    }

    private void average(DynamicalSystem part, Attractor attractor, List<Integer> present, List<Integer> absent) {
        DynamicalSystem started = part.withStart(attractor.state());
        Orbit orbit = started instanceof Flow flow
                ? Orbit.integrate(
                        flow,
                        attractor.period().orElseGet(() -> 10 * Horizon.of(flow).time()),
                        AVERAGED)
                : Orbit.iterate((DiscreteMap) started, (int) attractor.period().orElse(AVERAGED));
        Function<State, double[]> whole =
                state -> Doubles.of(system.dimension(), i -> present.contains(i) ? state.get(present.indexOf(i)) : 0);
        List<Expr> functions = system instanceof DiscreteMap map ? map.next() : system.rates();
        List<Invasion> rates = new ArrayList<>();
        for (int i : absent) {
            // A species that others feed has no rate of its own to average.
            undecided |= Factors.perCapita(
                            functions.get(i), system.stateSymbols().get(i))
                    .isEmpty();
            Field growth = new Field(
                    system,
                    List.of(functions.get(i).derivative(system.stateSymbols().get(i))));
            rates.add(new Invasion(
                    system.state(whole.apply(attractor.state())),
                    attractor.type(),
                    system.variableNames().get(i),
                    IntStream.range(1, orbit.size())
                            .mapToDouble(k -> growth.at(whole.apply(orbit.state(k)))[0])
                            .map(value -> system instanceof Flow ? value : Math.log(Math.abs(value)))
                            .average()
                            .orElse(Double.NaN)));
        }
        sets.add(rates);
    }
}
