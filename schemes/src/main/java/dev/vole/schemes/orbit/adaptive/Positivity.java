package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which variables of a flow cannot turn negative, and why. The algebra is done once, for all starts and parameter values.
 * For use by one thread.
 */
public final class Positivity {
    /** How a variable meets 0 along one orbit. */
    public enum Role {
        /** It starts positive and has x' = x g(x), so its logarithm is as smooth as the flow. */
        LOGARITHMIC,
        /** Its rate is like a root of it, so it may reach 0 in finite time, and then stays there. */
        ABRUPT,
        /** It stays at or above 0 because the flow does not point outward there. */
        FLOORED,
        /** It may take either sign. */
        FREE
    }

    private final Flow flow;
    private final boolean[] floors;
    private final Singularities singular;
    private final List<Expr> symbols;
    private final List<Optional<Expr>> perCapita;

    /** The positions of the parameters that stand in an exponent, which alone can make a variable abrupt. */
    private final int[] exponents;

    /** By the variable's position, followed by the values of those parameters. */
    private final Map<List<Double>, Boolean> abrupt = new HashMap<>();

    private final Map<Integer, IntervalFunction> rateBounds = new HashMap<>();

    /** Prepares for the orbits of a flow, whose rates have these singularities. */
    public Positivity(Flow flow, Singularities singular) {
        List<Expr> state = flow.stateSymbols();
        Set<Expr> inExponents = Specialization.inExponents(flow.rates());
        this.singular = singular;
        this.flow = flow;
        this.floors = new boolean[state.size()];
        List<Interval> domain = flow.domain();
        IntStream.range(0, floors.length).forEach(i -> floors[i] = domain.get(i).lower() == 0);
        this.symbols = Graph.concat(Graph.concat(state, List.of(DynamicalSystem.TIME)), flow.parameterSymbols());
        this.perCapita = IntStream.range(0, state.size())
                .mapToObj(i -> isCarried(i)
                        ? Optional.<Expr>empty()
                        : Factors.quotient(singular.extended().get(i), state.get(i)))
                .toList();
        this.exponents = IntStream.range(0, flow.parameters().size())
                .filter(k -> inExponents.contains(flow.parameters().get(k).symbol()))
                .toArray();
    }

    /** {@return where the rates have only a limit} */
    public Singularities singularities() {
        return singular;
    }

    /** {@return the rate of each variable, or for some whose role allows it, that of its logarithm} */
    public List<Expr> rates(IntPredicate inLogarithms) {
        return IntStream.range(0, perCapita.size())
                .mapToObj(i -> inLogarithms.test(i)
                        ? perCapita.get(i).orElseThrow()
                        : singular.extended().get(i))
                .toList();
    }

    boolean isForced() {
        return flow.isForced();
    }

    /** The state, the time, then the parameters. */
    List<Expr> symbols() {
        return symbols;
    }

    /** {@return whether a variable is only carried along, as a tangent is, and so no population} */
    public boolean isCarried(int variable) {
        return Graph.isAuxiliary(symbols.get(variable));
    }

    /** {@return the role of each variable on the orbit from a start, given the values of all the parameters} */
    public List<Role> roles(double[] start, double[] parameters) {
        Role[] roles = new Role[start.length];
        for (int i = 0; i < roles.length; i++) {
            if (start[i] > 0 && perCapita.get(i).isPresent()) {
                roles[i] = Role.LOGARITHMIC;
            } else if (!(start[i] >= 0) || isCarried(i)) {
                roles[i] = Role.FREE;
            } else {
                roles[i] = isAbrupt(i, parameters) ? Role.ABRUPT : floors[i] ? Role.FLOORED : Role.FREE;
            }
        }
        while (dropLeakingFloor(roles, parameters)) {
            Cancellation.check();
        }
        return List.of(roles);
    }

    /** Takes the floor from one variable that may fall through it, if there is one. */
    private boolean dropLeakingFloor(Role[] roles, double[] parameters) {
        for (int i = 0; i < roles.length; i++) {
            if (roles[i] == Role.FLOORED && !pointsInward(i, roles, parameters)) {
                roles[i] = Role.FREE;
                return true;
            }
        }
        return false;
    }

    private boolean isAbrupt(int variable, double[] parameters) {
        List<Double> key = new ArrayList<>(List.of((double) variable));
        for (int k : exponents) {
            key.add(parameters[k]);
        }
        return abrupt.computeIfAbsent(
                key, unknown -> Work.uncounted(() -> Extinction.isAbrupt(withExponents(parameters), variable)));
    }

    private Flow withExponents(double[] parameters) {
        Flow changed = flow;
        for (int k : exponents) {
            changed = changed.withParameter(flow.parameters().get(k).name(), parameters[k]);
        }
        return changed;
    }

    /** Whether a variable's rate at 0 is proved non-negative while the others keep their floors. */
    private boolean pointsInward(int variable, Role[] roles, double[] parameters) {
        int n = roles.length;

        Interval[] box = new Interval[symbols.size()];
        Arrays.setAll(
                box,
                j -> j > n
                        ? Interval.point(parameters[j - n - 1])
                        : j < n && roles[j] != Role.FREE ? Interval.NON_NEGATIVE : Interval.ALL);
        box[variable] = Interval.point(0);
        IntervalFunction rate = rateBounds.computeIfAbsent(
                variable, i -> IntervalFunction.of(List.of(flow.rates().get(i)), symbols));
        return rate.evaluate(box).get(0).lower() >= 0;
    }
}
