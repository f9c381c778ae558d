package dev.vole.analysis.persistence;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Linearization;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The multipliers that rule out cycles on faces of two species. */
    final List<Certificate> acyclic = new ArrayList<>();

    /** Whether it is proved that the equilibria are all that there is. */
    boolean onlyEquilibria = true;

    /** Whether some orbits on a face settled on nothing, or a face was not searched. */
    boolean undecided;

    private final DynamicalSystem system;
    private final Equilibria equilibria;
    private final boolean discrete;

    Boundary(DynamicalSystem system, Equilibria equilibria) {
        this.system = system;
        this.equilibria = equilibria;
        this.discrete = Stepper.of(system).isDiscrete();
        Linearization linearization = Dynamics.of(system).spectra(List.of()).linearization();
        // The linearisation adds each total to the rate of one variable, which would hide that variable's own block.
        Function<double[], double[]> jacobian = equilibria.totals().isEmpty()
                ? state -> linearization.jacobian(state, system.parameterValues())
                : new Field(system, Derivatives.jacobian(system.rates(), system.stateSymbols()))::at;
        for (Equilibrium point : equilibria.points()) {
            List<Invasion> rates =
                    invasions(point.state(), jacobian.apply(point.state().toArray()));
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
        List<Expr> rates = Graph.substitute(system.rightSides(), zeros);
        boolean inhabited = equilibria.states().stream()
                .anyMatch(state -> IntStream.range(0, system.dimension())
                        .allMatch(i -> (state.get(i) != 0) == present.contains(i)));
        if (!absent.stream().allMatch(i -> rates.get(i).isZero())
                || (present.size() <= (discrete ? 1 : 2) && !inhabited)
                || (!discrete && present.size() == 1)) {
            return;
        }
        List<Variable> variables = present.stream().map(system.variables()::get).toList();
        DynamicalSystem part = system.withRightSides(
                variables, present.stream().map(rates::get).toList());
        if (!equilibria.totals().isEmpty()) {
            // The face has its own share of each total, and is searched only where that leaves a flow no room to cycle.
            undecided |= discrete || present.size() - Total.of(part).size() > 1;
            return;
        }
        Optional<Certificate.DulacMultiplier> multiplier = Dynamics.of(part)
                .flow()
                .filter(plane -> present.size() == 2)
                .flatMap(plane -> Dulac.multiplier(plane, plane.domain()));
        if (multiplier.isPresent()) {
            acyclic.add(multiplier.get());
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
        Orbit orbit = Stepper.of(started)
                .orbit(
                        attractor
                                .period()
                                .orElseGet(() -> discrete
                                        ? AVERAGED
                                        : 10 * Horizon.of(started).time()),
                        AVERAGED);
        Function<State, double[]> whole =
                state -> Doubles.of(system.dimension(), i -> present.contains(i) ? state.get(present.indexOf(i)) : 0);
        List<Expr> functions = system.rightSides();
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
                            .map(value -> discrete ? Math.log(Math.abs(value)) : value)
                            .average()
                            .orElse(Double.NaN)));
        }
        sets.add(rates);
    }
}
